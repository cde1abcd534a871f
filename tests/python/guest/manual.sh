# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/python/guest/lib.sh
. ./lib.sh

SIM=/sys/kernel/debug/epd-sim/0

# As root, so that the compiled files last.
python3 -c 'import drm_epd, waveshare_epd.epd2in13_V4'
cases as_user python3 /in/cases/panel.py
like "others get a clear error" "$(/usr/bin/setpriv --reuid nobody --regid nogroup --clear-groups \
	python3 -c 'import drm_epd; drm_epd.Panel().clear()' 2>&1)" 'PanelPermissionError: .*video'

check "the dashboard has ten lines at most" test "$(wc -l <dashboard.py)" -le 10
epdctl -q clear --now --mode full
epdctl set ghost_limit=0
before=$(sed -n 's/^refreshes //p' $SIM/stats)

check "the dashboard succeeds" as_user python3 /in/dashboard.py
is "in one refresh, and the power may be cut" \
	"$(grep -E '^(refreshes|analog_on) ' $SIM/stats | xargs)" "refreshes $((before + 1)) analog_on 0"
check "it has written on the glass" python3 -c "
from PIL import Image
(white, _), (black, ink) = sorted(Image.open('$SIM/glass.ppm').getcolors(), reverse=True)
assert ink == (0, 0, 0) and black > 300"

# By then the time, and so the picture, is another.
sleep 60
echo busy=stuck >$SIM/set
like "on a broken panel it gives the reason" "$(as_user python3 /in/dashboard.py 2>&1)" \
	'PanelError.*busy-stuck'
tap_done
