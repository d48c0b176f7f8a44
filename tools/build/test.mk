# SPDX-License-Identifier: GPL-2.0-only
#
# The test programs, and `make test`.

UNIT_TESTS := $(patsubst %.c,$(O)/%,$(wildcard tests/unit/*.c))
SELFTESTS := $(patsubst %.c,$(O)/%,$(wildcard tests/selftests/*.c))
unit-support-sources := $(call find,tests/unit/support,%.c)
selftest-support-sources := $(call find,tests/selftests/support,%.c)
random-sources := $(call find,tests/random,%.c)
KERNEL_SOURCE := $(CACHE)/source
OUTPUTS += san tests

# The unit tests and the fuzzers share their objects. Warnings are the main compiler's business.
san-cc := clang
san-cflags := -O1 -gline-tables-only -w -Itests -fno-omit-frame-pointer \
	-fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all
$(eval $(call flavour,san))
$(eval $(call part,san,unit-support))
$(eval $(call part,obj,selftest-support))
$(eval $(call part,obj,random))

.PHONY: test test-all soak test-programs unit-tests selftests need-cmocka need-libnl
unit-tests: $(UNIT_TESTS) ## Build the cmocka programs
selftests: $(SELFTESTS) ## Build the programs that run in a guest

need-cmocka:
	$(call need,cmocka,test)
need-libnl:
	$(call need,libnl-genl-3.0,test)

unit-objects := $(call objects,san,$(call find,tests/unit,%.c))
$(unit-objects): | need-cmocka

$(UNIT_TESTS): private override CC := $(san-cc)
$(UNIT_TESTS): $(O)/%: $(O)/san/%.o $(call archives,san,unit-support $(PARTS))
	$(call link,$(san-cflags) $(call pkg,--libs,cmocka) $(UTRA_LDLIBS))

$(KERNEL_SOURCE)/version:
	$(Q)tools/vm/utra-fetch --cache $(CACHE) source >/dev/null

selftest-objects := $(call objects,obj,$(call find,tests/selftests,%.c))
$(selftest-objects): private LOCAL_CFLAGS = -Itests $(call pkg,--cflags,libnl-genl-3.0) \
	-isystem $(KERNEL_SOURCE)/tools/testing/selftests
$(selftest-objects): | need-libnl $(KERNEL_SOURCE)/version

$(SELFTESTS): $(O)/%: $(O)/obj/%.o $(call archives,obj,selftest-support random $(PARTS))
	$(call link,$(call pkg,--libs,libnl-genl-3.0) $(UTRA_LDLIBS))

run-tests = $(Q)UTRA_BUILD=$(O) UTRA_CACHE=$(CACHE) $(PYTHON) tests/run.py

test-programs: tools library unit-tests selftests fuzzers module-6.1 module-6.12 \
	module-6.1-arm64 $(O)/arm64/bin/utractl

test: packages-test ## Install what is missing, build, and run the tests (or those in TESTS)
	+$(Q)$(MAKE) $(PARALLEL) test-programs
	$(run-tests) $(TESTS)

# Two steps, since both build into $(O)/arm64.
test-all: packages-matrix ## The same, with every kernel and architecture
	+$(Q)$(MAKE) $(PARALLEL) test-programs
	+$(Q)$(MAKE) $(PARALLEL) $(CROSS_ARCHES) module-6.12-rt module-6.12-arm64 \
		module-debug-arm64 module-6.1-arm module-6.12-arm
	$(run-tests) --all $(TESTS)

SOAK_SLOTS ?= 10000000
SOAK_SEED ?= 1

soak: packages-test ## Run SOAK_SLOTS random slots through the module, beside the host's engine
	+$(Q)$(MAKE) $(PARALLEL) $(O)/tests/selftests/faults
	$(Q)tools/vm/utra-vm --build $(O) --cache $(CACHE) --timeout 0 --blank-ivshmem 1 \
		--append iomem=relaxed --file tools/sim/scenarios \
		--program $(O)/tests/selftests/faults -- \
		env SOAK_SLOTS=$(SOAK_SLOTS) SOAK_SEED=$(SOAK_SEED) faults -f soak
