# SPDX-License-Identifier: GPL-2.0-only
#
# The kernel module. Kbuild writes beside its sources, so each kernel gets its
# own tree of links to kmod/ and uapi/ under $(O)/module.

KDIR ?= $(wildcard /lib/modules/$(shell uname -r)/build)
MODULE_SOURCES := $(call find,kmod uapi,%.c %.h %/Kbuild)
OUTPUTS += module

# Our O= and CFLAGS= must not reach Kbuild as command-line variables. A make
# that we start for ourselves still finds them in its environment.
MAKEOVERRIDES :=

# A guest kernel is named VERSION-ARCH, as in 6.1-x86_64 or 6.12-rt-arm64.
guest-arch = $(lastword $(subst -, ,$(1)))
guest-kdir = $(abspath $(CACHE))/kernel/$(1)/build
guest-prefix = $(triplet-$(call guest-arch,$(1)))-
guest-options = ARCH=$(call guest-arch,$(1)) CROSS_COMPILE=$(call guest-prefix,$(1))
host-options := $(if $(ARCH),ARCH=$(ARCH)) $(if $(CROSS_COMPILE),CROSS_COMPILE=$(CROSS_COMPILE)) \
	$(if $(filter command,$(origin CC)),CC=$(call quote,$(CC)))

# $(call kbuild,TREE,KDIR,OPTIONS): a recipe that builds the module in TREE
define kbuild
@mkdir -p $(1) && find $(1) -xtype l -delete
$(Q)for f in $(MODULE_SOURCES); do \
	[ $(1)/$$f -ef $$f ] || { mkdir -p $(1)/$${f%/*} && ln -sf $(CURDIR)/$$f $(1)/$$f; }; \
done
+$(Q)$(MAKE) -C $(2) M=$(abspath $(1))/kmod KCFLAGS='$(WERROR) $(KCFLAGS)' $(3) modules
endef

.PHONY: module
ifneq ($(KDIR),)
all: module
module: ## Build the module against KDIR, by default the running kernel's headers
	$(call kbuild,$(O)/module/host,$(KDIR),$(host-options))
else
no-headers := The module needs kernel headers: install linux-headers-$$(uname -r), \
	set KDIR, or run 'make module-6.1' for a guest kernel.
all:
	@echo "$(no-headers)"
module:
	@echo "$(no-headers)" >&2; exit 1
endif

$(CACHE)/kernel/%/release:
	$(Q)tools/vm/utra-fetch --cache $(CACHE) kernel $* >/dev/null

$(O)/module/sources: FORCE
	$(call record,$(MODULE_SOURCES) $(WERROR) $(KCFLAGS))

# Debian's kernels ask for debugging information, which only slows these builds.
$(O)/module/%/kmod/utra.ko: private KCFLAGS ?= -g0
$(O)/module/%/kmod/utra.ko: $(MODULE_SOURCES) $(O)/module/sources $(CACHE)/kernel/%/release
	$(call kbuild,$(O)/module/$*,$(call guest-kdir,$*),$(call guest-options,$*))
	@touch -c $@

module-%-arm64: $(O)/module/%-arm64/kmod/utra.ko
	@:
module-%-arm: $(O)/module/%-arm/kmod/utra.ko
	@:
module-%-x86_64: $(O)/module/%-x86_64/kmod/utra.ko
	@:
module-%: $(O)/module/%-x86_64/kmod/utra.ko ## Build it for a guest: 6.1, 6.12, 6.12-rt, 6.1-arm64
	@:
