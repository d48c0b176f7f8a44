# SPDX-License-Identifier: GPL-2.0-only
#
# Debian packages. debhelper wants debian/ at the top, so it gets a copy of the tree.

OUTPUTS += deb
deb-tree := $(O)/deb/utra-$(VERSION)

.PHONY: deb
deb: packages-deb ## Install what is missing, and build the Debian packages in build/deb
	$(Q)rm -rf $(O)/deb && mkdir -p $(deb-tree)
	$(Q)cp -R Makefile README.md Documentation dts kmod lib tools uapi tools/packaging/debian \
		$(deb-tree)
	$(Q)date=$$(date -uR -d @$${SOURCE_DATE_EPOCH:-$$(git log -1 --format=%ct 2>/dev/null || \
		date +%s)}) && sed -i -e 's/@VERSION@/$(VERSION)/' -e "s/@DATE@/$$date/" \
		$(deb-tree)/debian/changelog
	$(Q)cd $(deb-tree) && env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL -u O -u CACHE \
		dpkg-buildpackage --build=binary --no-sign
	$(Q)rm -rf $(deb-tree)
	@ls $(O)/deb/*.deb
