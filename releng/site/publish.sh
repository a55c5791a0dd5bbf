#!/bin/sh
# Publishes target/site: one feature, with our plug-ins and the libraries that they need beyond the platform.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$root/releng/site/target/work
site=$root/releng/site/target/site
. "$root/releng/site/p2.sh"

rm -rf "$work" "$site"
mkdir -p "$work/source/plugins" "$work/source/features/org.eoc.feature"
for prefix in $SITE_BUNDLES; do
  cp "$workbench/plugins/$prefix"* "$work/source/plugins"
done

version=$(basename "$workbench"/plugins/org.eoc.lang.ui_*.jar .jar | cut -d_ -f2)
cat >"$work/source/features/org.eoc.feature/feature.xml" <<FEATURE
<feature id="org.eoc.feature" label="EOC" version="$version" provider-name="EOC">
  <description>An editor, a builder, a launcher and a debugger for the Effectful Object Calculus.</description>
  <plugin id="org.eoc.lang" version="$version" unpack="false"/>
  <plugin id="org.eoc.lang.ide" version="$version" unpack="false"/>
  <plugin id="org.eoc.lang.render" version="$version" unpack="false"/>
  <plugin id="org.eoc.lang.ui" version="$version" unpack="false"/>
</feature>
FEATURE
cat >"$work/category.xml" <<CATEGORY
<site>
  <feature id="org.eoc.feature" version="$version"><category name="eoc"/></feature>
  <category-def name="eoc" label="EOC"/>
</site>
CATEGORY

p2 publisher.FeaturesAndBundlesPublisher -source "$work/source" -metadataRepository "$(url "$site")" -metadataRepositoryName EOC \
  -artifactRepository "$(url "$site")" -artifactRepositoryName EOC -publishArtifacts -compress
p2 publisher.CategoryPublisher -metadataRepository "$(url "$site")" -categoryDefinition "$(url "$work/category.xml")" -compress
