#!/usr/bin/env bash
# Follows docs/tutorial.md in the real window, by keyboard, and takes the pictures in docs/images.
# Usage: screenshots.sh PROGRAM. `./dev screenshots` builds the program and gives this a display of its own.
set -euo pipefail

program=$(realpath "${1:?name the waypost program}")
images=$(cd "$(dirname "${BASH_SOURCE[0]}")/../docs/images" && pwd)
home=$(mktemp -d)
readonly program images home

export XDG_CONFIG_HOME=$home XDG_DATA_HOME=$home XDG_RUNTIME_DIR=$home LC_ALL=C.UTF-8 LANGUAGE=en_GB QT_QPA_PLATFORM=xcb
mkdir "$home/Waypost"
printf '[window]\nappearance=light\n' >"$home/Waypost/waypost.conf"

openbox &
readonly manager=$!
sleep 1
"$program" &
readonly waypost=$!
trap 'kill $waypost $manager; rm -rf "$home"' EXIT

processor_ticks() {
    awk '{ print $14 + $15 }' "/proc/$waypost/stat"
}

# Waits until the program has stopped solving and animating.
settle() {
    local before=-9
    while (($(processor_ticks) > before + 1)); do
        before=$(processor_ticks)
        sleep 1.5
    done
}

press() {
    xdotool key --delay 150 "$@"
    settle
}

enter() {
    xdotool type "$1"
    press Return
}

shoot() {
    import -window "$(xdotool getactivewindow)" -strip -define png:compression-level=9 "$images/$1.png"
}

xdotool search --sync --onlyvisible --pid "$waypost" >/dev/null
xdotool mousemove 0 0
settle

press alt+f m Return
shoot plan

press alt+2 ctrl+l
enter 6
press ctrl+f
enter Chicago
press ctrl+2
xdotool mousemove --window "$(xdotool getactivewindow)" 200 208 click 1 mousemove 0 0
enter "Ranking by sent"
shoot compare

press ctrl+1 ctrl+f Escape Escape F6 F6 ctrl+u
shoot rules

press F6 ctrl+6 F9
shoot rollout

press ctrl+t
shoot robustness

press F9 ctrl+1 F6 ctrl+m
shoot catchments
