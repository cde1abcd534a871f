# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The template for unlisted glass on the JD79667. The device tree gives the real size.
version: 1
name: generic
source: The rated range is the narrowest of any listed panel.

controller: JD79667
palette: red-yellow
width: 200
height: 384
min-celsius: 0
max-celsius: 40

setup:
  - include: jd796xx-setup

waveforms:
  full:
    include: jd796xx-full
