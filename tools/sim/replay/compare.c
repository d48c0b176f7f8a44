// SPDX-License-Identifier: GPL-2.0-only
/* Compares a recorded command with the one that replay gave. */
#include "compare.h"

#define PART(name, member, ext, number) \
	{ name, offsetof(struct utra_output, member), sizeof(((struct utra_output *)0)->member), \
	  ext, number },
#define NUMBER(member)			PART(#member, command.member, 0, true)
#define BYTES(member)			PART(#member, command.member, 0, false)
#define EXTENSION(bit, NAME, name)	PART(#name, name, BIT(bit), false)

static const struct part {
	const char *name;
	size_t offset;
	size_t size;
	u16 ext;
	bool number;
} parts[] = {
	NUMBER(slot) BYTES(ext) BYTES(flags) NUMBER(dpcch_power) NUMBER(total_power)
	BYTES(a_hs) NUMBER(a_ec) BYTES(a_ed) BYTES(beta_c) BYTES(beta_d) BYTES(hs)
	/* All of it, so that no field can differ unseen */
	PART("command", command, 0, false)
	UTRA_HW_COMMAND_EXTS(EXTENSION)
};

static void print_part(FILE *report, const char *whose, const struct part *part, const u8 *bytes)
{
	size_t i;

	fprintf(report, "  %-12s %s ", part->name, whose);
	if (part->number)
		fprintf(report, "%d", (s32)le32_to_cpu(*(const __le32 *)bytes));
	for (i = 0; !part->number && i < part->size; i++)
		fprintf(report, "%s%02x", i && i % 8 == 0 ? " " : "", bytes[i]);
	fputc('\n', report);
}

bool commands_differ(const struct utra_output *recorded, const struct utra_output *replayed,
		     FILE *report)
{
	u16 both = le16_to_cpu(recorded->command.ext & replayed->command.ext);
	const struct part *part;
	bool differ = false;

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		const u8 *a = (const u8 *)recorded + part->offset;
		const u8 *b = (const u8 *)replayed + part->offset;

		if ((part->ext && !(part->ext & both)) || !memcmp(a, b, part->size))
			continue;
		differ = true;
		if (report) {
			print_part(report, "recorded", part, a);
			print_part(report, "replayed", part, b);
		}
	}
	return differ;
}
