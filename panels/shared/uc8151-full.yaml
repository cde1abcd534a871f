# SPDX-License-Identifier: GPL-2.0-only OR MIT
# A full refresh picks its table by both the old and the new bit of a pixel. With equal planes,
# only the tables for unchanged pixels would run, so vendors fill the old plane with black.
source: Waveshare's epd2in9d, and the UC8151 datasheets
origin: otp
plane-0: []
plane-1: [white]
border: {black: 0x57, white: 0x97, floating: 0xd7}
setup:
  - panel-setting: [0x1f]  # OTP, black and white
