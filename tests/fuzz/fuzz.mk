# SPDX-License-Identifier: GPL-2.0-only
#
# Each tests/fuzz/NAME.c is a libFuzzer target. $(O)/corpora outlives `make clean`.

FUZZERS := $(patsubst %.c,$(O)/%,$(wildcard tests/fuzz/*.c))
FUZZ_SECONDS ?= 600

$(eval $(call part,san,random))

.PHONY: fuzz fuzzers
fuzzers: $(FUZZERS) ## Build the libFuzzer targets

# What registers itself would not be drawn from an archive.
$(O)/tests/fuzz/stimulus: $(call objects,san,$(call find,tools/sim/topics,%.c))
$(O)/tests/fuzz/scenario: $(call objects,san,$(sim-sources))
$(O)/tests/fuzz/trace: $(call objects,san,$(wildcard tools/sim/view/*.c) tools/sim/backends/engine.c)

$(addprefix $(O)/tests/fuzz/,config stimulus scenario rrc_hex rrc_pdml trace): \
	$(O)/san/tests/fuzz/support/text_mutator.o
$(addprefix $(O)/tests/fuzz/,stimulus scenario recording trace): $(O)/san/sim.a
$(addprefix $(O)/tests/fuzz/,rrc_hex rrc_pdml): $(O)/san/utractl.a
$(O)/tests/fuzz/engine: $(O)/san/tools/sim/mailbox.o

$(FUZZERS): private override CC := $(san-cc)
$(FUZZERS): $(O)/%: $(O)/san/%.o $(O)/san/tests/fuzz/support/fuzz.o \
		$(call archives,san,random $(BASE_PARTS))
	$(call link,$(san-cflags) -fsanitize=fuzzer $(UTRA_LDLIBS))

fuzz: packages-test ## Fuzz every target (or those in TARGETS) for FUZZ_SECONDS each
	+$(Q)$(MAKE) $(PARALLEL) fuzzers
	$(Q)UTRA_BUILD=$(O) $(PYTHON) tests/fuzz/fuzzing.py --seconds $(FUZZ_SECONDS) $(TARGETS)
