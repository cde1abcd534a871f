# SPDX-License-Identifier: GPL-2.0-only OR MIT
source: Waveshare's epd2in13b_V4 and the SSD1680 datasheet. As in GxEPD2, 1 means red.
origin: otp
plane-0: [red]
plane-1: [white, red]
border: {black: 0x00, white: 0x05, red: 0x02, floating: 0xc0}
