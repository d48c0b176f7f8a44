// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The library's copy of the descriptions. Nothing else belongs here, so that a
 * program that links the engine too gets just one copy.
 */
#include <utra_schema_tables.h>
