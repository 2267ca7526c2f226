#!/bin/sh
# check-fit.sh ELF NAME: prints what the firmware takes, and fails if its stack could overflow.
# ELF must have been linked with --emit-relocs.
set -eu

{
    arm-none-eabi-size -A "$1" | sed 's/^/size /'
    arm-none-eabi-readelf -rW "$1" | sed 's/^/relocation /'
    arm-none-eabi-objdump -d --no-show-raw-insn "$1"
} | awk -v name="$2" -f "$(dirname "$0")/stack-bound.awk"
