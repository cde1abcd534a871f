# SPDX-License-Identifier: GPL-2.0-only
"""Runs epdctl, and turns what it says into log records and exceptions."""

import contextlib
import logging
import os
import re
import shutil
import subprocess
from collections.abc import Iterator, Sequence

from . import _errors

_logger = logging.getLogger("drm_epd")

_ERRORS: dict[int, type[_errors.Error]] = {
    2: _errors.ArgumentError,
    3: _errors.NoPanelError,
    4: _errors.PictureError,
    5: _errors.PictureError,
    6: _errors.PictureError,
    7: _errors.BusyError,
    8: _errors.PanelPermissionError,
    9: _errors.PanelTimeoutError,
    10: _errors.PanelError,
    11: _errors.NoPictureError,
}

# That a picture was scaled or turned is no cause for a warning.
_FITTED = re.compile(r" is \d+x\d+: ")

# How soon the announcement of a long wait reaches the log, in seconds.
_RELAY_INTERVAL = 2


def options(**values: object) -> list[str]:
    """Command-line options. None and False leave one out, and True makes it a switch."""
    return [
        f"--{name.replace('_', '-')}" + ("" if value is True else f"={value}")
        for name, value in values.items()
        if value is not None and value is not False
    ]


def run(arguments: Sequence[str], data: bytes = b"") -> bytes:
    """Returns the output of epdctl, given `data` as its input."""
    with _started(arguments, data) as process:
        relayed = 0
        while True:
            try:
                output, messages = process.communicate(timeout=_RELAY_INTERVAL)
                break
            except subprocess.TimeoutExpired as so_far:
                relayed += _log(_lines(so_far.stderr)[relayed:])

    lines = _lines(messages)
    status = process.returncode
    if status > 0 and lines:
        _log(lines[relayed:-1])
        raise _ERRORS.get(status, _errors.Error)(lines[-1])
    _log(lines[relayed:])
    if status:
        how = f"signal {-status}" if status < 0 else f"status {status}"
        raise _errors.Error(f"epdctl ended with {how}")
    return output


def _program() -> str:
    # The PATH of cron lacks /usr/local/bin, where "make install" may have put it.
    path = shutil.which("epdctl") or shutil.which("epdctl", path="/usr/local/bin:/usr/bin")
    if not path:
        raise _errors.Error("epdctl is not installed; it comes with the drm_epd driver")
    return path


@contextlib.contextmanager
def _started(arguments: Sequence[str], data: bytes) -> Iterator["subprocess.Popen[bytes]"]:
    with open(os.memfd_create("picture"), "w+b") as source:
        source.write(data)
        source.seek(0)
        # In a session of its own, since Ctrl-C is for the Python program to act on.
        process = subprocess.Popen(
            [_program(), *arguments],
            stdin=source,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
        )
    with process:
        try:
            yield process
        finally:
            # Not SIGKILL, which could leave the mode of one picture as the driver's setting.
            process.terminate()


def _lines(messages: bytes | None) -> list[str]:
    text = (messages or b"").decode(errors="replace")
    return [line.removeprefix("epdctl: ") for line in text.split("\n")[:-1]]


def _log(lines: Sequence[str]) -> int:
    for line in lines:
        _logger.log(logging.INFO if _FITTED.search(line) else logging.WARNING, "%s", line)
    return len(lines)
