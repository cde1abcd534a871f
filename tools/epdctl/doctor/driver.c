// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's first step: whether the running kernel has the module, and if not, why. */
#include <elf.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "doctor.h"

/* Reads the ELF class of /bin/sh, because epdctl may be built for another architecture. */
int system_bits(void)
{
	char header[EI_CLASS + 2] = "";

	read_line(AT_FDCWD, rooted("/bin/sh").s, header, sizeof(header));
	if (!after_prefix(header, ELFMAG))
		return 0;
	return header[EI_CLASS] == ELFCLASS32 ? 32 : 64;
}

/* "rpi-v8" of "6.18.34+rpt-rpi-v8", and "arm64" of "6.12.43+deb13-arm64". */
static const char *flavour(const char *release)
{
	const char *pi = strstr(release, "-rpi-"), *dash = strrchr(release, '-');

	return pi ? pi + 1 : dash ? dash + 1 : "";
}

/* Whether a 64-bit kernel runs a 32-bit system. */
static bool kernel_is_wider(const char *release)
{
	char arch[NAME_SIZE];

	read_line(AT_FDCWD, rooted("/proc/sys/kernel/arch").s, arch, sizeof(arch));
	return system_bits() == 32 &&
	       (strstr(arch, "64") || has_word("rpi-v8 rpi-2712 v8+", flavour(release)));
}

static bool has_headers(const char *release)
{
	return exists(rooted("/lib/modules/%s/build/Makefile", release).s);
}

static bool index_has_module(const char *release, const char *index)
{
	char *text = file_read(rooted("/lib/modules/%s/%s", release, index).s, NULL);
	bool found = text && strstr(text, "/drm_epd.ko");

	free(text);
	return found;
}

static bool has_module(const char *release)
{
	return index_has_module(release, "modules.dep") ||
	       index_has_module(release, "modules.builtin");
}

static void advise_headers(struct doctor *doctor, const char *release)
{
	if (release[strlen(release) - 1] == '+') {
		advise(doctor, "No package has them: rpi-update installs such kernels. Go back to");
		advise(doctor, "the packaged kernel, or link /lib/modules/%s/build to its tree.",
		       release);
		return;
	}
	/* On a Pi, name the meta-package, which also brings the headers of later kernels. */
	if (strstr(release, "-rpi-"))
		advise(doctor, "Try: sudo apt install linux-headers-%s", flavour(release));
	else
		advise(doctor, "Try: sudo apt install linux-headers-%s", release);
	advise(doctor, "If a newer kernel comes with that, reboot into it.");
}

/*
 * Whether arm_64bit=0 would start an installed 32-bit kernel. If there is none, as for the Pi 4
 * on Trixie, that line stops the Pi from booting.
 */
static bool has_narrow_kernel(const struct doctor *doctor)
{
	struct path boot = directory_of(doctor->config.s);
	int series = board_series();
	const char *name = series == 4 ? "7l" : "7";

	if (!doctor->has_config || series < 2 || series > 4)
		return false;
	/* With kernel= or os_prefix=, the firmware would still load the 64-bit kernel. */
	for (int i = 0; i < doctor->conf.count; i++)
		if (doctor->conf.entries[i].kind == ENTRY_SETTING &&
		    has_word("kernel os_prefix", doctor->conf.entries[i].name))
			return false;
	/* Check for the image too: a removed kernel can leave its modules' directory behind. */
	if (file_find(path_of("%s/kernel*.img", boot.s).s, NULL) &&
	    !exists(path_of("%s/kernel%s.img", boot.s, name).s))
		return false;
	return file_find(rooted("/lib/modules/*-rpi-v%s", name).s, NULL);
}

static void explain_wider_kernel(struct doctor *doctor)
{
	finding(doctor, VERDICT_FAIL, "%s is a 64-bit kernel, and this 32-bit system has %s",
		doctor->release, "no headers for it");
	if (has_narrow_kernel(doctor)) {
		advise(doctor, "Change to this board's 32-bit kernel, which is installed: add");
		advise(doctor, "arm_64bit=0 at the end of config.txt, reboot, and run this again.");
	} else if (board_series() >= 5) {
		advise(doctor, "This board has no 32-bit kernel.");
	} else {
		advise(doctor,
		       "This system has no 32-bit kernel that is sure to start this board.");
	}
	advise(doctor, "The 64-bit system has the headers. Installing it erases the card,");
	advise(doctor, "so save your files first.");
}

static void explain_missing_module(struct doctor *doctor)
{
	const char *release = doctor->release;
	struct path log;

	if (!exists(rooted("/lib/modules/%s", release).s)) {
		finding(doctor, VERDICT_FAIL, "the running kernel, %s, is not installed", release);
		if (file_find(rooted("/lib/modules/*/modules.dep").s, NULL))
			advise(doctor, "An upgrade has replaced it. Try: sudo reboot");
		else
			advise(doctor, "Nor is any other: install one before you reboot.");
	} else if (!has_headers(release) && kernel_is_wider(release)) {
		explain_wider_kernel(doctor);
	} else if (!has_headers(release)) {
		finding(doctor, VERDICT_FAIL, "no module for %s: its headers are missing", release);
		advise_headers(doctor, release);
	} else if (!file_find(rooted("/var/lib/dkms/drm-epd/*/source").s, NULL)) {
		finding(doctor, VERDICT_FAIL, "no module for %s: DKMS has no drm-epd", release);
		advise(doctor, "Install the package drm-epd-dkms, or run sudo make install.");
	} else if (file_find(rooted("/var/lib/dkms/drm-epd/*/build/make.log").s, &log)) {
		finding(doctor, VERDICT_FAIL, "no module for %s: DKMS failed to build it", release);
		advise(doctor, "A new kernel may need a newer drm-epd. See %s", log.s);
	} else {
		finding(doctor, VERDICT_FAIL, "no module for %s: DKMS has not built it", release);
		advise(doctor, "Try: sudo dkms autoinstall -k %s", release);
	}
}

/* Warns about newer kernels that lack the module, since the next boot starts one of them. */
static void check_newer_kernels(struct doctor *doctor)
{
	glob_t found = {};

	glob(rooted("/lib/modules/*/modules.dep").s, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct path directory = directory_of(found.gl_pathv[i]);
		const char *release = basename(directory.s);

		if (strverscmp(release, doctor->release) <= 0 || has_module(release) ||
		    strcmp(flavour(release), flavour(doctor->release)) != 0)
			continue;
		finding(doctor, VERDICT_WARN, "the newer kernel %s has no module", release);
		if (has_headers(release))
			advise(doctor, "Try: sudo dkms autoinstall -k %s", release);
		else
			advise_headers(doctor, release);
	}
	globfree(&found);
}

void check_driver(struct doctor *doctor)
{
	bool loaded = exists(rooted("/sys/bus/spi/drivers/drm_epd").s);

	if (!*doctor->release) {
		finding(doctor, VERDICT_SKIP, "that system is not running");
		return;
	}
	if (has_module(doctor->release))
		finding(doctor, VERDICT_OK, "drm_epd is installed for %s", doctor->release);
	else if (loaded)
		finding(doctor, VERDICT_WARN, "drm_epd is loaded, but not installed for next boot");
	else
		explain_missing_module(doctor);
	if (doctor->failed)
		return;
	check_loaded_module(doctor);
	check_newer_kernels(doctor);
}
