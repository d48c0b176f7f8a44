/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading and writing the mailbox, inline for the slot path.
 *
 * Blocks are copied in machine words, unswapped: the engine works in the
 * mailbox's byte order. memcpy_fromio() would not do, since it promises no
 * access width and every read stalls the CPU.
 */
#ifndef UTRA_CORE_MAILBOX_IO_H
#define UTRA_CORE_MAILBOX_IO_H

#include <linux/io.h>

#include "core/backend.h"
#include "l1/l1.h"

#ifdef CONFIG_64BIT
#define read_word	__raw_readq
#define write_word	__raw_writeq
#else
#define read_word	__raw_readl
#define write_word	__raw_writel
#endif

/* The first word of a report or command holds the slot number on any machine. */
#define WORD		sizeof(unsigned long)

/* These two copy the bytes from @start to @end of a block. */
static __always_inline void read_block(void *to, const void __iomem *from, size_t start, size_t end)
{
	size_t at;

#pragma GCC unroll 8
	for (at = start; at < end; at += WORD)
		*(unsigned long *)(to + at) = read_word(from + at);
}

static __always_inline void write_block(void __iomem *to, const void *from, size_t start, size_t end)
{
	size_t at;

#pragma GCC unroll 8
	for (at = start; at < end; at += WORD)
		write_word(*(const unsigned long *)(from + at), to + at);
}

/* Writes a block whose first word makes it, and all written before, valid. */
static __always_inline void publish_block(void __iomem *to, const void *from, size_t size)
{
	write_block(to, from, WORD, size);
	/* The accelerator reads the first word before the others. */
	wmb();
	write_block(to, from, 0, WORD);
}

void utra_mailbox_read_extensions(const void __iomem *mailbox, struct utra_input *in);
void utra_mailbox_write_extensions(void __iomem *mailbox, const struct utra_output *out);

/* Returns false if the accelerator was rewriting the report. */
static __always_inline bool utra_mailbox_read_report(const struct utra_backend *backend,
						     struct utra_input *in)
{
	const void __iomem *report = backend->mailbox + UTRA_HW_REPORT;
	u32 slot;

	read_block(&in->report, report, 0, WORD);
	/* The accelerator writes the first word last ... */
	rmb();
	read_block(&in->report, report, WORD, sizeof(in->report));
	if (unlikely(in->report.ext))
		utra_mailbox_read_extensions(backend->mailbox, in);
	/* ... and spoils the slot number before it writes anything else. */
	rmb();
	slot = readl_relaxed(report);

	return slot == le32_to_cpu(in->report.slot) && slot != UTRA_HW_SLOT_NONE;
}

static __always_inline void utra_mailbox_send_command(const struct utra_backend *backend,
						      const struct utra_output *out)
{
	if (unlikely(out->command.ext))
		utra_mailbox_write_extensions(backend->mailbox, out);
	publish_block(backend->mailbox + UTRA_HW_COMMAND, &out->command, sizeof(out->command));
	backend->ops->doorbell(backend->priv);
}

#endif /* UTRA_CORE_MAILBOX_IO_H */
