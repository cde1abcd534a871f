# SPDX-License-Identifier: GPL-2.0-only OR MIT
# Without the booster and the power saving, newer glass fades on dithered pictures.
source: Waveshare's epd7in5_V2. GxEPD2 adds the power saving.
steps:
  - booster: [0x17, 0x17, 0x28, 0x17]
  - dual-spi: [0x00]
  - non-overlap: [0x22]
  - power-saving: [0x22]
