# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
# Every script in the guest sources this. It creates the user of docs/clients.md, and has helpers
# that run that page's recipes and watch the glass.

# shellcheck source=tests/tap.sh
. /usr/share/tap.sh

LINKS=/dev/dri/by-panel
SIM=/sys/kernel/debug/epd-sim/0
EPD=/sys/bus/spi/devices/spi0.0/epd

bail_out() {
	echo "Bail out! $*"
	exit 1
}

# follow RECIPE...: runs recipes of docs/clients.md, as root in the directory of the examples
follow() {
	local recipe said

	for recipe; do
		said=$(cd examples && /bin/sh -e "../recipes/$recipe" 2>&1) ||
			bail_out "the recipe $recipe fails: $said"
	done
}

# within SECONDS COMMAND...: succeeds as soon as the command does
within() {
	local tries=$(($1 * 4))
	shift

	until "$@"; do
		[ $((tries -= 1)) -gt 0 ] || return
		usleep 250000
	done
}

# sim KEY: one of the emulator's counters
sim() {
	sed -n "s/^$1 //p" "$SIM/stats"
}

shows() {
	cmp -s "$SIM/glass.ppm" "$1"
}

# appears NAME PICTURE.ppm [SECONDS [LOG]]
appears() {
	if within "${3-10}" shows "$2"; then
		pass "$1"
	else
		fail "$1" "$(cmp -l "$SIM/glass.ppm" "$2" | wc -l) bytes differ" \
			"$(journalctl -q -n 8 -o cat)" "$(tail -n 12 "${4-/dev/null}")"
	fi
}

# between NAME NUMBER LEAST MOST
between() {
	if [ "$2" -ge "$3" ] && [ "$2" -le "$4" ]; then
		pass "$1"
		echo "# $2"
	else
		fail "$1" "got:      $2" "expected: $3 to $4"
	fi
}

# blank: clears the glass, so that no test passes on the previous test's picture
blank() {
	epdctl -q -d spi0.0 clear --now || bail_out 'cannot clear the panel'
	blank_refreshes=$(sim refreshes)
}

refreshes_since_blank() {
	echo $(($(sim refreshes) - blank_refreshes))
}

# as_kiosk [NAME=VALUE]... COMMAND...: runs it as the user kiosk, with no terminal, seat or
# environment, as cron would
as_kiosk() {
	/usr/bin/setpriv --reuid kiosk --regid kiosk --init-groups \
		/usr/bin/env -i -C /home/kiosk PATH=/usr/bin:/bin HOME=/home/kiosk "$@" \
		<"${INPUT:-/dev/null}"
}

# client DIRECTORY [NAME=VALUE]... COMMAND...: runs a client of the compositor whose socket is in
# DIRECTORY
client() {
	local socket

	socket=$(find "$1" -type s -name 'wayland-*')
	shift
	as_kiosk LANG=C.UTF-8 XDG_RUNTIME_DIR="${socket%/*}" WAYLAND_DISPLAY="${socket##*/}" "$@"
}

# animate DIRECTORY COMMAND...: runs a client in the background, where it can be seen
animate() {
	local socket

	# End sway's fullscreen mode, or the new client would stay behind the picture.
	for socket in "$1"/sway-ipc.*; do
		[ ! -S "$socket" ] || swaymsg -q -s "$socket" fullscreen disable
	done
	client "$@" >/dev/null 2>&1 &
}

# settle: waits for programs that have just started to draw, and for the glass to show it
settle() {
	sleep 3
	epdctl -d spi0.0 wait
}

now() {
	date +%s
}

# stays NAME PICTURE.ppm: checks that the glass shows it, with no refresh for 30 s
stays() {
	local before

	before=$(sim refreshes)
	sleep 30
	is "$1" "$(cmp "$SIM/glass.ppm" "$2" 2>&1)$(sim refreshes)" "$before"
}

# starts NAME: starts that compositor's service, which must show the picture in one refresh
starts() {
	blank
	systemctl start "kiosk@$1"
	appears "$1 shows the picture exactly" picture.ppm
	pidof "$1" >/dev/null || bail_out "$1 does not run"
	settle
	is "$1 paints nothing before it" "$(refreshes_since_blank)" 1
}

# draws RECIPE PROCESS: runs the recipe as kiosk. It must show the picture in one refresh, and the
# picture must stay when PROCESS is killed.
draws() {
	blank
	sleep 1000 | INPUT=/dev/stdin as_kiosk sh -e "/in/recipes/$1" >"/tmp/$1.log" 2>&1 &
	appears "$1 shows the picture exactly" picture.ppm 10 "/tmp/$1.log"
	settle
	is "$1 paints nothing before it" "$(refreshes_since_blank)" 1
	check "$1 runs until it is killed" killall "$2"
	stays "the picture outlasts $1" picture.ppm
}

# The guest lacks this directory, because base-files makes it in a maintainer script.
mkdir -p /usr/local/bin
follow account
