# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Weston takes a card's name and not its path.

name=$(basename "$(realpath "$CARD")")
exec weston --config=/etc/kiosk/weston.ini --drm-device="$name" -- /bin/sh /etc/kiosk/app.sh
