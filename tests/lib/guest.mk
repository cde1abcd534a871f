# SPDX-License-Identifier: GPL-2.0-only
# libepd's programs for the guest, built as a user would, with the flags of pkg-config.
# tools/vm/guest.mk includes this.

LIBEPD_STAGE := $(abspath $(BUILD))/libepd-dev
LIBEPD_USER_FLAGS = -Wall -Werror \
	$$(PKG_CONFIG_LIBDIR=$(LIBEPD_STAGE)/lib/pkgconfig pkg-config --cflags --libs libepd)
GUEST_PROGRAMS += $(BUILD)/libepd-example $(BUILD)/libepd-cases

$(LIBEPD_STAGE)/lib/pkgconfig/libepd.pc: lib/libepd.pc.in lib/include/epd.h $(BUILD)/$(LIBEPD_SONAME)
	install -D -m 644 -t $(LIBEPD_STAGE)/include lib/include/epd.h
	mkdir -p $(@D)
	ln -sf ../../$(LIBEPD_SONAME) $(LIBEPD_STAGE)/lib/libepd.so
	sed 's|@PREFIX@|$(LIBEPD_STAGE)|; s|@LIBDIR@|$(LIBEPD_STAGE)/lib|; s|@VERSION@|0|' $< >$@

$(BUILD)/libepd-example: examples/c/show.c $(LIBEPD_STAGE)/lib/pkgconfig/libepd.pc
	$(CC) $(CFLAGS) $(LDFLAGS) -std=c99 -pedantic -o $@ $< $(LIBEPD_USER_FLAGS)

$(BUILD)/libepd-cases: tests/lib/panels.c tests/lib/check.h $(LIBEPD_STAGE)/lib/pkgconfig/libepd.pc
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $< $(LIBEPD_USER_FLAGS)
