#!/usr/bin/env bash
# Runs the tests under Wine, and then tries the installer. ./run windows test calls it, from the project's folder
# and with a display. Its arguments go to ctest, and with any the installer is left alone.
set -euo pipefail
export WINEDEBUG=-all
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' # no offer to download .NET, and no entry in this system's menu
export WINEPREFIX=$PWD/build/windows/wine

mkdir -p "$WINEPREFIX"
trap 'wineserver --kill || true' EXIT
wineboot --init >/dev/null 2>&1
# Wine ends its desktop when no window is left, and a test that started it again would have its output held open.
wine notepad >/dev/null 2>&1 &

export WINEPATH=$VERTICE_WINDOWS_LIBRARIES/bin
cmake --build --preset windows --parallel "$(nproc)"
ctest --preset windows --parallel "$(nproc)" "$@"

wineserver --kill
unset WINEPATH # the installed programs must bring all that they need
(($#)) || /usr/bin/python3 -B tests/windows/installer_test.py build
