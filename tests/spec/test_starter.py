"""What `init` makes of the data."""

import re

import numpy as np
import polars as pl
import pytest
import yaml

from meshes import even, grid
from platecheck import InputError, check
from platecheck.spec.starter import starter_spec
from support import table

U, V = even(4, 3, 1).T
ANGLE, HEIGHT = grid(np.arange(24) * np.pi / 12, np.arange(4)).T
PLACES = {
    "left": (U, V, 3),
    "right": (U + 4, V, 3),
    "roof": (U, V, 6),
    "south": (U, 0, V),
    "east": (8, U * 0.75, V),
    "silo": (20 + 3 * np.cos(ANGLE), 3 * np.sin(ANGLE), HEIGHT),
}
ANSWERS = {"thickness": "250 mm", "concrete": "C30/37", "steel": "B500B", "diameter": "12 mm", "cover": "30 mm"}
ANSWERS |= {"top": "same", "positive_moment": "bottom", "G": "1.35"}


def started(tmp_path, names, cases=("G",), **groups):
    frames = [
        pl.DataFrame(table(case, x=PLACES[name][0], y=PLACES[name][1], **groups)).with_columns(
            pl.lit(PLACES[name][2]).cast(pl.Float64).alias("z [m]"), member=pl.lit(name)
        )
        for name in names
        for case in cases
    ]
    pl.concat(frames).write_csv(tmp_path / "forces.csv")
    return starter_spec(tmp_path / "forces.csv", tmp_path)


def test_kinds_come_from_planes_and_like_members_are_described_once(tmp_path):
    text = started(tmp_path, PLACES, m=(10, 5, 1), n=(50, -100, 20))
    given = yaml.safe_load(text)
    kinds = {name: member["kind"] for name, member in given["members"].items()}
    assert kinds == {"left": "slab", "roof": "slab", "south": "wall", "east": "wall", "silo": "wall"}
    assert given["members"]["left"]["select"] == ["left", "right"]
    assert (given["method"], given["walls_as_supports"], text.count("concrete: TODO")) == ("layered", True, 3)
    assert text.count("# plane: {x: TODO") == 1
    path = tmp_path / "spec.yaml"
    path.write_text(
        re.sub(r"(\w+): TODO", lambda found: f"{found[1]}: {ANSWERS.get(found[1])}", text), encoding="utf-8"
    )
    result = check(path)
    assert result.ok and len(result.results) == 5 * len(U) + len(ANGLE)


@pytest.mark.parametrize(
    ("groups", "method", "kind"),
    [
        ({"m": (10, 5, 1), "n": (0, 0, 0)}, "wood-armer", "slab"),
        ({"n": (50, 0, 0)}, "annex-f", "wall"),
        ({"m": (10, 5, 1), "n": (0.5, 0, 0)}, "layered", "slab"),
    ],
)
def test_the_method_fits_the_resultants(tmp_path, groups, method, kind):
    given = yaml.safe_load(started(tmp_path, ["roof"], **groups))
    assert (given["method"], given["members"]["plate"]["kind"]) == (method, kind)


def test_without_heights_a_shell_may_be_a_slab_or_a_wall(tmp_path):
    pl.DataFrame(table(x=U, y=V, m=(10, 5, 1), n=(50, 0, 0))).write_csv(tmp_path / "forces.csv")
    given = yaml.safe_load(starter_spec(tmp_path / "forces.csv", tmp_path))
    assert (given["method"], given["members"]["plate"]["kind"]) == ("layered", "TODO")


def test_load_cases_exposure_and_reactions_are_offered(tmp_path):
    (tmp_path / "bearings.csv").write_text("support,case,Reaction [kN],Mx [kNm],My [kNm]\n", encoding="utf-8")
    text = started(tmp_path, ["roof"], ["G", "G2", *(f"TS{n}" for n in range(1, 6))], m=(10, 5, 1))
    given = yaml.safe_load(re.sub(r'# (?=load_cases:|  G|  "TS|exposure:|reactions:)', "", text))
    assert list(given["load_cases"]) == ["G", "G2", "TS*"]
    assert given["reactions"]["file"] == "bearings.csv" and "moment_about_x: Mx, moment_about_y: My" in text
    # What is offered is no guess either.
    assert (given["reactions"]["size"], given["members"]["plate"]["exposure"]) == ("TODO", "TODO")


def test_the_refusal_names_every_open_mark_once(tmp_path):
    path = tmp_path / "spec.yaml"
    path.write_text(started(tmp_path, PLACES, m=(10, 5, 1), n=(50, -100, 20)), encoding="utf-8")
    with pytest.raises(InputError) as refused:
        check(path)
    named = refused.value.cause.partition("TODO: ")[2].split(", ")
    marks = sum(line.partition("#")[0].count("TODO") for line in path.read_text(encoding="utf-8").splitlines())
    assert len(set(named)) == len(named) == marks
