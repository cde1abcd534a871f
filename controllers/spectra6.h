/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Commands of the Spectra 6 controller, named as the vendors' libraries name them. */

#ifndef DRM_EPD_SPECTRA6_H
#define DRM_EPD_SPECTRA6_H

#define SPECTRA_PANEL_SETTING		0x00
#define SPECTRA_POWER_SETTING		0x01
#define SPECTRA_POWER_OFF		0x02
#define SPECTRA_POWER_OFF_TIMING	0x03
#define SPECTRA_POWER_ON		0x04
#define SPECTRA_BOOSTER_1		0x05
#define SPECTRA_BOOSTER_2		0x06
#define SPECTRA_DEEP_SLEEP		0x07
#define  SPECTRA_DEEP_SLEEP_CHECK	0xa5
#define SPECTRA_BOOSTER_3		0x08
#define SPECTRA_WRITE_RAM		0x10
#define SPECTRA_REFRESH			0x12
#define SPECTRA_PLL			0x30
#define SPECTRA_DATA_INTERVAL		0x50
#define SPECTRA_NON_OVERLAP		0x60
#define SPECTRA_RESOLUTION		0x61
#define SPECTRA_VCOM_DC			0x82
#define SPECTRA_VENDOR_84		0x84
#define SPECTRA_UNLOCK			0xaa
#define SPECTRA_POWER_SAVING		0xe3

#endif /* DRM_EPD_SPECTRA6_H */
