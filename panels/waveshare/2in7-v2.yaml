# SPDX-License-Identifier: GPL-2.0-only OR MIT
version: 1
name: waveshare-2in7-v2
compatible: waveshare,epd2in7-v2
aliases: [epd2in7_V2, 2.7inch-V2, GDEY027T91]
evidence: vendor trace
source: Waveshare's epd2in7_V2

controller: SSD1680
palette: black-white
width: 176
height: 264
width-mm: 38
height-mm: 57
min-celsius: 0
max-celsius: 50

waveforms:
  full:
    include: ssd168x-full

  fast:
    include: ssd1680-fast
    typical-ms: 1630

  gray4:
    include: ssd1680-gray4
    typical-ms: 5480

  partial:
    include: ssd1680-partial
    typical-ms: 460
