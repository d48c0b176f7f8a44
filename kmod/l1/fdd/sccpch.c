// SPDX-License-Identifier: GPL-2.0-only
/* S-CCPCH soft combining (4.2.2). */
#include "l1/engine.h"

const struct utra_option utra_sccpch_option = { };
