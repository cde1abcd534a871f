# SPDX-License-Identifier: GPL-2.0-only
"""Fill the screen with /etc/kiosk/picture.png."""

from PyQt6.QtGui import QPixmap
from PyQt6.QtWidgets import QApplication, QLabel

app = QApplication([])
app.setDesktopFileName("label")
label = QLabel()
label.setPixmap(QPixmap("/etc/kiosk/picture.png"))
label.showFullScreen()
app.exec()
