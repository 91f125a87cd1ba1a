"""`platecheck compare` as it is used: its files, what it says, and what it refuses."""

import json
import shutil
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import polars as pl
import pytest
from pypdf import PdfReader

import platecheck
from meshes import even, on
from platecheck.base.resources import SPECS
from support import bars, spec, table

HOSTILE = "<script>#x $y$"


def words(text):
    return " ".join(text.split())


@pytest.fixture
def example(tmp_path):
    return shutil.copytree(SPECS / "comparison", tmp_path / "example") / "spec.yaml"


def files(given, forces):
    Path("spec.yaml").write_text(json.dumps(given | {"forces": given["forces"] | {"file": "f.csv"}}), encoding="utf-8")
    pl.DataFrame(forces).write_csv("f.csv")
    return "spec.yaml"


def test_the_example_says_why_the_methods_differ(command, example):
    ran = command("compare", example, "--methods", "fem-design, diana", "--no-sheet")
    assert ran.code == 0
    # Skibeli's 302.2 + 158.7, 337.0 + 212.7 and 375.8 + 225.5
    for label, steel in {"fem-design*": 460.9, "diana*": 601.3, "fixed-45": 88.8, "0.9d-mean": 51.6}.items():
        assert float(ran.out.partition(label)[2].split()[0]) == pytest.approx(steel, abs=0.6)
    assert "more required steel than fem-design: lever arm +" in ran.out
    assert "diana is a reconstruction of DIANA" in ran.out
    assert pl.read_csv("out/compare.csv")["reconstruction_of"].to_list() == ["FEM-Design"] * 2 + ["DIANA"] * 2
    assert set(pl.read_csv("out/attribution.csv")["reconstructions"]) == {"fem-design; diana"}


def test_its_rows_are_those_of_a_check_which_it_leaves_whole(command, example):
    command("check", example, "--method", "robot-nen", "--no-sheet")
    Path("out/compare.pdf").write_bytes(b"")
    ran = command("compare", example, "--methods", "wood-armer,robot-nen", "--no-sheet")
    assert "compare.pdf is from an earlier comparison" in ran.out
    assert command("verify", "out").code == 0
    checked, compared = (pl.read_csv(f"out/{name}.csv", infer_schema=False) for name in ("results", "compare"))
    assert compared.filter(method="robot-nen").select(checked.columns).equals(checked)


def test_a_method_that_does_not_apply_is_shown_and_the_others_run(command):
    given = files(spec(), table(m=([0, 20, 30], 0, 0)))  # the first point is designable by any method
    ran = command("compare", given, "--methods", "annex-f,wood-armer,robot-nen", "--no-sheet")
    assert ran.code == 1
    assert "annex-f does not apply. The point has moments" in words(ran.out)
    assert pl.read_csv("out/compare.csv")["status"].to_list() == ["ok", *["not-designable"] * 2, *["ok"] * 6]
    steps = pl.read_csv("out/attribution.csv").select("from_method", "method", "points").unique()
    assert steps.rows() == [("wood-armer", "robot-nen", 3)]


def test_a_method_that_refuses_a_member_has_rows_without_steel():
    found = platecheck.compare(
        spec("optimal", bottom=bars((0, 60, 120))), ["wood-armer", "optimal"], table(m=(20, 0, 0))
    )
    assert "three bar directions" in found.not_applicable["a"]["wood-armer"]
    refused, designed = found.results.rows(named=True)
    assert (refused["status"], refused["as_req_bottom_3 [mm2/m]"], designed["status"]) == ("not-designable", None, "ok")
    assert (found.ok, len(found.attribution)) == (False, 0)


@pytest.mark.parametrize(
    ("methods", "given", "message"),
    [
        ("wood-armer", spec(), "two methods or more"),
        ("wood-armer,Wood-Armer", spec(), "named twice"),
        ("wood-armer,sandwitch", spec(), "Did you mean 'sandwich'"),
        ("wood-armer,robot-nen", spec(bottom=bars(cover=120)), "beyond mid-depth"),
        ("wood-armer,annex-f", spec("optimal", bottom=bars((0, 60, 120))), "none of the methods applies"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(command, methods, given, message):
    ran = command("compare", files(given, table(m=(20, 0, 0))), "--methods", methods)
    assert (ran.code, ran.out) == (2, "")
    assert message in ran.err
    assert not Path("out").exists()


def test_a_result_never_overwrites_the_force_table(command):
    given = files(spec(), table(m=(20, 0, 0)))
    shutil.copy("f.csv", "compare.csv")
    ran = command(
        "compare", given, "--methods", "wood-armer,robot-nen", "--forces", "compare.csv", "--out", ".", "--no-sheet"
    )
    assert ran.code == 2
    assert Path("compare.csv").read_bytes() == Path("f.csv").read_bytes()


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


def test_the_documents_have_every_part_and_keep_users_text_as_text(tmp_path):
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(4.0), np.arange(3.0)))
    given = spec(project={"title": HOSTILE})
    given["members"] = {HOSTILE: given["members"]["a"]}
    found = platecheck.compare(given, "wood-armer,robot-nen,annex-f", table(m=(10 + 10 * x, -10, 5 * y), x=x, y=y))
    found.write(tmp_path, pdf=True)
    page = Page(tmp_path / "compare.html")
    printed = " ".join(sheet.extract_text() for sheet in PdfReader(tmp_path / "compare.pdf").pages)
    parts = ["Reconstructions: robot-nen (Robot", "annex-f does not apply", "Shaded: the methods differ", "Spread"]
    parts += [
        "on one scale",
        "less that of wood-armer",
        "From wood-armer to robot-nen",
        "Excess over",
        "First step that",
    ]
    for text in (words(page.text), words(printed)):
        assert [part for part in (*parts, HOSTILE, "Left out", "SHA-256") if part not in text] == []
    assert page.tags.count("script") == 1
    assert "math" in page.tags


def test_it_doubts_a_sign_as_a_check_does():
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(6.0) / 2, np.arange(6.0) / 2))
    forces = table(m=(x**2, y**2, -3 * x * y), v=(5 * x, 5 * y), x=x, y=y)  # in equilibrium with mxy = +3 x y
    assert "sign of mxy" in " ".join(platecheck.compare(spec(), "wood-armer,robot-nen", forces).warnings)


def test_points_without_results_are_counted(command):
    given = files(spec(), table(m=([20, np.nan], [1, np.nan], [3, np.nan])))
    ran = command("compare", given, "--methods", "wood-armer,robot-nen", "--no-sheet")
    assert (ran.code, ran.out.count("1 ok, 1 no-data")) == (1, 2)
    assert pl.read_csv("out/compare.csv")["status"].to_list() == ["ok", "no-data"] * 2


def test_an_ok_says_that_the_columns_of_a_table_of_reactions_are_not_checked(command):
    xy = even(4, 4, 0.5)
    Path("r.csv").write_text("support,case,reaction [kN],x [m],y [m]\nC1,U,3000,2,2\n", encoding="utf-8")
    given = files(spec(reactions={"file": "r.csv", "size": "300 mm"}), on(xy, m=(np.full(len(xy), 5), 5, 0)))
    ran = command("compare", given, "--methods", "wood-armer,robot-nen", "--no-sheet")
    assert "by every method; supports are left to “platecheck check”" in ran.out
