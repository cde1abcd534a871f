# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/desktop/guest/lib.sh
. ./lib.sh

PIXELS=$((184 * 360))

# share INK: prints the percentage of the glass that has this ink
share() {
	echo $((100 * $(tail -c $((PIXELS * 3)) "$SIM/glass.ppm" | xxd -p -c 3 | grep -c "$1") / PIXELS))
}

install -d -o kiosk /home/kiosk/photos
for photo in 'orange one.jpg' gray.jpg; do
	install -o kiosk "$photo" /home/kiosk/photos/
	sleep 1
done

# Both photos are wider than the glass. Each is half way between two inks in linear light, so
# dithering must give about 50% of each.
follow photo
sleep 60
between "the timer shows an orange photo: red (%)" "$(share ff0000)" 45 55
between "and yellow (%)" "$(share ffff00)" 45 55
is "in one refresh, and the panel sleeps" "$(sim refreshes) $(sim analog_on) $(sim asleep)" '1 0 1'
sleep 3660
between "an hour later a gray one: black (%)" "$(share 000000)" 45 55
between "and white (%)" "$(share ffffff)" 45 55
systemctl stop photo.timer
sleep 600

start=$(now)
systemctl start photo.service
between "then the first again: red (%)" "$(share ff0000)" 45 55
systemctl start photo.service
systemctl start photo.service
systemctl start photo.service &
check "a fourth in a row waits, visibly" within 10 grep -q waiting $EPD/state
wait
between "for the minimum interval (s)" $(($(now) - start)) 180 230
between "and is then shown: black (%)" "$(share 000000)" 45 55
is "all by full refreshes" "$(cat $EPD/full_refreshes $EPD/partial_refreshes | xargs)" '6 0'

as_kiosk epdctl -q clear --flush
is "clear --flush leaves white glass for storage" "$? $(share ffffff) $(sim analog_on)" '0 100 0'
tap_done
