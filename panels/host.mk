# SPDX-License-Identifier: GPL-2.0-only
# The driver's files that a host program needs to know the panels.
# They compile with -Itools/include and the top directory, and link with -lz.

PANEL_CHECKER := panels/check.c panels/format.c panels/panel.c panels/read.c \
	controllers/commands.c controllers/table.c pixel/palette.c
PANEL_SOURCES := $(PANEL_CHECKER) panels/builtin.c panels/generic.c
