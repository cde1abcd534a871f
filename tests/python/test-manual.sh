#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The first program of docs/python.md, and the drm_epd package on one panel.
# shellcheck source=tests/python/host.sh
. tests/python/host.sh

awk '/^```python/ { inside = 1; next } inside && /^```/ { exit } inside' docs/python.md \
	>"$work/dashboard.py"
in_guest manual.sh waveshare-2in13-v4
