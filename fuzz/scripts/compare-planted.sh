#!/usr/bin/env bash
# Time to first failure on each planted fault: the fuzzer with and without model feedback, from an
# empty corpus, and random generation. Prints a row for each run, then a table.
# Usage: compare-planted.sh FUZZ_BUILD RELEASE_BUILD CPU_SECONDS FAULT..., after building the targets
# mutant_fuzzer in the first and launchcheck-planted in the second.
set -euo pipefail

fuzzer=$1/measure/mutant
checker=$2/mutants/launchcheck-planted
cap=$3
seed=${SEED:-1}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
TIMEFORMAT='%U %S'

# Prints the command's CPU seconds, and leaves its output in the file `log`.
cpu_seconds() {
  { time prlimit --core=0 --cpu="$cap" "$@" >"$scratch/log" 2>&1; } 2>&1 |
    awk 'END { print $1 + $2 }' || true
}

# Each search prints "SECONDS EXECUTIONS", with no executions if it found nothing.
fuzz() {
  echo "$(cpu_seconds env ASAN_OPTIONS=symbolize=0:malloc_context_size=2 "$@" "$fuzzer" -seed="$seed" -print_funcs=0 \
    -print_final_stats=1 -artifact_prefix="$scratch/")" \
    "$(sed -n 's/^stat::number_of_executed_units: *//p' "$scratch/log")"
}
feedback() { fuzz; }
code_only() { fuzz LAUNCHCHECK_FUZZ_NO_MODEL_FEEDBACK=1; }
random() {
  echo "$(cpu_seconds "$checker" check --jobs 1 --seed "$seed" --time 1h --fail-fast --format json)" \
    "$(sed -n 's/^ *"cases": *\([0-9]*\).*/\1/p' "$scratch/log")"
}

# The median and the 90th percentile of a column, as two cells.
percentiles() {
  sort -g | awk '
    function at(percent) { return value[int((NR * percent + 99) / 100)] }
    { value[NR] = $1 }
    END { print at(50), "|", at(90) }'
}

searches=(feedback code_only random)
for fault in "${@:4}"; do
  for search in "${searches[@]}"; do
    result=$(LAUNCHCHECK_FAULT=$fault "$search")
    echo "$result" >>"$scratch/$search"
    echo "$fault $search $result"
  done
done

echo '| Search | Found | CPU seconds: median | 90th percentile | Executions: median | 90th percentile |'
for search in "${searches[@]}"; do
  results=$scratch/$search
  # A miss counts as slower than any find.
  echo "| $search | $(awk 'NF == 2 { ++found } END { print found + 0, "of", NR }' "$results")" \
    "| $(cut -d' ' -f1 "$results" | percentiles)" \
    "| $(awk '{ print NF == 2 ? $2 : "inf" }' "$results" | percentiles) |"
done
