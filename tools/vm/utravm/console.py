# SPDX-License-Identifier: GPL-2.0-only
"""Recognise a kernel's complaints."""

import re

COMPLAINT = re.compile(
    r"^.*(\bWARNING: |\bBUG: |\bBUG at |\bOops\b|Kernel panic|Internal error: |Call [Tt]race:"
    r"|general protection fault|\bUBSAN: |\bKASAN: |\bKFENCE: |kmemleak: \d+ new"
    r"|INFO: task .* blocked|detected stalls?\b|nobody cared).*", re.MULTILINE)

# The allocator's report of a failure, up to the heading of its stack trace
FAILED_ALLOCATION = re.compile(
    r"(page allocation failure|vmalloc error).*\n(.*\n){0,6}?.*Call [Tt]race:")

# Documentation/admin-guide/tainted-kernels.rst. These bits show what happened
# even if the console was silenced.
TAINTS = {5: "a bad page", 7: "an oops", 9: "a warning", 14: "a soft lockup"}


def complaint(log: str, tainted: int) -> str | None:
    """The first sign that something went wrong in the kernel."""
    if match := COMPLAINT.search(log):
        return match[0].strip()
    for bit, cause in TAINTS.items():
        if tainted >> bit & 1:
            return f"tainted by {cause}"
    return None
