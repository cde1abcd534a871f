# SPDX-License-Identifier: GPL-2.0-only OR MIT
# For the SSD1683 and SSD1677.
source: Waveshare's epd4in2_V2 and epd4in26. GxEPD2 sends the RAM options to both.
origin: otp
differential: true
plane-0: [white]
plane-1: [white]
setup:
  - ram-options: [0x00, 0x00]  # use both planes
  - border: [0x80]  # held at VCOM
