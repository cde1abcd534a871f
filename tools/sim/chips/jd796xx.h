/* SPDX-License-Identifier: GPL-2.0-only */
/* The opcodes of the JD796xx, shared by the command decoder and the lists of commands. */
#ifndef SIM_JD796XX_H
#define SIM_JD796XX_H

#include "stream.h"

enum {
	JD_UNLOCK	= 0x4d,	/* undocumented; vendor code sends it first */
	JD_PTLW		= 0x83,	/* window */
	JD_PGM		= 0x90,	/* program mode */
	JD_APG		= 0x91,	/* burn */
	JD_RMTP		= 0x92,	/* read MTP */
	JD_REV2		= 0x9e,
	JD_RMRB		= 0x9f,	/* read MTP's reserved bytes */
	JD_PGM_ALIAS	= 0xa0,	/* the datasheet prints this for JD_PGM once */
	JD_APG_ALIAS	= 0xa1,
	HX8717_CHOOSE	= 0xa2,	/* which of two chips listens */
	JD_RELOAD	= 0xa5,	/* undocumented, like all that follow */
	JD_TSSET	= 0xe6,
	JD_ENABLE	= 0xe9,
};

#endif
