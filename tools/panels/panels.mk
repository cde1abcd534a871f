# SPDX-License-Identifier: GPL-2.0-only
# Builds $(BUILD)/epd-panels, the compiler of descriptions. Run it from the top of the repository.

BUILD ?= build

include panels/host.mk

$(BUILD)/epd-panels: $(wildcard tools/panels/*.[ch] panels/*.h controllers/*.h pixel/*.h) \
		$(PANEL_CHECKER) tools/include/kernel-shim.h
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -O1 -Wall -Wextra -Wno-missing-field-initializers -Wno-sign-compare \
		-D_GNU_SOURCE -Itools/include -I. $(CFLAGS) -o $@ $(filter %.c,$^) -lyaml -lz
