// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the compiler of descriptions. It must give a panel, or a message that names a file. */
#include <sys/mman.h>
#include <unistd.h>

#include "tools/panels/compile.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct output output;
	int fd = memfd_create("panel.yaml", 0);
	ssize_t written = write(fd, data, size);
	char path[32];

	assert(written == (ssize_t)size);
	snprintf(path, sizeof(path), "/dev/fd/%d", fd);

	memset(&output, 0, sizeof(output));
	if (description_compile(&output, path, "panels/shared"))
		assert(output.panel.controller == output.controller && !*output.document.error);
	else
		assert(strstr(output.document.error, path) ||
		       strstr(output.document.error, "panels/shared/"));
	close(fd);
	return 0;
}
