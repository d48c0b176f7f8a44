# SPDX-License-Identifier: GPL-2.0-only
"""Running make, and what it installs, as a user would."""

import os

from . import BUILD, ROOT, run

# What the make and the harness above us have put into the environment
INHERITED = ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "O", "CACHE", "UTRA_BUILD", "UTRA_CACHE")


def run_afresh(*command, **options):
    return run("env", *(f"--unset={name}" for name in INHERITED), *command, **options)


def make(*arguments, tree=ROOT, **options):
    """In our own tree it uses our build, spelt as the dependency files have it."""
    build = BUILD.relative_to(ROOT) if BUILD.is_relative_to(ROOT) else BUILD
    return run_afresh("make", f"-j{os.cpu_count()}", *([f"O={build}"] if tree == ROOT else []),
                      *arguments, cwd=tree, timeout=1500, **options)


def compile_against(root, source, program, static=False):
    """Build by the pkg-config file under `root` alone. Returns the library's directory."""
    found = next(root.rglob("libutra.pc"))
    flags = run("pkg-config", "--cflags", "--libs", *["--static"] * static, "libutra",
                env={"PKG_CONFIG_PATH": str(found.parent), "PKG_CONFIG_SYSROOT_DIR": str(root)})
    # Debian has no static libmnl.
    words = flags.stdout.replace("-lutra", "-l:libutra.a" if static else "-lutra").split()
    run("gcc", "-std=c11", "-Wall", "-Wextra", "-Werror", source, "-o", program, *words, cwd=root)
    return found.parents[1]
