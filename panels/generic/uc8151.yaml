# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The template for unlisted glass on the UC8151. The device tree gives the real size.
version: 1
name: generic
source: The rated range is the narrowest of any listed panel.

controller: UC8151
palette: black-white
width: 160
height: 296
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    include: uc8151-full
