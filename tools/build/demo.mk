# SPDX-License-Identifier: GPL-2.0-only

# For targets that build in a second make, once the packages are there.
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

.PHONY: demo
demo: packages-demo ## Install what is missing, build, and run a call through the module in a guest
	+$(Q)$(MAKE) $(PARALLEL) tools module-6.1
	UTRA_BUILD=$(O) UTRA_CACHE=$(CACHE) \
		$(O)/bin/utra-sim call tools/sim/scenarios/hspa-call.scn --via pci
