# SPDX-License-Identifier: GPL-2.0-only
#
# libutra, shared and static, with its examples.

SONAME := libutra.so.0
EXAMPLES := $(patsubst lib/examples/%.c,$(O)/examples/%,$(wildcard lib/examples/*.c))
OUTPUTS += lib examples

shared-ldflags := -shared -Wl,-soname,$(SONAME) -Wl,--version-script=lib/libutra.map -Wl,-z,defs
# A cross linker does not find libutra's own dependency unless it is named.
example-ldflags = -L$(O)/lib -lutra $(call pkg,--libs,libmnl) -Wl,-rpath,'$$ORIGIN/../lib'

.PHONY: library
all: library
library: $(O)/lib/libutra.so $(O)/lib/libutra.a $(EXAMPLES) ## Build libutra and its examples

$(call objects,obj,$(libutra-sources)): private LOCAL_CFLAGS := -fPIC

$(O)/lib/$(SONAME): $(call objects,obj,$(libutra-sources)) $(O)/obj/libutra.members lib/libutra.map
	$(call link,$(shared-ldflags) $(call pkg,--libs,libmnl))

$(O)/lib/libutra.so: $(O)/lib/$(SONAME)
	$(Q)ln -sf $(SONAME) $@

$(O)/lib/libutra.a: $(O)/obj/libutra.a
	$(Q)install -D -m 644 $< $@

$(EXAMPLES): $(O)/examples/%: $(O)/obj/lib/examples/%.o $(O)/lib/libutra.so
	$(call link,$(example-ldflags))
