# SPDX-License-Identifier: GPL-2.0-only

OUTPUTS += lint
lint-kernel := 6.1-x86_64

.PHONY: lint lint-module
lint: packages-lint ## Install what is missing, and check the tree (or FILES) statically
	+$(Q)$(MAKE) -s $(KERNEL_SOURCE)/version
	+$(Q)$(PYTHON) tools/build/lint.py --build $(O) --cache $(CACHE) --make '$(MAKE)' \
		--cpp-flags '$(INCLUDES) -Itests -DUTRA_VERSION=\"$(VERSION)\"' $(FILES)

lint-module: $(CACHE)/kernel/$(lint-kernel)/release
	$(call kbuild,$(O)/lint/module,$(call guest-kdir,$(lint-kernel)),W=1 C=2 \
		$(call guest-options,$(lint-kernel)))
