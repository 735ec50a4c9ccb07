# Bash completion for waypost and waypost-cli. Commands and options are read from --help.

# _waypost_words COMMAND OPTION: prints the words that OPTION takes, if it takes words.
_waypost_words() {
    local -r orders='best ranking ranking-both increment increment-2 increment-3 potentials potentials-direct
        potentials-flexible'
    case "$1 $2" in
        'solve --method') echo search goldman shier edmonds quadratic concave ;;
        'order --method') echo "$orders" ;;
        'compare --method') echo "$orders shift" ;;
        'export --method') echo "$orders goldman shier quadratic" ;;
        *' --table') echo network regimes frontier order all-order scenarios rules groups alternatives rollout timetable rollout-compared robustness assumptions sites flows ;;
        *' --format') echo table csv json ;;
        *' --by') echo penalty margin ;;
        *' --measure') echo volume service profit ;;
        *' --estimate') echo none proportional non-local gravity ;;
        *' --local-volume') echo ignore count ;;
        *' --loss-making-links') echo serve unserved ;;
        *-delimiter) echo comma semicolon tab bar space ;;
        *-decimal-mark) echo point comma ;;
        *' --shape') echo list matrix ;;
        *' --locate-as') echo towns districts provinces countries airports ports us-counties us-zip-codes ;;
        *' --matrix-rows') echo origins destinations ;;
        *' --paper') echo a4 letter ;;
    esac
}

_waypost() {
    local -r program=${1/#\~/$HOME} word=$2 previous=$3
    local command='' words
    if [[ $program == *-cli ]] && ((COMP_CWORD > 1)); then command=${COMP_WORDS[1]}; fi

    if [[ $program == *-cli ]] && ((COMP_CWORD == 1)); then
        words="--help --version $("$program" --help 2>/dev/null | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')"
    elif [[ $word == -* ]]; then
        words=$("$program" ${command:+"$command"} --help 2>/dev/null | sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p')
    else
        words=$(_waypost_words "$command" "$previous")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

# Where nothing is offered, bash completes file names.
complete -o default -F _waypost waypost waypost-cli
