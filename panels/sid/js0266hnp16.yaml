# SPDX-License-Identifier: GPL-2.0-only OR MIT
version: 1
name: sid-js0266hnp16
compatible: sid,js0266hnp16
aliases: [JS0266HNP16, SE0266HNP16]
evidence: datasheet, trace of similar glass
source: >-
  The panel's datasheet, and Waveshare's epd2in66b, for glass of the same size and controller

controller: SSD1680
palette: red
width: 152
height: 296
width-mm: 31
height-mm: 60
source-offset: 8
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    include: ssd168x-red-full
    typical-ms: 16880
