// SPDX-License-Identifier: GPL-2.0-only
/* The engine's copy of the descriptions. */
#include "l1/types.h"

#include <utra_schema_tables.h>
