# An upper bound on the stack, from the machine code, so that the libraries count too.
#
# A function's frame is the sum of all its pushes. A call through a pointer may reach any function
# whose address is stored anywhere. Recursion by direct calls is refused; recursion through pointers
# is taken not to happen, so each function that calls through one is on the stack at most once.
# Every interrupt may come on top of the deepest call, and of every other interrupt.

BEGIN { EXCEPTION_FRAME = 108 } # with the floating-point registers, and aligned

function fail(text) {
    print name ": " text > "/dev/stderr"
    failed = 1
    exit 1
}

function number(hex,    i, value) {
    for (i = 1; i <= length(hex); i++)
        value = 16 * value + index("0123456789abcdef", substr(hex, i, 1)) - 1
    return value
}

function bytes_of_list(list,    count, items, ends, i, bytes) {
    sub(/.*\{/, "", list)
    count = split(list, items, ",")
    for (i = 1; i <= count; i++) {
        gsub(/[ }]/, "", items[i])
        if (split(items[i], ends, "-") == 1)
            ends[2] = ends[1]
        bytes += (substr(ends[2], 2) - substr(ends[1], 2) + 1) * (items[i] ~ /^d/ ? 8 : 4)
    }
    return bytes
}

function amount(operands) {
    sub(/.*#-?/, "", operands)
    return operands + 0
}

function function_at(address,    low, high, middle) {
    for (low = high = 1; high < functions; high *= 2)
        ;
    while (low < high) {
        middle = int((low + high + 1) / 2)
        if (middle <= functions && start[middle] <= address) low = middle; else high = middle - 1
    }
    return low
}

function add_call(from, to) {
    if (from != to)
        callee[from, ++callees[from]] = to
}

# The most stack from entering `f` to `goal`, by direct calls; -1 if they never get there.
# A goal of 0 is any function.
function depth(f, goal,    i, below, most) {
    if ((f, goal) in known)
        return known[f, goal]
    if (active[f]++)
        fail(title[f] " is recursive")
    most = goal == 0 || goal == f ? 0 : -1
    for (i = 1; i <= callees[f]; i++)
        if ((below = depth(callee[f, i], goal)) > most)
            most = below
    active[f] = 0
    return known[f, goal] = most < 0 ? -1 : most + frame[f]
}

function depth_from_pointer(goal,    f, most) {
    most = 0
    for (f in pointed_to)
        if (depth(f + 0, goal) > most)
            most = depth(f + 0, goal)
    return most
}

function bound(root,    f, first, between) {
    for (f in calls_pointer) {
        if (depth(root, f + 0) > first)
            first = depth(root, f + 0)
        between += depth_from_pointer(f + 0)
    }
    first = first ? first + between + depth_from_pointer(0) : 0
    return first > depth(root, 0) ? first : depth(root, 0)
}

$1 == "size" { size[$2] = $3; next }
$1 == "relocation" && $2 == "Relocation" { section = $4 }
$1 == "relocation" {
    if ($4 ~ /^R_ARM_(ABS32|THM_MOVW)/ && section !~ /debug/)
        stored[number($5) - 1] = section ~ /vectors/ ? "vector" : "pointer"
    next
}

/^[0-9a-f]+ <.*>:$/ {
    # Code in assembler may run on into the next symbol.
    if (runs_on)
        add_call(functions, functions + 1)
    start[++functions] = number($1)
    title[functions] = $2
    runs_on = 0
}

split($0, field, "\t") >= 3 && field[2] !~ /^(\.|nop)/ {
    code = field[2]
    operands = field[3]
    runs_on = title[functions] ~ /^<__/ && code !~ /^(b|bx)(\.[nw])?$/ && operands !~ /pc/
    if (code ~ /^v?push/ || (code ~ /^v?stmdb/ && operands ~ /^sp!/))
        frame[functions] += bytes_of_list(operands)
    else if (operands ~ /\[sp, #-[0-9]+\]!/ || (code ~ /^sub/ && operands ~ /^sp, (sp, )?#/))
        frame[functions] += amount(operands)
    else if (code ~ /^(sub|mov)/ && operands ~ /^sp,/)
        fail(title[functions] " has a frame of no fixed size")
    else if (code ~ /^bl?x/ && operands !~ /^lr/)
        calls_pointer[functions] = 1
    else if (code ~ /^c?b/ && match(operands, /[0-9a-f]+ </)) {
        jump_from[++jumps] = functions
        jump_to[jumps] = number(substr(operands, RSTART, RLENGTH - 2))
        if (code == "bl" && jump_to[jumps] == start[functions])
            fail(title[functions] " is recursive")
    }
}

END {
    if (failed)
        exit 1
    for (i = 1; i <= jumps; i++)
        add_call(jump_from[i], function_at(jump_to[i]))
    for (f = 1; f <= functions; f++)
        if (stored[start[f]] == "pointer")
            pointed_to[f] = 1
    for (f = 1; f <= functions; f++)
        if (stored[start[f]] == "vector")
            need += bound(f) + (roots++ ? EXCEPTION_FRAME : 0)
    if (!roots)
        fail("it has no vector table")
    printf "%s: flash %d bytes; RAM %d bytes, of which the stack has %d and needs at most %d\n",
        name, size[".vectors"] + size[".text"] + size[".rodata"] + size[".data"],
        size[".stack"] + size[".data"] + size[".bss"], size[".stack"], need
    if (need > size[".stack"])
        fail("raise stack_bytes in board/stm32f4/memory.ld")
}
