#!/bin/sh
# Installs a clone of the last commit under a temporary prefix, and unpacks its Debian package.
# With the clone gone, each must machine a part. Nothing is written outside the temporary folder.
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' INT TERM
prefix="$work/my prefix"

fail() {
    echo "test-install: $*" >&2
    exit 1
}

# expect TEXT COMMAND...: the command succeeds and prints TEXT.
expect() {
    text=$1
    shift
    output=$("$@") || fail "failed: $*"
    case $output in
    *"$text"*) ;;
    *) fail "$* printed \"$output\", without \"$text\"" ;;
    esac
}

make_in_clone() {
    ${CLONE_MAKE:-make} -C "$work/clone" BUILD=build DESTDIR= "$@" >/dev/null
}

stages_and_uninstalls() {
    stage=$work/stage$work/elsewhere
    make_in_clone install DESTDIR="$work/stage" PREFIX="$work/elsewhere"
    [ ! -e "$work/elsewhere" ] || fail 'install wrote outside DESTDIR'
    expect "=\"$work/elsewhere/bin/swarf\"" cat "$stage/lib/systemd/system/swarf@.service"
    echo mine >"$stage/share/swarf/keymaps/mine"
    make_in_clone uninstall DESTDIR="$work/stage" PREFIX="$work/elsewhere"
    left=$(find "$work/stage" -type f)
    [ "$left" = "$stage/share/swarf/keymaps/mine" ] || fail "uninstall left \"$left\""
    [ ! -e "$stage/share/doc/swarf" ] || fail 'uninstall left its folders'
    ! make_in_clone install PREFIX=relative 2>/dev/null || fail 'a relative PREFIX was taken'
}

has_its_files() {
    for file in share/swarf/keymaps/vt100 share/doc/swarf/docs/installing.md \
        lib/udev/rules.d/70-swarf.rules lib/sysusers.d/swarf.conf \
        "share/man/man1/swarf.1$2" "share/man/man5/swarf-keymap.5$2"; do
        [ -s "$1/$file" ] || fail "$1/$file is missing"
    done
}

machines_parts() {
    expect '"op":"end"' "$1/bin/swarf" run --json --db "$HOME/lathe.db" \
        "$1/share/swarf/examples/lathe/shaft.nc"
    expect 1 "$1/bin/swarf" get --db "$HOME/lathe.db" state.parts
    expect '"op":"end"' "$1/bin/swarf" run --json --control gsk218mc \
        "$1/share/swarf/examples/gsk218mc/first-part.nc"
}

# The panel finds its keymap and examples, and quits on Ctrl-Q.
opens_the_panel() {
    {
        for _ in $(seq 300); do
            ! grep -qs SIMULATED "$HOME/screen" || break
            sleep 0.1
        done
        printf '\021'
    } | TERM=xterm timeout 60 script -qefc "'$1/bin/swarf' --example" "$HOME/screen" >/dev/null ||
        fail "the panel of $1 did not open and close"
    expect O1001 "$1/bin/swarf" list
}

# offers ROOT WORD...: what bash offers for the last word.
offers() {
    bash -c '. "$0/share/bash-completion/completions/swarf"
        COMP_WORDS=(swarf "$@") COMP_CWORD=$#
        _swarf "$0/bin/swarf" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        echo "[${COMPREPLY[*]}]"' "$@"
}

completes() {
    expect '[trace]' offers "$1" tra
    expect '[backup]' offers "$1" --db lathe.db bac
    expect '[gsk218mc]' offers "$1" --control g
    expect '[iso-mill]' offers "$1" run --control = i
    expect '[vt100]' offers "$1" --keymap v
    expect '[--dry-run]' offers "$1" restore --dr
    expect '[]' offers "$1" trace --dr
    expect '[]' offers "$1" --db tra
    expect '[]' offers "$1" import ''
}

# works ROOT ENDING: ENDING is that of its manual pages.
works() {
    HOME=$(mktemp -d "$work/home.XXXXXX")
    has_its_files "$1" "$2"
    machines_parts "$1"
    opens_the_panel "$1"
    completes "$1"
}

unit_is_valid() {
    systemd-analyze verify --man=no --recursive-errors=no \
        "$work/plain/lib/systemd/system/swarf@.service:swarf@tty1.service" >"$work/verdict" 2>&1 ||
        fail "$(cat "$work/verdict")"
    ! grep swarf "$work/verdict" || fail 'systemd has remarks on the unit'
}

echo 'Building a clone, to install it'
git clone -q "file://$PWD" "$work/clone"
make_in_clone install PREFIX="$prefix"
make_in_clone install PREFIX="$work/plain"
stages_and_uninstalls
make_in_clone deb
make_in_clone all # still, after the package was staged in its folder
mv "$work"/clone/build/swarf_*.deb "$work/swarf.deb"
rm -rf "$work/clone"

cd "$work"
unset XDG_DATA_HOME XDG_CONFIG_HOME
for library in libc6 libncursesw6 libsqlite3-0 libserialport0 libusb-1.0-0; do
    expect "$library" dpkg-deb --field swarf.deb Depends
done
dpkg-deb --extract swarf.deb unpacked
expect '="/usr/bin/swarf"' cat unpacked/usr/lib/systemd/system/swarf@.service
works "$prefix" ''
works "$work/unpacked/usr" .gz
unit_is_valid
echo 'Installed under a prefix and from the package, swarf machines a part'
