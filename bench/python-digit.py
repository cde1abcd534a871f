# SPDX-License-Identifier: GPL-2.0-only
"""The guest's half of bench/python. The Nth argument is the module of the Nth panel."""

import importlib
import statistics
import subprocess
import sys
import time
from pathlib import Path

import drm_epd
from PIL import Image, ImageDraw

LIMIT_MS = 150
# For both packages, with the controller awake.
AWAKE_LIMIT_MS = 15
DIGITS = "0123"


def digit(size, text):
    image = Image.new("1", size, "white")
    ImageDraw.Draw(image).text((40, 40), text, font_size=36)
    return image


def counters(number):
    lines = Path(f"/sys/kernel/debug/epd-sim/{number}/stats").read_text().splitlines()
    stats = dict(line.split() for line in lines)
    return int(stats["busy_us"]) / 1000, int(stats["bytes"])


# Each client prepares a picture, and returns the call that is timed.


def vendor_client(epd, panel, image):
    if hasattr(epd, "displayPartial"):
        return lambda: epd.displayPartial(epd.getbuffer(image))
    return lambda: epd.display_Partial(epd.getbuffer(image), 0, 0, *image.size)


def drm_epd_client(epd, panel, image):
    return lambda: panel.show(image, mode="partial")


def epdctl_client(epd, panel, image):
    image.save("/tmp/digit.png")
    return lambda: epdctl(panel, "show", "--mode=partial", "/tmp/digit.png")


def fbdev_client(epd, panel, image):
    epdctl(panel, "console", "off")
    panel.set(fbdev=1)
    (device,) = Path(f"/sys/bus/spi/devices/{panel.device}/graphics").iterdir()
    pixels = image.convert("RGBX").tobytes()
    return lambda: (Path("/dev", device.name).write_bytes(pixels), epdctl(panel, "wait"))


def epdctl(panel, *arguments):
    subprocess.run(["epdctl", "-q", "-d", panel.device, *arguments], check=True)


def measure(number, epd, panel, client, pause):
    """The median time beyond BUSY, and the bytes of a digit."""
    times, sizes = [], []
    # The first two leave every client with the same history.
    for text in "89" + DIGITS:
        draw = client(epd, panel, digit(panel.size, text))
        time.sleep(pause)
        (busy, sent), start = counters(number), time.monotonic()
        draw()
        elapsed = (time.monotonic() - start) * 1000
        busy_after, sent_after = counters(number)
        times.append(elapsed - (busy_after - busy))
        sizes.append(sent_after - sent)
    return statistics.median(times[2:]), statistics.mean(sizes[2:])


def main():
    clients = {
        "waveshare_epd": vendor_client,
        "drm_epd": drm_epd_client,
        "epdctl show": epdctl_client,
        "fbdev": fbdev_client,
    }
    missed = False
    print(f"A digit: ms beyond BUSY, and bytes. The limit for displayPartial is {LIMIT_MS} ms,")
    print(f"and for both Python packages {AWAKE_LIMIT_MS} ms while the controller is awake.")
    print(f"{'':28}{'controller awake':>20}{'asleep':>20}")
    for number, name in enumerate(sys.argv[1:]):
        epd = importlib.import_module(f"waveshare_epd.{name}").EPD()
        panel = drm_epd.Panel("waveshare-" + name[3:].lower().replace("_", "-"))
        # Cleaning and measuring would fall to one client or another. A pause means sleep.
        panel.set(ghost_limit=0, temperature_override=23000, keep_awake_s=0)
        epd.init()
        results = {}
        for label, client in clients.items():
            results[label] = [measure(number, epd, panel, client, pause) for pause in (1, 20)]
            cells = "".join(f"{ms:9.1f} ms {size:5.0f} B" for ms, size in results[label])
            print(f"{name:14}{label:14}{cells}", flush=True)
        for (ms, size), *peers in zip(*results.values(), strict=True):
            missed |= size > min(peer for _, peer in peers)
            missed |= ms > LIMIT_MS and hasattr(epd, "displayPartial")
        for package in "waveshare_epd", "drm_epd":
            missed |= results[package][0][0] > AWAKE_LIMIT_MS
    if missed:
        sys.exit("Python is over a limit, or waveshare_epd sends more than another client")


main()
