# SPDX-License-Identifier: GPL-2.0-only
"""The vendor's hardware layer. The pins and the bus are the driver's, so it touches neither."""

import time
from collections.abc import Iterable
from typing import NoReturn

from ._impl import screen

# The pins of the Waveshare HAT, even if the overlay names others.
RST_PIN = 17
DC_PIN = 25
CS_PIN = 8
BUSY_PIN = 24
PWR_PIN = 18
MOSI_PIN = 10
SCLK_PIN = 11


def module_init(cleanup: bool = False) -> int:
    return 0


def module_exit(cleanup: bool = False) -> None:
    """Returns when every panel is done, so that the power may be cut."""
    screen.finish_all()


def delay_ms(delaytime: float) -> None:
    time.sleep(delaytime / 1000)


def digital_write(pin: int, value: int) -> None:
    """Does nothing: the driver resets and powers the panel when it needs to."""


def digital_read(pin: int) -> NoReturn:
    _refuse("digital_read")


def spi_writebyte(data: Iterable[int]) -> NoReturn:
    _refuse("spi_writebyte")


def spi_writebyte2(data: Iterable[int]) -> NoReturn:
    _refuse("spi_writebyte2")


def _refuse(call: str) -> NoReturn:
    raise NotImplementedError(
        f"{call}() is not available: the drm_epd driver owns the panel's bus and pins; "
        "draw with the display calls"
    )
