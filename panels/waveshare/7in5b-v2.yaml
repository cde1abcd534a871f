# SPDX-License-Identifier: GPL-2.0-only OR MIT
version: 1
name: waveshare-7in5b-v2
compatible: waveshare,epd7in5b-v2
aliases: [epd7in5b_V2, 7.5inch-B-V2, GDEY075Z08, GDEW075Z08]
note: Only newer glass (GDEY075Z08) has the fast mode.
evidence: vendor trace
source: Waveshare's epd7in5b_V2

controller: UC8179
palette: red
width: 800
height: 480
width-mm: 163
height-mm: 98
min-celsius: 0
max-celsius: 40

waveforms:
  full:
    source: Waveshare's epd7in5b_V2
    origin: otp
    typical-ms: 26300
    plane-0: [white, red]
    plane-1: [red]
    border: {black: 0x01, white: 0x11, red: 0x21, floating: 0x91}
    setup:
      - power-setting: [0x07, 0x07, 0x3f, 0x3f]  # sources at 15 V
      - booster: [0x17, 0x17, 0x28, 0x17]
      - dual-spi: [0x00]
      - non-overlap: [0x22]
      - panel-setting: [0x0f]  # OTP, three inks

  fast:
    source: Waveshare's epd7in5b_V2. The voltages and the booster are those of GxEPD2.
    origin: hidden
    typical-ms: 16800
    plane-0: [white, red]
    plane-1: [red]
    border: {black: 0x01, white: 0x11, red: 0x21, floating: 0x91}
    setup:
      - power-setting: [0x07, 0x07, 0x3f, 0x3f]  # sources at 15 V
      - booster: [0x17, 0x17, 0x28, 0x17]
      - dual-spi: [0x00]
      - non-overlap: [0x22]
      - panel-setting: [0x0f]  # OTP, three inks
    after-power-on:
      - cascade: [0x02]  # use the forced temperature
      - force-temperature: [0x5a]  # the key of the hidden waveform
