# SPDX-License-Identifier: GPL-2.0-only
"""Finds the panel that a module is for."""

import os
from collections.abc import Sequence

import drm_epd


def find_panel(module: str, names: Sequence[str]) -> drm_epd.Panel:
    attached = [] if os.environ.get("DRM_EPD_DEVICE") else drm_epd.list_panels()
    # Panel() gives the panel of DRM_EPD_DEVICE, or raises the error that none is attached.
    attached = attached or [drm_epd.Panel()]

    # Take the first of `names` that is attached: the module's own glass is listed first.
    name = next((name for name in names if any(panel.name == name for panel in attached)), None)
    matches = [panel for panel in attached if panel.name == name]
    if len(matches) == 1:
        return matches[0]

    found = ", ".join(f"{panel.name} on {panel.device}" for panel in matches or attached)
    if matches:
        raise drm_epd.ArgumentError(
            f"{module} fits several panels: {found}; choose one as in "
            f"DRM_EPD_DEVICE={matches[0].device}"
        )
    raise drm_epd.WrongPanelError(
        f"{module} is for {names[0]}, but the driver has {found}; "
        "import that panel's module, or change the overlay"
    )
