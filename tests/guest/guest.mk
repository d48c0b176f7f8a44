# SPDX-License-Identifier: GPL-2.0-only

test-programs: $(O)/tests/guest/netlink_relay

$(O)/tests/guest/netlink_relay: $(O)/obj/tests/guest/netlink_relay.o
	$(call link)
