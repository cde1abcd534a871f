/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The compiled form of a panel's description: a header, then records. It has no
 * pointers and no padding, and its numbers are little-endian.
 */

#ifndef DRM_EPD_FORMAT_H
#define DRM_EPD_FORMAT_H

#include "panels/panel.h"

#define DRM_EPD_FORMAT_MAGIC	"EPDP"
#define DRM_EPD_FORMAT_VERSION	1
#define DRM_EPD_FORMAT_MAX_SIZE	16384

#define DRM_EPD_MAX_NAME	48

/* Where the description of that name is installed, below /lib/firmware. */
#define DRM_EPD_FIRMWARE_PATH	"drm-epd/%s.bin"

/**
 * struct drm_epd_header - the start of a compiled description
 * @magic: DRM_EPD_FORMAT_MAGIC, without its NUL
 * @version: DRM_EPD_FORMAT_VERSION
 * @size: of the whole description
 * @crc: the CRC-32 of all that follows the header, as zlib computes it
 */
struct drm_epd_header {
	u8 magic[4];
	__le16 version;
	__le16 size;
	__le32 crc;
} __packed;

/* The value of the field drm_epd_fields[@tag]. */
struct drm_epd_record {
	u8 tag;
	__le16 len;
	u8 value[];
} __packed;

/* The struct that a field belongs to. The panel's records come first. */
enum drm_epd_section {
	DRM_EPD_SECTION_PANEL,
	DRM_EPD_SECTION_TILE,
	DRM_EPD_SECTION_WAVEFORM,
};

/* What a record's value is, and what it becomes in its struct. */
enum drm_epd_field_type {
	DRM_EPD_FIELD_TEXT,		/* ends with NUL; a pointer */
	DRM_EPD_FIELD_WORDS,		/* the same, of words that spaces separate */
	DRM_EPD_FIELD_CONTROLLER,	/* its name as text; a pointer to the descriptor */
	DRM_EPD_FIELD_PALETTE,		/* likewise */
	DRM_EPD_FIELD_NUMBER,		/* 32 bits with a sign; an int */
	DRM_EPD_FIELD_CHOICE,		/* a number that is an index into the field's words */
	DRM_EPD_FIELD_INKS,		/* a number with BIT(ink) for each ink */
	DRM_EPD_FIELD_FLAG,		/* empty; a bool that is true */
	DRM_EPD_FIELD_SEQUENCE,		/* steps; a struct drm_epd_sequence */
	DRM_EPD_FIELD_BORDERS,		/* pairs of bytes: ink, value; a struct drm_epd_borders */
	DRM_EPD_FIELD_TILE,		/* empty; the records after it are a new tile's */
	DRM_EPD_FIELD_WAVEFORM,		/* a choice; the records after it are that waveform's */
};

/* Stands for DRM_EPD_BORDER_FLOATING, whose own number grows with the inks. */
#define DRM_EPD_STORED_FLOATING	0xff

/**
 * struct drm_epd_field - one key of a description, for both the compiler and the reader
 * @key: in YAML
 * @section: an enum drm_epd_section
 * @type: an enum drm_epd_field_type
 * @required: each section of that kind must have it
 * @families: has BIT(family) for those that use it, or is 0 if all do
 * @offset: of the member in the section's struct
 * @min: the least number
 * @max: the greatest number, or the greatest length of a text
 * @charset: the characters that a text may have; NULL for all but control characters
 * @words: the words of a choice, from 0 to @max
 */
struct drm_epd_field {
	const char *key;
	u8 section;
	u8 type;
	bool required;
	u8 families;
	u16 offset;
	int min;
	int max;
	const char *charset;
	const char *const *words;
};

extern const struct drm_epd_field drm_epd_fields[];
extern const unsigned int drm_epd_num_fields;

bool drm_epd_is_name(const char *text);
u32 drm_epd_format_crc(const u8 *data, size_t size);

#endif /* DRM_EPD_FORMAT_H */
