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

# The image's root is an overlay, which takes no record. Shutdown unmounts this stand-in for a disk.
mount_disk() {
	mkdir -p /run/disk /var/lib/drm-epd
	mount --bind /run/disk /var/lib/drm-epd
}

# boot: what a boot leaves of the last one is the disk and the glass. The driver comes 3 s late.
boot() {
	rmmod drm_epd
	mount_disk
	(sleep 3 && modprobe drm_epd) &
}

shut_down() {
	rm -f /tmp/at-poweroff
	systemctl poweroff 2>/dev/null
	within 10 test -s /tmp/at-poweroff
	systemctl stop poweroff.target final.target shutdown.target umount.target
}

# The refreshes of this boot: full, then partial.
refreshes() {
	cat $EPD/full_refreshes $EPD/partial_refreshes | xargs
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
mount_disk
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

is "the record is saved before the disk goes" \
	"$(ls /run/disk) $(grep -c drm-epd /proc/mounts)" 'glass-spi0.0 0'
sleep 60
power_ons=$(sim power_ons)
boot
powers_off "the next boot draws" 'refreshes 5 analog_on 0'
shows_saved "the new time"
is "by a partial refresh" "$(refreshes)" '0 1'
is "and powers the glass for nothing else" $(($(sim power_ons) - power_ons)) 1

# An ordinary service, which does not wait for the panel, and draws as it stops.
printf '%s\n' '[Service]' Type=oneshot RemainAfterExit=yes 'ExecStart=epdctl show /in/b.ppm' \
	'ExecStop=epdctl show --no-wait /in/b.ppm' >/etc/systemd/system/sign.service
boot
systemctl start sign.service
epdctl show a.ppm
shut_down
check "a service can still draw as it stops" shows b.ppm
bytes=$(sim bytes)
boot
check "services start after a late panel has its record" systemctl start sign.service
is "the same picture sends nothing" "$(refreshes) $(sim bytes)" "0 0 $bytes"
is "and the record is used up" "$(ls /run/disk)" ''

unit=epdctl-remember@spi0.0.service
systemctl restart $unit
systemctl stop $unit
is "stopping the unit by hand leaves no record" "$(ls /run/disk)" ''
check "and no frozen panel" epdctl show --timeout 20 a.ppm
systemctl start $unit
epdctl setup -q --no-remember
shut_down
is "nor is one saved after --no-remember" "$(ls /run/disk)" ''
epdctl setup -q --remember
systemctl daemon-reload
mount_disk
systemctl start sysinit.target
check "the unit runs again" systemctl is-active -q $unit
echo 'overlayroot=tmpfs rootwait' >/boot/firmware/cmdline.txt
shut_down
is "nor is one saved if the next boot is read-only" "$(ls /run/disk)" ''
rm /boot/firmware/cmdline.txt

like "a save to an overlay gets a warning" "$(epdctl glass save /root/record 2>&1)" "will refuse it"
cp /root/record /run/disk/glass-spi0.0
rmmod drm_epd
mount_disk
start=$(now)
systemctl start sysinit.target
between "an absent panel delays the boot (s)" $(($(now) - start)) 15 17
is "and loses its record" "$(ls /run/disk)" ''
modprobe drm_epd
udevadm settle
like "a record on an overlay is refused" "$(epdctl glass load /root/record 2>&1)" \
	"overlay file system.*full refresh"
epdctl show b.ppm
is "so the next picture flashes" "$(refreshes)" '1 0'
shut_down
is "a record is saved although the load failed" "$(ls /run/disk)" glass-spi0.0

sleep 60
boot
wait
drawn=$(sim refreshes)
echo busy=stuck >"$SIM/set"
start=$(now)
powers_off "a broken panel does not keep it on" "refreshes $drawn analog_on 0"
between "for long (s)" $(($(now) - start)) 0 60
is "the failure is reported" \
	"$(systemctl show -P Result dashboard.service) $(cat $EPD/error)" 'exit-code busy-stuck'
is "and leaves no record" "$(ls /run/disk)" ''
tap_done
