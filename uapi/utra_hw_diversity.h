/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: closed-loop transmit diversity and SSDT. Include utra_hw.h. */
#ifndef _UTRA_HW_DIVERSITY_H
#define _UTRA_HW_DIVERSITY_H

#include <linux/types.h>

struct utra_hw_diversity_setup {
	__le32 reserved[2];
};

/* 3 bytes of every command */
struct utra_hw_diversity_command {
	__u8 reserved[3];
};

#define UTRA_HW_DIVERSITY_REPORT_EXTS(X)
#define UTRA_HW_DIVERSITY_COMMAND_EXTS(X)

#endif /* _UTRA_HW_DIVERSITY_H */
