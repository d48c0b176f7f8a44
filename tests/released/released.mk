# SPDX-License-Identifier: GPL-2.0-only

.PHONY: release-record
release-record: tools library ## Add what is new in the interfaces to tests/released
	$(Q)UTRA_BUILD=$(O) $(PYTHON) tests/released/record.py
