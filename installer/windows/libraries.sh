#!/usr/bin/env bash
# Builds for Windows, from Debian's source packages, the libraries that Vértice uses. Each is built once and kept in
# CACHE; remove CACHE/built/<name> to build it again. Usage: libraries.sh CACHE [NAME...]
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
cache=$1
prefix=$cache/prefix
export VERTICE_WINDOWS_LIBRARIES=$prefix
mkdir -p "$cache"/{apt/lists/partial,apt/parts,built,sources} "$prefix"/{bin,include,lib,licences}

# apt with lists of its own, so that the system's stay as they are and no administrator is needed.
private_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$cache/apt/sources.list" -o Dir::Etc::SourceParts="$cache/apt/parts" \
        -o Dir::State::Lists="$cache/apt/lists" -o Dir::Cache="$cache/apt" -o APT::Sandbox::User="$(id -un)" "$@"
}

# Prints the folder that holds the package's source, with Debian's patches applied.
source_of() {
    if ! compgen -G "$cache/sources/$1-*/" >/dev/null; then
        apt-get indextargets 'Origin: Debian' 'Identifier: Packages' --format \
            'deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(REPO_URI) $(RELEASE) main' |
            sort -u >"$cache/apt/sources.list"
        (cd "$cache/sources" && private_apt update && private_apt source "$1") >&2
    fi
    compgen -G "$cache/sources/$1-*/"
}

# cross NAME SOURCE [OPTION...]
cross() {
    cmake -G Ninja -S "$2" -B "$cache/work/$1" --toolchain "$here/MinGW.cmake" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DBUILD_TESTING=OFF "${@:3}"
    cmake --build "$cache/work/$1" --parallel "${JOBS:-$(nproc)}"
    cmake --install "$cache/work/$1" --strip
}

library() {
    local source
    source=$(source_of "$1")
    cross "$1" "$source" "${@:2}"
    cp "$source/debian/copyright" "$prefix/licences/$1.txt"
}

# Direct2D is not used, but the Windows plugin does not link without it.
qt6-base() {
    library qt6-base -DQT_BUILD_{EXAMPLES,TESTS}=OFF -DINPUT_opengl=no -DFEATURE_schannel=ON \
        -DFEATURE_{sql,dbus,xml,opengl,opengl_dynamic,vulkan,pkg_config,tabletevent,openssl,system_zlib}=OFF
}

qcustomplot() {
    CXXFLAGS=-DQCUSTOMPLOT_COMPILE_LIBRARY library qcustomplot -DUSE_QT_VERSION=6
}

nlopt() {
    library nlopt -DBUILD_SHARED_LIBS=OFF -DNLOPT_{PYTHON,OCTAVE,MATLAB,GUILE,SWIG}=OFF
}

# Its sort would open Windows' cryptography for a seed at every call, and the genetic solver sorts each generation.
highway() {
    CXXFLAGS=-DVQSORT_SECURE_SEED=0 library highway -DHWY_ENABLE_{EXAMPLES,TESTS}=OFF
}

onetbb() {
    library onetbb -DTBB_{TEST,STRICT,ENABLE_IPO}=OFF -DTBBMALLOC_BUILD=OFF -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
}

fmtlib() {
    library fmtlib -DFMT_{DOC,TEST}=OFF
}

# Its own dtoa writes a decimal point in every locale.
libxlsxwriter() {
    library libxlsxwriter -DUSE_DTOA_LIBRARY=ON
}

libzip() {
    library libzip -DBUILD_{SHARED_LIBS,TOOLS,REGRESS,EXAMPLES,DOC}=OFF -DENABLE_{WINDOWS_CRYPTO,BZIP2,LZMA}=OFF
}

# MinGW's own logarithms and powers use the x87 unit, whose precision differs between the first thread and the
# others, so that results would depend on the number of cores. This takes them from Windows instead.
windows-math() {
    printf '%s\n' EXPORTS ceil cos erfc exp expm1 floor fmod llround log log10 log1p lround pow round sin sqrt tgamma \
        'hypot == _hypot' >"$cache/built/math.def"
    x86_64-w64-mingw32-dlltool --dllname api-ms-win-crt-math-l1-1-0.dll --input-def "$cache/built/math.def" \
        --output-lib "$prefix/lib/libwindows-math.a"
}

# Only the tests use it, so its licence is not shipped.
catch2() {
    cross catch2 "$(source_of catch2)" -DCATCH_BUILD_STATIC_LIBRARY=ON -DCATCH_INSTALL_DOCS=OFF
}

# What needs no compiling is this system's own. The headers are copied, so that /usr/include stays out of the search.
ready-made() {
    local package
    mkdir -p "$prefix"/{share/cmake,share/eigen3,translations}
    cp -r /usr/include/{eigen3,CLI,nlohmann} "$prefix/include/"
    cp -r /usr/share/cmake/{CLI11,nlohmann_json} "$prefix/share/cmake/"
    cp -r /usr/share/eigen3/cmake "$prefix/share/eigen3/"
    cp /usr/share/qt6/translations/qtbase_pt_BR.qm "$prefix/translations/"
    cp /usr/x86_64-w64-mingw32/lib/{libwinpthread-1,zlib1}.dll "$prefix/bin/"
    for package in libgcc_s_seh-1 libstdc++-6; do
        x86_64-w64-mingw32-strip -o "$prefix/bin/$package.dll" "$(x86_64-w64-mingw32-g++-posix -print-file-name=$package.dll)"
    done
    for package in libeigen3-dev libcli11-dev nlohmann-json3-dev libz-mingw-w64 mingw-w64-common gcc-mingw-w64-base \
        qt6-translations-l10n fonts-roboto-unhinted fonts-dejavu-core nsis-common; do
        cp "/usr/share/doc/$package/copyright" "$prefix/licences/$package.txt"
    done
    # Debian's notices refer to these for the whole texts.
    for package in Apache-2.0 GPL-2 GPL-3 LGPL-2.1 LGPL-3 MPL-2.0; do
        cp "/usr/share/common-licenses/$package" "$prefix/licences/$package.txt"
    done
}

exec 3>&2 # where the end of a failed log goes
libraries=(qt6-base qcustomplot nlopt highway onetbb fmtlib libxlsxwriter libzip windows-math catch2 ready-made)
(($# == 1)) || libraries=("${@:2}")
for name in "${libraries[@]}"; do
    [[ -f $cache/built/$name ]] && continue
    echo "Building $name for Windows; the log is $cache/built/$name.log." >&2
    trap 'tail -n 20 "$cache/built/$name.log" >&3' EXIT
    "$name" >"$cache/built/$name.log" 2>&1
    trap - EXIT
    rm -rf "$cache/work/$name"
    touch "$cache/built/$name"
done
