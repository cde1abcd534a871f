# SPDX-License-Identifier: GPL-2.0-only OR MIT
source: Waveshare's epd2in9. The soft start is the reset value in the SSD1608 datasheet.
steps:
  - soft-start: [0xcf, 0xce, 0x8d]
  - dummy-lines: [0x1a]
  - gate-time: [0x08]
