# SPDX-License-Identifier: GPL-2.0-only OR MIT
source: Waveshare's epd2in13_V4 and epd2in7_V2
origin: hidden
plane-0: [white]
plane-1: [white]
border: {black: 0x00, white: 0x05, floating: 0xc0}
setup:
  - temperature: [0x64, 0x00]  # the key of the hidden waveform
