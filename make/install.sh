#!/bin/sh
# install.sh install|uninstall DESTDIR PREFIX PROGRAM. Run from the top of the source tree.
set -eu
umask 022

action=$1 prefix=$3 program=$4
root=$2$prefix
unit='lib/systemd/system/swarf@.service'

case $prefix in
/*) ;;
*)
    echo "PREFIX must be an absolute path, not \"$prefix\"" >&2
    exit 1
    ;;
esac

# each_file COMMAND: runs COMMAND MODE SOURCE PLACE for all that is installed.
each_file() {
    "$1" 755 "$program" bin/swarf
    "$1" 644 packaging/completion.bash share/bash-completion/completions/swarf
    "$1" 644 packaging/swarf@.service "$unit"
    "$1" 644 packaging/sysusers.conf lib/sysusers.d/swarf.conf
    "$1" 644 udev/70-swarf.rules lib/udev/rules.d/70-swarf.rules
    for file in man/*.[1-8]; do
        "$1" 644 "$file" "share/man/man${file##*.}/${file#man/}"
    done
    for file in keymaps/* examples/*/*; do
        "$1" 644 "$file" "share/swarf/$file"
    done
    for file in README.md $(find docs -type f); do
        "$1" 644 "$file" "share/doc/swarf/$file"
    done
}

put() {
    install -D -m "$1" "$2" "$root/$3"
}

take_away() {
    rm -f "$root/$3"
}

if [ "$action" = install ]; then
    each_file put
    sed -i "s|@PREFIX@|$(printf %s "$prefix" | sed 's/[\\&|]/\\&/g; s/%/%%/g')|" "$root/$unit"
    echo "Installed swarf under $root"
else
    each_file take_away
    # Only swarf's own folders, and only if nobody has put anything else in them.
    for folder in "$root/share/swarf" "$root/share/doc/swarf"; do
        [ ! -d "$folder" ] || find "$folder" -type d -empty -delete
    done
    echo "Removed swarf from $root. Its databases are untouched."
fi
