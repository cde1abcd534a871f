# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The template for unlisted three-ink glass on the UC8151. The device tree gives the real size.
version: 1
name: generic
source: The rated range is the narrowest of any listed panel.

controller: UC8151
palette: red
width: 160
height: 296
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    source: The UC8151 datasheets, commands 00 and 50
    origin: otp
    plane-0: [white, red]
    plane-1: [red]
    border: {black: 0x17, white: 0x57, red: 0x97, floating: 0xd7}
    setup:
      - panel-setting: [0x0f]  # OTP, three inks
