#!/bin/sh
# Provisions an Eclipse that has no Xtext, has it install the feature from the update site, and runs some workbench tests there.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
. "$root/org.eoc.lang.ui.tests/run-tests.sh"
work=$tests/plain
. "$root/releng/site/p2.sh"

rm -rf "$work"
mkdir -p "$work/source"
cp -R "$workbench/plugins" "$work/source"
for prefix in $SITE_BUNDLES; do
  rm "$work/source/plugins/$prefix"*
done

{
  echo '<product uid="plain" id="org.eclipse.platform.ide" application="org.eclipse.ui.ide.workbench" version="1.0.0"'
  echo '    useFeatures="false" includeLaunchers="false"><plugins>'
  ls "$work/source/plugins" | sed -E 's/_[0-9]+\.[0-9]+\..*//; s|.*|<plugin id="&"/>|'
  echo '</plugins><configurations>'
  awk -F, '$5 == "true" { print "<plugin id=\"" $1 "\" autoStart=\"true\" startLevel=\"" $4 "\"/>" }' "$workbench"/configuration/*/bundles.info
  echo '</configurations></product>'
} >"$work/plain.product"

# SWT's fragment is named for its window system, operating system and processor.
platform=$(ls "$work/source/plugins" | sed -nE 's/^org\.eclipse\.swt\.([a-z0-9]+\.[a-z0-9]+\.[a-z0-9_]+)_[0-9]+\..*/\1/p')
IFS=. read -r ws os arch <<PLATFORM
$platform
PLATFORM
base=$(url "$work/base")
p2 publisher.FeaturesAndBundlesPublisher -source "$work/source" -metadataRepository "$base" -artifactRepository "$base" -publishArtifacts
p2 publisher.ProductPublisher -productFile "$work/plain.product" -metadataRepository "$base" -artifactRepository "$base" -append \
  -flavor tooling -configs "$platform"
p2 director -repository "$base" -installIU plain -destination "$work/eclipse" -profile plain -p2.os "$os" -p2.ws "$ws" -p2.arch "$arch" \
  -profileProperties org.eclipse.update.install.features=true -roaming

if ls "$work/eclipse/plugins" | grep -q xtext; then
  echo "The plain Eclipse has Xtext already, so the install would prove nothing." >&2
  exit 1
fi
eclipse "$work/eclipse" -data @none -application org.eclipse.equinox.p2.director \
  -repository "$(url "$root/releng/site/target/site")" -installIU org.eoc.feature.feature.group
# An install can only lack a bundle or an extension, and these classes reach them all.
EOC_TESTS=${EOC_TESTS:-BuildTest|NavigationTest|DebugTest|LivingTest|RunningTest}
run_tests "$work/eclipse"
