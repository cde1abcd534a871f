#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The photo frame of docs/clients.md, on four inks.
# shellcheck source=tests/desktop/host.sh
. tests/desktop/host.sh

ppmmake rgb:ff/bc/00 1200 900 | pnmtojpeg >'orange one.jpg'
ppmmake rgb:bc/bc/bc 1200 900 | pnmtojpeg >gray.jpg
in_guest photo-frame.sh --panel gooddisplay-gdey0266f51h
