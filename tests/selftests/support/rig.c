// SPDX-License-Identifier: GPL-2.0-only
/* A device under test. */
#include <unistd.h>

#include "rig.h"

bool rig_connect(struct rig *rig)
{
	int64_t id;

	if (!client_open(&rig->client) || !client_open(&rig->listener) ||
	    client_join(&rig->listener))
		return false;
	id = client_device_at(&rig->client, rig->accel.address);
	rig->id = id;
	return id != ABSENT;
}

bool rig_open(struct rig *rig, unsigned int n)
{
	return accel_open(&rig->accel, n) && !accel_bind(&rig->accel) && rig_connect(rig);
}

bool rig_rebind(struct rig *rig, u32 capabilities)
{
	if (accel_unbind(&rig->accel))
		return false;
	sim_mailbox_init(rig->accel.mailbox, capabilities, BOARD_MAX_POWER);
	return !accel_bind(&rig->accel) &&
	       client_device_at(&rig->client, rig->accel.address) == rig->id;
}

/* The mailbox is left blank, so that no later probe takes the device. */
void rig_close(struct rig *rig)
{
	client_close(&rig->client);
	client_close(&rig->listener);
	accel_unbind(&rig->accel);
	memset(rig->accel.mailbox, 0, UTRA_HW_SIZE);
}

struct nl_msg *rig_transaction(const struct rig *rig)
{
	return client_message(&rig->client, UTRA_CMD_CONFIG_SET, rig->id);
}

int rig_set(struct rig *rig, int section, int index, const struct key *keys)
{
	struct nl_msg *msg = rig_transaction(rig);

	put_section(msg, section, index, keys);
	return client_call(&rig->client, msg);
}

int rig_command(struct rig *rig, int cmd)
{
	return client_command(&rig->client, cmd, rig->id);
}

int rig_request(struct rig *rig, const struct key *keys)
{
	struct nl_msg *msg = client_message(&rig->client, UTRA_CMD_REQUEST, rig->id);

	put_keys(msg, UTRA_A_REQUEST, keys);
	return client_call(&rig->client, msg);
}

int rig_call(struct rig *rig)
{
	int err = rig_set(rig, UTRA_A_SECTION_LINK, 0, NO_KEYS);
	struct nl_msg *msg;

	if (err)
		return err;
	msg = client_message(&rig->client, UTRA_CMD_START, rig->id);
	nla_put_s32(msg, UTRA_A_POWER, CALL_POWER);
	nla_put_u32(msg, UTRA_A_SEED, 1);
	return client_call(&rig->client, msg);
}

int64_t rig_state(struct rig *rig, int type)
{
	return client_state(&rig->client, rig->id, type);
}

int64_t rig_status(struct rig *rig, int field)
{
	return client_status(&rig->client, rig->id, field);
}

int64_t rig_counter(struct rig *rig, int counter)
{
	return client_counter(&rig->client, rig->id, counter);
}

int64_t rig_key(struct rig *rig, int section, int index, int key)
{
	return client_key(&rig->client, rig->id, section, index, key);
}

bool rig_await_counter(struct rig *rig, int counter, int64_t value)
{
	for (int i = 0; i < 2000 && rig_counter(rig, counter) < value; i++)
		usleep(10000);
	return rig_counter(rig, counter) == value;
}

bool rig_usable(struct rig *rig)
{
	struct nl_msg *msg = rig_transaction(rig);

	nla_put_flag(msg, UTRA_A_REPLACE);
	rig->accel.tpc = TPC_UP;
	return !client_call(&rig->client, msg) && !rig_command(rig, UTRA_CMD_STOP) &&
	       !rig_call(rig) && accel_step(&rig->accel, 1) && rig_sending(rig) &&
	       rig_power(rig) == CALL_POWER + 1000;
}

bool rig_sending(const struct rig *rig)
{
	return le16_to_cpu(rig->accel.out.command.flags) & UTRA_HW_CMD_DPCCH;
}

int rig_power(const struct rig *rig)
{
	return (s32)le32_to_cpu(rig->accel.out.command.dpcch_power);
}

int rig_carrier(const struct rig *rig)
{
	return le16_to_cpu(accel_setup(&rig->accel)->uarfcn);
}
