# SPDX-License-Identifier: GPL-2.0-only OR MIT
version: 1
name: waveshare-2in13-v4
compatible: waveshare,epd2in13-v4
aliases: [epd2in13_V4, 2.13inch-V4, GDEY0213B74]
evidence: vendor trace
source: Waveshare's epd2in13_V4

controller: SSD1680
palette: black-white
width: 122
height: 250
width-mm: 24
height-mm: 49
source-offset: 8
min-celsius: 0
max-celsius: 50

waveforms:
  full:
    include: ssd168x-full
    typical-ms: 3500

  fast:
    include: ssd1680-fast
    typical-ms: 1620

  gray4:
    include: ssd1680-gray4
    typical-ms: 5390
    experimental: true

  partial:
    include: ssd1680-partial
    typical-ms: 460
