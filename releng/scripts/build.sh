# Keeps $built up to date with the checkout at $root. Maven's own folders are never run from, so a build disturbs no run.

COMMAND_LINE_SOURCES='org.eoc.lang org.eoc.lang.ide org.eoc.lang.render org.eoc.lang.cli'
WORKBENCH_SOURCES="$COMMAND_LINE_SOURCES org.eoc.lang.ui releng/platform releng/workbench examples"

opens_workbench() {
  [ "${1:-}" = ide ] || return 1
  for argument; do
    case $argument in -h | --help | -V | --version) return 1 ;; esac
  done
}

# is_fresh NAME SOURCES: a folder that lost a file is newer too. A module's own folder is not asked, since building changes it.
is_fresh() {
  [ -f "$built/$1.stamp" ] || return 1
  stamp=$built/$1.stamp
  sources=$2
  set -- "$root/pom.xml"
  for source in $sources; do set -- "$@" "$root/$source"/*; done
  [ -z "$(find "$@" -name target -prune -o -newer "$stamp" -print)" ]
}

# A link is made atomically, and names the process that holds it.
lock() {
  mkdir -p "$built" 2>/dev/null && [ -w "$built" ] || fail "cannot build in $root: it is not writable"
  until ln -s "$$" "$built/lock" 2>/dev/null; do
    holder=$(readlink "$built/lock") || continue
    if kill -0 "$holder" 2>/dev/null || [ -d "/proc/$holder" ]; then
      sleep 1
    elif [ "$(readlink "$built/lock")" = "$holder" ]; then
      rm -f "$built/lock"
    fi
  done
  trap 'rm -f "$built/lock"' EXIT
}

unlock() {
  rm -f "$built/lock"
  trap - EXIT
}

# maven WHAT MODULE
maven() {
  command -v mvn >/dev/null 2>&1 || fail "$1 must be built first, and that needs Maven 3.8 or later"
  echo "eoc: building $1; the first build also downloads its libraries, and can take a few minutes" >&2
  touch "$built/started"
  if ! (cd "$root" && mvn --batch-mode --projects "$2" --also-make clean package) </dev/null >"$built/build.log" 2>&1; then
    grep ERROR "$built/build.log" | head -n 8 >&2
    fail "the build failed; its log is $built/build.log" 70
  fi
}

install_command_line() {
  cp "$root/org.eoc.lang.cli/target/eoc.jar" "$built/eoc.jar.new"
  mv -f "$built/eoc.jar.new" "$built/eoc.jar"
  archive_classes "$built"
  touch -r "$built/started" "$built/command-line.stamp"
}

ensure_command_line() {
  is_fresh command-line "$COMMAND_LINE_SOURCES" && return
  lock
  if ! is_fresh command-line "$COMMAND_LINE_SOURCES"; then
    maven "the command line" org.eoc.lang.cli
    install_command_line
  fi
  unlock
}

ensure_workbench() {
  is_fresh workbench "$WORKBENCH_SOURCES" && return
  lock
  if ! is_fresh workbench "$WORKBENCH_SOURCES"; then
    maven "the workbench" releng/workbench
    install_command_line
    rm -rf "$built/workbench"
    cp -R "$root/releng/workbench/target/workbench" "$built/workbench"
    touch -r "$built/started" "$built/workbench.stamp"
  fi
  unlock
}
