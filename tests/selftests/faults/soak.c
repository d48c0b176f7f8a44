// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random configurations and reports go to the module and to the engine as it
 * is built for user space, and every answer is compared. `make soak` sets
 * SOAK_SLOTS and SOAK_SEED.
 */
#include "common/config.h"
#include "random/promises.h"
#include "random/reports.h"
#include "random/terminal.h"
#include "selftests/support/rig.h"
#include "kselftest_harness.h"

/* Mean slots between changes of weather, transactions, restarts, and losses or jumps */
#define WEATHER_GAP	200
#define TRANSACTION_GAP	500
#define RESTART_GAP	3000
#define LOSS_GAP	2000

#define PROGRESS_GAP	1000000
/* Kernel memory that may come and go, kB. A leaked plan is 50. */
#define SLACK		1024
#define A_WEEK		(7 * 24 * 3600)

RIG_FIXTURE(soak)

static unsigned long setting(const char *name, unsigned long otherwise)
{
	const char *text = getenv(name);

	return text ? strtoul(text, NULL, 10) : otherwise;
}

static long memory_kb(const char *name)
{
	FILE *file = fopen("/proc/meminfo", "r");
	char line[128];
	long kb = -1;

	while (file && fgets(line, sizeof(line), file))
		if (!strncmp(line, name, strlen(name)))
			kb = strtol(line + strlen(name), NULL, 10);
	if (file)
		fclose(file);
	return kb;
}

static void put_key(struct nl_msg *msg, const struct utra_param *key, const s32 *values,
		    unsigned int count)
{
	u16 list[UTRA_PARAM_MAX_ITEMS];

	for (unsigned int i = 0; i < count; i++)
		list[i] = values[i];
	if (count && key->items)
		nla_put(msg, key->id, count * sizeof(*list), list);
	else if (count)
		nla_put_s32(msg, key->id, *values);
}

static void put_instance(struct nl_msg *msg, const struct utra_params *params,
			 const struct utra_section *section, u32 index)
{
	struct nlattr *nest = nla_nest_start(msg, UTRA_A_SECTION | NLA_F_NESTED);
	struct nl_msg *keys = nlmsg_alloc();
	s32 values[UTRA_PARAM_MAX_ITEMS];

	for (const struct utra_param *key = section->params; key->name; key++)
		put_key(keys, key, values, utra_params_get(params, section, index, key, values));
	nla_put_u32(msg, UTRA_A_SECTION_INDEX, index);
	nla_put_nested(msg, section->id | NLA_F_NESTED, keys);
	nla_nest_end(msg, nest);
	nlmsg_free(keys);
}

static int send_plan(struct rig *rig, const struct utra_plan *plan)
{
	struct nl_msg *msg = rig_transaction(rig);

	nla_put_flag(msg, UTRA_A_REPLACE);
	if (plan->activation_cfn != UTRA_NEXT_FRAME)
		nla_put_u32(msg, UTRA_A_ACTIVATION_CFN, plan->activation_cfn);
	for (const struct utra_section *section = utra_sections; section->name; section++)
		for (u32 index = 0; index < section->count; index++)
			if (utra_params_present(&plan->params, section, index))
				put_instance(msg, &plan->params, section, index);
	return client_call(&rig->client, msg);
}

static int reconfigure_both(struct rig *rig, struct terminal *twin, struct dice *dice)
{
	return terminal_reconfigure(twin, dice) ? send_plan(rig, twin->latest) : 0;
}

static int restart_both(struct rig *rig, struct terminal *twin, struct dice *dice)
{
	int err = rig_command(rig, UTRA_CMD_STOP);
	struct nl_msg *msg;

	terminal_stop(twin);
	if (!err && (!twin->latest || dice_one_in(dice, 2)))
		err = reconfigure_both(rig, twin, dice);
	if (err)
		return err;

	terminal_start(twin, dice);
	msg = client_message(&rig->client, UTRA_CMD_START, rig->id);
	nla_put_u32(msg, UTRA_A_SEED, twin->l1.start.seed);
	if (twin->l1.start.mid_call)
		nla_put_s32(msg, UTRA_A_POWER, twin->l1.start.power);
	return client_call(&rig->client, msg);
}

#define SAME_EXT(bit, NAME, name) \
	(!(ext & UTRA_HW_EXT_##NAME) || !memcmp(&a->name, &b->name, sizeof(a->name))) &&

static bool same_answer(const struct utra_output *a, const struct utra_output *b)
{
	u16 ext = le16_to_cpu(a->command.ext);

	return UTRA_HW_COMMAND_EXTS(SAME_EXT) !memcmp(&a->command, &b->command, sizeof(a->command));
}

static bool same_setup(const struct accel *accel, const struct utra_plan *plan)
{
	struct utra_hw_setup setup;

	utra_plan_setup(plan, &setup);
	return !memcmp(&setup, accel_setup(accel), sizeof(setup));
}

/* Returns what is wrong, or NULL. */
static const char *exchange_both(struct rig *rig, struct terminal *twin, const struct utra_input *in)
{
	u64 activations = twin->l1.counters.activations;

	if (!terminal_slot(twin, in) || !accel_exchange(&rig->accel, in))
		return "no answer";
	if (!same_answer(&twin->out, &rig->accel.out))
		return "the answers differ";
	if (twin->l1.counters.activations != activations && !same_setup(&rig->accel, twin->l1.plan))
		return "the setup banks differ";
	return broken_promise(&twin->l1.plan->params, BOARD_MAX_POWER, &rig->accel.out);
}

TEST_F_TIMEOUT(soak, the_module_answers_as_the_hosts_engine_does, A_WEEK)
{
	struct terminal twin = { .board = { BOARD_MAX_POWER, config_any_board.capabilities } };
	const unsigned long slots = setting("SOAK_SLOTS", 20000);
	const struct utra_counters *counters = &twin.l1.counters;
	struct dice dice = { .state = setting("SOAK_SEED", 1) };
	u32 number = UTRA_HW_SLOT_PERIOD - 100;
	struct rig *rig = &self->rig;
	struct utra_input in = { };
	struct weather weather;
	long slab = 0, mapped = 0;

	ASSERT_TRUE(random_config_load("scenarios"));
	ASSERT_TRUE(rig_rebind(rig, twin.board.capabilities));
	ASSERT_TRUE(accel_shortcut(&rig->accel));
	ASSERT_EQ(0, restart_both(rig, &twin, &dice));
	random_weather(&dice, &weather);

	for (unsigned long slot = 1; slot <= slots; slot++) {
		const char *wrong;

		/* The first half fills what is bounded: the recorder, and the listener's socket. */
		if (slot == slots / 2 + 1) {
			slab = memory_kb("SUnreclaim:");
			mapped = memory_kb("VmallocUsed:");
		}
		if (dice_one_in(&dice, WEATHER_GAP))
			random_weather(&dice, &weather);
		if (dice_one_in(&dice, TRANSACTION_GAP))
			ASSERT_EQ(0, reconfigure_both(rig, &twin, &dice));
		if (dice_one_in(&dice, RESTART_GAP))
			ASSERT_EQ(0, restart_both(rig, &twin, &dice));
		number = random_next_slot(&dice, number, LOSS_GAP);
		random_report(&weather, number, &in);
		wrong = exchange_both(rig, &twin, &in);
		ASSERT_EQ(NULL, wrong) {
			TH_LOG("slot %lu: %s, under", slot, wrong);
			config_print(stderr, &twin.l1.plan->params);
		}
		if (slot % PROGRESS_GAP == 0 || slot == slots)
			TH_LOG("%lu slots, %llu with the DPCCH, %u configurations, %ld kB of slab",
			       slot, (unsigned long long)counters->dpcch_slots,
			       twin.latest->generation, memory_kb("SUnreclaim:"));
	}

	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	EXPECT_EQ(slots, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
	EXPECT_EQ(counters->activations, rig_counter(rig, UTRA_A_COUNTER_ACTIVATIONS));
	EXPECT_EQ(counters->lost_slots, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
	EXPECT_EQ(counters->dpcch_slots, rig_counter(rig, UTRA_A_COUNTER_DPCCH_SLOTS));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_OUTSIDE_SOFTIRQ));
	EXPECT_LT(memory_kb("VmallocUsed:"), mapped + SLACK);
	/* KASAN holds freed objects back, and has kmemleak beside it. */
	if (access("/sys/kernel/debug/kmemleak", F_OK))
		EXPECT_LT(memory_kb("SUnreclaim:"), slab + SLACK);
	terminal_free(&twin);
}
