// SPDX-License-Identifier: GPL-2.0-only
/* The accelerator's side of a mailbox. */
#include "mailbox.h"

/* The first word of a report or command: its slot, and which extensions go with it */
#define FIRST_WORD	sizeof(u64)

static u32 *slot_field(void *mailbox, size_t offset)
{
	return (u32 *)((char *)mailbox + offset);
}

static const void *at(const void *mailbox, size_t offset)
{
	return (const char *)mailbox + offset;
}

void sim_mailbox_init(void *mailbox, u32 capabilities, s32 max_power)
{
	const struct utra_hw_identity identity = {
		.magic = cpu_to_le32(UTRA_HW_MAGIC),
		.major = cpu_to_le16(UTRA_HW_MAJOR),
		.minor = cpu_to_le16(UTRA_HW_MINOR),
		.capabilities = cpu_to_le32(capabilities),
		.max_power = cpu_to_le32(max_power),
		.max_silence = cpu_to_le16(UTRA_HW_LOCKSTEP),
	};

	memset(mailbox, 0, UTRA_HW_SIZE);
	memcpy((char *)mailbox + UTRA_HW_IDENTITY, &identity, sizeof(identity));
	*slot_field(mailbox, UTRA_HW_REPORT) = UTRA_HW_SLOT_NONE;
	*slot_field(mailbox, UTRA_HW_COMMAND) = UTRA_HW_SLOT_NONE;
}

void sim_mailbox_max_silence(void *mailbox, u16 ms)
{
	struct utra_hw_identity *identity = (void *)((char *)mailbox + UTRA_HW_IDENTITY);

	identity->max_silence = cpu_to_le16(ms);
}

bool sim_mailbox_running(const void *mailbox)
{
	const struct utra_hw_control *control = at(mailbox, UTRA_HW_CONTROL);

	return le32_to_cpu(__atomic_load_n(&control->flags, __ATOMIC_ACQUIRE)) &
	       UTRA_HW_CONTROL_RUN;
}

unsigned int sim_mailbox_first_bank(const void *mailbox)
{
	const struct utra_hw_control *control = at(mailbox, UTRA_HW_CONTROL);

	return control->bank & 1;
}

const struct utra_hw_setup *sim_mailbox_setup(const void *mailbox, unsigned int bank)
{
	return at(mailbox, UTRA_HW_SETUP(bank));
}

#define POST_EXT(bit, NAME, name) \
	ext & UTRA_HW_EXT_##NAME ? memcpy(base + UTRA_HW_REPORT_EXT(bit), &in->name, \
					  sizeof(in->name)) : NULL;

void sim_mailbox_post(void *mailbox, const struct utra_input *in)
{
	u16 ext = le16_to_cpu(in->report.ext);
	char *base = mailbox;
	u64 first;

	__atomic_store_n(slot_field(mailbox, UTRA_HW_REPORT), UTRA_HW_SLOT_NONE, __ATOMIC_RELAXED);
	/* A command left from an earlier run must not pass for the answer. */
	__atomic_store_n(slot_field(mailbox, UTRA_HW_COMMAND), UTRA_HW_SLOT_NONE, __ATOMIC_RELAXED);
	__atomic_thread_fence(__ATOMIC_SEQ_CST);

	UTRA_HW_REPORT_EXTS(POST_EXT)
	memcpy(base + UTRA_HW_REPORT + FIRST_WORD, at(&in->report, FIRST_WORD),
	       sizeof(in->report) - FIRST_WORD);
	memcpy(&first, &in->report, FIRST_WORD);
	__atomic_store_n((u64 *)(base + UTRA_HW_REPORT), first, __ATOMIC_RELEASE);
}

#define FETCH_EXT(bit, NAME, name) \
	ext & UTRA_HW_EXT_##NAME ? memcpy(&out->name, at(mailbox, UTRA_HW_COMMAND_EXT(bit)), \
					  sizeof(out->name)) : NULL;

bool sim_mailbox_fetch(const void *mailbox, u32 number, struct utra_output *out)
{
	const struct utra_hw_command *cmd = at(mailbox, UTRA_HW_COMMAND);
	u16 ext;

	if (le32_to_cpu(__atomic_load_n(&cmd->slot, __ATOMIC_ACQUIRE)) != number)
		return false;

	out->command = *cmd;
	ext = le16_to_cpu(out->command.ext);
	UTRA_HW_COMMAND_EXTS(FETCH_EXT)
	return true;
}

#define CLEAR_EXT(bit, NAME, name) \
	ext & UTRA_HW_EXT_##NAME ? memset(&in->name, 0, sizeof(in->name)) : NULL;

void sim_report_init(struct utra_input *in, u32 number)
{
	u16 ext = le16_to_cpu(in->report.ext);

	UTRA_HW_REPORT_EXTS(CLEAR_EXT)
	in->report = (struct utra_hw_report){
		.slot = cpu_to_le32(number),
		.sir = cpu_to_le16(UTRA_HW_NO_LEVEL),
		.rscp = cpu_to_le16(UTRA_HW_NO_LEVEL),
		.tpc_error = cpu_to_le16(UTRA_HW_NO_ERROR_RATE),
		.hs.cpich_sinr = cpu_to_le16(UTRA_HW_NO_LEVEL),
		.hs.secondary_sinr = cpu_to_le16(UTRA_HW_NO_LEVEL),
	};
}

bool sim_report_request(struct utra_input *in, const struct utra_hw_request *request)
{
	if (!in->report.request.type) {
		in->report.request = *request;
		return true;
	}
	for (unsigned int i = 0; i < UTRA_HW_REQUESTS; i++) {
		if (!in->requests.request[i].type) {
			in->requests.request[i] = *request;
			in->report.ext |= cpu_to_le16(UTRA_HW_EXT_REQUESTS);
			return true;
		}
	}
	return false;
}
