# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Shows the picture that was shown longest ago.

# shellcheck disable=SC2012 # only ls sorts by time
photo=$(ls -tr ~/photos/* | head -n 1)
touch "$photo"
exec epdctl show --fit cover "$photo"
