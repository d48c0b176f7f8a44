# SPDX-License-Identifier: GPL-2.0-only
#
# Installing. What depends on PREFIX is written straight to its place, so that
# `make && sudo make install` leaves nothing of root's in $(O).

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
DOCDIR ?= $(PREFIX)/share/doc/utra
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
INSTALL_MOD_PATH ?= $(DESTDIR)

# The programs find these from their own place, so only PREFIX moves them.
bindir = $(PREFIX)/bin
runnerdir = $(PREFIX)/libexec/utra
datadir = $(PREFIX)/share/utra
sourcedir = $(PREFIX)/src/utra-$(VERSION)

PUBLIC_HEADERS := $(wildcard lib/include/*.h) $(filter-out uapi/utra_schema%,$(wildcard uapi/*.h))
MAN_PAGES := $(patsubst Documentation/man/%.in,%,$(wildcard Documentation/man/*.in))
INSTALL_PARTS := library tools doc man source
OUTPUTS += man native

dest = $(call quote,$(DESTDIR)$(1))
sed-text = $(subst |,\|,$(subst &,\&,$(subst \,\\,$(1))))
man-path = $(MANDIR)/man$(subst .,,$(suffix $(1)))/$(1)
define newline


endef

# A part lists its files once, with verbs that install- and uninstall- each define:
#   copy MODE,DIRECTORY,FILES   tree DIRECTORY,BASE,FILES UNDER BASE   link TARGET,NAME
#   fill TEMPLATE,NAME          man PAGE
define library-files
$(call $(1)-copy,644,$(LIBDIR),$(O)/lib/$(SONAME) $(O)/lib/libutra.a)
$(call $(1)-link,$(SONAME),$(LIBDIR)/libutra.so)
$(call $(1)-fill,lib/libutra.pc.in,$(LIBDIR)/pkgconfig/libutra.pc)
$(call $(1)-copy,644,$(INCLUDEDIR),$(PUBLIC_HEADERS))
endef

define tools-files
$(call $(1)-copy,755,$(bindir),$(PROGRAMS))
$(call $(1)-copy,755,$(runnerdir),tools/vm/utra-vm tools/vm/init.sh)
$(call $(1)-tree,$(runnerdir),tools/vm,$(call find,tools/vm,%.py %.config))
$(call $(1)-link,../libexec/utra/utra-vm,$(bindir)/utra-vm)
$(call $(1)-tree,$(datadir),tools/sim,$(wildcard tools/sim/scenarios/*))
$(call $(1)-tree,$(datadir)/dts,dts,$(wildcard dts/*))
$(call $(1)-copy,644,$(COMPLETIONDIR),$(wildcard tools/packaging/completion/*))
endef

define doc-files
$(call $(1)-tree,$(DOCDIR),Documentation,$(call find,Documentation,%.md %.svg %.yaml))
$(call $(1)-tree,$(DOCDIR),lib,$(wildcard lib/examples/*.c))
endef

man-files = $(foreach page,$(MAN_PAGES),$(call $(1)-man,$(page))$(newline))

define source-files
$(call $(1)-tree,$(sourcedir),.,$(addprefix ./,$(MODULE_SOURCES)))
$(call $(1)-fill,kmod/dkms.conf,$(sourcedir)/dkms.conf)
endef

each-directory = $(foreach d,$(sort $(dir $(4))),$(call $(1)-copy,644,$(2)/$(d:$(3)/%=%), \
	$(filter $(addprefix $(d),$(notdir $(4))),$(4)))$(newline))

# install(1) gives directories and files their modes whatever the umask.
install-copy = $(Q)install -D -m $(1) -t $(call dest,$(2)) $(3)
install-tree = $(call each-directory,install,$(1),$(2),$(3))
install-link = $(Q)ln -sf $(1) $(call dest,$(2))
install-output = $(Q)text=$$($(1)) && printf '%s\n' "$$text" | \
	install -D -m 644 /dev/stdin $(call dest,$(2))
install-fill = $(call install-output,sed $(foreach v,PREFIX LIBDIR INCLUDEDIR VERSION, \
	-e $(call quote,s|@$(v)@|$(call sed-text,$($(v)))|g)) $(1),$(2))
install-man = $(call install-output,$(write-man) Documentation/man/$(1).in,$(call man-path,$(1)))

uninstall-copy = $(Q)d=$(call dest,$(2)) && rm -f $(addprefix "$$d"/,$(notdir $(3)))
uninstall-tree = $(call each-directory,uninstall,$(1),$(2),$(3))
uninstall-link = $(Q)rm -f $(call dest,$(2))
uninstall-fill = $(uninstall-link)
uninstall-man = $(Q)rm -f $(call dest,$(call man-path,$(1)))

# The pages quote the programs' own help, so a cross build needs them for this machine too.
HOSTCC ?= gcc
cross = $(filter-out $(shell uname -m)-%,$(shell $(CC) -dumpmachine 2>/dev/null))
write-man = $(PYTHON) tools/gen/man.py --bin $(O)$(if $(cross),/native)/bin \
	--prefix $(call quote,$(PREFIX)) --docdir $(call quote,$(DOCDIR))

.PHONY: install uninstall modules_install man native-tools $(INSTALL_PARTS:%=install-%)
install: $(INSTALL_PARTS:%=install-%) ## Install all but the module, under DESTDIR and PREFIX

install-library: library
install-tools: tools
install-man: native-tools
$(INSTALL_PARTS:%=install-%): install-%:
	$(call say,INSTALL,$*)
	$(call $*-files,install)

uninstall: ## Remove what `make install` put there
	$(foreach part,$(INSTALL_PARTS),$(call $(part)-files,uninstall)$(newline))
	$(Q)for d in $(foreach v,runnerdir datadir sourcedir DOCDIR,$(call dest,$($(v)))); do \
		[ ! -d "$$d" ] || find "$$d" -type d -empty -delete; done

modules_install: module ## Install the module for KDIR's kernel, under DESTDIR
	+$(Q)$(MAKE) -C $(KDIR) M=$(abspath $(O))/module/host/kmod $(host-options) \
		INSTALL_MOD_PATH=$(call quote,$(INSTALL_MOD_PATH)) modules_install

native-tools: tools
	@command -v $(PYTHON) >/dev/null || { echo "The man pages need $(PYTHON)." >&2; exit 1; }
	+$(if $(cross),$(Q)env -u CFLAGS -u CPPFLAGS -u LDFLAGS -u PKG_CONFIG -u PKG_CONFIG_PATH \
		-u PKG_CONFIG_LIBDIR -u PKG_CONFIG_SYSROOT_DIR \
		$(MAKE) O=$(O)/native CC=$(call quote,$(HOSTCC)) AR=ar tools)

man: native-tools ## Write the man pages into build/man
	@mkdir -p $(O)/man
	$(Q)for page in $(MAN_PAGES); do \
		$(write-man) Documentation/man/$$page.in >$(O)/man/$$page || exit; done
