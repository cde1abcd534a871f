# SPDX-License-Identifier: GPL-2.0-only
# The driver's files that a host program needs to know the panels. They compile with -Itools/include -I.

PANEL_SOURCES := $(wildcard panels/*.c) controllers/table.c pixel/frame.c pixel/region.c
