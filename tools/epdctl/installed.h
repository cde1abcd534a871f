/* SPDX-License-Identifier: GPL-2.0-only */
/* The files of the descriptions that are installed as firmware. */
#ifndef EPDCTL_INSTALLED_H
#define EPDCTL_INSTALLED_H

#include "file.h"

/* The compiled form, which the driver loads, and the YAML that is kept beside it. */
struct path installed_path(const char *name);
struct path installed_source(const char *name);
/* False too if @name is a path, or otherwise no name of a panel. */
bool installed_has(const char *name);
/* Their names, in order and separated by spaces. The caller frees them. */
char *installed_names(void);
/* @source may be NULL. Exits if it cannot write. */
void installed_write(const char *name, const void *data, size_t size, const char *source,
		     size_t source_size);

#endif
