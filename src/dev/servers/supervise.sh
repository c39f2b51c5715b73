#!/bin/sh
# Runs "$@" until it exits or standard input closes. The kernel closes that pipe however its writer
# dies, so the program cannot be left behind.
#
# Standard output arrives as an open directory, which the program inherits as descriptor 9.
exec 8<&0 9<&1 </dev/null >&2

"$@" 8<&- &
program=$!

{
    read -r _ <&8
    # Ask more than once: a program that has only just started ignores the signal.
    seconds=0
    while [ "$seconds" -lt 20 ]; do
        kill -s INT "$program" || exit
        kill -s CONT "$program"
        sleep 1
        seconds=$((seconds + 1))
    done
    kill -s KILL "$program"
} >/dev/null 2>&1 &
watcher=$!

wait "$program"
status=$?
kill "$watcher" 2>/dev/null
exit "$status"
