# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

WLR_DRM_DEVICES=$(realpath "$CARD") exec sway --config /etc/kiosk/sway.conf
