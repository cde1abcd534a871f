#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Unlisted glass, and the parameters for glass that is bonded otherwise.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

glass() {
	echo "--panel generic,controller=$1,width=$2,height=$3${4:+,$4}"
}

guest generic "$(glass ssd1608 200 200) $(glass ssd1680 152 152) $(glass ssd1680 176 100 red)
	$(glass ssd1681 200 200 red) $(glass ssd1683 400 300 red) $(glass ssd1683 100 60 rotate=90)
	$(glass ssd1677 800 480) $(glass ssd1677 960 64 red) $(glass uc8151 104 212)
	$(glass uc8151 104 212 red) $(glass uc8179 648 100) $(glass uc8179 100 480 red)
	$(glass jd79661 122 250 rotate=180) $(glass jd79667 200 200)" \
	'test-draw -t pictures_are_exact -t odd_clips_are_exact'

BONDED=(sid-js0266hnp16 midas-mde029a128296bw 'generic,controller=ssd1680,width=122,height=250')
guest "mirror-x and source-offset=0" "--sim mirror=x --sim source_offset=0
	$(with mirror-x,source-offset=0,rotate=90 "${BONDED[@]}") $(glass uc8151 100 60 mirror-x)" \
	'test-draw -t odd_clips_are_exact'
guest "mirror-y and source-offset=8" "--sim mirror=y --sim source_offset=8
	$(with mirror-y,source-offset=8 "${BONDED[@]}") $(glass ssd1680 168 60 mirror-y,source-offset=8)" \
	'test-draw -t odd_clips_are_exact'

refused=()
for spec in "ssd1681 201 200" "ssd1680 176 297" "jd79667 192 100" "uc8151 0 100" "ssd1608 200 200 red" \
	"ssd9999 200 200" "uc8151 104 212 source-offset=8" "ssd1680 176 200 source-offset=8"; do
	# shellcheck disable=SC2086
	refused+=("$(glass $spec) --may-not-bind")
done
guest_script generic-refusals "${refused[*]} --panel generic --may-not-bind
	--panel generic,controller=ssd1680 --may-not-bind
	--panel generic,controller=ssd1680,width=122 --may-not-bind"

tap_done
