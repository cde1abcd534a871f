# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The guest's half of test-glass.sh.
# shellcheck source=tests/epdctl/guest/lib.sh
. ./lib.sh

glass() {
	epdctl glass -d "$spi" "$@"
}

show() {
	epdctl show -q -d "$spi" --timeout 30 "$@"
}

# A driver that knows nothing, as after a boot.
restart() {
	unbind && rebind
}

# refuses NAME STATUS PATTERN FILE [OPTION]...
refuses() {
	local name=$1 expected=$2 pattern=$3

	shift 3
	says "$name" "$expected" "$pattern.*; the next picture is a full refresh$" glass load "$@"
}

# gone NAME
gone() {
	check "$1" test ! -e record
}

mkdir /disk && mount -t tmpfs -o size=256k disk /disk
cd /disk || exit

says "another action" 2 "save or load, not 'keep'" glass keep record
says "nothing to save yet" 11 "" glass save --freeze record
silent "which leaves the panel thawed" show /in/b.ppm
show --no-wait /in/a.ppm
silent "save" glass save record
shows "waits for the picture" /in/a.ppm
cp record /in/good
chmod 666 record
glass save record
is "only its owner can read a record" "$(stat -c %a record) $(ls)" "600 record"

restart
ln record twin
silent "load" glass load record
is "removes the file, and empties its hard links" "$(ls) $(stat -c %s twin)" "twin 0"
show /in/a.ppm
show /in/b.ppm
is "so only a change is drawn, without a flash" "$(values full_refreshes partial_refreshes)" "0 1"
shows "and exactly" /in/b.ppm
refuses "a used record" 5 "twin is empty" twin
refuses "a missing file" 4 "No such file" record

ln -s target link
glass save link
restart
silent "a symbolic link is followed" glass load link
is "and stays, with its target empty" "$(readlink link) $(stat -c %s target)" "target 0"

silent "save --freeze" glass save --freeze record
says "lets nothing more be drawn" 7 "is frozen" show --timeout 5 /in/a.ppm
shows "so the record stays true" /in/b.ppm
says "load takes no --freeze" 2 "only for glass save" glass load --freeze record
refuses "a load after drawing" 7 "record is discarded" record
gone "discards the record"
silent "and thaws" show /in/a.ppm
glass save --freeze record
refuses "a load of nothing" 4 "" missing
silent "thaws too" show /in/b.ppm

dd if=/dev/zero of=filler 2>/dev/null
rm record && dd if=/dev/zero of=more 2>/dev/null
says "a full disk" 4 "No space" glass save --freeze record
silent "thaws the panel again" show /in/a.ppm
is "and leaves no file" "$(echo record*)" "record*"
rm filler more
cp /in/good record
says "a save without its panel" 3 "no panel matches" epdctl glass save -d spi7.0 record
gone "leaves no older record"

restart
echo precious >notes
says "another file is not replaced" 4 "not a record" glass save notes
refuses "nor loaded" 5 "not a record" notes
is "nor harmed" "$(cat notes)" precious
mkfifo pipe
for name in - pipe /dev/zero .; do
	refuses "load $name" 4 "regular file" $name </in/good
	says "save $name" 4 "regular file" glass save $name
done
head -c 3000 /in/good >record
refuses "a cut record" 5 "record is discarded" record
gone "is discarded"
cp /in/good record
truncate -s 100G record
refuses "a huge one" 5 "larger than any record" record
cp /in/good record
chmod 644 record
says "a record that the user cannot discard" 4 "cannot be discarded: Permission.*full refresh" \
	as_nobody glass load -d "$spi" /disk/record
mount -o remount,ro /disk
refuses "a read-only disk" 4 "cannot be discarded: Read-only" record
says "takes no new record either" 4 "cannot discard the older record" glass save record
mount -o remount,rw /disk
says "none of these reached the driver" 11 "" glass save other

unbind
start=$(seconds)
refuses "an absent panel" 3 "record is discarded" record --timeout 3
like "is waited for until --timeout" $(($(seconds) - start)) '^[34]$'
gone "and loses its record"
cp /in/good record
glass load --timeout 10 record &
sleep 1
gone "the file goes before the driver can have it"
rebind
wait $!
is "a late panel gets its record" $? 0
show /in/a.ppm
is "and refreshes nothing" "$(values full_refreshes partial_refreshes)" "0 0"
says "the driver's own file is no place for a record" 4 "cannot be discarded" glass load "$epd/glass"

use 1
cp /in/good record
refuses "another panel's record" 2 "record is discarded" record
for ink in red yellow black; do
	epdctl clear -d "$spi" $ink
done
epdctl clear -q -d "$spi" --no-wait
cp /in/good record
run glass save -q --timeout 5 record
is "a frame that waits outlasts --timeout, and no record is left" "$status $(echo record*)" "9 record*"
silent "--freeze draws it at once" glass save -q --freeze --timeout 60 record
restart
glass load record
epdctl clear -d "$spi"
is "colour glass is spared the same picture" "$(count refreshes)" 4
tap_done
