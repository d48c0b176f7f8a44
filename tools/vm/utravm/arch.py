# SPDX-License-Identifier: GPL-2.0-only
"""What differs between the guest architectures."""

import os
from dataclasses import dataclass

from . import Failure


@dataclass(frozen=True)
class Arch:
    name: str           # as Kbuild's ARCH
    debian: str
    cpu: str            # as uname -m
    machine: str = ""        # QEMU's options for the board, if guests are booted
    serial_device: str = ""  # the virtio-serial controller; that of arm64 needs no PCI
    command_line: str = ""

    @property
    def triplet(self) -> str:
        return f"{self.cpu}-linux-gnu{'eabihf' if self.debian == 'armhf' else ''}"

    @property
    def flavour(self) -> str:
        """Of Debian's kernel"""
        return "armmp" if self.debian == "armhf" else self.debian

    @property
    def native(self) -> bool:
        return self.cpu == os.uname().machine


ARCHES = {arch.name: arch for arch in (
    # A busy host stalls the guest, which must not take that for a broken timer.
    Arch("x86_64", "amd64", "x86_64", "-machine q35,sata=off,smbus=off,i8042=off",
         "virtio-serial-pci", "console=ttyS0 no_timer_check tsc=reliable"),
    Arch("arm64", "arm64", "aarch64", "-machine virt,gic-version=2,highmem=off -cpu cortex-a53",
         "virtio-serial-device", "console=ttyAMA0"),
)}

# With those that are only built for: one of 32 bits, and a big-endian one
TARGETS = {**ARCHES, "arm": Arch("arm", "armhf", "arm"), "s390x": Arch("s390x", "s390x", "s390x")}


def host_arch() -> Arch:
    for arch in ARCHES.values():
        if arch.native:
            return arch
    raise Failure(f"guests cannot be built on a {os.uname().machine} host")
