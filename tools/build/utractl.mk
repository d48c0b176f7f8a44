# SPDX-License-Identifier: GPL-2.0-only
#
# Subcommands register themselves and nothing refers to them, so the linker
# would leave them in the archive.

$(O)/bin/utractl: $(call objects,obj,$(utractl-sources))
