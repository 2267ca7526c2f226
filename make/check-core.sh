#!/bin/sh
# check-core.sh OBJECT...: together these objects need nothing beyond libm and the mem/str
# functions that keep no state, and they have no variable outside their callers' structures.
# Those of board/ may also call the port.
set -eu

plain='mem(chr|cmp|cpy|move|set)|str(n?cmp|n?cpy|n?cat|r?chr|c?spn|len|pbrk|str)'
from_compiler='_GLOBAL_OFFSET_TABLE_|__stack_chk_(fail|guard)'
libm=$(cc -print-file-name=libm.so.6)

faults=$(
    {
        nm -D --defined-only "$libm"
        nm -g --defined-only "$@"
        nm -A -u "$@"
    } | awk -v allowed="^($plain|$from_compiler)\$" '
        { sub(/@.*/, "", $3) }
        $2 != "U" { known[$3] = 1 }
        $1 ~ /\/obj\/board\// && $3 ~ /^port_/ { next }
        $2 == "U" && !($3 in known) && $3 !~ allowed { print $1, "needs", $3 }'
    # A constant table of pointers lies in .data.rel.ro.
    nm -A -f sysv "$@" | awk -F' *[|] *' '
        $7 ~ /^(\.t?data|\.t?bss|\*COM\*)/ && $7 !~ /^\.data\.rel\.ro/ {
            print $1, "is a mutable global"
        }'
)
[ -z "$faults" ] || {
    echo "$faults" >&2
    exit 1
}
