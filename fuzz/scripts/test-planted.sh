#!/usr/bin/env bash
# Runs real campaigns on a planted crash, hang and broken invariant. Each must give exactly one
# finding, which replays, and which is closed once the fault is gone.
# Usage: test-planted.sh LAUNCHCHECK FUZZ_BUILD, after building the target planted_fuzzers there.
set -euo pipefail

launchcheck=$(readlink -f "$1")
LAUNCHCHECK_FUZZERS=$(readlink -f "$2/planted")
PATH=$(dirname "$launchcheck"):$PATH
export LAUNCHCHECK_FUZZERS
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  cat "$scratch/log"
  echo "FAILED: $*"
  exit 1
}

# campaign EXIT_CODE FOLDER ARGS...
campaign() {
  local code=0
  "$launchcheck" fuzz --seed 1 --timeout 2s --dir "${@:2}" >"$scratch/log" 2>&1 || code=$?
  ((code == $1)) || fail "exit code $code instead of $1"
}

# planted FAULT CAUSE REPLAY_EXIT_CODE
planted() {
  local folder="$scratch/a $1" code=0
  export PLANTED_FAULT=$1
  campaign 1 "$folder" --time 2s --jobs 2
  [[ $(grep '^FINDING' "$scratch/log") == "FINDING $2 (target launch)" ]] || fail "not just: $2"
  [[ -s $(echo "$folder"/findings/*/scenario.launch) ]] || fail "the $1 was not shrunk"
  sh -c "$(sed -n 's/^  Replay: //p' "$scratch/log")" >/dev/null 2>&1 || code=$?
  ((code == $3)) || fail "replaying the $1 gave exit code $code instead of $3"

  unset PLANTED_FAULT
  campaign 0 "$folder" --minimize
  grep -qxF "Fixed: $2" "$scratch/log" || fail "the $1 was not closed"
  echo "ok: planted $1"
}

planted crash 'crash in fuzz::read_past_the_end' 1
planted hang 'hang in target launch' 70
planted break single-instance-unique 0
echo '3 passed, 0 failed'
