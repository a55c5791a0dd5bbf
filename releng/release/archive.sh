#!/bin/sh
# Makes the archives of a release in target/release, from what the other modules have built.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
name=eoc-$1
here=$root/releng/release
out=$here/target/release
stage=$here/target/stage
bin=${JAVA_HOME:+$JAVA_HOME/bin/}

rm -rf "$out" "$stage"
mkdir -p "$out" "$stage/$name/bin" "$stage/$name/lib"
cp "$here/eoc" "$here/eoc.cmd" "$stage/$name/bin"
cp "$root/org.eoc.lang.cli/target/eoc.jar" "$root/releng/scripts/java.sh" "$stage/$name/lib"
cp -R "$root/examples" "$root/docs" "$root/README.md" "$stage/$name"

# notices FILE FOLDERS_OF_JARS…
notices() {
  "${bin}java" -cp "$root/releng/workbench/target/classes" org.eoc.releng.Notices "$here/licences.txt" "$here/target/headers" "$@"
}

# A tar keeps the launcher executable. Jars are packed already, so little is gained by trying hard.
pack_tar() {
  tar -C "$stage" -cf - "$name" | gzip -1 >"$out/$1.tar.gz"
}

pack_zip() {
  "${bin}jar" --create --no-manifest --no-compress --file "$out/$1.zip" -C "$2" .
}

libraries=$root/org.eoc.lang.cli/target/dependency
notices "$stage/$name/NOTICES.txt" "$libraries"
pack_tar "$name-cli"
pack_zip "$name-cli" "$stage"

# The workbenches differ only in the fragments for their platform.
workbench=$stage/$name/lib/workbench
list=configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
fragments='^org\.eclipse\.(swt\.[a-z0-9]+\.[a-z0-9]+\.[a-z0-9_]+|[a-z0-9.]+\.swt\.cocoa),'
cp -R "$root/releng/workbench/target/workbench" "$workbench"
for jar in "$here"/target/swt/*.jar; do
  id=$(basename "$jar" | sed 's/-[0-9.]*\.jar$//')
  grep -E "$fragments" "$workbench/$list" | cut -d, -f3 | (cd "$workbench" && xargs rm)
  grep -Ev "$fragments" "$root/releng/workbench/target/workbench/$list" >"$workbench/$list"
  case $id in *.macosx.*) set -- "$here"/target/cocoa/*.jar ;; *) set -- ;; esac
  "${bin}java" -cp "$root/releng/workbench/target/classes" org.eoc.releng.DropIn "$workbench" "$jar" "$@"
  notices "$stage/$name/NOTICES.txt" "$libraries" "$workbench/plugins"
  case $id in
    *.win32.*) pack_zip "$name-workbench-windows-x86_64" "$stage" ;;
    *.macosx.*) pack_tar "$name-workbench-macos-${id##*.}" ;;
    *) pack_tar "$name-workbench-linux-${id##*.}" ;;
  esac
done

rm -rf "$stage"
cp -R "$root/releng/site/target/site" "$stage"
notices "$stage/NOTICES.txt" "$libraries" "$stage/plugins"
pack_zip "$name-update-site" "$stage"
rm -rf "$stage"
