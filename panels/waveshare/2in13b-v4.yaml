# SPDX-License-Identifier: GPL-2.0-only OR MIT
version: 1
name: waveshare-2in13b-v4
compatible: waveshare,epd2in13b-v4
aliases: [epd2in13b_V4, 2.13inch-B-V4, GDEY0213Z98]
evidence: vendor trace
source: Waveshare's epd2in13b_V4

controller: SSD1680
palette: red
width: 122
height: 250
width-mm: 24
height-mm: 49
source-offset: 8
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    include: ssd168x-red-full
    typical-ms: 14590
