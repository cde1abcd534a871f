# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/desktop/guest/lib.sh
. ./lib.sh

# shows_saved NAME: the glass is what the script saved, as Pillow reads it, and has text
shows_saved() {
	check "$1" python3 -c '
import sys
from PIL import Image
glass, saved = (Image.open(name).convert("RGB") for name in sys.argv[1:])
sys.exit(glass.tobytes() != saved.tobytes() or len(glass.getcolors()) != 2)' \
		"$SIM/glass.ppm" /home/kiosk/dashboard.png
}

# powers_off NAME EXPECTED: runs the dashboard, and checks the panel's state when systemd is about
# to cut the power
powers_off() {
	rm -f /tmp/at-poweroff
	systemctl start dashboard.service 2>/dev/null
	within 10 test -s /tmp/at-poweroff
	is "$1" "$(grep -E '^(refreshes|analog_on) ' /tmp/at-poweroff | xargs)" "$2"
	systemctl stop poweroff.target final.target shutdown.target umount.target
}

between "the script's lines" "$(grep -c '^[^#"]' examples/dashboard/dashboard.py)" 1 10
echo hello >/dev/tty1
sleep 60
is "boot draws nothing, and no console appears" "$(sim refreshes) $(cat /proc/fb)" '0 '

follow dashboard
sleep 10
shows_saved "the timer draws the dashboard at once"
is "in one refresh, which flashes; the voltages are off" \
	"$(sim refreshes) $(sim flashes) $(sim analog_on)" '1 1 0'
sleep 880
is "nothing happens for 15 minutes" "$(sim refreshes)" 1
sleep 30
shows_saved "then the next is drawn"
is "in one refresh, with no flash" "$(sim refreshes) $(sim flashes)" '2 1'
systemctl stop dashboard.timer

# Replace the last step of shutdown, so that it saves the emulator's statistics and the guest stays
# up.
mkdir -p /etc/systemd/system/systemd-poweroff.service.d /boot/firmware
printf '%s\n' '[Unit]' SuccessAction=none '[Service]' Type=oneshot \
	"ExecStart=cp $SIM/stats /tmp/at-poweroff" \
	>/etc/systemd/system/systemd-poweroff.service.d/record.conf
follow battery

touch /boot/firmware/stay-on
sleep 60
systemctl start dashboard.service
sleep 60
is "with stay-on it draws and stays on" "$(sim refreshes) $(cat /tmp/at-poweroff 2>/dev/null)" '3 '
rm /boot/firmware/stay-on

powers_off "on a battery it powers off when the glass is done" 'refreshes 4 analog_on 0'
shows_saved "with the new picture"
rtc=/sys/class/rtc/rtc0
between "and an alarm set (s)" $(($(cat $rtc/wakealarm) - $(cat $rtc/since_epoch))) 880 901

sleep 60
echo busy=stuck >"$SIM/set"
start=$(now)
powers_off "a broken panel does not keep it on" 'refreshes 4 analog_on 0'
between "for long (s)" $(($(now) - start)) 0 60
is "the failure is reported" \
	"$(systemctl show -P Result dashboard.service) $(cat $EPD/error)" 'exit-code busy-stuck'
tap_done
