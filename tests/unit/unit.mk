# SPDX-License-Identifier: GPL-2.0-only
# The KUnit suites of the driver's pure code, compiled for the host under the sanitizers.

UNIT_SHARED := $(wildcard $(strip $(file <tests/unit/sources))) tests/unit/helpers.c
UNIT_HEADERS := $(wildcard $(addsuffix *.h,$(sort $(dir $(UNIT_SHARED)))) \
	tests/unit/*.h tools/include/*.h tools/include/*/*.h)
UNIT_CFLAGS := -std=gnu11 -O1 -g -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover \
	-D_GNU_SOURCE -Itools/include -I.
UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/unit/%,$(wildcard tests/unit/test-*.c))
TEST_PROGRAMS += $(UNIT_TESTS)

$(UNIT_TESTS): $(BUILD)/unit/%: $(BUILD)/obj/unit/tests/unit/%.o \
		$(UNIT_SHARED:%.c=$(BUILD)/obj/unit/%.o)
	@mkdir -p $(@D)
	$(CC) $(UNIT_CFLAGS) -o $@ $^ -lz

$(BUILD)/obj/unit/%.o: %.c $(UNIT_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(UNIT_CFLAGS) -c -o $@ $<
