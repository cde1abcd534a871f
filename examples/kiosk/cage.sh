# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

WLR_DRM_DEVICES=$(realpath "$CARD") exec cage -d -- sh /etc/kiosk/app.sh
