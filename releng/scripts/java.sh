# Finds Java and starts the command line. The launchers of a checkout and of a release both read this file.

fail() {
  echo "eoc: $1" >&2
  exit "${2:-2}"
}

find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null 2>&1 || fail "cannot find $java; install Java 17 or later, or set JAVA_HOME to it"
  # Java reads arguments and paths in the locale's encoding, and the C locale has none beyond ASCII.
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | ASCII | '')
      if [ "$(uname)" = Darwin ]; then LC_ALL=en_US.UTF-8; else LC_ALL=C.UTF-8; fi
      export LC_ALL
      ;;
  esac
}

# archive_classes FOLDER: an archive of the classes that a run loads halves the time to start. Without it, all still works.
archive_classes() {
  scratch=$(mktemp -d) || return 0
  echo 'main = [1].forEach(fun(n) => if n > 0 then Console.println(Text.of(n)) else Exception.throw())' >"$scratch/warm.eoc"
  "$java" -XX:DumpLoadedClassList="$scratch/classes" -jar "$1/eoc.jar" run "$scratch/warm.eoc" </dev/null >/dev/null 2>&1 &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" -XX:SharedArchiveFile="$scratch/eoc.jsa" -cp "$1/eoc.jar" >/dev/null 2>&1 &&
    mv -f "$scratch/eoc.jsa" "$1/eoc.jsa.$$" && mv -f "$1/eoc.jsa.$$" "$1/eoc.jsa" || true
  rm -rf "$scratch"
}

# run_eoc FOLDER ARGUMENTS…
run_eoc() {
  folder=$1
  shift
  terminal=false
  [ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && terminal=true
  # Only a run, or a server, lasts long enough for the optimising compiler to pay. In a run it is kept off the code that starts it.
  case ${1:-} in
    check | type | fmt | ide | core | derive) compiler=-XX:TieredStopAtLevel=1 ;;
    run | test) compiler='-XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=50000' ;;
    *) compiler= ;;
  esac
  # The JVM refuses two collectors, so ours gives way to the user's, and to a file of options that may name one.
  case "${EOC_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *+Use*GC* | *@* | *VMOptionsFile=* | *Flags=*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  # shellcheck disable=SC2086 # The options are words.
  exec "$java" -XX:SharedArchiveFile="$folder/eoc.jsa" -Xshare:auto -Xlog:disable $compiler $collector \
    -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Deoc.terminal=$terminal -Deoc.workbench="$folder/workbench" \
    ${EOC_JAVA_OPTS:-} -jar "$folder/eoc.jar" "$@"
}
