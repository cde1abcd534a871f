# SPDX-License-Identifier: GPL-2.0-only
# Builds plug.so, which QEMU loads as the Pi's header, and pi-sim, which talks to it from the guest.

PI_PLUG := $(addprefix tools/vm/pi/,gpio.c panels.c plug.c)

$(BUILD)/pi/plug.so: $(PI_PLUG) $(SIM_MODEL) $(SIM_HEADERS) $(wildcard tools/vm/pi/*.h)
	@mkdir -p $(@D)
	$(CC) $(SIM_CFLAGS) $(CFLAGS) -shared -fPIC -fvisibility=hidden -Wl,-z,defs -o $@ \
		$(filter %.c,$^)

$(BUILD)/pi/pi-sim: tools/vm/pi/pi-sim.c tools/vm/pi/mailbox.h
	@mkdir -p $(@D)
	aarch64-linux-gnu-gcc -O2 -Wall -Wextra -o $@ $<
