/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The mailbox: invented registers in the GPIO block's page, by which the guest asks the emulator.
 */
#ifndef PI_MAILBOX_H
#define PI_MAILBOX_H

#define MAILBOX_PAGE	0x3f200000
#define MAILBOX_REQUEST	0x800	/* write a request a character at a time; 0 ends it */
#define MAILBOX_LENGTH	0x804	/* reads the answer's length, or MAILBOX_REFUSED */
#define MAILBOX_ANSWER	0x808	/* reads the answer's next four bytes */
#define MAILBOX_OUTPUT	0x80c	/* write a character to QEMU's standard output */

#define MAILBOX_REFUSED	0xffffffff

#endif
