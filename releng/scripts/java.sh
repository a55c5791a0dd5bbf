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
  # A class or a lambda that this run misses is slow to load, so it has a little of everything.
  cat >"$scratch/warm.eoc" <<'END'
type Ask { mgc ask(n: Int): Int  mgc quit[X](): X }
type Shape { abs area(): Int ! pure  def twice(): Int ! pure = this.area() * 2 }
data Tree[X] { case Leaf  case Node(left: Tree[X], key: X, right: Tree[X]) }
extend Int { def half(): Int = this / 2 }
val tree: Tree[Int] = Node(Leaf, 1, Node(Leaf, 2, Leaf))

def size[X](t: Tree[X], n: Int): Int = (t, n) match {
  case (Node(Leaf, _, r), k) if k > 0 && !(k == 5) => 1 + size(r, k)
  case (Node(l, _, Node(_, _, _)), 0) => size(l, n)
  case _ => 0
}
def asked[R, effect E](body: () -> R ! Ask.ask | E): R ! E = try body() with { continue Ask.ask(n) => n % 7 }
def count(n: Int, cell: Ref[Int]): Unit ! State = if n > 0 then do cell.set(cell.get() + n); count(n - 1, cell)

main =
  do cell = State.new(0);
  do count(50000, cell);
  do n = try asked(fun() => Ask.ask(cell.get())) + Ask.quit() with { stop Ask.quit() => 1  return m => m };
  do k = Search.range(1, 2);
  do if Chooser.choose() then Search.reject();
  do words = "b a".split(" ").toSet().toList().map(fun(word) => word + Text.of(n));
  do [words.join(" "), Text.of(tree), Text.of(Unit)].forEach(fun(line) => Console.println(line));
  if tree == Leaf then Exception.throw() else (size(tree, k).half(), Shape { def area() = k }.twice())
END
  "$java" -XX:DumpLoadedClassList="$scratch/classes" -jar "$1/eoc.jar" run "$scratch/warm.eoc" </dev/null >/dev/null 2>&1 || true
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
  # Only a run, or a server, lasts long enough for the optimising compiler to pay. In a run both compilers are kept off the code that starts it.
  case ${1:-} in
    check | type | fmt | ide | core | derive) compiler=-XX:TieredStopAtLevel=1 ;;
    run | test)
      compiler='-XX:Tier3InvocationThreshold=800 -XX:Tier3MinInvocationThreshold=400 -XX:Tier3CompileThreshold=6000
        -XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=50000'
      ;;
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
