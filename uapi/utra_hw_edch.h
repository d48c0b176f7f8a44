/* SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause) */
/* The accelerator's mailbox: E-DCH control and the secondary uplink. Include utra_hw.h. */
#ifndef _UTRA_HW_EDCH_H
#define _UTRA_HW_EDCH_H

#include <linux/types.h>

struct utra_hw_edch_setup {
	__le32 reserved[2];
};

/* 8 bytes of every report */
struct utra_hw_edch_report {
	__u8 reserved[8];
};

/* 4 bytes of every command */
struct utra_hw_edch_command {
	__u8 reserved[4];
};

#define UTRA_HW_EDCH_REPORT_EXTS(X)
#define UTRA_HW_EDCH_COMMAND_EXTS(X)

#endif /* _UTRA_HW_EDCH_H */
