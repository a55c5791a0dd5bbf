#!/bin/sh
# Runs the workbench tests in our own workbench. On Linux that is the release's archive, unpacked outside the checkout.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
. "$root/org.eoc.lang.ui.tests/run-tests.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
if [ "$(uname -sm)" = "Linux x86_64" ]; then
  tar -C "$scratch" -xf "$root"/releng/release/target/release/*-workbench-linux-x86_64.tar.gz
  set -- "$scratch"/*/lib/workbench
else
  cp -R "$root/releng/workbench/target/workbench" "$scratch"
  set -- "$scratch/workbench"
fi
run_tests "$1"
[ -n "${EOC_TESTS:-}" ] || open_version_1 "$1"
