# shellcheck shell=bash
# Bash completion for swarf. Commands, options and controls are read from the program's own help.

# _swarf_section PROGRAM HEADING [COMMAND]: the rows under a heading of the help, as "NAME VALUE".
_swarf_section() {
    "$1" ${3:+"$3"} --help 2>/dev/null |
        sed -nE "/^$2/,/^\$/ s/^  ([^ ]+( [^ ]+)?).*/\1/p"
}

_swarf_keymaps() {
    local file
    echo pc vt100 keypad
    for file in "${XDG_CONFIG_HOME:-$HOME/.config}"/swarf/keymaps/*; do
        [[ ! -f $file ]] || echo "${file##*/}"
    done
}

# With no word to offer, bash offers file names.
_swarf() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 commands command='' word words=''

    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    commands=$(_swarf_section "$program" Commands | cut -d' ' -f1)
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -n $command || $'\n'$commands$'\n' != *$'\n'"$word"$'\n'* ]] || command=$word
    done

    if [[ $previous == --control ]]; then
        words=$(_swarf_section "$program" Controls | cut -d' ' -f1)
    elif [[ $previous == --keymap ]]; then
        words=$(_swarf_keymaps)
    elif [[ $previous == --board ]]; then
        words='sim serial: usb'
    elif [[ $current == -* ]]; then
        words=$(_swarf_section "$program" Options "$command" | cut -d' ' -f1)
    elif [[ -z $command ]] &&
        ! _swarf_section "$program" Options | cut -s -d' ' -f1 | grep -qxF -- "$previous"; then
        words=$commands
    fi

    COMPREPLY=()
    while read -r word; do
        [[ -z $word || $word != "$current"* ]] || COMPREPLY+=("$word")
    done <<<"${words// /$'\n'}"
    [[ ${COMPREPLY[*]} != serial: ]] || compopt -o nospace 2>/dev/null || true
}

complete -o default -F _swarf swarf
