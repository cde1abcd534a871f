# SPDX-License-Identifier: GPL-2.0-only
# The emulator's host programs. Paths are relative to the repository's root.

BUILD ?= build

SIM_REPLAY := $(wildcard tools/sim/replay*.c)
SIM_TRACE_READER := tools/sim/replay.c tools/sim/replay_trace.c
# The rest is the kernel module's, or left by a build of it.
SIM_MODEL := $(filter-out $(SIM_REPLAY) tools/sim/board% %.mod.c,$(wildcard tools/sim/*.c))
SIM_HEADERS := $(wildcard tools/sim/*.h)
SIM_CFLAGS := -std=gnu11 -O2 -Wall -Wextra -Itools/sim
SIM_PNG_LIBS ?= -lpng

$(BUILD)/epd-replay: $(SIM_REPLAY) $(SIM_MODEL) $(SIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(SIM_CFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^) $(SIM_PNG_LIBS)

$(BUILD)/test-sim-bus: tests/sim/test-bus.c $(SIM_MODEL) $(SIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(SIM_CFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

TEST_PROGRAMS += $(BUILD)/test-sim-bus
