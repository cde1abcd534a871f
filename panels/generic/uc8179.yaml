# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The template for unlisted glass on the UC8179. The device tree gives the real size.
version: 1
name: generic
source: The rated range is the narrowest of any listed panel.

controller: UC8179
palette: black-white
width: 800
height: 600
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    source: Waveshare's epd7in5_V2, at the datasheet's default voltage
    origin: otp
    plane-0: [black]
    plane-1: [white]
    border: {black: 0x19, white: 0x29, floating: 0xa9}
    setup:
      - power-setting: [0x07, 0x07, 0x3a, 0x3a]  # sources at 14 V
      - include: uc8179-setup
      - panel-setting: [0x1f]  # OTP, black and white
