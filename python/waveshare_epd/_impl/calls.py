# SPDX-License-Identifier: GPL-2.0-only
"""The methods that differ between modules. Each module binds some to the vendor's names.

Programs inspect the signatures, so the parameters have the vendor's names and there are no others.
"""

import logging
from collections.abc import Iterable

import PIL.Image

import drm_epd

from . import formats
from .device import Device

_logger = logging.getLogger("waveshare_epd")


# Setting up. In some modules, the init call chooses the refresh mode of a later display().


def init(self: Device) -> int:
    return self._start("full")


def init_for_fast(self: Device) -> int:
    return self._start("fast")


def init_for_partial(self: Device) -> int:
    return self._start("partial")


def init_with_flag(self: Device, isPartial: bool | int = False) -> int:
    return self._start("partial" if isPartial else "full")


def init_with_speed(self: Device, mode: int) -> int:
    """The driver has one fast waveform, whatever the speed."""
    return self._start("full")


# Clearing


def clear(self: Device) -> None:
    self._clear()


def clear_ignoring_byte(self: Device, color: int = 0xFF) -> None:
    self._clear()


def clear_mono(self: Device, color: int = 0xFF) -> None:
    self._clear(color)


def clear_four_colours(self: Device, color: int = 0x55) -> None:
    self._clear(color)


def clear_six_colours(self: Device, color: int = 0x11) -> None:
    self._clear(color)


def fill_ram(self: Device, color: int) -> None:
    """The vendor's call prepares the controller's RAM and leaves the glass alone."""
    self._screen().raise_failure()


# Whole pictures


def display(self: Device, image: Iterable[int]) -> None:
    self._show(image, self._display_mode)


def display_full(self: Device, image: Iterable[int]) -> None:
    self._show(image, "full")


def display_fast(self: Device, image: Iterable[int]) -> None:
    self._show(image, "fast")


def display_partial(self: Device, image: Iterable[int]) -> None:
    self._show(image, "partial")


def display_partial_capital(self: Device, Image: Iterable[int]) -> None:
    self._show(Image, "partial")


def display_partial_negative(self: Device, image: Iterable[int]) -> None:
    """The vendor's call shows the negative of its buffer, and programs make up for that."""
    self._show(image, "partial", formats.Mono(inverted=True))


def display_with_red(self: Device, imageblack: Iterable[int], imagered: Iterable[int]) -> None:
    picture = formats.with_red(self._unpack(imageblack), self._unpack(imagered))
    self._screen().show(picture, "fast" if self._display_mode == "fast" else "full")


def getbuffer_gray(self: Device, image: PIL.Image.Image) -> formats.Buffer:
    return self._pack(image, self._model.gray)


def display_gray(self: Device, image: Iterable[int]) -> None:
    self._show(image, "gray4", self._model.gray)


# Windows


def display_window_of_frame(
    self: Device, Image: Iterable[int], Xstart: int, Ystart: int, Xend: int, Yend: int
) -> None:
    """The buffer is a whole frame, of which only the window is drawn."""
    box = _window(self, Xstart, Ystart, Xend, Yend)
    frame = formats.to_image(self._unpack(Image))
    self._screen().show_window(frame.crop(box), box[:2], frame, "partial")


def display_window(
    self: Device, Image: Iterable[int], Xstart: int, Ystart: int, Xend: int, Yend: int
) -> None:
    """The buffer holds the rows of the window."""
    box = _window(self, Xstart, Ystart, Xend, Yend)
    _show_rows(self, Image, box, self._model.layout, "partial")


def display_window_on_red_glass(
    self: Device, Image: Iterable[int], Xstart: int, Ystart: int, Xend: int, Yend: int
) -> None:
    """Here a set bit is white, unlike in getbuffer(). The driver has no partial mode for red."""
    box = _window(self, Xstart, Ystart, Xend, Yend)
    _show_rows(self, Image, box, formats.Mono(), "fast")


def _window(self: Device, left: int, top: int, right: int, bottom: int) -> formats.Box:
    """Widened to whole bytes. The right and bottom edges are outside it."""
    width, height = self._model.size
    if not (0 <= left < right <= width and 0 <= top < bottom <= height):
        raise ValueError(
            f"the window ({left}, {top}) to ({right}, {bottom}) is empty, "
            f"or not within the panel's {width}x{height}"
        )
    return left // 8 * 8, top, (right + 7) // 8 * 8, bottom


def _show_rows(
    self: Device, rows: Iterable[int], box: formats.Box, layout: formats.Format, mode: drm_epd.Mode
) -> None:
    size = box[2] - box[0], box[3] - box[1]
    data, expected = formats.to_bytes(rows), formats.length(layout, size)
    # The vendor's call reads from the start of the buffer, so programs reuse that of a frame.
    if len(data) not in (expected, formats.length(layout, self._model.size)):
        raise ValueError(
            f"the buffer has {len(data)} bytes, but a window of {size[0]}x{size[1]} "
            f"needs {expected}"
        )

    screen = self._screen()
    if size != self._model.size and not screen.has_picture:
        _logger.warning("this program has drawn no whole picture, so all but the window is white")
    white = PIL.Image.new("1", self._model.size, 255)
    screen.show_window(layout.unpack(data[:expected], size), box[:2], white, mode)
