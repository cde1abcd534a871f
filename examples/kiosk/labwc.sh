# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

WLR_DRM_DEVICES=$(realpath "$CARD") exec labwc --config-dir /etc/kiosk --session 'sh /etc/kiosk/app.sh'
