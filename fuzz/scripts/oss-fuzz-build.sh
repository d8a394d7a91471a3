#!/usr/bin/env bash
# OSS-Fuzz's build.sh: takes CXX, CXXFLAGS, LIB_FUZZING_ENGINE, WORK and OUT from the environment.
set -euo pipefail

source_dir=$(dirname "$(readlink -f "$0")")/../..
build_dir=${WORK:?}/launchcheck
cmake -S "$source_dir" -B "$build_dir" -G Ninja -DCMAKE_UNITY_BUILD=ON -DLAUNCHCHECK_TESTS=OFF \
  -DLAUNCHCHECK_FUZZERS=ON -DLAUNCHCHECK_FUZZING_ENGINE="${LIB_FUZZING_ENGINE:?}"
cmake --build "$build_dir" --target fuzzers --parallel "$(nproc)"

mkdir -p "${OUT:?}"
for item in "$build_dir"/fuzzers/*; do
  if [[ -d $item ]]; then
    archive=$(readlink -f "$OUT")/$(basename "$item").zip
    (cd "$item" && cmake -E tar cf "$archive" --format=zip .)
  else
    cp "$item" "$OUT"
  fi
done
