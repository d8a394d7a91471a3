#!/usr/bin/env bash
# Prints how many of the engine's lines a campaign's launch corpus reaches. With `show`, also the
# lines that it misses.
# Usage: line-coverage.sh FUZZ_BUILD CAMPAIGN [show], after building the target coverage_fuzzer.
set -euo pipefail

program=$1/measure/coverage
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

LLVM_PROFILE_FILE=$scratch/raw LAUNCHCHECK_FUZZ_KNOWN='*' \
  "$program" -runs=0 -artifact_prefix="$scratch/" "$2/corpus/launch" 2>"$scratch/log" ||
  { cat "$scratch/log" && exit 1; }
llvm-profdata-19 merge -o "$scratch/profile" "$scratch/raw"
# Headers are reached through a link in the build folder, so files are chosen by what to leave out.
options=("$program" -instr-profile "$scratch/profile"
  -ignore-filename-regex 'layers/(fuzz|formats|properties)/|fuzz/programs/')
if [[ ${3:-} == show ]]; then
  llvm-cov-19 show "${options[@]}" -show-instantiations=false | grep -E '^[^ ].*:$|^ +[0-9]+\| +0\|'
fi
llvm-cov-19 report "${options[@]}" -show-branch-summary=false -show-region-summary=false
