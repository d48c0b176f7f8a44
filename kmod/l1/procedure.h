/* SPDX-License-Identifier: GPL-2.0-only */
/* What a procedure's header needs in order to declare its entry points. */
#ifndef UTRA_L1_PROCEDURE_H
#define UTRA_L1_PROCEDURE_H

#include <utra_hw.h>

#include "l1/params.h"
#include "l1/time.h"

struct utra_input;
struct utra_l1;
struct utra_output;
struct utra_plan;

/*
 * The entry points of a procedure are named alike:
 *
 * _build	validates its part of a plan and fills it in; -EINVAL and a refusal
 * _activate	follows a change of plan, in slot 0; @old is NULL at a start
 * _shift	moves its timelines on, when an uplink subframe starts
 * _request	takes a MAC request; 0, or the enum utra_cause of its refusal
 * _finish	what can wait until after the doorbell
 * _snapshot	fills in its status fields
 */

#endif /* UTRA_L1_PROCEDURE_H */
