# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The guest's half of test-panels.sh.
# shellcheck source=tests/epdctl/guest/lib.sh
. ./lib.sh

use 1
says "several panels need -d" 2 "several panels with -d: .*f51h.*2in9d|.*2in9d.*f51h" epdctl clear
like "list --attached" "$(epdctl list --attached)" "^spi0.1 +$card +296x128 +waveshare-2in9d"
like "list --attached --json" "$(epdctl list --attached --json 2in9d)" \
	'^\[\{"panel": "waveshare-2in9d", "spi": "spi0.1", .*"width": 296, "height": 128\}\]$'
ln -s "$card" /dev/my-panel
for name in spi0.1 waveshare-2in9d "$card" "${card##*/}" /dev/my-panel; do
	is "-d $name" "$(epdctl -d "$name" status | head -n 1)" "panel: waveshare-2in9d"
done

# wears NAME PATTERN SETTING...: set succeeds with that one warning
wears() {
	local name=$1 pattern=$2

	shift 2
	says "$name" 0 "$pattern" epdctl set -d "$spi" "$@"
}

silent "black/white glass needs no minimum interval" epdctl set -d "$spi" min_interval_ms=0
wears "no daily refresh" "maintenance_interval_s=0 lets a picture stick" maintenance_interval_s=0
silent "an unrelated setting does not repeat that" epdctl set -d "$spi" threshold=128
wears "a rarer one" "=86401 lets a picture stick" maintenance_interval_s=86401
wears "a constant one" "for ever, up to once in 179 s" maintenance_interval_s=179
wears "no cleaning" "ghost_limit=0 never cleans" maintenance_interval_s=86400 ghost_limit=0
wears "rare cleaning" "ghost_limit=301 cleans only after 301" ghost_limit=301
silent "the console's limit is fine" epdctl set -d "$spi" ghost_limit=100
wears "but not without pauses" "ghost_idle_ms=0 cleans only after 1000" ghost_idle_ms=0
silent "the defaults are fine" epdctl set -d "$spi" ghost_limit=30 ghost_idle_ms=10000
use 0
silent "colour glass needs no cleaning" epdctl set -d "$spi" ghost_limit=0
wears "its interval slows a constant refresh" "up to once in 180 s" maintenance_interval_s=1
run epdctl set -d "$spi" min_interval_ms=0
like "settings are judged together" "$status $(echo "$said" | xargs)" \
	"^0 .*min_interval_ms=0 can wear colour glass.*for ever, up to once in 1 s"
wears "a short interval" "makers advise 180 s" maintenance_interval_s=86400 min_interval_ms=179999
silent "its defaults are fine" epdctl set -d "$spi" ghost_limit=30 min_interval_ms=180000
use 1

epdctl -d spi0.0 show -q a-wide.png &
silent "one panel draws" epdctl -d spi0.1 show wide.ppm
shows "sideways" wide-on-glass.ppm
epdctl -d spi0.1 screenshot shot.ppm
check "its screenshot is upright" cmp shot.ppm wide.ppm
use 0
is "while the other is still busy" "$(values state)" refreshing
wait
shows "four inks, turned counter-clockwise" a.ppm

epdctl -d spi0.0 show b.ppm
epdctl -d spi0.0 show c.ppm
start=$(seconds)
says "the minimum interval is announced" 0 "minimum interval of 180 s; --now" \
	epdctl -d spi0.0 show a.ppm
is "and kept" $(($(seconds) - start > 60)) 1
shows "before the picture is drawn" a.ppm

start=$(seconds) before=$(count refreshes)
silent "--now" epdctl -d spi0.0 show b.ppm --now
is "skips it, with one refresh" "$(($(seconds) - start < 60)) $(($(count refreshes) - before))" "1 1"
shows "of that picture" b.ppm

start=$(seconds)
epdctl -d spi0.0 show c.ppm --now --no-wait
sleep 5
epdctl -d spi0.0 show a.ppm --now --no-wait
silent "--now --no-wait behind a running refresh" epdctl -d spi0.0 wait
is "skips it too" $(($(seconds) - start < 90)) 1
shows "and the last picture wins" a.ppm

says "--no-wait announces the interval" 0 "minimum interval" epdctl -d spi0.0 show b.ppm --no-wait
silent "wait --now ends it" epdctl -d spi0.0 wait --now --timeout 60

sleep 600
silent "a black picture is not taken for one that waits its interval" epdctl -d spi0.0 clear black
epdctl -d spi0.0 show a.ppm
before=$(count refreshes)
epdctl -d spi0.0 clear --flush --now
is "clear --flush goes through four inks" $(($(count refreshes) - before)) 4
shows "to white" white.ppm

epdctl -d spi0.0 console on -q
epdctl -d spi0.1 console on -q
silent "the console moves on, and leaves the first panel" epdctl -d spi0.0 console off
silent "which has nothing to warn of" epdctl -d spi0.0 clear --now
use 1
epdctl -d spi0.1 wait
cp "$sim/glass.ppm" before.ppm
echo hello >/dev/tty1
epdctl -d spi0.1 wait
is "while the second still shows what is typed" "$(cmp -s "$sim/glass.ppm" before.ppm || echo $?)" 1
tap_done
