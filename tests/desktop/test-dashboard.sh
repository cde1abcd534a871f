#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The Pillow dashboard of docs/clients.md with its timer, on mains and on a battery.
# shellcheck source=tests/desktop/host.sh
. tests/desktop/host.sh

in_guest dashboard.sh --panel waveshare-1in54-v2
