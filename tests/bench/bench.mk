# SPDX-License-Identifier: GPL-2.0-only
#
# `make bench`; see Documentation/performance.md.

bench-support-sources := $(call find,tests/bench/support,%.c)
$(eval $(call part,obj,bench-support))
OUTPUTS += bench bench.json

# Bound at load, or the first slot to call memset() would pay for the dynamic linker.
bench-ldflags := -Wl,-z,now

$(O)/tests/bench/engine: $(O)/obj/tests/bench/engine.o \
		$(call archives,obj,bench-support sim $(BASE_PARTS))
	$(call link,$(bench-ldflags) $(UTRA_LDLIBS))

.PHONY: bench
bench: packages-bench ## Run the benchmark, or what BENCH names; BENCH=--help lists it
	$(Q)UTRA_BUILD=$(O) UTRA_CACHE=$(CACHE) $(PYTHON) tests/bench/bench.py $(BENCH)
