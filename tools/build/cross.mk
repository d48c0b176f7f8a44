# SPDX-License-Identifier: GPL-2.0-only
#
# Programs for another architecture, against libraries unpacked into the cache:
# $(O)/arm64/X is what $(O)/X is on the host.

CROSS_ARCHES := arm64 arm s390x
OUTPUTS += $(CROSS_ARCHES)

triplet-x86_64 := x86_64-linux-gnu
triplet-arm64 := aarch64-linux-gnu
triplet-arm := arm-linux-gnueabihf
triplet-s390x := s390x-linux-gnu

# $(call cross-make,ARCH,TRIPLET,TARGETS): a recipe that builds TARGETS under $(O)/ARCH
define cross-make
@command -v $(2)-gcc >/dev/null || \
	{ echo "$(2)-gcc is missing; 'make packages-matrix' installs it." >&2; exit 1; }
+$(Q)root=$$(tools/vm/utra-fetch --cache $(CACHE) sysroot $(1)) && \
	PKG_CONFIG_SYSROOT_DIR=$$root PKG_CONFIG_PATH= \
	PKG_CONFIG_LIBDIR=$$root/usr/lib/$(2)/pkgconfig:$$root/lib/$(2)/pkgconfig \
	$(MAKE) O=$(O)/$(1) CACHE=$(CACHE) CC=$(2)-gcc AR=$(2)-ar \
		CPPFLAGS="-isystem $$root/usr/include -isystem $$root/usr/include/$(2)" \
		LDFLAGS="-L$$root/usr/lib/$(2) -L$$root/lib/$(2)" $(3)
endef

.PHONY: $(CROSS_ARCHES)
arm64: ## Cross-build the tools and the selftests into build/arm64
	$(call cross-make,$@,$(triplet-$@),tools selftests)
arm: ## Cross-build the tools and the library for 32-bit ARM into build/arm
	$(call cross-make,$@,$(triplet-$@),tools library)
s390x: ## Cross-build the tools for a big-endian machine into build/s390x
	$(call cross-make,$@,$(triplet-$@),tools)

$(O)/arm64/%: FORCE
	$(call cross-make,arm64,$(triplet-arm64),$@)
