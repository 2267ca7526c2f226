#!/bin/sh
# Includes point one way, and the freestanding code takes only a few system headers.
# Run from the top of the source tree.
set -eu

status=0

# only PATTERN WHAT FILE...: every include that begins like WHAT must match PATTERN.
only() {
    pattern=$1 what=$2
    shift 2
    if grep -HnE "^[[:space:]]*#[[:space:]]*include[[:space:]]*$what" "$@" </dev/null |
        grep -vE "include[[:space:]]*$pattern" | sed 's/$/: not allowed here/' | grep . >&2; then
        status=1
    fi
}

# room FOLDER FOLDERS: which folders its files may include. A name without one is generated.
room() {
    for file in $(sources "$1"); do
        only "\"(($2)/[^.]|[^/]*\\.inc\")" '"' "$file"
    done
}

sources() {
    [ ! -d "$1" ] || find "$1" -name '*.[ch]'
}

room core 'core'
room board 'core|board'
room db 'core|db'
room io 'core|board/sim|db|io'
room screens 'core|db|io|screens'
room tui 'core|db|io|screens|tui'

for file in $(sources core); do
    only '<(float|limits|math|stdarg|stdbool|stddef|stdint|string)\.h>' '<' "$file"
done
for folder in board io screens tui cli; do
    for file in $(sources "$folder"); do
        only '$' '<sqlite3' "$file"
    done
done
for folder in board db io screens cli; do
    for file in $(sources "$folder"); do
        only '$' '<(ncursesw/)?n?curses' "$file"
    done
done
exit $status
