#!/bin/sh
# Runs the workbench tests in the workbench that `eoc ide` opens.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
. "$root/org.eoc.lang.ui.tests/run-tests.sh"

rm -rf "$tests/ours"
cp -R "$root/releng/workbench/target/workbench" "$tests/ours"
run_tests "$tests/ours"
