/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: 1.28 Mcps TDD. Include utra_hw.h. */
#ifndef _UTRA_HW_TDD_H
#define _UTRA_HW_TDD_H

#include <linux/types.h>

struct utra_hw_tdd_setup {
	__le32 reserved[2];
};

#define UTRA_HW_TDD_REPORT_EXTS(X)
#define UTRA_HW_TDD_COMMAND_EXTS(X)

#endif /* _UTRA_HW_TDD_H */
