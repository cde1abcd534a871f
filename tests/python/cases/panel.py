# SPDX-License-Identifier: GPL-2.0-only
"""The drm_epd package on an emulated 2.13" V4."""

import json
import logging
import os
import signal
import subprocess
import sys
import threading
import time
import warnings

import drm_epd
from glass import Glass
from harness import BLACK, GRAYS, WHITE, case, equal, noise, raises, same_picture
from PIL import Image

NAME, SIZE = "waveshare-2in13-v4", (122, 250)
glass, panel = Glass(NAME), drm_epd.Panel()

records = []
handler = logging.Handler()
handler.emit = lambda record: records.append((time.monotonic(), record.getMessage()))
logging.getLogger("drm_epd").addHandler(handler)

with case("listing and opening leave the bus alone"):
    before = glass.count("bytes")
    equal([each.name for each in drm_epd.list_panels()], [NAME])
    card = os.path.realpath("/dev/dri/by-panel/spi0.0")
    for device in "spi0.0", NAME, card, os.path.basename(card), "/dev/dri/by-panel/spi0.0":
        equal(drm_epd.Panel(device).device, "spi0.0")
    equal(glass.count("bytes"), before)

with case("size, inks, temperature and state"):
    equal((panel.size, panel.rotation, panel.inks), (SIZE, 0, ("black", "white")))
    equal((panel.state, panel.error, panel.temperature), ("asleep", None, 23.0))
    assert "gray4" in panel.refresh_modes

with case("there is nothing to refresh at first"):
    raises(drm_epd.NoPictureError, "no picture", panel.refresh)

with case("show() returns when the glass is done"):
    panel.show(noise(SIZE, 1))
    same_picture(glass.picture(), noise(SIZE, 1))
    equal(glass.count("analog_on"), 0)

with case("or at once, and wait() gives the result"):
    panel.show(noise(SIZE, 2), wait=False)
    equal(panel.state, "refreshing")
    panel.wait()
    same_picture(glass.picture(), noise(SIZE, 2))

with case("a mode is for one picture"):
    flashes = glass.count("flashes")
    panel.show(noise(SIZE, 3), mode="partial")
    equal(glass.count("flashes"), flashes)
    panel.show(noise(SIZE, 4, GRAYS), mode="gray4")
    same_picture(glass.picture(), noise(SIZE, 4, GRAYS))
    equal(panel.status()["refresh_mode"], "auto")

with case("a file or an image is fitted and dithered as in the preview, with no warning"):
    photograph = Image.radial_gradient("L")
    photograph.save("-photograph.png")
    options = {"fit": "cover", "dither": "atkinson", "rotate": 90, "contrast": 1.5}
    preview = panel.preview(photograph, **options)
    assert preview != panel.preview(photograph)
    panel.show("-photograph.png", **options)
    same_picture(glass.picture(), preview)
    equal(records, [])

with case("clear() and refresh()"):
    panel.clear("black")
    same_picture(glass.picture(), Image.new("RGB", SIZE, BLACK))
    panel.clear()
    same_picture(glass.picture(), Image.new("RGB", SIZE, WHITE))
    flashes = glass.count("flashes")
    panel.refresh()
    equal(glass.count("flashes"), flashes + 1)

with case("settings change all or none"):
    panel.set(threshold=90, temperature_override=5500)
    equal((panel.status()["threshold"], panel.temperature), (90, 5.5))
    raises(ValueError, "border pink", panel.set, threshold=10, border="pink")
    panel.set(temperature_override=None)
    equal((panel.status()["threshold"], panel.temperature), (90, 23.0))

with case("bad values are errors, and draw nothing"):
    before = glass.count("refreshes")
    raises(drm_epd.ArgumentError, "slow gray4", panel.show, noise(SIZE, 1), mode="slow")
    for key, value in {"fit": "fill", "rotate": 45, "dither": 1, "contrast": "nan"}.items():
        raises(drm_epd.ArgumentError, f"{key} {value}", panel.show, noise(SIZE, 1), **{key: value})
    raises(drm_epd.ArgumentError, "red", panel.clear, "red")
    raises(drm_epd.ArgumentError, "--now", panel.clear, "--now")
    raises(drm_epd.ArgumentError, "-1", panel.wait, timeout=-1)
    raises(drm_epd.PictureError, "absent.png", panel.show, "absent.png")
    raises(drm_epd.PictureError, "", panel.show, Image.new("1", (0, 0)))
    equal(glass.count("refreshes"), before)

with case("a long wait is logged as it starts, can time out, and can be skipped"):
    panel.set(min_interval_ms=30000)
    panel.show(noise(SIZE, 5))
    records.clear()
    raises(TimeoutError, "timed out", panel.show, noise(SIZE, 6), timeout=10)
    ((logged_at, message),) = records
    assert "minimum interval" in message and time.monotonic() - logged_at > 5
    panel.show(noise(SIZE, 7), now=True, timeout=10)
    same_picture(glass.picture(), noise(SIZE, 7))

with case("a picture that waits for the minimum interval gives way to a later one"):
    earlier = threading.Thread(target=panel.show, args=(noise(SIZE, 20),))
    earlier.start()
    time.sleep(2)
    before = panel.status()
    panel.show(noise(SIZE, 21), mode="full")
    earlier.join()
    after = panel.status()
    equal(sum(after[key] - before[key] for key in ("full_refreshes", "partial_refreshes")), 1)
    same_picture(glass.picture(), noise(SIZE, 21))
    assert any("replaced by a later one" in message for _, message in records)

with case("Ctrl-C ends a long wait at once, and leaves the panel free and its mode as it was"):
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.alarm(2)
    start = time.monotonic()
    raises(KeyboardInterrupt, "", panel.show, noise(SIZE, 8), mode="full")
    assert time.monotonic() - start < 3
    equal(panel.status()["refresh_mode"], "auto")
    subprocess.run(["epdctl", "clear", "--now", "--timeout=10"], check=True)
panel.set(min_interval_ms=0)

with case("a signal handler can draw while show() waits"):
    signal.signal(signal.SIGALRM, lambda *_: panel.show(noise(SIZE, 10), timeout=20))
    signal.alarm(1)
    panel.show(noise(SIZE, 9), mode="full")
    same_picture(glass.picture(), noise(SIZE, 10))

with case("threads take turns, and a child that is forked meanwhile inherits no turn"):
    before = glass.count("refreshes")
    threads = [threading.Thread(target=panel.show, args=[noise(SIZE, i)]) for i in (11, 12)]
    for thread in threads:
        thread.start()
    while panel.state != "refreshing":
        time.sleep(0.01)
    warnings.filterwarnings("ignore", ".*multi-threaded")
    if not (child := os.fork()):
        files = [os.path.realpath(f"/proc/self/fd/{fd}") for fd in os.listdir("/proc/self/fd")]
        os._exit(card in files)
    for thread in threads:
        thread.join()
    equal((os.waitpid(child, 0)[1], glass.count("refreshes") - before), (0, 2))

with case("status() is epdctl's JSON, and flush=True goes through every ink"):
    equal(panel.status(), json.loads(subprocess.check_output(["epdctl", "status", "--json"])))
    before = glass.count("flashes")
    panel.clear("black", flush=True)
    equal(glass.count("flashes"), before + 2)
    same_picture(glass.picture(), Image.new("RGB", SIZE, BLACK))

with case("a card that another program holds is an error"), open(card, "rb"):
    raises(drm_epd.BusyError, "python3", panel.clear)

with case("a failure carries the driver's reason"):
    glass.set("busy=stuck")
    equal(raises(drm_epd.PanelError, "busy-stuck", panel.clear).reason, "busy-stuck")
    equal((panel.state, panel.error), ("error", "busy-stuck"))

PROGRAM = [sys.executable, "-c", "from waveshare_epd.epd2in13_V4 import *; EPD().Clear(0)"]

with case("a program whose last call is Clear() fails with the panel"):
    result = subprocess.run(PROGRAM, capture_output=True, text=True, check=False)
    assert result.returncode == 1 and "busy-stuck" in result.stderr, result

with case("and clears it once it is repaired"):
    glass.set("busy=ok")
    subprocess.run(PROGRAM, check=True, capture_output=True)
    same_picture(glass.picture(), Image.new("RGB", SIZE, BLACK))
