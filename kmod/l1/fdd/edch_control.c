// SPDX-License-Identifier: GPL-2.0-only
/* E-HICH, E-RGCH and E-AGCH (6B). */
#include "l1/engine.h"

const struct utra_option utra_edch_control_option = { };
