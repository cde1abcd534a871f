# SPDX-License-Identifier: GPL-2.0-only
"""What the EPD classes of all modules have in common."""

import contextlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import ClassVar, NoReturn

from PIL import Image

import drm_epd

from .. import epdconfig
from . import formats
from .attach import find_panel
from .screen import Screen, screen_of

# The values that getbuffer_4Gray() takes for the four levels.
GRAYS = {"GRAY1": 0xFF, "GRAY2": 0xC0, "GRAY3": 0x80, "GRAY4": 0x00}

# As Pillow reads an integer: 0xBBGGRR.
FOUR_INKS = {"BLACK": 0x000000, "WHITE": 0xFFFFFF, "YELLOW": 0x00FFFF, "RED": 0x0000FF}
SIX_INKS = {**FOUR_INKS, "BLUE": 0xFF0000, "GREEN": 0x00FF00}


@dataclass(frozen=True)
class Model:
    #: The driver's names for the glass that the module drives.
    panels: list[str]
    size: formats.Size
    layout: formats.Format
    #: Attributes of the instance, where programs look for them with vars().
    constants: dict[str, int] = field(default_factory=dict)
    gray: formats.Gray = field(default_factory=formats.Gray)
    #: Whether the drawing calls take None for a buffer, and then do nothing.
    ignores_none: bool = False


class Device:
    """Needs no panel until init() or a drawing call: programs make one of each to inspect it."""

    _model: ClassVar[Model]

    def __init__(self) -> None:
        self.width, self.height = self._model.size
        self.reset_pin = epdconfig.RST_PIN
        self.dc_pin = epdconfig.DC_PIN
        self.busy_pin = epdconfig.BUSY_PIN
        self.cs_pin = epdconfig.CS_PIN
        vars(self).update(self._model.constants)
        self._attached: Screen | None = None
        self._display_mode: drm_epd.Mode = "full"

    def __getattr__(self, name: str) -> int:
        # Tells type checkers about the constants; Python gets here only for a missing name.
        raise AttributeError(f"{self._module()}.EPD has no attribute {name!r}", name=name, obj=self)

    def getbuffer(self, image: Image.Image) -> formats.Buffer:
        return self._pack(image, self._model.layout)

    def sleep(self) -> None:
        """Returns when the glass is done. The driver sends the controller to sleep by itself."""
        if self._attached:
            self._attached.finish()
        else:
            epdconfig.module_exit()

    ReadBusy = ReadBusyH = ReadBusyL = busy = Dev_exit = sleep

    def reset(self) -> None:
        """Does nothing: the driver resets the controller when it needs to."""

    def TurnOnDisplay(self) -> None:
        self._screen().refresh()

    def send_command(self, command: int) -> NoReturn:
        epdconfig._refuse("send_command")

    def send_data(self, data: int) -> NoReturn:
        epdconfig._refuse("send_data")

    def send_data2(self, data: Iterable[int]) -> NoReturn:
        epdconfig._refuse("send_data2")

    @classmethod
    def _module(cls) -> str:
        """The vendor's name for this class's module, even in a program's subclass."""
        owner = next(base for base in cls.__mro__ if "_model" in vars(base))
        return owner.__module__.rpartition(".")[2]

    def _screen(self) -> Screen:
        if not self._attached:
            self._attached = screen_of(find_panel(self._module(), self._model.panels))
        return self._attached

    def _start(self, display_mode: drm_epd.Mode) -> int:
        self._screen().raise_failure()
        self._display_mode = display_mode
        return 0

    def _pack(self, image: Image.Image, layout: formats.Format) -> formats.Buffer:
        with self._attached.expecting_picture() if self._attached else contextlib.nullcontext():
            return layout.pack(image, self._model.size)

    def _unpack(
        self, buffer: Iterable[int], layout: formats.Format | None = None
    ) -> formats.Picture:
        layout, (width, height) = layout or self._model.layout, self._model.size
        data, expected = formats.to_bytes(buffer), formats.length(layout, (width, height))
        if len(data) != expected:
            raise ValueError(
                f"the buffer has {len(data)} bytes, but {self._module()} needs {expected} "
                f"for {width}x{height} pixels of {layout.bits} bit{'s' * (layout.bits > 1)}"
            )
        return layout.unpack(data, (width, height))

    def _show(
        self, buffer: Iterable[int], mode: drm_epd.Mode, layout: formats.Format | None = None
    ) -> None:
        if buffer is not None or not self._model.ignores_none:
            picture = self._unpack(buffer, layout)
            self._screen().show(picture, mode)

    def _clear(self, byte: int | None = None) -> None:
        """Clears to white, or to the picture of a buffer that is filled with `byte`."""
        picture: formats.Picture
        if byte is None:
            picture = Image.new("1", self._model.size, 255)
        elif isinstance(byte, int):
            count = formats.length(self._model.layout, self._model.size)
            picture = self._unpack(bytes([byte & 0xFF]) * count)
        else:
            raise TypeError(f"the colour is a byte of the buffer, not {byte!r}")
        self._screen().clear(picture)
