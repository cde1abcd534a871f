#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# settings.conf as people type it: restore applies each line, or reports it.
# shellcheck source=tests/epdctl/host.sh
. tests/epdctl/host.sh

in_guest restore.sh --panel waveshare-2in13-v4
