/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: cell search, S-CCPCH combining and IPDL. Include utra_hw.h. */
#ifndef _UTRA_HW_CELL_H
#define _UTRA_HW_CELL_H

#include <linux/types.h>

struct utra_hw_cell_setup {
	__le32 reserved[2];
};

#define UTRA_HW_CELL_REPORT_EXTS(X)
#define UTRA_HW_CELL_COMMAND_EXTS(X)

#endif /* _UTRA_HW_CELL_H */
