#!/bin/sh
# Runs a Windows program with its output in files, which it passes on: Node under Wine cannot write
# to a pipe of Linux.
output=$(mktemp) errors=$(mktemp)
trap 'rm "$output" "$errors"' EXIT
wine "$@" </dev/null >"$output" 2>"$errors" &
program=$!
trap 'kill $program' TERM
tail --lines +1 --follow --sleep-interval 0.05 --pid $program "$output" &
wait $program
code=$?
wait
cat "$errors" >&2
exit $code
