# SPDX-License-Identifier: GPL-2.0-only
"""An attached panel."""

import contextlib
import os
from collections.abc import Iterator
from ctypes import c_void_p
from typing import Any, TypeAlias

from PIL import Image

from . import _handle, _pixels
from ._errors import ArgumentError, NoPanelError, NoPictureError
from ._library import check, decode, library
from ._options import Dither, Fit, Mode, options, seconds
from ._waiting import Waiter

_Drawable: TypeAlias = Image.Image | _pixels.Bitmap | str | os.PathLike[str]


def list_panels() -> list["Panel"]:
    """The panels that are attached to this machine."""
    return [Panel._from_identity(identity) for identity in _handle.attached()]


class Panel:
    """An attached panel. It holds nothing open, so there is nothing to close.

    `device` is an SPI device such as "spi0.0", a card such as "card1", a path or link to the card,
    or the panel's name. The default is $DRM_EPD_DEVICE, or else the only panel.
    """

    #: The model, such as "waveshare-2in13-v4".
    name: str
    #: The SPI device, such as "spi0.0".
    device: str
    #: In pixels, after the overlay's rotation.
    width: int
    height: int

    def __init__(self, device: str | os.PathLike[str] | None = None) -> None:
        if device is None:
            device = os.environ.get("DRM_EPD_DEVICE") or None
        self._describe(_choose(None if device is None else os.fspath(device)))

    def __repr__(self) -> str:
        return f"<Panel {self.name} on {self.device}, {self.width}x{self.height}>"

    @property
    def size(self) -> tuple[int, int]:
        return self.width, self.height

    @property
    def rotation(self) -> int:
        """The overlay's `rotate`, in degrees; 0 once the panel has gone."""
        try:
            with _handle.opened(self.device) as handle:
                return handle.rotation()
        except NoPanelError:
            return 0

    @property
    def inks(self) -> tuple[str, ...]:
        """The names of the inks of the current refresh mode."""
        return tuple(self._read("inks").split())

    @property
    def refresh_modes(self) -> tuple[str, ...]:
        return tuple(self._read("refresh_modes").split())

    @property
    def state(self) -> str:
        """asleep, idle, waiting, refreshing, error or frozen."""
        return self._read("state")

    @property
    def error(self) -> str | None:
        """Why the last frame failed, if it did."""
        word = self._read("error")
        return None if word == "none" else word

    @property
    def temperature(self) -> float | None:
        """In degrees Celsius, or None where it cannot be read."""
        try:
            return int(self._read("temperature")) / 1000
        except NoPictureError:
            # libepd has one error for a missing picture and a missing measurement.
            return None

    def status(self) -> dict[str, Any]:
        """The settings, counters and measurements, as in `epdctl status --json`."""
        with _handle.opened(self.device) as handle:
            return handle.status()

    def set(self, **settings: str | int | None) -> None:
        """Changes the driver's settings: all of these, or none. None is the word "none"."""
        if settings:
            with _handle.opened(self.device) as handle:
                handle.set({key: _word(value) for key, value in settings.items()})

    def show(
        self,
        image: "Image.Image | str | os.PathLike[str]",
        *,
        mode: Mode | None = None,
        fit: Fit = "contain",
        rotate: int | None = None,
        dither: Dither = "auto",
        contrast: float = 1,
        saturation: float = 1,
        wait: bool = True,
        now: bool = False,
        timeout: float | None = None,
    ) -> None:
        """Fits, dithers and shows an image, or the file at a path.

        With `wait`, it returns when the picture is on the glass and the voltages are off.
        `mode` is for this picture only, and `now` skips the panel's minimum interval.
        """
        self._show(
            image,
            mode=mode,
            fit=fit,
            rotate=rotate,
            dither=dither,
            contrast=contrast,
            saturation=saturation,
            wait=wait,
            now=now,
            timeout=timeout,
        )

    def preview(
        self,
        image: "Image.Image | str | os.PathLike[str]",
        *,
        mode: Mode | None = None,
        fit: Fit = "contain",
        rotate: int | None = None,
        dither: Dither = "auto",
        contrast: float = 1,
        saturation: float = 1,
    ) -> Image.Image:
        """What show() would draw, as an RGB image. The glass is left alone."""
        with (
            options(
                mode=mode,
                fit=fit,
                rotate=rotate,
                dither=dither,
                contrast=contrast,
                saturation=saturation,
            ) as how,
            self._loaded(image, how) as (handle, picture, size),
        ):
            _dither(handle, picture, how)
            return _pixels.to_image(picture, size)

    def clear(
        self,
        ink: str = "white",
        *,
        mode: Mode | None = None,
        flush: bool = False,
        wait: bool = True,
        now: bool = False,
        timeout: float | None = None,
    ) -> None:
        """Fills the panel with an ink. `flush` goes through every other ink first, for storage."""
        timeout = seconds(timeout)
        if flush and mode:
            raise ArgumentError("flush always refreshes fully; leave out mode")
        mode = "full" if flush else mode
        with (
            options(mode=mode, now=now) as earlier,
            options(mode=mode, now=now, wait=wait) as last,
            _handle.opened(self.device) as handle,
        ):
            identity, colours = handle.identity(), _colours(handle, last)
            if ink not in colours:
                names = " ".join(colours)
                raise ArgumentError(f"{identity.name} has no ink '{ink}', only: {names}")
            waiter = Waiter(handle, last, timeout)
            waiter.take_turn()
            for other in colours if flush else ():
                if other != ink:
                    _commit_plain(waiter, identity.size, colours[other], earlier)
                    if not waiter.wait_for_frame():
                        return
            _commit_plain(waiter, identity.size, colours[ink], last)
            _finish(waiter, wait)

    def refresh(self, *, wait: bool = True, timeout: float | None = None) -> None:
        """Redraws the picture with a full refresh, to remove ghosts."""
        timeout = seconds(timeout)
        with options() as how, _handle.opened(self.device) as handle:
            handle.refresh()
            _finish(Waiter(handle, how, timeout), wait)

    def wait(self, *, timeout: float | None = None) -> None:
        """Returns when all that was drawn is on the glass, and raises if it failed."""
        timeout = seconds(timeout)
        with options() as how, _handle.opened(self.device) as handle:
            handle.flush()
            Waiter(handle, how, timeout).wait_for_frame()

    @classmethod
    def _from_identity(cls, identity: _handle.Identity) -> "Panel":
        panel = cls.__new__(cls)
        panel._describe(identity)
        return panel

    def _describe(self, identity: _handle.Identity) -> None:
        self.name, self.device = identity.name, identity.device
        self.width, self.height = identity.size

    def _read(self, key: str) -> str:
        with _handle.opened(self.device) as handle:
            return handle.read(key)

    def _show(
        self, image: _Drawable, *, wait: bool = True, timeout: float | None = None, **others: Any
    ) -> None:
        timeout = seconds(timeout)
        with options(wait=wait, **others) as how, self._loaded(image, how) as (handle, picture, _):
            waiter = Waiter(handle, how, timeout)
            waiter.take_turn()
            # Dither within the turn: before it, the inks may be those of another program's mode.
            _dither(handle, picture, how)
            waiter.commit(picture, how)
            _finish(waiter, wait)

    @contextlib.contextmanager
    def _loaded(
        self, image: _Drawable, how: c_void_p
    ) -> Iterator[tuple[_handle.Handle, c_void_p, _pixels.Size]]:
        """The open panel, and the image as a picture of the panel's size, not yet dithered."""
        with _pixels.source_of(image) as source, _handle.opened(self.device) as handle:
            size = handle.identity().size
            # Refuse a bad mode before the slow decoding, and before waiting for a turn.
            with handle.palette(how), _pixels.new_picture(size) as picture:
                _pixels.load(picture, source, how)
                yield handle, picture, size


def _dither(handle: _handle.Handle, picture: c_void_p, how: c_void_p) -> None:
    with handle.palette(how) as palette:
        check(library().epd_picture_dither(picture, palette, how))


def _colours(handle: _handle.Handle, how: c_void_p) -> dict[str, int]:
    """The colour of each ink, by its name."""
    lib = library()
    with handle.palette(how) as palette:
        return {
            decode(lib.epd_palette_get_name(palette, i)): lib.epd_palette_get_rgb(palette, i)
            for i in range(lib.epd_palette_get_count(palette))
        }


def _commit_plain(waiter: Waiter, size: _pixels.Size, rgb: int, how: c_void_p) -> None:
    with _pixels.new_picture(size) as picture:
        library().epd_picture_fill(picture, 0, 0, *size, rgb)
        waiter.commit(picture, how)


def _finish(waiter: Waiter, wait: bool) -> None:
    if wait:
        waiter.wait_for_frame()
    else:
        waiter.announce_delay()


def _word(value: str | int | None) -> str:
    if value is None:
        return "none"
    return str(int(value) if isinstance(value, bool) else value)


def _choose(device: str | None) -> _handle.Identity:
    attached = _handle.attached()
    if not attached:
        raise NoPanelError("no e-paper panel found; is its overlay loaded?")

    wanted = os.path.realpath(device) if device and "/" in device else device
    matches = [
        each
        for each in attached
        if wanted in (None, each.device, each.name, each.card, os.path.basename(each.card))
    ]
    if len(matches) == 1:
        return matches[0]

    names = ", ".join(f"{each.device} ({each.name})" for each in matches or attached)
    if matches:
        raise ArgumentError(f"choose one of several panels, as with DRM_EPD_DEVICE: {names}")
    raise NoPanelError(f"no panel matches {device!r}; attached: {names}")
