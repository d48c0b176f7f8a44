// SPDX-License-Identifier: GPL-2.0-only
/* When the emulated accelerator reports an HS-SCCH subframe, checked in chips. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "sim/hs_rx.h"

#define SLOT		2560
#define SUBFRAME	7680
#define T0		1024
#define LEAD		512

static const struct utra_output silent;

static struct utra_hw_setup setup_with(unsigned int frame_offset)
{
	return (struct utra_hw_setup){
		.flags = cpu_to_le16(UTRA_HW_SETUP_HSDPA),
		.serving_link = 2,
		.link[2] = { .flags = UTRA_HW_LINK_PRESENT, .frame_offset = frame_offset },
	};
}

/* The slots, from @first, whose reports hold part 1, part 2 and the CRC; or 0 */
struct seen {
	u32 part1, part2, crc;
};

static struct seen receive(u32 first, unsigned int offset, u8 monitor, u8 pdsch,
			   const struct sim_hs_subframe *subframe)
{
	/* @first is the first slot of a subframe. */
	const struct utra_hw_setup setup = setup_with(146 - offset);
	struct utra_output out = {
		.command.hs = { .scch_offset = offset, .cell[0] = { UTRA_HW_HS_SCCH, monitor } },
	};
	struct sim_hs_rx rx = { };
	struct seen seen = { };

	assert_int_equal(sim_hs_rx_command(&rx, &setup, first, &out), offset);
	sim_hs_rx_receive(&rx, 0, &out, subframe);
	out.command.hs.cell[0].flags = pdsch;
	for (u32 age = 1; age < 20; age++) {
		u32 number = (first + age) % UTRA_HW_SLOT_PERIOD;
		struct utra_input in = { };

		sim_hs_rx_report(&rx, number, &in);
		sim_hs_rx_command(&rx, &setup, number, &out);
		if (in.report.hs.rx[0].scch == UTRA_HW_SCCH_PART1)
			seen.part1 = age;
		else if (in.report.hs.rx[0].scch)
			seen.part2 = age;
		if (in.report.hs.rx[0].crc)
			seen.crc = age;
	}
	return seen;
}

static const struct sim_hs_subframe data = { .channel = 1, .codes = 5, .crc = UTRA_HW_CRC_GOOD };

static void subframes_start_with_the_pccpch(void **state)
{
	for (unsigned int frame_offset = 0; frame_offset < 150; frame_offset++) {
		struct utra_hw_setup setup = setup_with(frame_offset);
		struct sim_hs_rx rx = { };
		unsigned int starts = 0;

		for (u32 slot = 0; slot < 15; slot++) {
			int offset = sim_hs_rx_command(&rx, &setup, slot, &silent);
			int after_pccpch = slot * SLOT + offset * 256 + T0 + frame_offset * 256;

			if (offset < 0)
				continue;
			assert_int_equal(after_pccpch % SUBFRAME, 0);
			starts++;
		}
		assert_int_equal(starts, 5);
	}
}

static void subframes_keep_their_place_while_a_resource_is_held(void **state)
{
	const struct utra_hw_setup setup = { .flags = cpu_to_le16(UTRA_HW_SETUP_HSDPA) };

	for (unsigned int frame_offset = 0; frame_offset < 150; frame_offset++) {
		const struct utra_output grant = {
			.command.ext = cpu_to_le16(UTRA_HW_EXT_RESOURCE),
			.resource = { UTRA_HW_RESOURCE_HELD, 0, frame_offset, 3 },
		};
		struct sim_hs_rx rx = { };
		unsigned int starts = 0;

		for (u32 slot = 0; slot < 15; slot++) {
			int offset = sim_hs_rx_command(&rx, &setup, slot, slot ? &silent : &grant);
			int delay = slot < 3 ? 0 : (frame_offset * 256 + T0) % SLOT;

			if (offset < 0)
				continue;
			assert_int_equal((slot * SLOT + delay + offset * 256) % SUBFRAME, 0);
			starts++;
		}
		assert_in_range(starts, 5, 6);
	}
}

static void assert_first_report_after(u32 slot, int end)
{
	assert_in_range(slot * SLOT - LEAD - end, 0, SLOT - 1);
}

static void each_part_is_in_the_first_report_after_it(void **state)
{
	for (unsigned int offset = 0; offset < 10; offset++) {
		/* Across the wrap of the slot number */
		struct seen seen = receive(UTRA_HW_SLOT_PERIOD - 3, offset, 2, UTRA_HW_HS_PDSCH,
					   &data);

		assert_first_report_after(seen.part1, offset * 256 + SLOT);
		assert_first_report_after(seen.part2, offset * 256 + SUBFRAME);
		assert_first_report_after(seen.crc, offset * 256 + 2 * SLOT + SUBFRAME);
	}
}

static void only_what_was_asked_for_is_received(void **state)
{
	struct sim_hs_subframe garbled = data;
	struct seen seen = receive(0, 4, 1, UTRA_HW_HS_PDSCH, &data);

	assert_int_equal(seen.part1 + seen.part2 + seen.crc, 0);

	seen = receive(0, 4, 2, 0, &data);
	assert_true(seen.part2 && !seen.crc);

	garbled.scch_bad = true;
	seen = receive(0, 4, 2, UTRA_HW_HS_PDSCH, &garbled);
	assert_true(seen.part2 && !seen.crc);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(subframes_start_with_the_pccpch),
		cmocka_unit_test(subframes_keep_their_place_while_a_resource_is_held),
		cmocka_unit_test(each_part_is_in_the_first_report_after_it),
		cmocka_unit_test(only_what_was_asked_for_is_received),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
