// SPDX-License-Identifier: GPL-2.0-only
/* The DTX and DRX patterns, and RRC's rules for them (TS 25.331 8.5.34, 8.6.6.39). */
#include "l1/engine.h"

/* Slots of preamble when each HS-DPCCH field has its own window */
#define FIELD_PREAMBLE		2

static bool commensurate(unsigned int a, unsigned int b)
{
	return a % b == 0 || b % a == 0;
}

static int check_channels(const struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;

	if (!plan->fdd.links.count)
		return utra_refuse_section(why, DTX, 0, "dtx needs a link");
	if (params->dpch.type != UTRA_DPCH_TYPE_F_DPCH)
		return utra_refuse_section(why, DTX, 0, "dtx needs dpch.type f-dpch");
	if (!params->hsdpa.present)
		return utra_refuse_section(why, DTX, 0, "dtx needs an hsdpa section");
	if (!params->edch.present)
		return utra_refuse_section(why, DTX, 0, "dtx needs an edch section");
	if (plan->fdd.gain.dpdch)
		return utra_refuse_section(why, DTX, 0,
					   "dtx excludes a DPDCH, and so any tfc section");
	return 0;
}

static int check_10ms_tti(const struct utra_dtx_params *dtx, struct utra_refusal *why)
{
	if (dtx->cycle_1 != 1 && dtx->cycle_1 % UTRA_FRAME_SUBFRAMES)
		return utra_refuse(why, DTX, 0, CYCLE_1,
				   "dtx.cycle-1 must be 1, 5, 10 or 20 with edch.tti 10");
	if (dtx->cycle_2 % UTRA_FRAME_SUBFRAMES)
		return utra_refuse(why, DTX, 0, CYCLE_2,
				   "dtx.cycle-2 must be a multiple of 5 with edch.tti 10");
	if (utra_given(dtx->mac_cycle) && dtx->mac_cycle % UTRA_FRAME_SUBFRAMES)
		return utra_refuse(why, DTX, 0, MAC_CYCLE,
				   "dtx.mac-cycle must be a multiple of 5 with edch.tti 10");
	if (dtx->offset % UTRA_FRAME_SUBFRAMES)
		return utra_refuse(why, DTX, 0, OFFSET,
				   "dtx.offset must be a multiple of 5 with edch.tti 10");
	return 0;
}

static int check_cycles(const struct utra_params *params, struct utra_refusal *why)
{
	const struct utra_dtx_params *dtx = &params->dtx;
	bool long_tti = params->edch.tti == 10;

	if (dtx->cycle_2 % dtx->cycle_1)
		return utra_refuse(why, DTX, 0, CYCLE_2,
				   "dtx.cycle-2 must be a multiple of dtx.cycle-1");
	if (params->hsdpa.cqi_cycle && !commensurate(dtx->cycle_2, params->hsdpa.cqi_cycle / 2))
		return utra_refuse(why, DTX, 0, CYCLE_2,
				   "dtx.cycle-2 must be a multiple or divisor of hsdpa.cqi-cycle in subframes");
	if (dtx->burst_1 > dtx->cycle_1)
		return utra_refuse(why, DTX, 0, BURST_1, "dtx.burst-1 must not exceed dtx.cycle-1");
	if (dtx->burst_2 > dtx->cycle_2)
		return utra_refuse(why, DTX, 0, BURST_2, "dtx.burst-2 must not exceed dtx.cycle-2");
	if (dtx->long_preamble >= 4 && dtx->inactivity < (long_tti ? 4 : 8))
		return utra_refuse(why, DTX, 0, INACTIVITY,
				   "dtx.long-preamble 4 or 15 needs a dtx.inactivity of 4 TTIs (10 ms) or 8 (2 ms)");
	if (utra_given(dtx->mac_cycle) && !commensurate(dtx->mac_cycle, dtx->cycle_1))
		return utra_refuse(why, DTX, 0, MAC_CYCLE,
				   "dtx.mac-cycle must be a multiple or divisor of dtx.cycle-1");
	if (params->drx.present && !commensurate(params->drx.cycle, dtx->cycle_1))
		return utra_refuse(why, DRX, 0, CYCLE,
				   "drx.cycle must be a multiple or divisor of dtx.cycle-1");
	return long_tti ? check_10ms_tti(dtx, why) : 0;
}

/*
 * For what starts @first slots after its uplink subframe, and overlaps @length slots.
 * @fields is bit 0 of the timelines to fill.
 */
static void build_window(struct utra_dtx_window *window, u32 fields, int first, int length,
			 int preamble, int long_preamble)
{
	int phase, bit;

	for (phase = 0; phase < UTRA_SUBFRAME_SLOTS; phase++, window++) {
		for (bit = 0; bit < 16; bit++) {
			int start = (bit - UTRA_NOW) * UTRA_SUBFRAME_SLOTS - phase + first;

			window->before |= (start + length == 0) * fields << bit;
			window->during |= (start <= 0 && start + length > 0) * fields << bit;
			window->after |= (start > 0 && start <= preamble) * fields << bit;
			window->long_after |= (start > 0 && start <= long_preamble) * fields << bit;
		}
	}
}

/* Timeline of the uplink subframes that start up to @slots after the present one does */
static u32 subframes_within(unsigned int slots)
{
	return utra_run(UTRA_NOW + 1, slots / UTRA_SUBFRAME_SLOTS);
}

/* 6C.2.2 */
static void build_windows(struct utra_dtx_plan *out, const struct utra_dtx_params *dtx,
			  const struct utra_hs_timing *hs)
{
	/* Off the uplink's grid, a field spills into one more slot. */
	int spill = !!hs->dpcch_offset, phase;

	for (phase = 0; phase < UTRA_SUBFRAME_SLOTS; phase++) {
		out->window[phase].preamble = subframes_within(phase + dtx->short_preamble);
		out->window[phase].long_preamble = subframes_within(phase + out->long_preamble);
	}

	if (dtx->hs_window == UTRA_DTX_HS_WINDOW_FIELD) {
		build_window(out->window, utra_dtx_fields(1, 0), hs->dpcch_slot, 1 + spill,
			     FIELD_PREAMBLE, FIELD_PREAMBLE);
		build_window(out->window, utra_dtx_fields(0, 1), hs->dpcch_slot + 1, 2 + spill,
			     FIELD_PREAMBLE + 1, out->long_preamble + 1);
	} else {
		build_window(out->window, utra_dtx_fields(1, 1), hs->dpcch_slot,
			     UTRA_SUBFRAME_SLOTS + spill, dtx->short_preamble, out->long_preamble);
	}
}

int utra_dtx_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	const struct utra_dtx_params *dtx = &params->dtx;
	const struct utra_hs_timing hs = utra_hs_timing(plan->fdd.hs.alignment);
	struct utra_dtx_plan *out = &plan->fdd.dtx;
	int cqi_start = hs.dpcch_start, reach, err;

	if (!dtx->present)
		return params->drx.present ?
		       utra_refuse_section(why, DRX, 0, "drx needs a dtx section") : 0;
	err = check_channels(plan, why) ?: check_cycles(params, why);
	if (err)
		return err;

	out->cycle_1 = utra_pattern(dtx->offset, dtx->cycle_1, dtx->burst_1);
	out->cycle_2 = utra_pattern(dtx->offset, dtx->cycle_2, dtx->burst_2);
	if (params->drx.present)
		out->reception = utra_pattern(dtx->offset, params->drx.cycle, 1);
	out->inactivity = dtx->inactivity * plan->fdd.edch[0].tti;
	out->long_preamble = max_t(s8, dtx->long_preamble, dtx->short_preamble);

	if (dtx->hs_window == UTRA_DTX_HS_WINDOW_FIELD)
		cqi_start += UTRA_SLOT_UNITS;
	out->cqi_first = (cqi_start + UTRA_SUBFRAME_UNITS) / UTRA_SUBFRAME_UNITS;
	out->cqi_last = DIV_ROUND_UP(hs.dpcch_start + UTRA_SUBFRAME_UNITS, UTRA_SUBFRAME_UNITS);
	out->cycle_lag = hs.dpcch_slot < 0;

	/* From the subframe before, to the last whose preamble can reach this one's third slot */
	reach = (UTRA_SUBFRAME_SLOTS - 1 + out->long_preamble - hs.dpcch_slot) /
		UTRA_SUBFRAME_SLOTS;
	out->horizon = utra_run(UTRA_NOW - 1, reach + 2);
	build_windows(out, dtx, &hs);
	return 0;
}
