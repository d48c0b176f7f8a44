# SPDX-License-Identifier: GPL-2.0-only
"""Read test results from TAP, KTAP and JUnit reports."""

import re
from dataclasses import dataclass, field
from xml.etree import ElementTree


@dataclass
class Results:
    passed: int = 0
    failed: list = field(default_factory=list)      # names
    skipped: list = field(default_factory=list)     # names, with the reason

    def __len__(self):
        return self.passed + len(self.failed) + len(self.skipped)

    def __str__(self):
        skipped = f", {len(self.skipped)} skipped" if self.skipped else ""
        return f"{self.passed} passed, {len(self.failed)} failed{skipped}"

    def add(self, other, prefix):
        self.passed += other.passed
        self.failed += [f"{prefix}: {name}" for name in other.failed]
        self.skipped += [f"{prefix}: {name}" for name in other.skipped]

    def account_for(self, status):
        """A bad exit or an empty report is a failure, whatever the report claims."""
        if status and not self.failed:
            self.failed.append(f"exit status {status}" if status > 0 else f"signal {-status}")
        if not self:
            self.failed.append("no test ran")
        return self


def read_tap(text):
    """Indented subtests are summed up by their parent's line, so they are not counted."""
    results = Results()
    for verdict, name in re.findall(r"^(ok|not ok) \d+ *-? *(.*)", text, re.MULTILINE):
        if re.search(r"# *SKIP", name, re.IGNORECASE):
            results.skipped.append(name)
        elif verdict == "ok":
            results.passed += 1
        else:
            results.failed.append(name)
    plans = [int(count) for count in re.findall(r"^1\.\.(\d+)", text, re.MULTILINE)]
    if sum(plans) != len(results):
        results.failed.append(f"{sum(plans)} tests planned, {len(results)} reported")
    return results


def read_junit(text):
    results = Results()
    for case in ElementTree.fromstring(text).iter("testcase") if text else ():
        name = case.get("name")
        skip = case.find("skipped")
        if case.find("failure") is not None or case.find("error") is not None:
            results.failed.append(name)
        elif skip is not None:
            results.skipped.append(f"{name} ({skip.get('message')})")
        else:
            results.passed += 1
    return results
