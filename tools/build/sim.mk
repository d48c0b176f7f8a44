# SPDX-License-Identifier: GPL-2.0-only
# Subcommands, backends and topics register themselves in linker sections. Nothing
# refers to them by name, so they would not be drawn from the archive.
$(O)/bin/utra-sim: $(call objects,obj,$(sim-sources))

# Outside the tree, utra-sim cannot find the VM runner from its own place.
ifneq ($(abspath $(O)/..),$(CURDIR))
$(O)/obj/tools/sim/layout.o: private LOCAL_CFLAGS := -DSIM_SOURCE_TREE=$(call quote,"$(CURDIR)")
endif

# Unit tests of the simulator need its topics in the same way.
$(patsubst %.c,$(O)/%,$(wildcard tests/unit/sim_*.c tests/unit/net_*.c)): \
	$(call objects,san,$(call find,tools/sim/topics,%.c))
