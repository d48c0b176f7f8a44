// SPDX-License-Identifier: GPL-2.0-only
/* Recovery, virtual accelerators, and removal in mid-call. One program, for one boot. */
#include "board/recovery.c"
#include "board/hwsim.c"
#include "board/churn.c"

TEST_HARNESS_MAIN
