# SPDX-License-Identifier: GPL-2.0-only OR MIT
source: >-
  Waveshare's epd2in13_V4, and the SSD1680 and SSD1681 datasheets. GxEPD2 does the same on the
  1.54 and 2.9 inch V2.
origin: otp
plane-0: [white]
plane-1: [white]
border: {black: 0x00, white: 0x05, floating: 0xc0}
