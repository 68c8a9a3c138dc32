#!/usr/bin/env bash
# Runs the tests under Wine, and then tries the installer. ./run windows test calls it, from the project's folder
# and with a display. Its arguments go to ctest, and with any the installer is left alone.
set -euo pipefail
export WINEDEBUG=-all
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' # no offer to download .NET, and no entry in this system's menu
export WINEPREFIX=$PWD/build/windows/wine

mkdir -p "$WINEPREFIX"
trap 'wineserver --kill || true' EXIT
wineserver --persistent
wineboot --init >/dev/null 2>&1 # or its services would hold the first test's output open

export WINEPATH=$VERTICE_WINDOWS_LIBRARIES/bin
cmake --build --preset windows --parallel "$(nproc)"
ctest --preset windows --parallel "$(nproc)" "$@"

unset WINEPATH # the installed programs must bring all that they need
(($#)) || /usr/bin/python3 -B tests/windows/installer_test.py build
