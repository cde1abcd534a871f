#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# --use and set --save under systemd and udev: /etc goes from one boot to the next.
# shellcheck source=tests/epdctl/host.sh
. tests/epdctl/host.sh

boot() {
	in_guest "reboot.sh $1" --userland desktop --timeout 900 --out "$work/out" \
		--panel waveshare-1in54-v2 \
		--panel waveshare-2in9d,spi0-1,dc-gpio=5,reset-gpio=6,busy-gpio=13,no-power \
		>"$work/tap"
	boot_status=$?
	grep -v '^1\.\.' "$work/tap"
	tap_count=$((tap_count + $(grep -c '^ok\|^not ok' "$work/tap")))
	is "the $1 boot ends well" $boot_status 0
}

boot first
cp "$work/out/etc.tar" .
boot second
tap_done
