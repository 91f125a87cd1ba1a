"""Codes, annexes and values of a key side by side, against hand calculations and against `check`."""

from pathlib import Path

import numpy as np
import polars as pl
import pytest
from pytest import approx

import platecheck
from comparison.test_attribution import office
from comparison.test_command import HOSTILE, Page, files, words
from design.deflection.slabs import integrated, slab, strip, walls_across
from meshes import on, quads
from support import results, spec, table

REQUIRED, STATIC = "delta_as_req [mm2/m]", "delta_as_uls [mm2/m]"
FYD, D = 500 / 1.15, 175


def by_block(moment, fcd):
    return fcd * 1000 * (D - np.sqrt(D**2 - 2 * moment * 1000 / fcd)) / FYD


def by_topic(found, column):
    return dict(found.attribution.select("topic", column).rows())


def test_an_annex_s_concrete_strength_counts_as_materials():
    """The UK has αcc = 0.85 for 1.0, and the same stress block."""
    found = platecheck.compare(spec(), annexes="recommended,uk", forces=table(m=(80, 0, 0)))
    static = by_topic(found, STATIC)
    assert static.pop("materials") == approx(by_block(80, 17) - by_block(80, 20), rel=1e-4)
    assert list(static.values()) == approx([0] * len(static), abs=1e-6)
    assert "fcd 20 → 17 MPa" in by_topic(found, "note")["materials"]
    assert found.results["annex"].to_list() == ["recommended", "uk"]


def test_the_topics_of_two_codes_add_up_to_the_checks_difference():
    forces = table(m=([2, 30, 90], [0, -15, 20], [0, 8, 0]), v=([10, 60, 260], 0))
    found = platecheck.compare(spec(), codes=["ec2-2004", "ec2-2023"], forces=forces)
    old, new = (results(spec(code=code), forces) for code in ("ec2-2004", "ec2-2023"))
    for name, column in (("as_req_", REQUIRED), ("as_uls_", STATIC), ("asw", "delta_asw [mm2/m2]")):
        own = [key for key in old if key.startswith(name) and old[key].dtype.kind == "f"]
        whole = sum(np.nan_to_num(new[key]).mean() - np.nan_to_num(old[key]).mean() for key in own)
        assert abs(whole) > 1
        assert found.attribution[column].sum() == approx(whole, abs=1e-6)
    assert {"materials", "bending", "minimum steel", "cracks", "shear"} <= set(found.attribution["topic"])


def test_where_only_the_minimum_governs_it_has_the_whole_difference():
    forces = table(m=(5, 0, 0))
    required = by_topic(platecheck.compare(spec(), codes="ec2-2004,ec2-2023", forces=forces), REQUIRED)
    assert abs(required.pop("minimum steel")) > 1
    assert list(required.values()) == approx([0] * len(required), abs=1e-6)


def test_the_command_sets_punching_and_the_calculations_side_by_side(command):
    support = {"size": ["300 mm", "300 mm"], "position": "interior", "reaction": {"U": "420 kN"}}
    given = spec(annex="uk", project={"title": HOSTILE}, supports={"C1": support})
    ran = command("compare", files(given, table(m=(-70, -60, 0), v=(90, 0))), "--codes", "ec2-2004,ec2-2023")
    assert "the annex uk is not for it" in words(ran.out)
    assert "of the national parameters. compare.html lists them" in ran.out
    assert "Punching stress over resistance" in ran.out
    assert pl.read_csv("out/compare-punching.csv")["code"].to_list() == ["ec2-2004", "ec2-2023"]
    page = Page(Path("out/compare.html"))
    parts = HOSTILE, "Whole difference", "Statically required steel: node 1", "Shear: node 1", "Punching: C1", "SHA-256"
    assert [part for part in parts if part not in words(page.text)] == []


def test_what_smoothing_is_worth():
    """Two elements of 1 m² with 40 and 80 kNm/m. Nodal means give the half between them 60."""
    xy, elements, nodes = quads(np.arange(3), np.arange(2))
    forces = on(xy, node=nodes, m=(np.repeat([40.0, 80.0], 4), 0, 0)) | {"element": elements}
    found = platecheck.compare(spec(), vary={"smoothing": ["none", "nodal"]}, forces=forces)
    low, middle, high = (by_block(moment, 20) for moment in (40, 60, 80))
    assert by_topic(found, STATIC) == {"smoothing": approx((2 * middle - low - high) / 4, rel=1e-3)}
    assert found.results["smoothing"].to_list() == ["none"] * 8 + ["nodal"] * 6


def test_a_difference_in_deflection_is_attributed(command, tmp_path):
    def moment(x):
        return 8 * x * (7 - x) / 2

    rules = office(tmp_path, "tension_stiffening: branson, lever_arm: 0.9d")
    given = files(slab(walls_across([0, 7]), {"partitions": False}, rules=rules), strip(7, moment))
    ran = command("compare", given, "--methods", "wood-armer,office", "--no-sheet")
    sags = dict(pl.read_csv("out/attribution.csv").select("assumption", "delta_deflection [mm]").rows())
    right = integrated(7, moment, branson=True) - integrated(7, moment)
    assert sags == {"lever_arm": approx(0, abs=1e-6), "tension_stiffening": approx(right, abs=0.3)}
    assert "Deflection [mm]" in ran.out
    assert "by wood-armer: tension stiffening" in words(ran.out)


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ([], "varies one thing"),
        (["--codes", "ec2-2004,ec2-2023", "--annexes", "de,uk"], "varies one thing"),
        (["--codes", "ec2-2004"], "two or more"),
        (["--codes", "ec2-2004,ec2-2032"], "Did you mean 'ec2-2023'"),
        (["--annexes", "de,DE"], "named twice"),
        (["--annexes", "de,xx"], "with annex xx"),
        (["--vary", "smoothing"], "two or more"),
        (["--vary", "smothing=none,nodal"], "Did you mean 'smoothing'"),
        (["--vary", "without=a,b"], "unknown key 'without'"),
        (["--vary", "lever_arm=block,long"], "with lever_arm long"),
    ],
)
def test_bad_input_is_refused(command, asked, message):
    ran = command("compare", files(spec(), table(m=(20, 0, 0))), *asked)
    assert (ran.code, ran.out) == (2, "")
    assert message in ran.err
    assert not Path("out").exists()
