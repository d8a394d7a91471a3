#!/usr/bin/env bash
# Speaks as much of libFuzzer's command line and output as a campaign uses, so that campaigns can be
# tested without clang. fuzz/scripts/test-planted.sh does the same with the real thing.
#
# An input fails if it holds CRASH, HANG or BREAK, unless the file NAME.fixed is beside this one;
# with FLAKY it fails only while fuzzing. Each round "finds" the first file in NAME.finds/. If
# NAME.stay exists, a round starts a child, records both process ids there, and never ends.
set -u
shopt -s nullglob
self=$(readlink -f "$0")
paths=() artifacts='' seed='' merge=''
for word in "$@"; do
  case $word in
    -artifact_prefix=*) artifacts=${word#*=} ;;
    -seed=*) seed=${word#*=} ;;
    -merge=1) merge=1 ;;
    -*) ;;
    *) paths+=("$word") ;;
  esac
done

# Succeeds unless the file is a failing input, for which it prints a report and saves an artifact.
play() {
  # Like libFuzzer, it reads the file once, and takes one that has just vanished for empty.
  local input=''
  IFS= read -rd '' input 2>/dev/null <"$1"
  [[ -e $self.fixed ]] && return
  case $input:$seed in
    *CRASH* | *FLAKY*:?*)
      echo "==7==ERROR: AddressSanitizer: heap-use-after-free on address 0x$RANDOM"
      echo '    #0 0x1 in launchcheck::recycle(int) /src/recycle.cpp:3:1'
      echo 'SUMMARY: AddressSanitizer: heap-use-after-free /src/recycle.cpp:3:1'
      ;;
    *HANG* | *SLOW*:?*) echo '==7== ERROR: libFuzzer: timeout after 10 seconds' ;;
    *BREAK*)
      [[ ${LAUNCHCHECK_FUZZ_KNOWN:-} == *some-invariant* ]] && return
      [[ ${LAUNCHCHECK_FUZZ_SCENARIO:-} ]] && echo back >"$LAUNCHCHECK_FUZZ_SCENARIO"
      echo 'launchcheck: failure some-invariant: <A> is broken.'
      ;;
    *) return 0 ;;
  esac
  [[ $artifacts ]] && printf %s "$input" >"${artifacts}crash-$RANDOM"
  return 1
}

if [[ $merge ]]; then
  # Only entries that hold KEEP have coverage of their own.
  kept=0
  for entry in "${paths[1]}"/*; do
    if play "$entry" && [[ $(<"$entry") == *KEEP* ]]; then
      [[ -e $self.loses ]] || cp "$entry" "${paths[0]}"
      ((++kept))
    fi
  done
  echo "MERGE-OUTER: $kept new files with 9 new features added; 5 new coverage edges"
elif [[ ! $seed ]]; then
  play "${paths[0]}" || exit 77
  printf 'Running: %s\nExecuted %s in 1 ms\n' "${paths[0]}" "${paths[0]}"
else
  # As libFuzzer can, this exits with 0 after a crash.
  for entry in "${paths[1]}"/*; do play "$entry" || exit 0; done
  printf 'launchcheck: %s\n' 'rule met' 'rule unmet' 'reached met'
  printf '#2\tINITED cov: 10 ft: 20 corp: 1/1b exec/s: 0 rss: 30Mb\n'
  echo "seed $seed" >"${paths[0]}/new"
  printf '#100\tNEW    cov: 11 ft: 25 corp: 2/9b lim: 4096 exec/s: 0 rss: 30Mb\n'
  for input in "$self".finds/*; do
    play "$input"
    rm "$input"
    break
  done
  if [[ -e $self.stay ]]; then
    sleep 60 &
    echo "$$ $!" >"$self.stay"
    wait
  fi
fi
