# SPDX-License-Identifier: GPL-2.0-only
"""Choose which of Debian's releases of a kernel to fetch.

The meta-packages are no guide. They come with the signed images, which trail each upload, and
until then they name headers that the archive has already dropped.
"""

import re
from dataclasses import dataclass

from . import Failure
from .apt import Apt
from .arch import Arch

VERSIONS = ("6.1", "6.1-rt", "6.12", "6.12-rt")


@dataclass(frozen=True)
class Release:
    name: str       # as uname -r
    headers: str    # this and the rest are packages
    common: str
    kbuild: str
    image: str


def newest_release(apt: Apt, host_apt: Apt, version: str, arch: Arch) -> Release:
    """The newest one that has all its packages in the archive; Kbuild's tools are the host's."""
    series, _, variant = version.partition("-")
    flavour = f"{variant}-{arch.flavour}" if variant else arch.flavour
    # As in 6.1.0-47-rt-amd64 and 6.12.100+deb12-arm64
    pattern = re.compile(rf"linux-headers-({re.escape(series)}\.\d+(?:-\d+|\+[^-]+)-{flavour})")
    offered, host_offered = apt.names("linux-"), host_apt.names("linux-kbuild-")
    names = [match[1] for package in offered if (match := pattern.fullmatch(package))]
    names.sort(key=lambda name: [int(number) for number in re.findall(r"\d+", name)], reverse=True)
    for name in names:
        headers = f"linux-headers-{name}"
        common = apt.dependency(headers, "linux-headers-")
        kbuild = apt.dependency(headers, "linux-kbuild-")
        image = f"linux-image-{name}"
        if image not in offered:
            image += "-unsigned"
        if {common, image} <= offered and kbuild in host_offered:
            return Release(name, headers, common, kbuild, image)
    raise Failure(f"apt's sources have no Linux {version} for {arch.debian} with headers, Kbuild "
                  "tools and an image; they must include Debian 12 and its security archive")
