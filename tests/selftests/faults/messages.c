// SPDX-License-Identifier: GPL-2.0-only
/* Malformed and oversized messages to the family: each is answered, and a refusal changes nothing. */
#include "random/dice.h"
#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define MUTANTS		1500
/* The most that the 16 bits of an attribute's length can hold */
#define LONGEST		(U16_MAX - 3 - NLA_HDRLEN)

RIG_FIXTURE(message)

static const char zeros[LONGEST];

static int64_t last_generation(struct rig *rig)
{
	int64_t pending = rig_state(rig, UTRA_A_PENDING_GENERATION);

	return pending == ABSENT ? reply_value(&rig->client, UTRA_A_GENERATION) : pending;
}

static struct nl_msg *sound_transaction(struct rig *rig)
{
	struct nl_msg *msg = rig_transaction(rig);

	nla_put_flag(msg, UTRA_A_REPLACE);
	put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, 10 }));
	put_section(msg, UTRA_A_SECTION_LINK, 0, KEYS({ UTRA_A_LINK_CODE, 3 }));
	put_section(msg, UTRA_A_SECTION_TFC, 0,
		    KEYS({ UTRA_A_TFC_BITS, 1 }, { UTRA_A_TFC_BETA_C, 8 }, { UTRA_A_TFC_BETA_D, 15 }));
	put_section(msg, UTRA_A_SECTION_DPCH, 0, KEYS({ UTRA_A_DPCH_RATE_MATCHING, 0x10001 }));
	return msg;
}

/* Whether a message of @length ends where one of @nlh's attributes does, padding aside */
static bool ends_between_attributes(struct nlmsghdr *nlh, int length)
{
	struct nlattr *attr;
	int rem;

	nlmsg_for_each_attr(attr, nlh, GENL_HDRLEN, rem)
		if ((char *)attr + attr->nla_len == (char *)nlh + length)
			return true;
	return false;
}

RIG_TEST(message, one_that_is_cut_short_is_refused)
{
	struct rig *rig = &self->rig;
	struct nl_msg *whole = sound_transaction(rig);

	for (int length = NLMSG_HDRLEN; length < nlmsg_hdr(whole)->nlmsg_len; length++) {
		struct nl_msg *msg;

		if (ends_between_attributes(nlmsg_hdr(whole), length))
			continue;
		msg = sound_transaction(rig);
		nlmsg_hdr(msg)->nlmsg_len = length;
		EXPECT_EQ(-EINVAL, client_call(&rig->client, msg));
	}
	EXPECT_EQ(0, last_generation(rig));
	EXPECT_EQ(0, client_call(&rig->client, whole));
}

RIG_TEST(message, a_damaged_transaction_is_taken_whole_or_not_at_all)
{
	struct rig *rig = &self->rig;
	struct dice dice = { .state = 1 };
	int64_t generation = 1, refused = 0;

	ASSERT_EQ(0, rig_call(rig));
	for (int i = 0; i < MUTANTS; i++) {
		struct nl_msg *msg = sound_transaction(rig);
		struct nlmsghdr *nlh = nlmsg_hdr(msg);
		u8 *attributes = (u8 *)nlmsg_attrdata(nlh, GENL_HDRLEN);

		for (u32 n = 1 + dice_below(&dice, 3); n; n--)
			attributes[dice_below(&dice, nlmsg_attrlen(nlh, GENL_HDRLEN))] ^=
				BIT(dice_below(&dice, 8));
		if (client_call(&rig->client, msg)) {
			EXPECT_STRNE("", rig->client.message);
			refused++;
			continue;
		}
		/* The damage may have made it a dry run. */
		ASSERT_LE(reply_value(&rig->client, UTRA_A_GENERATION), generation + 1);
		generation = reply_value(&rig->client, UTRA_A_GENERATION);
		ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME));
	}
	EXPECT_EQ(generation, last_generation(rig));
	EXPECT_GT(generation, 1);
	EXPECT_GT(refused, MUTANTS / 2);
	EXPECT_TRUE(rig_usable(rig));
}

RIG_TEST(message, no_command_takes_an_attribute_of_64_kb)
{
	struct rig *rig = &self->rig;

	for (int cmd = 0; cmd <= U8_MAX; cmd++) {
		for (int type = 0; type <= UTRA_A__MAX + 1; type++) {
			struct nl_msg *msg = client_message(&rig->client, cmd, rig->id);
			int err;

			ASSERT_EQ(0, nla_put(msg, type | (cmd + type) % 2 * NLA_F_NESTED, LONGEST,
					     zeros));
			err = client_call(&rig->client, msg);
			EXPECT_TRUE(err == -EINVAL || err == -ERANGE || err == -EOPNOTSUPP);
			/* It was not a command. */
			if (err == -EOPNOTSUPP)
				break;
		}
	}
	EXPECT_EQ(0, last_generation(rig));
	EXPECT_EQ(0, rig_state(rig, UTRA_A_RUNNING));
}

RIG_TEST(message, no_key_takes_a_value_of_64_kb)
{
	struct rig *rig = &self->rig;

	for (const struct utra_section *section = utra_sections; section->name; section++) {
		for (const struct utra_param *key = section->params; key->name; key++) {
			struct nl_msg *msg = rig_transaction(rig);
			struct nlattr *outer = nla_nest_start(msg, UTRA_A_SECTION | NLA_F_NESTED);
			struct nlattr *inner = nla_nest_start(msg, section->id | NLA_F_NESTED);
			int err;

			ASSERT_EQ(0, nla_put(msg, key->id, LONGEST - 2 * NLA_HDRLEN, zeros));
			nla_nest_end(msg, inner);
			nla_nest_end(msg, outer);
			err = client_call(&rig->client, msg);
			EXPECT_TRUE(err == -EINVAL || err == -ERANGE);
			EXPECT_EQ(key->id, rig->client.bad_attr);
		}
	}
	EXPECT_EQ(0, last_generation(rig));
}

RIG_TEST(message, nests_16000_deep_are_refused)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);
	struct nlattr *nest = nlmsg_reserve(msg, LONGEST, NLA_ALIGNTO);

	for (int length = LONGEST; length; length -= NLA_HDRLEN)
		*nest++ = (struct nlattr){ length, UTRA_A_SECTION | NLA_F_NESTED };
	EXPECT_NE(0, client_call(&rig->client, msg));
	EXPECT_EQ(0, last_generation(rig));
}

RIG_TEST(message, a_fault_after_6000_sections_undoes_them_all)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);

	for (int i = 0; i < 6000; i++)
		put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, i }));
	put_section(msg, UTRA_A_SECTION_LINK, -1, NO_KEYS);
	EXPECT_EQ(-EINVAL, client_call(&rig->client, msg));
	EXPECT_EQ(UTRA_A_SECTION_INDEX, rig->client.bad_attr);
	EXPECT_EQ(0, last_generation(rig));
	EXPECT_TRUE(rig_usable(rig));
}
