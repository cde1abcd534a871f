# SPDX-License-Identifier: GPL-2.0-only
# Builds $(BUILD)/epdctl. Include it from the top of the repository.

BUILD ?= build
PKG_CONFIG ?= pkg-config

EPDCTL_VERSION ?= $(or $(shell sed -n 's/^PACKAGE_VERSION="*\([^"]*\).*/\1/p' dkms.conf 2>/dev/null),unreleased)
EPDCTL_OBJ := $(BUILD)/obj/epdctl
EPDCTL_SOURCES := $(wildcard tools/epdctl/*.c tools/epdctl/*/*.c lib/*/*.c)
# The list of panels is the driver's own.
include panels/host.mk
EPDCTL_DRIVER_SOURCES := $(PANEL_SOURCES)
EPDCTL_OBJECTS := $(patsubst %.c,$(EPDCTL_OBJ)/%.o,$(EPDCTL_SOURCES) $(EPDCTL_DRIVER_SOURCES))

# libfdt, giflib and Netpbm have no pkg-config file that works on every release and in a sysroot.
EPDCTL_PACKAGES := libdrm libexif libjpeg libpng
EPDCTL_CPPFLAGS := -Itools/epdctl -Ilib -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DEPDCTL_VERSION='"$(EPDCTL_VERSION)"'
EPDCTL_INCLUDES = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(EPDCTL_PACKAGES)))
EPDCTL_CFLAGS := -std=gnu11 -O2 -Wall -Wextra -Wno-unused-parameter \
	-Wno-missing-field-initializers -ffunction-sections
EPDCTL_LIBS = $(shell $(PKG_CONFIG) --libs $(EPDCTL_PACKAGES)) -lfdt -lgif -lnetpbm -lm

# The kernel's stand-in headers would hide the real <linux/...> from the other files.
$(patsubst %.c,$(EPDCTL_OBJ)/%.o,tools/epdctl/catalog.c $(EPDCTL_DRIVER_SOURCES)): \
	EPDCTL_INCLUDES = -Itools/include -I. -Wno-sign-compare

# The loops over pixels gain from vectorising and unswitching.
$(patsubst %,$(EPDCTL_OBJ)/lib/picture/%.o,scale dither dither-shades): EPDCTL_TUNING := -O3

$(BUILD)/epdctl: $(EPDCTL_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -Wl,--gc-sections -o $@.tmp $^ $(EPDCTL_LIBS)
	mv $@.tmp $@

$(EPDCTL_OBJ)/%.o: %.c tools/epdctl/epdctl.mk
	@mkdir -p $(@D)
	$(CC) $(EPDCTL_CPPFLAGS) $(EPDCTL_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(EPDCTL_INCLUDES) \
		$(EPDCTL_TUNING) -MMD -MP -c -o $@ $<

$(EPDCTL_OBJ)/tools/epdctl/main.o: $(wildcard dkms.conf)

-include $(EPDCTL_OBJECTS:.o=.d)
