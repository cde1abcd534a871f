# SPDX-License-Identifier: GPL-2.0-only
"""Show the day and the time. font_size needs Pillow 10.1; with an older one, pass a font."""

import json
import subprocess
import time

from PIL import Image, ImageDraw

panel = json.loads(subprocess.check_output(["epdctl", "list", "--attached", "--json"]))[0]
picture = Image.new("1", (panel["width"], panel["height"]), "white")
ImageDraw.Draw(picture).text((8, 8), time.strftime("%A\n%H:%M"), font_size=24)
picture.save("dashboard.png")
subprocess.run(["epdctl", "show", "dashboard.png"], check=True)
