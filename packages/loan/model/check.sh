#!/usr/bin/env bash
# Checks the model in each scene, and then that it fails without each step. Needs Debian's spin and gcc.
set -euo pipefail
model=$(realpath "$(dirname "$0")/loan.pml")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# usage: expect holds|fails FLAG...
expect() {
  local flags=("${@:2}") outcome=holds
  spin -a "${flags[@]/#/-D}" "$model" >/dev/null
  gcc -O1 -w -DSAFETY -DNOREDUCE -DCOLLAPSE -o pan pan.c
  ./pan -E -m100000 >report
  if grep -q 'assertion violated' report; then
    outcome=fails
  elif grep -qE 'Search not completed|too small' report || ! grep -q 'errors: 0' report; then
    outcome="isn't searched to the end"
  fi
  echo "${flags[*]}: $outcome, after $(awk '/states, stored/ { print $1 }' report) states"
  [[ $outcome == "$1" ]] || { cat report; exit 1; }
}

for scene in NESTED ENDING PAUSED; do expect holds $scene; done
expect fails ENDING WITHOUT_SECOND_LOOK
expect fails ENDING WITHOUT_LAST_LOOK
expect fails NESTED WITHOUT_STAMPS
expect fails NESTED WITHOUT_BREAKING
expect fails PAUSED WITHOUT_DETOURS
expect fails PAUSED WITHOUT_TAKING_OUT
