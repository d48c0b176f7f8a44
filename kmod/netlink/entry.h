/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core sees of the netlink family. It needs none of the networking headers. */
#ifndef UTRA_NETLINK_ENTRY_H
#define UTRA_NETLINK_ENTRY_H

struct utra_device;
struct utra_event;

int utra_nl_register(void);
void utra_nl_unregister(void);
int utra_nl_notify(struct utra_device *dev, const struct utra_event *event);

#endif /* UTRA_NETLINK_ENTRY_H */
