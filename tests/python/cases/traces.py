# SPDX-License-Identifier: GPL-2.0-only
"""Reads the vendor's traces, and makes the calls that their headers record."""

import re
from pathlib import Path

from harness import BLACK, MODULES, RED, in_vendor_grays, module, where
from PIL import Image, ImageChops


class Trace:
    def __init__(self, path):
        self.path, self.panel = path, path.parent.name
        self.name = f"{self.panel}/{path.stem}"
        text = path.read_text()
        self.lines = text.splitlines()
        self.module = re.search(r"^# driver: (\w+)", text, re.MULTILINE)[1]
        # The six-colour traces record no calls. They were made with the usual ones.
        self.calls = dict(re.findall(r"^# call (\S+): (.*)", text, re.MULTILINE)) or {
            "init": "init()",
            "picture-a": "display(a)",
            "picture-b": "display(b)",
            "sleep": "sleep()",
            "wake": "init()",
            "picture-a-again": "display(a)",
            "sleep-again": "sleep()",
        }

    def picture(self, name):
        return Image.open(self.path.with_name(name)).convert("RGB")

    def steps(self):
        """For each mark: its calls as (method, arguments), and the lines that follow it."""
        epd = module(self.module).EPD()
        for section in "\n".join(self.lines).split("\nmark ")[1:]:
            mark, *lines = section.splitlines()
            calls = []
            for name, text in re.findall(r"(\w+)\((.*?)\)", self.calls[mark]):
                words = text.split(", ") if text else []
                calls.append((getattr(epd, name), [self._argument(epd, w, words) for w in words]))
            yield mark, calls, lines

    def _argument(self, epd, word, words):
        if word[0].isdigit():
            return int(word, 0)
        if hasattr(epd, word):
            return getattr(epd, word)
        *how, name = word.split()
        image = self.picture(f"{name}.png")
        if name.startswith("gray"):
            return epd.getbuffer_4Gray(in_vendor_grays(image))
        if "black" in how or "red" in how:
            image = where(image, RED if "red" in how else BLACK)
        if "negative" in how:
            image = ImageChops.invert(image)
        buffer = epd.getbuffer(image)
        if "cell" in how:
            left, top, right, bottom = map(int, words[1:])
            starts = range(top * epd.width, bottom * epd.width, epd.width)
            return [byte for at in starts for byte in buffer[(at + left) // 8 : (at + right) // 8]]
        return buffer


def all_traces(directory):
    traces = map(Trace, sorted(Path(directory).glob("*/waveshare-*.trace")))
    return [trace for trace in traces if trace.module in MODULES]
