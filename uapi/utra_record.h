/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/*
 * Recordings: what the flight recorder's ring holds, and the file made of it.
 * All is little-endian but the bytes of a state, which its layout describes.
 * Documentation/recorder.md has the rules.
 */
#ifndef _UTRA_RECORD_H
#define _UTRA_RECORD_H

#include "utra_hw.h"

#define UTRA_RECORD_MAGIC	"UTRAREC\n"
#define UTRA_RECORD_VERSION	1

/* A file is this, and then records. */
struct utra_record_file {
	char magic[8];
	__le32 version;
	__le32 reserved;
};

enum utra_record_type {
	UTRA_RECORD_LAYOUT = 1,		/* struct utra_record_field, repeated */
	UTRA_RECORD_CONFIG,		/* struct utra_record_config, then keys */
	UTRA_RECORD_STATE,		/* struct utra_record_state, then the engine's bytes */
	UTRA_RECORD_SLOT,		/* struct utra_record_slot, then the three below */
	UTRA_RECORD_LOSS,		/* struct utra_record_loss */
	UTRA_RECORD_END,		/* empty; the file is whole */

	UTRA_RECORD_REQUESTS = 0x10,	/* struct utra_hw_request from netlink, repeated */
	UTRA_RECORD_REPORT_EXT = 0x100,	/* plus the extension's bit */
	UTRA_RECORD_COMMAND_EXT = 0x200,
};

/**
 * struct utra_record - the head of a record
 * @type: enum utra_record_type; a reader skips those that it does not know
 * @check: in a file, utra_record_check() of the outermost records
 * @length: bytes that follow, a multiple of 8
 */
struct utra_record {
	__le16 type;
	__le16 check;
	__le32 length;
};

#define UTRA_RECORD_MAX_LENGTH	(1 << 20)

/* Fletcher's checksum of a record's bytes, begun with its type */
static inline __u16 utra_record_check(__u16 type, const void *data, __u32 length)
{
	__u32 sum = type % 255, sums = 0, i;

	for (i = 0; i < length; i++) {
		sum = (sum + ((const __u8 *)data)[i]) % 255;
		sums = (sums + sum) % 255;
	}
	return sums << 8 | sum;
}

#define UTRA_FIELD_STRUCT	(1 << 0)	/* its members follow, one level deeper */
#define UTRA_FIELD_SIGNED	(1 << 1)
#define UTRA_FIELD_BIG_ENDIAN	(1 << 2)

/**
 * struct utra_record_field - a member of the engine's state
 * @offset: in the state's bytes, within the first element of every array around it
 * @size: of one element
 * @count: of elements
 * @depth: 0 for the state's own members
 * @flags: UTRA_FIELD_*
 * @name: ended by a zero
 */
struct utra_record_field {
	__le32 offset;
	__le32 size;
	__le32 count;
	__u8 depth;
	__u8 flags;
	char name[26];
};

/**
 * struct utra_record_config - a configuration
 * @generation: by which states and slots name it
 * @activation_cfn: or -1 for the next frame
 * @max_power: the board's, 0.001 dBm
 * @capabilities: the board's
 */
struct utra_record_config {
	__le32 generation;
	__le32 activation_cfn;
	__le32 max_power;
	__le32 capabilities;
};

/**
 * struct utra_record_key - a key of a configuration, followed by its values
 * @section: attribute
 * @index: instance
 * @key: attribute, or 0 for the section's presence
 * @count: of the __le32 values, which are padded to a multiple of 8 bytes
 */
struct utra_record_key {
	__le16 section;
	__le16 index;
	__le16 key;
	__le16 count;
};

/**
 * struct utra_record_state - the engine between two slots
 * @serial: of the slot that comes next
 * @generation: of the configuration in force
 * @bank: its setup bank
 * @reserved: zero
 */
struct utra_record_state {
	__le32 serial;
	__le32 generation;
	__le32 bank;
	__le32 reserved;
};

/**
 * struct utra_record_slot - a slot that was answered
 * @serial: counts the device's slots, recorded or not
 * @waiting: generation of the configuration that waited when it began, or 0
 * @report: as read
 * @command: as written
 */
struct utra_record_slot {
	__le32 serial;
	__le32 waiting;
	struct utra_hw_report report;
	struct utra_hw_command command;
};

/* Slots are missing here. A state comes before the next. */
struct utra_record_loss {
	__le32 slots;
	__le32 reserved;
};

#endif /* _UTRA_RECORD_H */
