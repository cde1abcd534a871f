# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The program that the kiosk shows: any Wayland client.

QT_QPA_PLATFORM=wayland exec python3 /etc/kiosk/label.py
