# SPDX-License-Identifier: GPL-2.0-only OR MIT
# No datasheet describes the vendor-* commands, but every vendor sends them.
source: Waveshare's epd2in66g and epd2in13g
steps:
  - vendor-4d: [0x78]
  - panel-setting: [0x0f, 0x29]
  - power-setting: [0x07, 0x00]
  - power-off-timing: [0x10, 0x54, 0x44]
  - booster: [0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a]
  - non-overlap: [0x02, 0x02]
  - vendor-e7: [0x1c]
  - power-saving: [0x22]
  - vendor-b4: [0xd0]
  - vendor-b5: [0x03]
  - vendor-e9: [0x01]
  - pll: [0x08]  # dynamic frame rate
