# SPDX-License-Identifier: GPL-2.0-only
"""The binding and the trees. dt-validate exits with 0 on errors, so any output fails."""

import pytest

from harness import ROOT, run

BINDINGS = ROOT / "Documentation/devicetree/bindings"
BINDING = BINDINGS / "net/utra,accelerator.yaml"


def quietly(*command):
    result = run(*command)
    assert result.stdout + result.stderr == ""


@pytest.fixture(scope="module")
def schema(tmp_path_factory):
    path = tmp_path_factory.mktemp("dt") / "schema.json"
    quietly("dt-mk-schema", "-j", "-o", path, BINDINGS)
    return path


def compile_tree(source, directory):
    blob = directory / f"{source.stem}.dtb"
    quietly("dtc", "-@", "-i", ROOT / "dts", "-I", "dts", "-O", "dtb", "-o", blob, source)
    return blob


def test_the_binding_is_well_formed():
    quietly("dt-doc-validate", "-u", BINDINGS, BINDING)


def test_its_example_is_valid(schema, tmp_path):
    source, blob = tmp_path / "example.dts", tmp_path / "example.dtb"
    source.write_text(run("dt-extract-example", BINDING).stdout)
    run("dtc", "-q", "-O", "dtb", "-o", blob, source)
    quietly("dt-validate", "-s", schema, blob)


def test_the_board_is_valid_alone_and_with_its_overlay(schema, tmp_path):
    board = compile_tree(ROOT / "dts/qemu-virt.dts", tmp_path)
    overlay = compile_tree(ROOT / "dts/power-class-4.dtso", tmp_path)
    quietly("fdtoverlay", "-i", board, "-o", tmp_path / "variant.dtb", overlay)
    quietly("dt-validate", "-s", schema, board, tmp_path / "variant.dtb")


def test_mistakes_are_found(schema, tmp_path):
    source = tmp_path / "wrong.dts"
    source.write_text("""/include/ "qemu-virt.dts"
        &utra {
            utra,max-power-mdbm = <33001>;
            utra,gain-offset-mdb = <(-20001)>;
            utra,gain = <1>;
            /delete-property/ interrupts;
        };""")
    found = run("dt-validate", "-s", schema, compile_tree(source, tmp_path)).stderr
    for complaint in ("33001 is greater", "-20001 is less", "'utra,gain' does not match",
                      "'interrupts' is a required property"):
        assert complaint in found
