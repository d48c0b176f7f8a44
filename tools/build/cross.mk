# SPDX-License-Identifier: GPL-2.0-only
#
# Programs for an arm64 guest, against libraries unpacked into the cache:
# $(O)/arm64/X is what $(O)/X is on the host.

OUTPUTS += arm64

# $(call cross-make,ARCH,TRIPLET,TARGETS): a recipe that builds TARGETS under $(O)/ARCH
define cross-make
@command -v $(2)-gcc >/dev/null || \
	{ echo "$(2)-gcc is missing; 'make packages-$(1)' installs it." >&2; exit 1; }
+$(Q)root=$$(tools/vm/utra-fetch --cache $(CACHE) sysroot $(1)) && \
	PKG_CONFIG_SYSROOT_DIR=$$root PKG_CONFIG_PATH= \
	PKG_CONFIG_LIBDIR=$$root/usr/lib/$(2)/pkgconfig:$$root/lib/$(2)/pkgconfig \
	$(MAKE) O=$(O)/$(1) CACHE=$(CACHE) CC=$(2)-gcc AR=$(2)-ar \
		CPPFLAGS="-isystem $$root/usr/include -isystem $$root/usr/include/$(2)" \
		LDFLAGS="-L$$root/usr/lib/$(2) -L$$root/lib/$(2)" $(3)
endef

.PHONY: arm64
arm64: ## Cross-build the tools and the selftests into build/arm64
	$(call cross-make,arm64,aarch64-linux-gnu,tools selftests)

$(O)/arm64/%: FORCE
	$(call cross-make,arm64,aarch64-linux-gnu,$@)
