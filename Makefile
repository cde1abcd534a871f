# SPDX-License-Identifier: GPL-2.0-only

BUILD ?= build
KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build

.PHONY: all module overlays epdctl laptop sim demo test test-system test-pi stress coverage bench lint clean

all: module overlays epdctl

include overlays/overlays.mk
include tools/epdctl/epdctl.mk
include tools/sim/sim.mk
include tools/vm/pi/pi.mk
include tests/unit/unit.mk
include packaging/packaging.mk

module:
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

overlays: $(OVERLAYS) $(UPSTREAM_OVERLAYS)

epdctl: $(BUILD)/epdctl

$(BUILD)/apply-overlay: tools/vm/apply-overlay.c
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra $(CFLAGS) -o $@ $< -lfdt

# The targets below install what they lack first, and so build in a make of their own.
INSTALL_PACKAGES := tools/install-packages tools/vm/packages tools/epdctl/packages
QUIET_MAKE = $(MAKE) -s --no-print-directory -j$$(nproc)

# These build kernels and packages, or start whole desktops, which takes too long for every change.
SYSTEM_SUITES := kernels packaging desktop released manual
SUITES := $(filter-out $(SYSTEM_SUITES) pi,$(notdir $(wildcard tests/*)))
scripts-of = $(wildcard $(1:%=tests/%/test-*.sh))

# $(call prepare,SUITES): the first boot fetches and builds all that the rig needs.
define prepare
	@$(INSTALL_PACKAGES) $(wildcard $(1:%=tests/%/packages))
	@$(QUIET_MAKE) overlays $(BUILD)/epdctl $(BUILD)/epd-replay $(TEST_PROGRAMS)
	@tools/vm/run -- true
endef

laptop:
	@tools/install-packages packaging/packages tools/epdctl/packages
	@$(QUIET_MAKE) $(BUILD)/epdctl

sim:
	@tools/install-packages tools/sim/packages
	@$(QUIET_MAKE) $(BUILD)/epd-replay

demo:
	@$(INSTALL_PACKAGES) tools/demo/packages
	@$(QUIET_MAKE) $(BUILD)/epdctl
	@tools/demo/run

test:
	$(call prepare,$(SUITES))
	@tests/run $(call scripts-of,$(SUITES)) $(TEST_PROGRAMS)

test-system:
	$(call prepare,$(SYSTEM_SUITES))
	@tests/run $(call scripts-of,$(SYSTEM_SUITES))

# This builds QEMU from a source package that Debian may withdraw, so .ci/run leaves it out.
test-pi:
	$(call prepare,)
	@tools/vm/pi/run -- true
	@tests/run $(call scripts-of,pi)

# The deliberate faults are caught by tests of these suites, which need their packages.
MUTANT_SUITES = $(shell sed -n 's,.* | host | tests/\([^/]*\)/.*,\1,p' tests/driver/mutants)

# The kernels' tests are the longest, so they start first.
stress:
	$(call prepare,$(sort $(MUTANT_SUITES)))
	@EPD_TIMEOUT=10000 tests/run $(wildcard tests/kernels/stress-*.sh tests/driver/stress-*.sh)

coverage:
	$(call prepare,)
	@EPD_TIMEOUT=10000 tools/vm/coverage

bench:
	$(call prepare,epdctl pictures python)
	@set -e; for bench in $$(find bench -maxdepth 1 -type f -executable | sort); do \
		printf '\n== %s\n' $$bench; $$bench; done

lint:
	@$(INSTALL_PACKAGES) tools/lint/packages
	@tools/lint/run

clean:
	rm -rf $(BUILD)
