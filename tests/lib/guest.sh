# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The guest's half of test-panels.sh.
# shellcheck source=tests/tap.sh
. /usr/share/tap.sh
# shellcheck source=tests/lib/cases.sh
. /in/cases.sh

cd /tmp || exit
epdctl test --size 300x150 --inks black,white,red --preview picture.png
epdctl -q -d spi0.0 show picture.png --preview want.ppm
check "the example shows a file" libepd-example picture.png spi0.0
check "with the pixels that epdctl gives it" cmp /sys/kernel/debug/epd-sim/0/glass.ppm want.ppm
is "and reports a failure" "$(libepd-example nothing.png 2>&1; echo $?)" \
	"show: cannot open nothing.png: No such file or directory
1"
cases libepd-cases
tap_done
