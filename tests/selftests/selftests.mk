# SPDX-License-Identifier: GPL-2.0-only
# The programs that run in the guest. tools/vm/guest.mk includes this.

SELFTEST_OBJ := $(BUILD)/obj/selftests
SELFTEST_LIB := $(addprefix $(SELFTEST_OBJ)/,panel.o client.o picture.o hold.o)
SELFTEST_CFLAGS = -std=gnu11 -D_GNU_SOURCE -Wall -Werror -Itests/selftests \
	-isystem $(KSOURCE)/tools/testing/selftests $(shell $(PKG_CONFIG) --cflags libdrm)

SELFTESTS := $(patsubst tests/selftests/%.c,$(BUILD)/%, \
	$(wildcard tests/selftests/test-*.c tests/selftests/bench-*.c) tests/selftests/power-off.c)
GUEST_PROGRAMS += $(SELFTESTS)

$(SELFTEST_OBJ)/%.o: tests/selftests/%.c $(wildcard tests/selftests/*.h)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(SELFTEST_CFLAGS) -c -o $@ $<

$(SELFTESTS): $(BUILD)/%: $(SELFTEST_OBJ)/%.o $(SELFTEST_LIB)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -ldrm
