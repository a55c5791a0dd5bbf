#!/bin/sh
# For `run chain`: types into the last file of the folder $EOC_CHAIN, in a copy of our workbench.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
. "$root/releng/scripts/java.sh"
. "$root/releng/scripts/packages.sh"
ensure_gtk
ensure_xvfb
. "$root/org.eoc.lang.ui.tests/run-tests.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R "$root/releng/workbench/target/workbench" "$scratch"
run_tests "$scratch/workbench" TypingLatency
