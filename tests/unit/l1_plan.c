// SPDX-License-Identifier: GPL-2.0-only
/* Every consistency rule refuses, and names its keys. */
#include "support/rig.h"

#define HSPA	"link.0; dpch type f-dpch; hsdpa; edch reference 1:8; edch tti 2;"
#define DTX	HSPA "dtx cycle-1 10; dtx cycle-2 20;"
#define TFC(n)	"tfc." #n " beta-c 8; tfc." #n " beta-d 15; tfc." #n " bits 100;"
#define FROM(n)	TFC(n) "tfc.1" #n " bits 50; tfc.1" #n " reference " #n ";"
#define RM	"dpch rate-matching 256;"
#define GAP	"gap.2 tgsn 4; gap.2 tgl1 7; gap.2 tgpl 4;"

static struct utra_plan plan;

static const struct {
	const char *settings;
	const char *names[2];
	u32 index;
} refused[] = {
	{ "ue max-power -40; ue min-power -30", { "ue.min-power", "ue.max-power" } },
	{ "sync qin 40", { "sync.qin", "sync.qout" } },
	{ "sync freeze-frames 3; sync off-frames 2", { "freeze-frames", "off-frames" } },
	{ HSPA "hsdpa serving-link 1", { "hsdpa.serving-link", "link" } },
	{ HSPA "hsdpa qam64 on", { "hsdpa.qam64", "ue.hs-category" } },
	{ HSPA "hsdpa cqi-cycle 4; hsdpa cqi-repeat 3", { "cqi-repeat", "cqi-cycle" } },
	{ "link.0; edch", { "edch.reference", "missing" } },
	{ HSPA "edch reference 9:1 9:2", { "edch.reference", "rising" } },
	{ HSPA "edch reference 120:1", { "edch.reference", "edch.table" } },
	{ HSPA "edch reference 9:30", { "edch.reference", "edch.boost-etfci" } },
	{ HSPA "edch interpolation on", { "edch.interpolation", "edch.reference" } },
	{ HSPA TFC(3) "tfc.3 codes 2", { "tfc.codes", "E-DCH" }, 3 },
	{ "tfc.7", { "tfc.beta-c", "missing" }, 7 },
	{ "tfc.7 beta-c 3", { "tfc.beta-d", "missing" }, 7 },
	{ RM TFC(0) TFC(1) "tfc.1 reference 0", { "tfc.reference", "tfc.beta-c" }, 1 },
	{ RM "tfc.1 reference 0", { "tfc.reference", "signalled" }, 1 },
	{ FROM(0), { "tfc.reference", "dpch.rate-matching" }, 10 },
	{ RM TFC(0) "tfc.1 reference 0", { "tfc.reference", "tfc.bits" }, 1 },
	{ RM FROM(0) "tfc.0 bits 0", { "tfc.reference", "tfc.bits" }, 10 },
	{ RM TFC(0) "tfc.0 bits 1 2", { "tfc.bits", "dpch.rate-matching" } },
	{ RM FROM(0) FROM(1) FROM(2) FROM(3) FROM(4), { "tfc.reference", "four" }, 14 },
	{ GAP "gap.2 tgl1 10", { "gap.tgsn", "gap.tgl1" }, 2 },
	{ GAP "gap.2 tgd 15; gap.2 tgl2 8", { "gap.tgd", "gap.tgl2" }, 2 },
	{ GAP "gap.2 tgsn 9; gap.2 tgd 15", { "gap.tgd", "same frame" }, 2 },
	{ GAP "gap.2 tgd 60", { "gap.tgpl", "gaps" }, 2 },
	{ HSPA "drx cycle 5", { "drx", "dtx" } },
	{ DTX "dpch type dpch", { "dtx", "f-dpch" } },
	{ DTX TFC(0), { "dtx", "tfc" } },
	{ DTX "dtx cycle-2 32", { "dtx.cycle-2", "dtx.cycle-1" } },
	{ DTX "hsdpa cqi-cycle 16", { "dtx.cycle-2", "hsdpa.cqi-cycle" } },
	{ DTX "dtx cycle-1 4; dtx burst-1 5", { "dtx.burst-1", "dtx.cycle-1" } },
	{ DTX "dtx cycle-1 4; dtx cycle-2 4; dtx burst-2 5", { "dtx.burst-2", "dtx.cycle-2" } },
	{ DTX "dtx long-preamble 4; dtx inactivity 4", { "long-preamble", "dtx.inactivity" } },
	{ DTX "dtx mac-cycle 4", { "dtx.mac-cycle", "dtx.cycle-1" } },
	{ DTX "drx cycle 8", { "drx.cycle", "dtx.cycle-1" } },
	{ DTX "edch tti 10; dtx cycle-1 4", { "dtx.cycle-1", "edch.tti" } },
	{ DTX "edch tti 10; dtx cycle-1 1; dtx cycle-2 8", { "dtx.cycle-2", "edch.tti" } },
	{ DTX "edch tti 10; dtx offset 6", { "dtx.offset", "edch.tti" } },
};

static void rules_name_their_keys(void **state)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(refused); i++) {
		struct utra_refusal why;

		if (!rig_plan(&plan, refused[i].settings, &why))
			fail_msg("accepted: %s", refused[i].settings);
		if (!strstr(why.rule, refused[i].names[0]) || !strstr(why.rule, refused[i].names[1]))
			fail_msg("%s: %s", refused[i].settings, why.rule);
		assert_int_equal(why.index, refused[i].index);
	}
}

static void their_neighbours_are_accepted(void **state)
{
	struct utra_refusal why;

	assert_int_equal(rig_plan(&plan, DTX "dtx long-preamble 15; drx cycle 20", &why), 0);
	assert_int_equal(rig_plan(&plan, RM FROM(0) FROM(1) FROM(2) FROM(3), &why), 0);
	assert_int_equal(rig_plan(&plan, GAP "gap.2 tgsn 8; gap.2 tgl1 14; gap.2 tgpl 2", &why), 0);
}

static s32 limit_on_board(const char *settings, s32 board_power)
{
	struct utra_board board = { board_power, UTRA_HW_CAP_FDD };
	struct utra_refusal why;

	rig_plan(&plan, settings, &why);
	assert_int_equal(utra_plan_build(&plan, &board, &why), 0);
	return plan.max_power;
}

static void the_least_limit_holds(void **state)
{
	assert_int_equal(limit_on_board("ue max-power 33", 22500), 22500000);
	assert_int_equal(limit_on_board("ue max-power 33; ue power-class 4", 22500), 21000000);
	assert_int_equal(limit_on_board("ue max-power 7; ue power-class 4", 22500), 7000000);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(rules_name_their_keys),
		cmocka_unit_test(their_neighbours_are_accepted),
		cmocka_unit_test(the_least_limit_holds),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
