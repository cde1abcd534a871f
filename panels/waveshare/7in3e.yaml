# SPDX-License-Identifier: GPL-2.0-only OR MIT
version: 1
name: waveshare-7in3e
compatible: waveshare,epd7in3e
aliases: [epd7in3e, 7.3inch-E, GDEP073E01]
evidence: vendor trace
source: Waveshare's epd7in3e

controller: Spectra6
palette: spectra6
width: 800
height: 480
width-mm: 160
height-mm: 96
min-celsius: 0
max-celsius: 50

setup:
  - unlock: [0x49, 0x55, 0x20, 0x08, 0x09, 0x18]
  - power-setting: [0x3f]
  - panel-setting: [0x5f, 0x69]
  - power-off-timing: [0x00, 0x54, 0x00, 0x44]
  - booster-1: [0x40, 0x1f, 0x1f, 0x2c]
  - booster-2: [0x6f, 0x1f, 0x17, 0x49]
  - booster-3: [0x6f, 0x1f, 0x1f, 0x22]
  - pll: [0x03]
  - data-interval: [0x3f]
  - non-overlap: [0x02, 0x00]
  - resolution: [0x03, 0x20, 0x01, 0xe0]
  - vendor-84: [0x01]
  - power-saving: [0x2f]

waveforms:
  full:
    source: Waveshare's epd7in3e
    origin: otp
    typical-ms: 12500
