# Runs p2's applications from the assembled workbench. The caller sets $root, the checkout, and $work, a folder of its own.

workbench=$root/releng/workbench/target/workbench
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# The bundles that a plain Eclipse lacks, and that the update site therefore carries.
SITE_BUNDLES='org.eoc. org.eclipse.xtext org.eclipse.xtend org.eclipse.lsp4j com.google. org.antlr. org.commonmark org.aopalliance org.apache.log4j org.apache.commons.numbers org.objectweb.asm'

url() {
  printf 'file:%s' "$1" | sed 's/%/%25/g; s/ /%20/g'
}

# eclipse FOLDER ARGUMENTS…
eclipse() {
  home=$1
  shift
  "$java" -XX:TieredStopAtLevel=1 -jar "$home"/plugins/org.eclipse.equinox.launcher_*.jar -consoleLog "$@"
}

# p2 APPLICATION ARGUMENTS…: on a copy, since a run writes into its installation.
p2() {
  [ -d "$work/tool" ] || cp -R "$workbench" "$work/tool"
  application=$1
  shift
  eclipse "$work/tool" -data @none -application "org.eclipse.equinox.p2.$application" "$@"
}
