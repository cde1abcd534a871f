# SPDX-License-Identifier: GPL-2.0-only OR MIT
source: Waveshare's epd2in13_V4 and epd2in7_V2
origin: otp
differential: true
plane-0: [white]
plane-1: [white]
setup:
  - border: [0x80]  # held at VCOM
