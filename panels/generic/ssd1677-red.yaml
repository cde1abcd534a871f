# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The template for unlisted three-ink glass on the SSD1677. The device tree gives the real size.
version: 1
name: generic
source: The rated range is the narrowest of any listed panel.

controller: SSD1677
palette: red
width: 960
height: 680
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    include: ssd168x-red-full
