// SPDX-License-Identifier: GPL-2.0-only
/*
 * The procedures that run in every slot of an FDD call, as one compilation unit:
 * utra_l1_answer() and utra_l1_finish() then each become one function, with all
 * but the noinline ones inlined. The builds leave out the files named here.
 */
#include "l1/decibel.c"
#include "l1/fdd/cqi.c"
#include "l1/fdd/cqi_value.c"
#include "l1/fdd/dl_power.c"
#include "l1/fdd/dtx.c"
#include "l1/fdd/dtx_slot.c"
#include "l1/fdd/edch.c"
#include "l1/fdd/edch_control.c"
#include "l1/fdd/edch_control_detect.c"
#include "l1/fdd/edch_control_rx.c"
#include "l1/fdd/edch_gain.c"
#include "l1/fdd/fdd.c"
#include "l1/fdd/gain.c"
#include "l1/fdd/gap.c"
#include "l1/fdd/hs_dpcch.c"
#include "l1/fdd/hs_scch.c"
#include "l1/fdd/hsdpa.c"
#include "l1/fdd/limit.c"
#include "l1/fdd/links.c"
#include "l1/fdd/option.c"
#include "l1/fdd/power.c"
#include "l1/fdd/quality.c"
#include "l1/fdd/sync.c"
#include "l1/fdd/timing.c"
#include "l1/fdd/tpc.c"
#include "l1/l1.c"
