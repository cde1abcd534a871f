# SPDX-License-Identifier: GPL-2.0-only OR MIT
# For the SSD1683 and SSD1677. On black and white glass, their full refresh must not see the red
# plane. The SSD1677's border register has no bit for the red phases.
source: Waveshare's epd4in2_V2 and epd4in26. GxEPD2 sends the RAM options to both.
origin: otp
plane-0: [white]
plane-1: [white]
border: {black: 0x00, white: 0x01, floating: 0xc0}
setup:
  - ram-options: [0x40, 0x00]  # read the red plane as zeroes
