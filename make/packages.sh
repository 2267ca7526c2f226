#!/bin/sh
# packages.sh check PURPOSE...     name the missing packages of packages.txt, and fail
# packages.sh install PURPOSE...   install them
set -eu

list=$(dirname "$0")/packages.txt
action=$1
shift
purposes=" $* "

is_present() {
    case $1 in
    command) command -v "$2" ;;
    library) pkg-config --exists "$2" ;;
    runtime) ls "$(clang --print-runtime-dir)/libclang_rt.$2"*.a ;;
    arm-library) [ -f "$(arm-none-eabi-gcc -print-file-name="$2")" ] ;;
    esac >/dev/null 2>&1
}

missing_packages() {
    while read -r purpose package kind name; do
        case $purposes in
        *" $purpose "*) is_present "$kind" "$name" || printf ' %s' "$package" ;;
        esac
    done <"$list"
}

give_up() {
    echo "swarf needs these Debian packages:$missing" >&2
    echo "$1" >&2
    exit 1
}

missing=$(missing_packages)
[ -n "$missing" ] || exit 0
[ "$action" = install ] ||
    give_up "'make run' and 'make test' install what they need; or: sudo apt-get install$missing"
is_present command apt-get || give_up "There is no apt-get here: install their equivalents."

sudo=
if [ "$(id -u)" -ne 0 ]; then
    is_present command sudo || give_up "There is no sudo here. As root: apt-get install$missing"
    sudo=sudo
fi

echo "Installing missing Debian packages${sudo:+ with sudo}:$missing"
# One dead entry among the sources fails the update, and need not fail the installation.
$sudo apt-get update -qq || true
# shellcheck disable=SC2086 # one word for each package
$sudo env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 $missing ||
    give_up "apt-get could not install them."

missing=$(missing_packages)
[ -z "$missing" ] || give_up "They are installed, but not found: check PATH and PKG_CONFIG_PATH."
