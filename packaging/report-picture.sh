#!/usr/bin/env bash
# Makes docs/images/report.png: the first page of the report on the US sample. Needs no display.
# Usage: report-picture.sh PROGRAM
set -euo pipefail

program=${1:?name the waypost program}
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
folder=$(mktemp -d)
readonly program root folder 
trap 'rm -rf "$folder"' EXIT

LC_ALL=C.UTF-8 LANGUAGE=en_GB "$program" --sample us-mail --scenario "Five-year roll-out" \
    --export-pdf "$folder/report.pdf" --paper a4
pdftoppm -png -singlefile -r 100 "$folder/report.pdf" "$root/docs/images/report"
