// SPDX-License-Identifier: GPL-2.0-only
/* The secondary uplink frequency (6B). */
#include "l1/engine.h"

const struct utra_option utra_secondary_option = { };
