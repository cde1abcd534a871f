# SPDX-License-Identifier: GPL-2.0-only
"""The calls of Waveshare's e-paper library, on top of the drm_epd driver."""

# _impl has no __init__.py on purpose: programs use pkgutil here to list the panels' modules.
