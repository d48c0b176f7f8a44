// SPDX-License-Identifier: GPL-2.0-only
/* Idle periods in the downlink (8). */
#include "l1/engine.h"

const struct utra_option utra_ipdl_option = { };
