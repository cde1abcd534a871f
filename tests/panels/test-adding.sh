#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Follows docs/adding-a-panel.md in a copy of the tree. It also gives panels what no listed one has
# (tiles, a wait, a frame rate for an OTP waveform), and looks at what the driver sends them.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git ls-files -z --cached --others --exclude-standard | xargs -0 cp -p --parents -t "$work"
cd "$work" || exit

# block LANGUAGE: that code block of the page
block() {
	sed -n "/^   \`\`\`$1\$/,/^   \`\`\`\$/{/\`\`\`/d; s/^   //; p}" docs/adding-a-panel.md
}

# add_glass: puts standard input at the top of the emulator's table
add_glass() {
	sed -i '/^static const struct sim_panel panels\[\] = {$/r /dev/stdin' tools/sim/panels.c
}

# add_tiled NAME ADDRESS: 792x32 pixels on two SSD1683. The emulator has only the first chip.
add_tiled() {
	mkdir -p panels/test
	cat >"panels/test/$1.yaml" <<-END
		{version: 1, name: test-$1, compatible: "test,$1", source: this test,
		 controller: SSD1683, palette: black-white, min-celsius: 0, max-celsius: 50,
		 width: 792, height: 32,
		 tiles: [{width: 400, height: 32}, {x: 392, width: 400, height: 32, $2}],
		 setup: [{vcom: 0x30, tile: 0}, delay-ms: 7, wait-for-busy],
		 waveforms: {full: {include: ssd-large-full}, partial: {include: ssd-large-partial}}}
	END
	add_glass <<-END
		{ .name = "test-$1", .controller = &sim_controllers[SIM_SSD1683], .width = 400,
		  .height = 32, .inks = 2, .otp = { .full_ms = 2000, .partial_ms = 300 } },
	END
}

block yaml >panels/waveshare/2in66b.yaml
block c | add_glass
sed -i 's/^    include: uc8151-full/&\n    setup: [panel-setting: 0x1f, pll: 0x3c]/' \
	panels/waveshare/2in9d.yaml
add_tiled cascade 'cascaded: true'
add_tiled selects 'chip-select: 1'

check "the page's commands work" sh -ec "$(block sh)"
make -s epdctl
like "epdctl lists the panel by its alias" "$(build/epdctl list GDEY0266Z90)" \
	'^waveshare-2in66b +152x296 +black white red '
build/epdctl test -q --panel waveshare-2in66b --preview expected.ppm
check "the glass shows the test pattern" cmp expected.ppm build/new/glass.ppm
like "the table of panels has it" "$(<docs/panels.md)" '^\| .waveshare-2in66b. \| SSD1680 '
like "so has the binding" "$(<bindings/drm-epd,epd.yaml)" '^ +- waveshare,epd2in66b$'

guest unusual "--in tests --allow-violations --panel test-cascade --panel test-selects --may-not-bind
	--panel waveshare-2in9d,write-only" \
	'. /in/driver/guest/lib.sh; . /in/panels/guest/unusual.sh; tap_done'

tap_done
