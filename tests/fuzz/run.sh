#!/usr/bin/env bash
# Runs each target of parsers.cpp for SECONDS, on every core. Usage: run.sh PROGRAM SECONDS [TARGET...]
set -euo pipefail
program=$1 seconds=$2
fixtures=$(cd "$(dirname "${BASH_SOURCE[0]}")/../fixtures" && pwd)
work=$(dirname "$program")/fuzzing
targets=("${@:3}")
((${#targets[@]})) || targets=(table study xlsx xlsx-parts xls zip taxaswap price-report consolidated reference-rates
    reference-page anbima-bonds anbima-curve tesouro xtbml)

mkdir -p "$work/seeds"
(cd "$fixtures/formats" && cmake -E tar cf "$work/seeds/two.zip" --format=zip TaxaSwap.txt flows.csv)

fuzz() {
    mkdir -p "$work/$1"
    if VERTICE_FUZZ=$1 "$program" -max_total_time="$seconds" -timeout=20 -max_len=16384 -artifact_prefix="$work/finding-$1-" \
        "$work/$1" "$work/seeds" "$fixtures" >"$work/$1.log" 2>&1; then
        echo "$1: $(tail -n 1 "$work/$1.log")"
    else
        echo "$1: a finding, in $work/$1.log"
        return 1
    fi
}
export -f fuzz
export program seconds fixtures work
printf '%s\n' "${targets[@]}" | xargs -P "$(nproc)" -I {} bash -c 'fuzz {}'
