// SPDX-License-Identifier: GPL-2.0-only
/*
 * The faults of Documentation/faults.md, as one program for one boot.
 *
 * utra-vm-options: --file tools/sim/scenarios
 */
#include "faults/interrupts.c"
#include "faults/reports.c"
#include "faults/messages.c"
#include "faults/listener.c"
#include "faults/soak.c"

TEST_HARNESS_MAIN
