/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: random access. Include utra_hw.h. */
#ifndef _UTRA_HW_RACH_H
#define _UTRA_HW_RACH_H

#include <linux/types.h>

struct utra_hw_rach_setup {
	__le32 reserved[2];
};

#define UTRA_HW_RACH_REPORT_EXTS(X)
#define UTRA_HW_RACH_COMMAND_EXTS(X)

#endif /* _UTRA_HW_RACH_H */
