#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw a home dashboard with made-up figures, in a panel's size and inks.

Usage: demo-dashboard.py WIDTHxHEIGHT 'INK...' HH:MM FILE.png
"""

import math
import sys
from typing import Any

from PIL import Image, ImageDraw, ImageFont

FORECAST = (9, 9, 10, 12, 15, 17, 18, 19, 18, 16, 13, 11)
AGENDA = (("10:30", "Dentist"), ("13:00", "Lunch"), ("18:15", "Choir"), ("20:00", "Bins out"))
MARGIN = 6


class Dashboard:
    """Stacks its parts from the top, and leaves out those that do not fit."""

    def __init__(self, width: int, height: int, inks: list[str]) -> None:
        self.image = Image.new("RGB", (width, height), "white")
        self.draw: Any = ImageDraw.Draw(self.image)
        # Turn anti-aliasing off, since most panels have no grays.
        self.draw.fontmode = "1"
        self.accent = "red" if "red" in inks else "black"
        self.light = "yellow" if "yellow" in inks else "white"
        self.top = 0

    def text(self, x: int, y: int, text: str, size: int, ink: str, anchor: str) -> None:
        font = ImageFont.truetype("DejaVuSans-Bold.ttf", size)
        self.draw.text((x, y), text, font=font, fill=ink, anchor=anchor)

    def header(self) -> None:
        width = self.image.width
        self.draw.rectangle((0, 0, width, 21), fill=self.accent)
        self.text(MARGIN, 11, "Tue 14 May", 12, "white", "lm")
        self.draw.rectangle((width - 28, 6, width - 10, 15), outline="white")
        self.draw.rectangle((width - 26, 8, width - 15, 13), fill="white")
        self.draw.rectangle((width - 9, 9, width - 8, 12), fill="white")
        self.top = 26

    def clock(self, time: str) -> None:
        size = min(self.image.width * 3 // 10, self.image.height // 4)
        self.text(self.image.width // 2, self.top + size // 2, time, size, "black", "mm")
        self.top += size + 4

    def weather(self) -> None:
        x, y = MARGIN + 21, self.top + 22
        for ray in range(8):
            dx, dy = math.cos(ray * math.pi / 4), math.sin(ray * math.pi / 4)
            ends = [(round(x + r * dx), round(y + r * dy)) for r in (15, 20)]
            self.draw.line(ends, fill=self.accent, width=2)
        self.draw.ellipse((x - 11, y - 11, x + 11, y + 11), self.light, self.accent, 2)
        right = self.image.width - MARGIN
        self.text(right, y + 6, "17°C", 26, "black", "rs")
        self.text(right, y + 21, "Rain 10%", 11, "black", "rs")
        self.top += 52

    def forecast(self) -> None:
        step = (self.image.width - 2 * MARGIN) // len(FORECAST)
        left, base = (self.image.width - step * len(FORECAST)) // 2, self.top + 44
        for hour, degrees in enumerate(FORECAST):
            x = left + hour * step
            ink = self.accent if degrees >= 18 else self.light
            self.draw.rectangle((x, base - 3 * degrees + 16, x + step - 3, base), ink, "black")
            if hour % 3 == 0:
                self.text(x, base + 4, str(6 + 3 * hour // 2), 10, "black", "lt")
        self.top = base + 22

    def agenda(self) -> None:
        size = 11 if self.image.width < 150 else 14
        for time, what in AGENDA:
            if self.top + size + 10 > self.image.height:
                return
            right = self.image.width - MARGIN
            self.draw.line((MARGIN, self.top, right, self.top), fill="black")
            self.text(MARGIN, self.top + size + 4, time, size, self.accent, "ls")
            self.text(right, self.top + size + 4, what, size, "black", "rs")
            self.top += size + 12


def main() -> None:
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    size, inks, time, path = sys.argv[1:]
    width, height = (int(side) for side in size.split("x"))
    board = Dashboard(width, height, inks.split())
    board.header()
    board.clock(time)
    board.weather()
    board.forecast()
    board.agenda()
    board.image.save(path)


if __name__ == "__main__":
    main()
