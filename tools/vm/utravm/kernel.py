# SPDX-License-Identifier: GPL-2.0-only
"""Debian's kernels, ready to boot and to build modules for.

An entry of the cache, kernel/VERSION-ARCH, holds `image`, `release` (uname -r),
`config`, `build` (a KDIR) and `modules` (those that the guest's init loads).
"""

import lzma
import re
import shutil
import struct
from pathlib import Path

from . import Failure, debug
from .apt import Apt
from .arch import Arch, host_arch
from .cache import entry
from .process import output
from .release import VERSIONS, Release, newest_release

KERNELS = (*VERSIONS, "debug")

# In the order of loading. Those that a kernel has built in are simply absent.
CONSOLE_MODULES = ("virtio_ring", "virtio", "virtio_pci_legacy_dev", "virtio_pci_modern_dev",
                   "virtio_pci", "virtio_mmio", "virtio_console")

XZ_MAGIC = b"\xfd7zXZ\0"
ZSTD_MAGIC = b"\x28\xb5\x2f\xfd"


def kernel(cache: Path, version: str, arch: Arch) -> Path:
    def fill(into: Path) -> None:
        if version == "debug":
            debug.build(cache, arch, into)
            return
        if version not in VERSIONS:
            raise Failure(f"there is no kernel '{version}'; choose from {', '.join(KERNELS)}")
        apt, host_apt = Apt(cache, arch), Apt(cache, host_arch())
        release = newest_release(apt, host_apt, version, arch)
        apt.unpack([release.headers, release.common], into)
        host_apt.unpack([release.kbuild], into)
        if arch.name == "arm":
            emulate_modpost(apt, release.kbuild, arch, into)
        relocate_headers(into, release.headers)
        if arch.machine:
            fetch_image(apt, release, into)
        (into / "release").write_text(release.name + "\n")

    directory = entry(cache / "kernel" / f"{version}-{arch.name}", fill)
    if version == "debug" and (lines := debug.unmet(directory / "config")):
        raise Failure(f"{directory} was built without {', '.join(lines)}; delete it")
    return directory


def emulate_modpost(apt: Apt, kbuild: str, arch: Arch, into: Path) -> None:
    """Use the target's modpost: a 64-bit host's gets the size of a device table wrong."""
    apt.unpack([kbuild], into, ["*/scripts/mod/modpost.real-lsb-32"])
    script = into / "usr/lib" / kbuild / "scripts/mod/modpost"
    script.write_text(f'#!/bin/sh\nexec qemu-{arch.cpu} -L /usr/{arch.triplet} '
                      '"$0.real-lsb-32" "$@"\n')


def relocate_headers(into: Path, headers: str) -> None:
    build = Path("usr/src") / headers
    (into / "build").symlink_to(build)
    makefile = into / build / "Makefile"
    here = "$(realpath $(dir $(lastword $(MAKEFILE_LIST)))/..)/"
    makefile.write_text(re.sub(r"(?<=include )/usr/src/", here, makefile.read_text()))
    # Given this file, Kbuild would want pahole for the module's BTF.
    (into / build / "vmlinux").unlink(missing_ok=True)


def fetch_image(apt: Apt, release: Release, into: Path) -> None:
    files = into / "unpacked"
    files.mkdir()
    apt.unpack([release.image], files, ["./boot/*", "*/virtio*.ko*"])
    (files / f"boot/config-{release.name}").rename(into / "config")
    (files / f"boot/vmlinuz-{release.name}").rename(into / "image")
    if "\nCONFIG_PVH=y" in (into / "config").read_text():
        decompress_bzimage(into / "image")
    (into / "modules").mkdir()
    for order, name in enumerate(CONSOLE_MODULES):
        for module in files.rglob(f"{name}.ko*"):
            data = module.read_bytes()
            (into / "modules" / f"{order}-{name}.ko").write_bytes(
                lzma.decompress(data) if data.startswith(XZ_MAGIC) else data)
    shutil.rmtree(files)


def decompress_bzimage(image: Path) -> None:
    """Replace a bzImage with the ELF file inside it, which QEMU boots through PVH.

    An emulated CPU takes longer to decompress the kernel than to boot it.
    """
    data = image.read_bytes()
    # Documentation/arch/x86/boot.rst: setup_sects, payload_offset, payload_length
    offset, length = struct.unpack_from("<II", data, 0x248)
    start = (data[0x1f1] + 1) * 512 + offset
    payload = data[start:start + length - 4]    # the last word is the size
    if payload.startswith(XZ_MAGIC):
        image.write_bytes(lzma.decompress(payload))
    elif payload.startswith(ZSTD_MAGIC) and shutil.which("zstd"):
        packed = image.with_suffix(".zst")
        packed.write_bytes(payload)
        output(["zstd", "-dqf", "--rm", packed, "-o", image])
