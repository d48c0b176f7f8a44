# SPDX-License-Identifier: GPL-2.0-only
#
# `make bench`; see Documentation/performance.md.

OUTPUTS += bench bench.json

# Bound at load, or the first slot to call memset() would pay for the dynamic linker.
bench-ldflags := -Wl,-z,now

# engine runs on the host, and the others in an arm64 guest.
$(O)/tests/bench/engine: $(call objects,obj,tests/bench/support/tape.c tools/sim/replay/compare.c)
$(O)/tests/bench/play $(O)/tests/bench/costs: $(call objects,obj,$(wildcard tests/bench/support/*.c))

$(patsubst %.c,$(O)/%,$(wildcard tests/bench/*.c)): $(O)/%: $(O)/obj/%.o \
		$(call objects,obj,tools/sim/replay/recording.c tools/sim/replay/state.c) \
		$(call archives,obj,$(BASE_PARTS))
	$(call link,$(bench-ldflags) $(UTRA_LDLIBS))

# It is built beside the tree of links that module.mk has made for the same kernel.
$(O)/module/%/tests/bench/kmod/utra_bench.ko: $(O)/module/%/kmod/utra.ko $(wildcard tests/bench/kmod/*)
	@mkdir -p $(@D) && ln -sf $(abspath $(filter tests/%,$^)) $(@D)
	+$(Q)$(MAKE) -C $(call guest-kdir,$*) M=$(abspath $(@D)) $(call guest-options,$*) \
		KCFLAGS='$(WERROR) -g0' KBUILD_EXTRA_SYMBOLS=$(abspath $(<D))/Module.symvers modules
	@touch -c $@

.PHONY: bench bench-page bench-guest-programs
bench-guest-programs:
	$(call cross-make,arm64,$(triplet-arm64),$(O)/arm64/bin/utractl \
		$(addprefix $(O)/arm64/tests/bench/,play costs load))

bench: packages-bench ## Run the benchmark, or what BENCH names; BENCH=--help lists it
	$(Q)UTRA_BUILD=$(O) UTRA_CACHE=$(CACHE) $(PYTHON) tests/bench/bench.py $(BENCH)

bench-page: ## Copy the last run's tables into Documentation/performance.md
	$(Q)UTRA_BUILD=$(O) $(PYTHON) tests/bench/page.py
