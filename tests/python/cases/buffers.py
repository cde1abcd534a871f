# SPDX-License-Identifier: GPL-2.0-only
"""getbuffer(), against the rules of the vendor's layouts applied a pixel at a time."""

import random

from harness import (
    BLACK,
    BLUE,
    GREEN,
    MODULES,
    RED,
    WHITE,
    YELLOW,
    case,
    equal,
    module,
    raises,
)
from PIL import Image

TURNS_FIRST = {"epd2in13_V3", "epd2in13_V4", "epd2in13b_V4"}
INVERTED = {"epd7in5_V2", "epd7in5_V2_old", "epd7in5b_V2"}
FOUR, SIX = [BLACK, WHITE, YELLOW, RED], [BLACK, WHITE, YELLOW, RED, BLACK, BLUE, GREEN]
COLOUR = {"epd2in13g": FOUR, "epd2in66g": FOUR, "epd4in0e": SIX, "epd7in3e": SIX}


def photograph(size):
    return Image.frombytes("RGB", size, random.Random(1).randbytes(3 * size[0] * size[1]))


def rows(image, size, mirror=False):
    """The pixels as the glass has them. A sideways picture's left edge becomes the bottom."""
    values = image.convert("L").tobytes() if image.mode == "1" else image.tobytes()
    width, height = size
    if image.size == size:
        return [values[y * width : (y + 1) * width] for y in range(height)]
    return [values[y if mirror else height - 1 - y :: height] for y in range(height)]


def packed(lines, bits, code):
    digits = [format(code(value), f"0{bits}b")[-bits:] for value in range(256)]
    result = []
    for line in lines:
        text = "".join(digits[value] for value in line)
        text += "0" * (-len(text) % 8)
        result += int(text, 2).to_bytes(len(text) // 8, "big")
    return result


def expected(name, image, size):
    if name not in COLOUR and name not in TURNS_FIRST | INVERTED:
        return packed(rows(image.convert("1"), size), 1, bool)
    if image.size != size:
        image = image.rotate(90, expand=True)
    if name not in COLOUR:
        lines = rows(image.convert("1"), size)
        return bytearray(packed(lines, 1, lambda value: bool(value) != (name in INVERTED)))
    palette = Image.new("P", (1, 1))
    palette.putpalette([channel for ink in COLOUR[name] for channel in ink])
    return packed(rows(image.quantize(palette=palette), size), 2 + 2 * (COLOUR[name] is SIX), int)


def gray_level(value):
    return {0xC0: 2, 0x80: 1}.get(value, value // 64)


for name in MODULES:
    epd = module(name).EPD()
    size = epd.width, epd.height
    with case(f"{name}: the bytes and the type, for a photograph either way round"):
        for image in photograph(size), photograph(size[::-1]):
            buffer, model = epd.getbuffer(image), expected(name, image, size)
            equal(type(buffer), type(model))
            equal(buffer, model)

    if hasattr(epd, "getbuffer_4Gray"):
        with case(f"{name}: and in four grays"):
            for image in photograph(size).getchannel(0), photograph(size[::-1]).getchannel(0):
                before = image.tobytes()
                lines = rows(image, size, mirror=name == "epd4in2_V2")
                equal(epd.getbuffer_4Gray(image), packed(lines, 2, gray_level))
                equal(image.tobytes(), before)

with case("the colour constants are the inks"):
    epd = module("epd7in3e").EPD()
    for ink, code in {"BLACK": 0, "WHITE": 1, "YELLOW": 2, "RED": 3, "BLUE": 5, "GREEN": 6}.items():
        image = Image.new("RGB", (800, 480), getattr(epd, ink))
        equal(set(epd.getbuffer(image)), {code * 0x11})

with case("the gray constants are the levels"):
    epd = module("epd2in7_V2").EPD()
    for gray, byte in (epd.GRAY1, 0xFF), (epd.GRAY2, 0xAA), (epd.GRAY3, 0x55), (epd.GRAY4, 0):
        equal(set(epd.getbuffer_4Gray(Image.new("L", (176, 264), gray))), {byte})

with case("a picture of another size is an error"):
    for name in MODULES:
        epd = module(name).EPD()
        raises(ValueError, f"10x20 {epd.width}x{epd.height}", epd.getbuffer, photograph((10, 20)))
    raises(TypeError, "Pillow str", epd.getbuffer, "picture.png")

with case("a buffer of another length is an error"):
    epd = module("epd2in13_V4").EPD()
    for length in 0, 3750, 3999, 4001:
        raises(ValueError, f"{length} epd2in13_V4 4000", epd.display, [0] * length)
    raises(ValueError, "3 4000", module("epd2in13b_V4").EPD().display, [0] * 4000, [0] * 3)
    raises(ValueError, "5808 11616", module("epd2in7_V2").EPD().display_4Gray, [0] * 5808)
    raises(ValueError, "95 96", module("epd7in5_V2").EPD().display_Partial, [0] * 95, 0, 0, 24, 32)

with case("so is what is no buffer, colour or window"):
    for bad in photograph((122, 250)), 4000, None, "x" * 4000, [0.5] * 4000:
        raises(TypeError, "getbuffer()", epd.display, bad)
    raises(TypeError, "byte", epd.Clear, "white")
    epd = module("epd7in5_V2").EPD()
    for box in (0, 0, 808, 8), (8, 0, 8, 8), (-8, 0, 8, 8), (0, 9, 8, 8), (0, 0, 8, 481):
        raises(ValueError, "window 800x480", epd.display_Partial, [0] * 48000, *box)
