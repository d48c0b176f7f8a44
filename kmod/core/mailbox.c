// SPDX-License-Identifier: GPL-2.0-only
/* The driver's side of the mailbox protocol, but for an ordinary slot. */
#include <linux/device.h>
#include <linux/hash.h>
#include <linux/iopoll.h>

#include "core/mailbox.h"
#include "core/mailbox_io.h"

/* No board's limit is further from 0 dBm than this, in 0.001 dB. */
#define PLAUSIBLE_POWER	100000

/* Ten frames, in ms: less than the 160 after which a bad downlink silences the uplink */
#define DEFAULT_SILENCE	100

#define CHECK_EXT(bit, NAME, name) \
	static_assert(sizeof(struct utra_hw_##name) % 8 == 0 && sizeof(struct utra_hw_##name) <= 256);
UTRA_HW_REPORT_EXTS(CHECK_EXT)
UTRA_HW_COMMAND_EXTS(CHECK_EXT)
static_assert(sizeof(struct utra_hw_report) == 64 && sizeof(struct utra_hw_command) == 64);
static_assert(sizeof(struct utra_hw_setup) % 8 == 0);
static_assert(sizeof(struct utra_hw_setup) <= UTRA_HW_SETUP(1) - UTRA_HW_SETUP(0));

/* A read cannot pass a posted write. */
static void flush_writes(const struct utra_backend *backend)
{
	/* Nor must the CPU let it. */
	mb();
	readl(backend->mailbox + UTRA_HW_IDENTITY);
}

/* Gives an accelerator that comes out of reset half a second to write its identity. */
void utra_mailbox_await(const struct utra_backend *backend)
{
	u32 magic;

	if (backend->size >= UTRA_HW_SIZE)
		readl_poll_timeout(backend->mailbox + UTRA_HW_IDENTITY, magic,
				   magic == UTRA_HW_MAGIC, USEC_PER_MSEC, USEC_PER_SEC / 2);
}

/* Only reads, since the device may be someone else's. */
int utra_mailbox_identify(const struct utra_backend *backend, struct device *parent,
			  struct utra_identity *result)
{
	struct utra_hw_identity identity __aligned(8) = {};
	struct utra_board *board = &result->board;
	u16 silence;

	if (backend->size >= UTRA_HW_SIZE)
		read_block(&identity, backend->mailbox + UTRA_HW_IDENTITY, 0, sizeof(identity));
	if (le32_to_cpu(identity.magic) != UTRA_HW_MAGIC) {
		dev_info(parent, "no accelerator's mailbox here, leaving the device alone\n");
		return -ENODEV;
	}
	if (le16_to_cpu(identity.major) != UTRA_HW_MAJOR) {
		dev_err(parent, "mailbox version %u.%u, but this driver knows only %u.x\n",
			le16_to_cpu(identity.major), le16_to_cpu(identity.minor), UTRA_HW_MAJOR);
		return -EPROTO;
	}

	board->capabilities = le32_to_cpu(identity.capabilities);
	board->max_power = (s32)le32_to_cpu(identity.max_power);
	if (board->max_power < -PLAUSIBLE_POWER || board->max_power > PLAUSIBLE_POWER) {
		dev_err(parent, "impossible power limit of %d mdBm\n", board->max_power);
		return -EPROTO;
	}
	if (backend->calibration.limited)
		board->max_power = min(board->max_power, backend->calibration.max_power);

	silence = le16_to_cpu(identity.max_silence);
	result->max_silence = silence == UTRA_HW_LOCKSTEP ? 0 : silence ?: DEFAULT_SILENCE;
	return 0;
}

/* Differs from word to word, so that a stuck address line shows as well as a data line. */
static unsigned long test_pattern(size_t at, unsigned long flip)
{
	return (unsigned long)(at * GOLDEN_RATIO_64) ^ flip;
}

static unsigned int test_banks(const struct utra_backend *backend, unsigned long flip)
{
	unsigned int bad = 0;
	size_t at;

	for (at = UTRA_HW_SETUP(0); at < UTRA_HW_SETUP(2); at += WORD)
		write_word(test_pattern(at, flip), backend->mailbox + at);
	flush_writes(backend);
	for (at = UTRA_HW_SETUP(0); at < UTRA_HW_SETUP(2); at += WORD)
		bad += read_word(backend->mailbox + at) != test_pattern(at, flip);
	for (at = UTRA_HW_SETUP(0); at < UTRA_HW_SETUP(2); at += WORD)
		write_word(0, backend->mailbox + at);
	return bad;
}

/* Uses the setup banks of a stopped accelerator. Returns the words that read back wrong. */
unsigned int utra_mailbox_test(const struct utra_backend *backend)
{
	return test_banks(backend, 0) + test_banks(backend, ~0UL);
}

/* The bank has arrived on return, so a command from any CPU may name it. */
void utra_mailbox_write_bank(const struct utra_backend *backend, u8 bank,
			     const struct utra_hw_setup *setup)
{
	write_block(backend->mailbox + UTRA_HW_SETUP(bank), setup, 0, sizeof(*setup));
	flush_writes(backend);
}

void utra_mailbox_write_setup(const struct utra_backend *backend, const struct utra_plan *plan)
{
	struct utra_hw_setup setup __aligned(8) = {};

	utra_plan_setup(plan, &setup);
	utra_mailbox_write_bank(backend, plan->bank, &setup);
}

static void write_control(const struct utra_backend *backend, u32 flags, u8 bank)
{
	struct utra_hw_control control __aligned(8) = {
		.flags = cpu_to_le32(flags),
		.minor = cpu_to_le16(UTRA_HW_MINOR),
		.bank = bank,
		.gain_offset = cpu_to_le32(backend->calibration.gain_offset),
	};

	publish_block(backend->mailbox + UTRA_HW_CONTROL, &control, sizeof(control));
	backend->ops->doorbell(backend->priv);
	flush_writes(backend);
}

void utra_mailbox_run(const struct utra_backend *backend, u8 bank)
{
	/* The last run's command must not pass for an answer in this one. */
	writel(UTRA_HW_SLOT_NONE, backend->mailbox + UTRA_HW_COMMAND);
	write_control(backend, UTRA_HW_CONTROL_RUN, bank);
}

void utra_mailbox_halt(const struct utra_backend *backend)
{
	write_control(backend, 0, 0);
}

/* Out of line, so that an ordinary slot pays one test however many there are. */
void utra_mailbox_read_extensions(const void __iomem *mailbox, struct utra_input *in)
{
	u16 flagged = le16_to_cpu(in->report.ext);

#define READ_EXT(bit, NAME, name)							\
	if (flagged & BIT(bit))								\
		read_block(&in->name, mailbox + UTRA_HW_REPORT_EXT(bit), 0, sizeof(in->name));
	UTRA_HW_REPORT_EXTS(READ_EXT)
}

void utra_mailbox_write_extensions(void __iomem *mailbox, const struct utra_output *out)
{
	u16 flagged = le16_to_cpu(out->command.ext);

#define WRITE_EXT(bit, NAME, name)							\
	if (flagged & BIT(bit))								\
		write_block(mailbox + UTRA_HW_COMMAND_EXT(bit), &out->name, 0, sizeof(out->name));
	UTRA_HW_COMMAND_EXTS(WRITE_EXT)
}
