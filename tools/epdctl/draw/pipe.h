/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_PIPE_H
#define EPDCTL_PIPE_H

#include "wait.h"

/*
 * If @path, or "-", is a pipe and @timer has a timeout, returns a stream that ends the
 * program when the pipe has stalled for that long. Otherwise returns NULL.
 */
FILE *pipe_open(const char *path, bool output, struct timer *timer);

#endif
