# SPDX-License-Identifier: GPL-2.0-only

# For targets that build in a second make, once the packages are there.
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

.PHONY: demo
demo: packages-demo ## Install what is missing, build, and run a call through the module in a guest
	+$(Q)$(MAKE) $(PARALLEL) tools module-6.1
	UTRA_BUILD=$(O) UTRA_CACHE=$(CACHE) \
		$(O)/bin/utra-sim call tools/sim/scenarios/hspa-call.scn --via pci \
		--trace $(O)/demo.csv
	$(Q)$(O)/bin/utra-sim plot $(O)/demo.csv --title '30 s of an HSPA call' >$(O)/demo.svg
	@echo "The call is drawn in $(O)/demo.svg; its trace is $(O)/demo.csv."
