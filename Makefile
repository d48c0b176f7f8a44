# SPDX-License-Identifier: GPL-2.0-only
#
# Sources are found by wildcard, and tools/build/*.mk and tests/*/*.mk are
# included: a new source file or target needs no change here. See `make help`.

O ?= build
override O := $(patsubst %/,%,$(O))
export O
ifneq ($(filter $(CURDIR) /,$(abspath $(O)/) $(realpath $(O))),)
$(error O must name a directory of its own, since `make clean` empties it)
endif
CACHE ?= $(O)/cache
VERSION := 0.1.0

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
ifeq ($(origin AR),default)
AR := $(CROSS_COMPILE)ar
endif
CFLAGS ?= -O2 -g
WERROR ?= -Werror
PKG_CONFIG ?= pkg-config
PYTHON ?= /usr/bin/python3

MAKEFLAGS += --no-builtin-rules --no-print-directory
export PYTHONDONTWRITEBYTECODE := 1
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all tools generate clean distclean help FORCE

all: tools ## Build the library, the tools and, given kernel headers, the module

ifneq ($(V),1)
Q := @
say = @printf '  %-7s %s\n' $(1) $(2)
endif

# $(call find,DIRECTORIES,PATTERN): the matching files at any depth
find = $(sort $(foreach f,$(wildcard $(addsuffix /*,$(1))),$(call find,$(f),$(2)) \
	$(filter $(2),$(f))))
# $(call objects,FLAVOUR,SOURCES) and $(call archives,FLAVOUR,PARTS)
objects = $(patsubst %.c,$(O)/$(1)/%.o,$(2))
archives = $(patsubst %,$(O)/$(1)/%.a,$(2))
# A recipe that touches its target only when the text differs from last time.
quote = '$(subst ','\'',$(1))'
record = @mkdir -p $(@D); echo $(call quote,$(1)) | cmp -s - $@ || echo $(call quote,$(1)) >$@
# $(call pkg,OPTION,MODULES) asks pkg-config; $(call need,MODULES,LIST) insists on them.
pkg = $(shell $(PKG_CONFIG) $(1) $(2) 2>/dev/null)
need = @{ command -v $(firstword $(CC)) && $(PKG_CONFIG) --exists $(1); } >/dev/null 2>&1 || \
	{ echo "This needs $(CC), pkg-config and the headers of $(1);" \
		"on Debian, 'make packages-$(2)' installs them." >&2; exit 1; }

# The parts. Each becomes an archive, once for every flavour.
slot-path-sources := $(addprefix kmod/,$(shell grep -o 'l1/.*\.c' kmod/l1/slot_path.c))
engine-sources := $(filter-out $(slot-path-sources),$(call find,kmod/l1,%.c))
libutra-sources := $(sort $(wildcard lib/*.c))
common-sources := $(call find,tools/common,%.c)
utractl-sources := $(filter-out tools/utractl/main.c,$(call find,tools/utractl,%.c))
sim-sources := $(filter-out tools/sim/main.c,$(call find,tools/sim,%.c))
BASE_PARTS := common engine libutra
PARTS := sim utractl $(BASE_PARTS)

LIBRARIES := libmnl json-c expat
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -Wno-type-limits -Wundef -Wvla -Wstrict-prototypes \
	-Wmissing-prototypes -Wmissing-declarations -Wold-style-definition -Wformat-security \
	-Wimplicit-fallthrough $(WERROR)
INCLUDES := -Iuapi -Ikmod -Ilib/include -Itools
# No fused multiply-add: a seed must give the same run on every host.
UTRA_CFLAGS := -std=gnu11 -D_GNU_SOURCE -DUTRA_VERSION='"$(VERSION)"' -ffp-contract=off \
	$(WARNINGS) $(INCLUDES) $(call pkg,--cflags,$(LIBRARIES))
UTRA_LDLIBS := $(call pkg,--libs,$(LIBRARIES)) -lm -pthread

# $(call part,FLAVOUR,PART) archives $(PART-sources).
define part
$(O)/$(1)/$(2).members: FORCE
	$$(call record,$$($(2)-sources))

$(O)/$(1)/$(2).a: $(call objects,$(1),$($(2)-sources)) $(O)/$(1)/$(2).members
	$$(call say,AR,$$@)
	$$(Q)rm -f $$@ && $$(AR) qcs $$@ $$(filter %.o,$$^)
endef

# $(call flavour,NAME) compiles any source into $(O)/NAME with $(NAME-cflags) added,
# and with $(NAME-cc) if that is set.
define flavour
$(if $($(1)-cc),$(O)/$(1)/%: private override CC := $($(1)-cc))
$(O)/$(1)/flags: FORCE
	$$(call need,$$(LIBRARIES),build)
	$$(call record,$$(CC) $$(UTRA_CFLAGS) $$(CPPFLAGS) $$(CFLAGS) $$($(1)-cflags) $$(LDFLAGS))

$(O)/$(1)/%.o: %.c $(O)/$(1)/flags
	$$(call say,CC,$$@)
	@mkdir -p $$(@D)
	$$(Q)$$(CC) $$(LOCAL_CFLAGS) $$(UTRA_CFLAGS) $$(CPPFLAGS) $$(CFLAGS) $$($(1)-cflags) \
		-MMD -MP -c -o $$@ $$<

$$(foreach p,$$(PARTS),$$(eval $$(call part,$(1),$$(p))))
-include $(call find,$(O)/$(1),%.d)
endef

# $(call link,OPTIONS): a recipe that links the objects and archives among the prerequisites
define link
$(call say,LD,$@)
@mkdir -p $(@D)
$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) \
	-Wl,--start-group $(filter %.a,$^) -Wl,--end-group -Wl,--as-needed $(1) $(LDLIBS)
endef

$(eval $(call flavour,obj))

PROGRAMS := $(O)/bin/utractl $(O)/bin/utra-sim

tools: $(PROGRAMS) ## Build utractl and utra-sim alone

$(O)/bin/utractl: $(O)/obj/tools/utractl/main.o $(call archives,obj,utractl $(BASE_PARTS))
	$(call link,$(UTRA_LDLIBS))

$(O)/bin/utra-sim: $(O)/obj/tools/sim/main.o $(call archives,obj,sim $(BASE_PARTS))
	$(call link,$(UTRA_LDLIBS))

generate: ## Rewrite the files that are generated from uapi/schema
	$(Q)$(PYTHON) tools/gen/generate.py

packages-%: FORCE ## Install the Debian packages for build, demo, test, matrix, lint or arm64
	$(Q)tools/build/install-packages build $*

clean: ## Remove what was built, but keep the downloads
	$(Q)rm -rf $(filter-out $(CACHE),$(wildcard $(addprefix $(O)/,$(OUTPUTS))))

distclean: clean ## Remove the downloads too
	$(Q)rm -rf $(CACHE)

help: ## List the targets
	@sed -n 's/^\([a-z0-9%-]*\):.* ## \(.*\)/\1|\2/p' $(filter-out %.d,$(MAKEFILE_LIST)) | \
		awk -F'|' '{ printf "  %-13s %s\n", $$1, $$2 }'
	@echo 'Variables: O, KDIR, ARCH, CROSS_COMPILE, CC, CFLAGS, LDFLAGS, CACHE, V=1, WERROR='

# What `make clean` removes from $(O); a fragment adds its own.
OUTPUTS := bin obj

-include $(sort $(wildcard tools/build/*.mk)) $(sort $(wildcard tests/*/*.mk))
