# Adds this module's bundles to an Eclipse, and runs the tests in it. The caller sets $root.

tests=$root/org.eoc.lang.ui.tests/target
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# run_tests ECLIPSE [CLASSES]: $EOC_TESTS, a regular expression, narrows the test classes.
run_tests() {
  "$java" -cp "$root/releng/workbench/target/classes" org.eoc.releng.DropIn "$1" "$tests/org.eoc.lang.ui.tests.jar" "$tests"/dependency/*.jar
  start "$1" "${2:-*Test}"
}

# open_version_1 ECLIPSE: after run_tests, starts it again on the workspace that version 1 stored.
open_version_1() {
  rm -rf "$1/workspace"
  cp -R "$root/org.eoc.lang.tests/version1/workspace" "$1"
  (cd "$1/workspace" && "${java%java}jar" --extract --file metadata.zip)
  start "$1" VersionOneWorkspace
}

# start ECLIPSE CLASSES
start() {
  set -- -Deoc.classes="$2" -Deoc.tests="${EOC_TESTS:-.*}" -Deoc.root="$root" -Dfile.encoding=UTF-8 -jar "$1"/plugins/org.eclipse.equinox.launcher_*.jar \
    -application org.eoc.lang.ui.tests.run -data "$1/workspace" -consoleLog
  if [ "$(uname)" = Darwin ]; then
    "$java" -XstartOnFirstThread "$@"
  else
    NO_AT_BRIDGE=1 GDK_BACKEND=x11 xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24' timeout 600 "$java" "$@"
  fi
}
