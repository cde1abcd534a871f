# SPDX-License-Identifier: GPL-2.0-only OR MIT
source: Waveshare's epd2in7_V2
origin: uploaded
plane-0: [black, dark-gray]
plane-1: [black, light-gray]
border: {black: 0x03, white: 0x00, floating: 0xc0}
setup:
  - include: ssd168x-gray4-table
  - end-option: [0x22]
  - gate-voltage: [0x17]
  - source-voltage: [0x41, 0x00, 0x32]
  - vcom: [0x1c]
