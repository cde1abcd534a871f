# SPDX-License-Identifier: GPL-2.0-only OR MIT
source: Waveshare's epd2in66g, and the GDEY0266F51H's datasheet for the borders
origin: otp
border: {black: 0x17, white: 0x37, red: 0x77, yellow: 0x57, floating: 0x97}
