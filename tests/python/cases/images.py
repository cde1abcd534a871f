# SPDX-License-Identifier: GPL-2.0-only
"""Pillow's modes on their way to libepd, and its failures on their way back."""

import io
import itertools
import os
import signal
import subprocess

import drm_epd
import fake
from harness import BLACK, GRAYS, RED, WHITE, case, equal, noise, raises, same_picture
from PIL import Image

SIZE = 13, 7
INKS = "black,dark-gray,light-gray,white"


def as_read(image, inks=INKS):
    """What libepd makes of the pixels that show() gives it."""
    fake.attach("waveshare-2in13-v4", size=SIZE, inks=inks.replace(",", " "))
    drm_epd.Panel().show(image, rotate=0)
    return fake.picture()


for mode in "1", "L", "LA", "P", "RGB", "RGBA", "RGBX", "CMYK", "YCbCr", "HSV", "F":
    with case(f"an image of mode {mode} arrives"):
        same_picture(as_read(noise(SIZE, 1).convert(mode)), noise(SIZE, 1))

with case("so do grays, of 8 and 16 bits, and colours"):
    gray = noise(SIZE, 1, GRAYS).convert("L")
    deep = Image.frombytes("I;16", SIZE, bytes(b for value in gray.tobytes() for b in (value,) * 2))
    for image in gray, deep, deep.convert("I"):
        same_picture(as_read(image), gray)
    colour = noise(SIZE, 1, (BLACK, WHITE, RED))
    same_picture(as_read(colour, "black,white,red"), colour)

with case("transparency is white"):
    keyed = Image.new("P", SIZE)
    keyed.putpalette(BLACK)
    keyed.info["transparency"] = 0
    for image in Image.new("RGBA", SIZE), Image.new("LA", SIZE), keyed:
        same_picture(as_read(image), Image.new("RGB", SIZE, WHITE))

with case("EXIF orientation turns a file's image, but not one that the program has turned"):
    exif, file = Image.Exif(), io.BytesIO()
    exif[0x0112] = 3
    noise(SIZE, 1).save(file, "PNG", exif=exif)
    for image in Image.open(file), Image.open(file).rotate(180):
        same_picture(as_read(image), noise(SIZE, 1).rotate(180))

with case("an image is turned, fitted and dithered as epdctl does it to the same file"):
    fake.attach("waveshare-2in13-v4", size=SIZE, inks="red")
    for mode, size, rotate in itertools.product(["1", "L", "RGB"], [SIZE, (9, 30)], [0, 90, 180]):
        image = noise(size, 2, [*GRAYS, RED]).convert(mode)
        image.save(file := fake.DIRECTORY / "image.png")
        options = ["--size={}x{}".format(*SIZE), "--inks=black,white,red", f"--rotate={rotate}"]
        command = [os.environ["REAL_EPDCTL"], "-q", "show", file, "--preview=-", *options]
        expected = Image.open(io.BytesIO(subprocess.check_output(command)))
        same_picture(drm_epd.Panel().preview(image, rotate=rotate), expected)

with case("a pipe is read to its end, although signals come"):
    fake.attach("waveshare-2in13-v4", size=SIZE)
    pipe, file = os.environ["FAKE"] + "/pipe", os.environ["FAKE"] + "/file.png"
    os.mkfifo(pipe)
    noise(SIZE, 1).save(file)
    script = '{ head -c 3 "$0"; sleep 0.2; tail -c +4 "$0"; } >"$1"'
    with subprocess.Popen(["sh", "-c", script, file, pipe]):
        signal.signal(signal.SIGALRM, lambda *_: None)
        signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
        try:
            same_picture(drm_epd.Panel().preview(pipe), noise(SIZE, 1))
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)

with case("what is no image is an error"):
    raises(TypeError, "Pillow bytes", drm_epd.Panel().show, b"picture")

with case("each error is an exception with libepd's message"):
    for status, kind in {
        1: drm_epd.Error,
        2: drm_epd.ArgumentError,
        3: drm_epd.NoPanelError,
        5: drm_epd.PictureError,
        7: drm_epd.BusyError,
        8: drm_epd.PanelPermissionError,
        9: drm_epd.PanelTimeoutError,
        10: drm_epd.PanelError,
        11: drm_epd.NoPictureError,
    }.items():
        fake.fail(status, "the reason")
        error = raises(OSError, "", drm_epd.Panel().refresh)
        equal((type(error), str(error)), (kind, "the reason"))

with case("several panels need a choice"):
    first, second = fake.attach("waveshare-2in13-v4", "waveshare-2in9d")
    equal([panel.device for panel in drm_epd.list_panels()], [first, second])
    equal(drm_epd.Panel("waveshare-2in9d").device, second)
    raises(drm_epd.ArgumentError, f"{first} {second}", drm_epd.Panel)
    raises(drm_epd.NoPanelError, f"spi7.7 {first}", drm_epd.Panel, "spi7.7")
