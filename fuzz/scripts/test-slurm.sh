#!/usr/bin/env bash
# Runs a campaign on a real Slurm of two nodes, which it starts on loopback and stops again.
# Usage: test-slurm.sh LAUNCHCHECK FUZZERS. It touches nothing outside a temporary folder, and uses
# three ports from SLURM_TEST_PORT (26817) up.
set -euo pipefail

launchcheck=$(readlink -f "$1")
LAUNCHCHECK_FUZZERS=$(readlink -f "$2")
PATH=$PATH:/usr/sbin
port=${SLURM_TEST_PORT:-26817}
cluster=$(mktemp -d)
campaign="$cluster/a 100% campaign"
daemons=()
# Inside a job, or with defaults for a real cluster, these would steer the test's jobs.
unset "${!SBATCH_@}" "${!SLURM_@}" "${!SQUEUE_@}" "${!SCANCEL_@}"
export LAUNCHCHECK_FUZZERS SLURM_CONF=$cluster/slurm.conf

queue_is_empty() {
  local jobs
  jobs=$(squeue --noheader) && [[ -z $jobs ]]
}
nodes_are_idle() { [[ $(sinfo --noheader --format '%D %t' 2>/dev/null) == '2 idle' ]]; }

# await SECONDS COMMAND...
await() {
  local limit=$((SECONDS + $1))
  until "${@:2}"; do
    ((SECONDS < limit)) || return 1
    sleep 0.5
  done
}

stop_cluster() {
  if [[ ${submitted:-} ]] && ! queue_is_empty; then
    scancel --partition test || true
    await 30 queue_is_empty || true
  fi
  ((${#daemons[@]} == 0)) || kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$cluster"
}
trap stop_cluster EXIT

fail() {
  tail -n 20 "$cluster"/*.log "$campaign"/slurm/*.log 2>/dev/null || true
  echo "FAILED: $*"
  exit 1
}

# daemon NAME COMMAND...
daemon() {
  "${@:2}" >"$cluster/$1.log" 2>&1 </dev/null &
  daemons+=($!)
}

start_cluster() {
  chmod 755 "$cluster"
  mkdir "$cluster"/{state,node1,node2}
  cat >"$SLURM_CONF" <<END
ClusterName=launchcheck
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$cluster/munge.socket
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/%n
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/%n.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1,batch_sched_delay=0
NodeName=node1 NodeHostname=localhost NodeAddr=127.0.0.1 Port=$((port + 1)) CPUs=1
NodeName=node2 NodeHostname=localhost NodeAddr=127.0.0.1 Port=$((port + 2)) CPUs=1
PartitionName=test Nodes=ALL Default=YES
END
  (umask 077 && head -c 128 /dev/urandom >"$cluster/munge.key")
  daemon munged munged --foreground --key-file "$cluster/munge.key" --socket "$cluster/munge.socket" \
    --pid-file "$cluster/munge.pid" --seed-file "$cluster/munge.seed"
  await 20 test -S "$cluster/munge.socket" || fail 'munged did not start'
  daemon slurmctld slurmctld -D
  daemon node1 slurmd -D -N node1
  daemon node2 slurmd -D -N node2
  await 60 nodes_are_idle || fail 'the nodes did not come up'
}

start_cluster
submitted=yes
"$launchcheck" fuzz --dir "$campaign" --slurm 2 --time 4s --seed 7 --target lookup ||
  fail 'the campaign was not submitted'
await 180 queue_is_empty || fail 'the jobs did not end'

jobs=$(squeue --noheader --states all --array --format '%j %T %N' | sort)
[[ $jobs == 'launchcheck-fuzz COMPLETED node1
launchcheck-fuzz COMPLETED node2
launchcheck-merge COMPLETED node'? ]] || fail "the jobs ended as: $jobs"
for seed in 7 8; do
  grep -q "\"seed\":$seed,.*\"executions\":[1-9]" "$campaign"/sessions/*.json ||
    fail "no worker fuzzed with the seed $seed"
done
grep -q 'minimised the corpus of lookup' "$campaign"/slurm/*-merge.log || fail 'nothing was merged'
[[ -s $campaign/report.html ]] || fail 'there is no page'
"$launchcheck" fuzz --dir "$campaign" --status || fail 'the campaign is not clean'
echo '1 passed, 0 failed'
