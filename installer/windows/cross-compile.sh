#!/usr/bin/env bash
# Compiles the layers that have no Qt for 64-bit Windows, as a check of their portability. Nothing is linked or run,
# because Debian has no Windows builds of their libraries. Usage: cross-compile.sh BUILD_FOLDER
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
out=$1

# Only the libraries' own headers, so that nothing of this system's C library can be found.
mkdir -p "$out/include"
for library in eigen3/Eigen eigen3/unsupported fmt hwy oneapi tbb nlopt.h nlopt.hpp; do
    ln -sfn "/usr/include/$library" "$out/include/"
done

cd "$root"
for layer in base time curves market fitting stress liabilities risk; do
    for source in $(find core/"$layer" -name '*.cpp' | sort); do
        [[ $source == *kernels.cpp ]] || echo "#include \"$source\""
    done >"$out/$layer.cpp"
done
# Each of these includes itself for each kind of vector, so it is compiled alone.
for source in $(find core -name '*kernels.cpp'); do
    echo "#include \"$source\"" >"$out/$(basename "$source")"
done

printf '%s\n' "$out"/*.cpp | xargs -P "$(nproc)" -I {} x86_64-w64-mingw32-g++-posix -std=c++20 -Wall -Wextra -Wconversion -Werror \
    -Wno-missing-field-initializers -Wa,-mbig-obj -I "$root" -isystem "$out/include" -c {} -o {}.obj
echo "Compiled for Windows into $out."
