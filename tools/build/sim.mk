# SPDX-License-Identifier: GPL-2.0-only
# Subcommands, backends and topics register themselves in linker sections. Nothing
# refers to them by name, so they would not be drawn from the archive.
$(O)/bin/utra-sim: $(call objects,obj,$(sim-sources))
