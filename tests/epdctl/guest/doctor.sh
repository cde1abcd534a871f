# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The guest's half of test-doctor.sh.
# shellcheck source=tests/epdctl/guest/lib.sh
. ./lib.sh

doctor() {
	epdctl doctor -d "$spi" "$@"
}

# with KEY=VALUE BACK NAME 'VERDICT STEP' PATTERN: a fault of the emulator
with() {
	local fault=$1 back=$2

	shift 2
	echo "$fault" >"$sim/set"
	# The driver caches its supply check for 15 minutes.
	sleep 901
	finds "$@" doctor
	echo "${fault%=*}=$back" >"$sim/set"
}

# export_pin NUMBER FILE: claims or frees a pin of the first board, through sysfs
export_pin() {
	local base

	base=$(cat /sys/bus/spi/devices/spi0.0/../../../gpio/gpiochip*/base)
	echo $((base + $1)) >"/sys/class/gpio/$2"
}

finds "--no-draw" "skip pattern" "--no-draw" doctor --no-draw
is "draws nothing" "$(count refreshes)" 0
mv "$card" /dev/away
finds "no card node, as in a container" "FAIL permissions" "$card does not exist.*container" doctor
mv /dev/away "$card"
finds "without the udev rule" "warn permissions" "users cannot change.*60-drm-epd.rules" doctor
finds "a user outside video" "FAIL permissions" "you may not open.*usermod" as_nobody doctor -d "$spi"
chmod 666 "$card"
finds "a user without the rule" "FAIL permissions" "you cannot change" as_nobody doctor -d "$spi"
chmod 660 "$card" && chgrp video "$card" "$epd/refresh" && chmod g+w "$epd/refresh"
finds "sudo by a user outside video" "warn permissions" "nobody cannot draw without sudo" \
	env SUDO_USER=nobody epdctl doctor -d "$spi"

before=$(count refreshes)
run doctor
is "a sound panel passes every step, in order" \
	"$status $(echo "$printed" | awk '$1 == "ok" || $1 == "skip" { print $2 }' | xargs)" \
	"0 driver overlay config device pins permissions card busy supply pattern"
is "the default settings wear nothing" "$(echo "$printed" | grep -c '^warn  wear')" 0
like "with its pins" "$printed" "dc-gpio=25 reset-gpio=17 busy-gpio=24 power-gpio=18"
shows "it shows the pattern" pattern.ppm
is "refreshed once, although it was there already" $(($(count refreshes) - before)) 1

doctor --report /tmp/report >/dev/null
report=$(cat /tmp/report)
check "the report has versions" grep -F "Linux $(uname -r)" /tmp/report
like "the node" "$report" '^compatible waveshare,epd1in54-v2$'
like "IDs" "$report" '^user_id [0-9a-f]+$'
like "a full refresh's time beside the expected one" "$report" '^full +[0-9]+ +[0-9]+$'
like "and a partial one's" "$report" '^partial +[0-9]+ '
shows "the pattern is whole after it" pattern.ppm
is "the mode is as before" "$(values refresh_mode)" auto
is "all without a violation" "$(count violations)" 0

echo 0 >"$epd/ghost_limit"
finds "a setting that wears the glass" "warn wear" "ghost_limit=0 never cleans" doctor --no-draw
echo 30 >"$epd/ghost_limit"

sleep 1000 3<"$card" &
sleep 1
finds "a held card" "FAIL card" ".*held by sleep \(pid $!\).*--use picture" doctor
epdctl setup -q --use desktop -d "$spi"
finds "which a desktop may hold" "ok card" ".*as --use desktop allows.*skip pattern" doctor
kill $!

with busy=stuck ok "BUSY stuck" "FAIL busy" "busy-stuck.*loose BUSY wire"
finds "--no-draw reads the last error" "FAIL busy" "busy-stuck" doctor --no-draw
finds "a repaired wire needs no reboot" "ok busy" "a full refresh took" doctor
with busy=dead ok "BUSY dead" "FAIL busy" "no-response.*4-line"
with refresh_ms=300 0 "an implausibly short refresh" "FAIL busy" "too short"
with refresh_ms=60 0 "no drive in a mild room" "FAIL busy" "no-waveform.*23 C.*another panel"
with temperature=85000 23000 "a hot panel" "FAIL busy" "no-waveform.*out of sun"
with refresh_ms=500 0 "a short one" "warn busy" "too short"
with refresh_ms=15000 0 "a long one" "warn busy" "too long"
with supply_mv=2100 3300 "a low supply" "FAIL supply" "the chip finds its supply too low"
with hv_ready=0 1 "no driving voltages" "FAIL supply" "the driving voltages do not come up"
with temperature=65000 23000 "heat" "warn supply" "6[45] C is outside"
with spi_fail=1 0 "a failing bus" "FAIL busy" "bus: "

unbind
export_pin 24 export
rebind 2>/dev/null
finds "a pin that another has" "FAIL pins" "GPIO 24, the panel's busy-gpio, is taken by sysfs" doctor
export_pin 24 unexport
rebind
epdctl console on -q -d "$spi"
finds "the console" "warn card" "the console is on the panel" doctor --no-draw
epdctl console off -d "$spi"

use 1
finds "the 7.5 inch generations are explained" "ok pattern" ".*2023.*waveshare-7in5-v2-old" doctor
unbind
echo glass=gooddisplay-gdey0266f51h >"$sim/set"
rebind
finds "another family" "FAIL busy" wrong-controller doctor

use 0
echo host=pi5 >"$sim/set"
unbind && rebind
finds "a host that cannot read" "skip supply" ".*cannot be read" doctor

finds "a refused node" "FAIL device" ".*Log: .*rotation must be" epdctl doctor -d waveshare-2in9d
rmmod drm_epd
finds "no module" "FAIL device" ".*not loaded.*modprobe" doctor
tap_done
