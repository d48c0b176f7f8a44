# SPDX-License-Identifier: GPL-2.0-only
#
# The test programs, and `make test`.

UNIT_TESTS := $(patsubst %.c,$(O)/%,$(wildcard tests/unit/*.c))
SELFTESTS := $(patsubst %.c,$(O)/%,$(wildcard tests/selftests/*.c))
unit-support-sources := $(call find,tests/unit/support,%.c)
selftest-support-sources := $(call find,tests/selftests/support,%.c)
KERNEL_SOURCE := $(CACHE)/source
OUTPUTS += san tests

san-cflags := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
$(eval $(call flavour,san))
$(eval $(call part,san,unit-support))
$(eval $(call part,obj,selftest-support))

.PHONY: test unit-tests selftests need-test-libraries
unit-tests: $(UNIT_TESTS) ## Build the cmocka programs
selftests: $(SELFTESTS) ## Build the programs that run in a guest

need-test-libraries:
	$(call need,cmocka libnl-genl-3.0,test)

unit-objects := $(call objects,san,$(call find,tests/unit,%.c))
$(unit-objects): private LOCAL_CFLAGS := -Itests
$(unit-objects): | need-test-libraries

$(UNIT_TESTS): $(O)/%: $(O)/san/%.o $(call archives,san,unit-support $(PARTS))
	$(call link,$(san-cflags) $(call pkg,--libs,cmocka) $(UTRA_LDLIBS))

$(KERNEL_SOURCE)/version:
	$(Q)tools/vm/utra-fetch --cache $(CACHE) source >/dev/null

selftest-objects := $(call objects,obj,$(call find,tests/selftests,%.c))
$(selftest-objects): private LOCAL_CFLAGS = -Itests $(call pkg,--cflags,libnl-genl-3.0) \
	-isystem $(KERNEL_SOURCE)/tools/testing/selftests
$(selftest-objects): | need-test-libraries $(KERNEL_SOURCE)/version

$(SELFTESTS): $(O)/%: $(O)/obj/%.o $(call archives,obj,selftest-support $(PARTS))
	$(call link,$(call pkg,--libs,libnl-genl-3.0) $(UTRA_LDLIBS))

test: packages-test ## Install what is missing, build, and run the tests (or those in TESTS)
	+$(Q)$(MAKE) $(PARALLEL) tools library unit-tests selftests module-6.1 module-6.12
	$(Q)UTRA_BUILD=$(O) UTRA_CACHE=$(CACHE) $(PYTHON) tests/run.py $(TESTS)
