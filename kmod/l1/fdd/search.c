// SPDX-License-Identifier: GPL-2.0-only
/* Cell search (4.1, annex C). */
#include "l1/engine.h"

const struct utra_option utra_search_option = { };
