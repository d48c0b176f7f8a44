// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's selftests. They are one program so that a kernel boots once for
 * them, and one translation unit because the harness's lists are static.
 */
#include "module/config.c"
#include "module/activation.c"
#include "module/slots.c"
#include "module/events.c"
#include "module/permissions.c"
#include "module/devices.c"

TEST_HARNESS_MAIN
