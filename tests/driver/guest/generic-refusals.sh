# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2153

refused "too few sources" "too few gates" "no width between" "at least 16x16" "no red ink" \
	"no such controller" "source-offset cannot be set" "source-offset must be" "has no controller" "has no width" \
	"has no height"
