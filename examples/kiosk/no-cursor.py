# SPDX-License-Identifier: GPL-2.0-only
"""Write a cursor theme of one transparent pixel, where the service's XCURSOR_PATH looks."""

import struct
from pathlib import Path

# Xcursor's format: a header, a table of contents with one entry, and that image.
TYPE_AND_SIZE = 0xFFFD0002, 24
WORDS = 16, 65536, 1, *TYPE_AND_SIZE, 28, 36, *TYPE_AND_SIZE, 1, 1, 1, 0, 0, 0, 0

cursors = Path("/etc/kiosk/default/cursors")
cursors.mkdir(parents=True, exist_ok=True)
for name in "default", "left_ptr", "text", "xterm":
    (cursors / name).write_bytes(b"Xcur" + struct.pack("<16I", *WORDS))
