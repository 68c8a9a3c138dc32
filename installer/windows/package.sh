#!/usr/bin/env bash
# Makes the installer and the portable zip from BUILD/bin. Usage: package.sh BUILD VERSION LICENCES
set -euo pipefail
export LC_ALL=C.UTF-8
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$here/../..
build=$1
version=$2
name=vertice-$version
stage=$build/stage/$name

rm -rf "$build/stage" "$build"/vertice-*-{setup.exe,portable.zip}
mkdir -p "$stage"
cp -r "$build/bin/." "$stage/"
x86_64-w64-mingw32-strip "$stage"/*.exe
cp -r "$3" "$stage/licences"
cp "$here/licences.txt" "$stage/licences/README.txt"
cp "$root/LICENSE" "$stage/LICENSE.txt"
"$here/manual.py" "$root" "$stage/manual"

# The uninstaller names each file, because the folder that it was installed in may hold the user's own.
(
    cd "$stage"
    find . -type f -printf 'Delete "$INSTDIR/%P"\n'
    find . -mindepth 1 -depth -type d -printf 'RMDir "$INSTDIR/%P"\n'
) | tr / '\\' >"$build/stage/remove.nsh"

makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION="$version" -DSTAGE="$stage" -DICON="$build/vertice.ico" \
    -DKILOBYTES="$(du -sk "$stage" | cut -f 1)" -DOUTPUT="$build/$name-setup.exe" "$here/setup.nsi"
(cd "$build/stage" && zip -qr "$build/$name-portable.zip" "$name")
