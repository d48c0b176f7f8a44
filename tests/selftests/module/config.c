// SPDX-License-Identifier: GPL-2.0-only
/* Transactions on a stopped device: what is stored, what is refused, and what comes back. */
#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define TFCS		1024
#define CHANNELS	12

RIG_FIXTURE(config)

static void put_with(struct nl_msg *msg, int section, int index, int extra, int value)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_SECTION | NLA_F_NESTED);

	nla_put_u32(msg, UTRA_A_SECTION_INDEX, index);
	put_keys(msg, section, NO_KEYS);
	if (extra == UTRA_A_SECTION_DELETE)
		nla_put_flag(msg, extra);
	else
		nla_put_u32(msg, extra, value);
	nla_nest_end(msg, nest);
}

/* A section with one list, and any scalars */
static void put_list(struct nl_msg *msg, int section, int index, int key, const void *list,
		     size_t size, const struct key *scalars)
{
	struct nlattr *outer = nla_nest_start(msg, UTRA_A_SECTION | NLA_F_NESTED);
	struct nlattr *inner;

	nla_put_u32(msg, UTRA_A_SECTION_INDEX, index);
	inner = nla_nest_start(msg, section | NLA_F_NESTED);
	nla_put(msg, key, size, list);
	for (; scalars->id; scalars++)
		nla_put_s32(msg, scalars->id, scalars->value);
	nla_nest_end(msg, inner);
	nla_nest_end(msg, outer);
}

RIG_TEST(config, a_new_device_has_an_empty_generation_0)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, client_dump(&rig->client,
				 client_message(&rig->client, UTRA_CMD_CONFIG_GET, rig->id)));
	EXPECT_EQ(1, rig->client.replies);
	EXPECT_EQ(0, reply_value(&rig->client, UTRA_A_GENERATION));
	EXPECT_EQ(NULL, reply_attr(&rig->client, 0, UTRA_A_SECTION));
}

RIG_TEST(config, a_patch_keeps_the_other_keys_and_takes_effect_at_once)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, -7 })));
	EXPECT_EQ(1, reply_value(&rig->client, UTRA_A_GENERATION));
	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, 10700 })));
	EXPECT_EQ(2, reply_value(&rig->client, UTRA_A_GENERATION));

	EXPECT_EQ(-7, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_MAX_POWER));
	EXPECT_EQ(10700, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_UARFCN));
	EXPECT_EQ(-50, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_MIN_POWER));
	EXPECT_EQ(2, rig_state(rig, UTRA_A_GENERATION));
	EXPECT_EQ(ABSENT, rig_state(rig, UTRA_A_PENDING_GENERATION));
}

RIG_TEST(config, unset_delete_and_replace)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);

	put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, 10 }));
	put_section(msg, UTRA_A_SECTION_LINK, 0, NO_KEYS);
	put_section(msg, UTRA_A_SECTION_LINK, 3, KEYS({ UTRA_A_LINK_SCRAMBLING_CODE, 33 }));
	ASSERT_EQ(0, client_call(&rig->client, msg));
	EXPECT_EQ(33, rig_key(rig, UTRA_A_SECTION_LINK, 3, UTRA_A_LINK_SCRAMBLING_CODE));

	msg = rig_transaction(rig);
	put_with(msg, UTRA_A_SECTION_UE, 0, UTRA_A_SECTION_UNSET, UTRA_A_UE_MAX_POWER);
	put_with(msg, UTRA_A_SECTION_LINK, 3, UTRA_A_SECTION_DELETE, 0);
	ASSERT_EQ(0, client_call(&rig->client, msg));
	EXPECT_EQ(24, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_MAX_POWER));
	EXPECT_EQ(NULL, dumped_section(&rig->client, UTRA_A_SECTION_LINK, 3));
	EXPECT_NE(NULL, dumped_section(&rig->client, UTRA_A_SECTION_LINK, 0));

	msg = rig_transaction(rig);
	nla_put_flag(msg, UTRA_A_REPLACE);
	put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, 4400 }));
	ASSERT_EQ(0, client_call(&rig->client, msg));
	EXPECT_EQ(4400, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_UARFCN));
	EXPECT_EQ(NULL, dumped_section(&rig->client, UTRA_A_SECTION_LINK, 0));
}

RIG_TEST(config, a_dry_run_judges_and_changes_nothing)
{
	struct rig *rig = &self->rig;

	for (int power = 33; power <= 34; power++) {
		struct nl_msg *msg = rig_transaction(rig);

		nla_put_flag(msg, UTRA_A_DRY_RUN);
		put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, power }));
		EXPECT_EQ(power == 33 ? 0 : -EINVAL, client_call(&rig->client, msg));
	}
	EXPECT_EQ(ABSENT, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_MAX_POWER));
	EXPECT_EQ(0, rig_state(rig, UTRA_A_GENERATION));
}

RIG_TEST(config, a_bad_value_is_named_and_nothing_before_it_stays)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);

	put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, 10 }));
	put_section(msg, UTRA_A_SECTION_LINK, 2, KEYS({ UTRA_A_LINK_SCRAMBLING_CODE, 512 }));
	ASSERT_EQ(-EINVAL, client_call(&rig->client, msg));
	EXPECT_STREQ("link.scrambling-code must be 0 to 511", rig->client.message);
	EXPECT_EQ(UTRA_A_LINK_SCRAMBLING_CODE, rig->client.bad_attr);
	EXPECT_EQ(UTRA_A_SECTION_LINK, rig->client.cookie[0]);
	EXPECT_EQ(2, rig->client.cookie[1]);
	EXPECT_EQ(UTRA_A_LINK_SCRAMBLING_CODE, rig->client.cookie[2]);

	EXPECT_EQ(ABSENT, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_MAX_POWER));
	EXPECT_EQ(0, rig_state(rig, UTRA_A_GENERATION));
}

RIG_TEST(config, a_missing_key_points_at_its_section)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(-EINVAL, rig_set(rig, UTRA_A_SECTION_GAP, 1, NO_KEYS));
	EXPECT_NE(NULL, strstr(rig->client.message, " is missing"));
	EXPECT_EQ(UTRA_A_SECTION_GAP, rig->client.bad_attr);
	EXPECT_EQ(UTRA_A_SECTION_GAP, rig->client.cookie[0]);
	EXPECT_EQ(1, rig->client.cookie[1]);
}

RIG_TEST(config, a_rule_between_keys_is_checked_on_the_whole)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);

	put_section(msg, UTRA_A_SECTION_LINK, 0, NO_KEYS);
	put_section(msg, UTRA_A_SECTION_HSDPA, 0, KEYS({ UTRA_A_HSDPA_SERVING_LINK, 1 }));
	ASSERT_EQ(-EINVAL, client_call(&rig->client, msg));
	EXPECT_NE(NULL, strstr(rig->client.message, "serving-link"));
	EXPECT_EQ(UTRA_A_HSDPA_SERVING_LINK, rig->client.bad_attr);

	msg = rig_transaction(rig);
	put_section(msg, UTRA_A_SECTION_HSDPA, 0, KEYS({ UTRA_A_HSDPA_SERVING_LINK, 1 }));
	put_section(msg, UTRA_A_SECTION_LINK, 1, NO_KEYS);
	ASSERT_EQ(0, client_call(&rig->client, msg));

	/* Now only the cookie can name the key. */
	msg = rig_transaction(rig);
	put_section(msg, UTRA_A_SECTION_LINK, 0, NO_KEYS);
	put_with(msg, UTRA_A_SECTION_LINK, 1, UTRA_A_SECTION_DELETE, 0);
	ASSERT_EQ(-EINVAL, client_call(&rig->client, msg));
	EXPECT_EQ(0, rig->client.bad_attr);
	EXPECT_EQ(UTRA_A_SECTION_HSDPA, rig->client.cookie[0]);
	EXPECT_EQ(UTRA_A_HSDPA_SERVING_LINK, rig->client.cookie[2]);
}

RIG_TEST(config, an_index_or_key_that_does_not_exist)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);

	put_with(msg, UTRA_A_SECTION_UE, 0, UTRA_A_SECTION_UNSET, 999);
	EXPECT_EQ(-EINVAL, client_call(&rig->client, msg));
	EXPECT_STREQ("the section has no such key", rig->client.message);

	EXPECT_EQ(-EINVAL, rig_set(rig, UTRA_A_SECTION_LINK, 8, NO_KEYS));
	EXPECT_EQ(UTRA_A_SECTION_INDEX, rig->client.bad_attr);
	EXPECT_EQ(-EINVAL, rig_set(rig, UTRA_A_SECTION_LINK, -1, NO_KEYS));
	EXPECT_EQ(-EINVAL, rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ 999, 1 })));
	EXPECT_EQ(999, rig->client.bad_attr);
	EXPECT_EQ(-EINVAL, rig_set(rig, 999, 0, NO_KEYS));
	EXPECT_EQ(0, rig_state(rig, UTRA_A_GENERATION));
}

RIG_TEST(config, a_nest_names_exactly_one_section)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);

	put_keys(msg, UTRA_A_SECTION, KEYS({ UTRA_A_SECTION_INDEX, 0 }));
	EXPECT_EQ(-EINVAL, client_call(&rig->client, msg));
	EXPECT_STREQ("a section nest must name exactly one section", rig->client.message);

	msg = rig_transaction(rig);
	put_with(msg, UTRA_A_SECTION_LINK, 0, UTRA_A_SECTION_INDEX, 1);
	EXPECT_EQ(-EINVAL, client_call(&rig->client, msg));
	EXPECT_EQ(UTRA_A_SECTION, rig->client.bad_attr);
}

RIG_TEST(config, values_of_the_wrong_length)
{
	static const struct {
		int key, size;
	} cases[] = {
		{ UTRA_A_DPCH_RATE_MATCHING, 0 },
		{ UTRA_A_DPCH_RATE_MATCHING, 3 },
		{ UTRA_A_DPCH_RATE_MATCHING, 2 * CHANNELS + 2 },
		{ UTRA_A_DPCH_PREAMBLE, 2 },
		{ UTRA_A_DPCH_PREAMBLE, 8 },
	};
	const uint16_t list[CHANNELS + 1] = { 1, 1 };
	struct rig *rig = &self->rig;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct nl_msg *msg = rig_transaction(rig);
		int err;

		put_list(msg, UTRA_A_SECTION_DPCH, 0, cases[i].key, list, cases[i].size, NO_KEYS);
		err = client_call(&rig->client, msg);
		EXPECT_TRUE(err == -EINVAL || err == -ERANGE);
		EXPECT_EQ(cases[i].key, rig->client.bad_attr);
	}
}

static void tfc_bits(int tfc, uint16_t bits[CHANNELS])
{
	for (int i = 0; i < CHANNELS; i++)
		bits[i] = 1 + (tfc >> i % 10) % 31;
}

RIG_TEST(config, all_1024_tfcs_go_out_and_come_back)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);
	uint16_t list[CHANNELS];

	for (int i = 0; i < CHANNELS; i++)
		list[i] = 256 - i;
	put_list(msg, UTRA_A_SECTION_DPCH, 0, UTRA_A_DPCH_RATE_MATCHING, list, sizeof(list), NO_KEYS);
	put_section(msg, UTRA_A_SECTION_LINK, 0, NO_KEYS);
	for (int tfc = 0; tfc < TFCS; tfc++) {
		tfc_bits(tfc, list);
		put_list(msg, UTRA_A_SECTION_TFC, tfc, UTRA_A_TFC_BITS, list, sizeof(list),
			 KEYS({ UTRA_A_TFC_BETA_C, 1 + tfc % 15 }, { UTRA_A_TFC_BETA_D, 15 }));
	}
	ASSERT_EQ(0, client_call(&rig->client, msg));

	ASSERT_EQ(15, rig_key(rig, UTRA_A_SECTION_TFC, 0, UTRA_A_TFC_BETA_D));
	EXPECT_GT(rig->client.replies, 1);
	for (unsigned int i = 0; i < rig->client.replies; i++)
		EXPECT_EQ(1, attr_value(reply_attr(&rig->client, i, UTRA_A_GENERATION)));
	for (int tfc = 0; tfc < TFCS; tfc++) {
		struct nlattr *keys = dumped_section(&rig->client, UTRA_A_SECTION_TFC, tfc);

		tfc_bits(tfc, list);
		ASSERT_EQ(1 + tfc % 15, attr_value(nested_attr(keys, UTRA_A_TFC_BETA_C)));
		ASSERT_EQ(0, nla_memcmp(nested_attr(keys, UTRA_A_TFC_BITS), list, sizeof(list)));
	}
}
