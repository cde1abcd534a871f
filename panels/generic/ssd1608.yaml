# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The template for unlisted glass on the SSD1608. The device tree gives the real size.
version: 1
name: generic
source: The rated range is the narrowest of any listed panel.

controller: SSD1608
palette: black-white
width: 240
height: 320
min-celsius: 0
max-celsius: 40

setup:
  - include: ssd1608-setup

waveforms:
  # The OTP may be blank, so this sets the VCOM that all working code writes.
  full:
    source: Waveshare's epd2in9
    origin: uploaded
    plane-0: [white]
    plane-1: [white]
    border: {black: 0x00, white: 0x03, floating: 0x71}
    setup:
      - vcom: [0xa8]
      - include: ssd1608-full-table
