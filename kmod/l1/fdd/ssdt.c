// SPDX-License-Identifier: GPL-2.0-only
/* Site selection diversity transmission (R99 5.2.1.4). */
#include "l1/engine.h"

const struct utra_option utra_ssdt_option = { };
