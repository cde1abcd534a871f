# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The template for unlisted glass on the SSD1683. The device tree gives the real size.
version: 1
name: generic
source: The rated range is the narrowest of any listed panel.

controller: SSD1683
palette: black-white
width: 400
height: 300
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    include: ssd-large-full
