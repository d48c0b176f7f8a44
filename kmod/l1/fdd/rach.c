// SPDX-License-Identifier: GPL-2.0-only
/* Physical random access (6.1, 6.1A). */
#include "l1/engine.h"

const struct utra_option utra_rach_option = { };
