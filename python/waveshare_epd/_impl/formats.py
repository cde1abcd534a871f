# SPDX-License-Identifier: GPL-2.0-only
"""The vendor's buffer layouts: from a picture to the same bytes as the vendor's, and back."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from PIL import Image

from drm_epd._pixels import Bitmap

Size = tuple[int, int]
Box = tuple[int, int, int, int]
Buffer = bytearray | list[int]
# A black and white buffer stays packed until its pixels are needed.
Picture: TypeAlias = Image.Image | Bitmap

_BLACK, _WHITE, _YELLOW, _RED = (0, 0, 0), (255, 255, 255), (255, 255, 0), (255, 0, 0)
_BLUE, _GREEN = (0, 0, 255), (0, 255, 0)


class Format(Protocol):
    @property
    def bits(self) -> int:
        """For each pixel. Rows are padded to whole bytes."""

    def pack(self, image: Image.Image, size: Size) -> Buffer:
        """A buffer, of the vendor's type too, since programs alter it."""

    def unpack(self, data: bytes, size: Size) -> Picture:
        """The picture that the glass would show."""


@dataclass(frozen=True)
class Mono:
    """A set bit is white, unless `inverted`."""

    inverted: bool = False
    #: Whether getbuffer() returns a list. Those modules dither before they turn, the others after.
    as_list: bool = False
    bits: int = 1

    def pack(self, image: Image.Image, size: Size) -> Buffer:
        _check(image, size)
        upright = _upright(image.convert("1") if self.as_list else image, size).convert("1")
        data = upright.tobytes("raw", "1;I" if self.inverted else "1")
        return list(data) if self.as_list else bytearray(data)

    def unpack(self, data: bytes, size: Size) -> Bitmap:
        return Bitmap(size, data, dark=self.inverted)


@dataclass(frozen=True)
class Gray:
    """0 is black and 3 is white."""

    #: Whether a picture that lies the other way is mirrored as well as turned.
    mirrors: bool = False
    bits: int = 2

    def pack(self, image: Image.Image, size: Size) -> Buffer:
        _check(image, size)
        # A level is the top two bits, but GRAY2 and GRAY3 count as the level below.
        levels = bytes((value >> 6) - (value in (0x80, 0xC0)) for value in range(256))
        turn = Image.Transpose.TRANSPOSE if self.mirrors else Image.Transpose.ROTATE_90
        gray = image.convert("L")
        codes = (gray if gray.size == size else gray.transpose(turn)).tobytes().translate(levels)
        return list(Image.frombytes("P", size, codes).tobytes("raw", "P;2"))

    def unpack(self, data: bytes, size: Size) -> Image.Image:
        return Image.frombytes("L", size, data, "raw", "L;2")


@dataclass(frozen=True)
class Colour:
    """A pixel is an index into `inks`."""

    inks: tuple[tuple[int, int, int], ...]
    bits: int

    def pack(self, image: Image.Image, size: Size) -> Buffer:
        _check(image, size)
        palette = Image.new("P", (1, 1))
        palette.putpalette(self._palette(_BLACK))
        codes = _upright(image, size).convert("RGB").quantize(palette=palette)
        return list(codes.tobytes("raw", f"P;{self.bits}"))

    def unpack(self, data: bytes, size: Size) -> Image.Image:
        image = Image.frombytes("P", size, data, "raw", f"P;{self.bits}")
        # Programs for many panels call Clear(0xFF), which is no ink's code on six-colour glass.
        image.putpalette(self._palette(_WHITE))
        return image

    def _palette(self, filler: tuple[int, int, int]) -> list[int]:
        inks = self.inks + (filler,) * (256 - len(self.inks))
        return [channel for ink in inks for channel in ink]


FOUR_COLOURS = Colour((_BLACK, _WHITE, _YELLOW, _RED), bits=2)
SIX_COLOURS = Colour((_BLACK, _WHITE, _YELLOW, _RED, _BLACK, _BLUE, _GREEN), bits=4)


def length(layout: Format, size: Size) -> int:
    return (size[0] * layout.bits + 7) // 8 * size[1]


def to_bytes(buffer: Iterable[int]) -> bytes:
    if isinstance(buffer, bytes | bytearray):
        return bytes(buffer)
    try:
        values = list(buffer)
        try:
            return bytes(values)
        except ValueError:
            # Programs invert bytes with ~, which makes them negative. spidev keeps the low 8 bits.
            return bytes(value & 0xFF for value in values)
    except TypeError:
        raise TypeError(
            f"expected a buffer of integers, as from getbuffer(), not this {type(buffer).__name__}"
        ) from None


def to_image(picture: Picture) -> Image.Image:
    return picture.to_image() if isinstance(picture, Bitmap) else picture


def with_red(black: Picture, red: Picture) -> Image.Image:
    """Red, which covers black, is wherever the second picture is dark."""
    all_red = Image.new("RGB", black.size, _RED)
    return Image.composite(to_image(black).convert("RGB"), all_red, to_image(red))


def _check(image: Image.Image, size: Size) -> None:
    if not isinstance(image, Image.Image):
        raise TypeError(f"expected a Pillow image, not {type(image).__name__}")
    if image.size not in (size, size[::-1]):
        raise ValueError(
            f"the image is {image.width}x{image.height}, but the panel is {size[0]}x{size[1]}"
        )


def _upright(image: Image.Image, size: Size) -> Image.Image:
    return image if image.size == size else image.transpose(Image.Transpose.ROTATE_90)
