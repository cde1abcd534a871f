# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The full waveform, limited to a window. Ink outside the window may bleed, so only a few may
# follow each other.
source: The GDEY0266F51H's datasheet, command 83. GxEPD2 floats the border.
origin: otp
max-run: 5
setup:
  - data-interval: [0x97]  # border floating
