#!/bin/bash
# Times PHCpack's blackbox solver on the system on standard input. It prints the CPU milliseconds of
# the whole process and the number of regular solutions, or nothing if phc is not installed.
set -eu
command -v phc >/dev/null || exit 0
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cat >"$folder/in"
TIMEFORMAT='%3U %3S'
seconds=$({ time phc -b -0 "$folder/in" "$folder/out" </dev/null >/dev/null 2>&1; } 2>&1)
# Solutions with a zero coordinate are listed apart, so there may be several counts.
awk -F: -v seconds="${seconds//,/.}" '
  /Number of regular solutions/ { count += $2 }
  END { split(seconds, part, " "); print 1000 * (part[1] + part[2]), count }' "$folder/out"
