"""Hand calculations, and the mixes of variants."""

import re
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import platecheck
from rules.shells.shell import FCD, FYD, NU, H, shell, steel
from support import bars, point, results, spec, table

ROOT = Path(__file__).parents[3]
EVEN = {"covers": (28, 28)}  # the bars' mean depth is 40 mm from each face


def area(force):
    return 1e6 * force / FYD


def test_sandwich_adds_the_core_shear_only_where_links_are_needed():
    """v = 300 along (0.6, 0.8) at cot θ = 2.5 gives each layer 375 kN/m that way. With the steel for 100 kNm/m alone,
    vRd,c is 142 kN/m along x, and without steel 111 kN/m."""
    found = results(shell("sandwich", **EVEN), table(m=([0, 100], 0, 0), v=([180, 130], [240, 0])))
    along_x, along_y = 375 * (0.36 + 0.48), 375 * (0.64 + 0.48)
    assert_allclose(steel(found).T, area(np.array([[along_x, along_y] * 2, [100 / 0.17, 0, 0, 0]])), atol=1e-6)
    assert (found["asw"] > 0).tolist() == [True, False]


def test_sandwich_thickens_a_layer_whose_strut_fails():
    """With my cracking the top, mx = 160 kNm/m needs more than 80 mm of cracked concrete there."""
    found = point(shell("sandwich", **EVEN), m=(160, -20, 0))
    depth = 0.21 - np.sqrt(0.21**2 - 2 * 160 / (NU * FCD))
    assert depth > 0.09
    assert found["as_uls_bottom_1"] == pytest.approx(area(160 / (0.21 - depth / 2)), rel=0.001)
    assert found["as_uls_top_1"] == 0


def test_annex_ll_in_biaxial_compression():
    """Equal stresses both ways allow 0.85 x 4.8 / 4 fcd, and one alone 0.85 fcd."""
    limits = np.array([1.02, 1.02, 0.85, 0.85]) * FCD * H * [0.99, 1.01, 0.99, 1.01]
    found = results(shell("annex-ll", **EVEN), table(n=(-limits, -limits * [1, 1, 0, 0], 0)))
    assert found["status"].tolist() == ["ok", "not-designable"] * 2


def test_spare_steel_helps_the_other_direction_in_a_sandwich():
    """(μ F1 - tx)(μ F2 - ty) = txy² with layer forces of 100, 100, 150 and bars for 492 and 197 kN/m."""
    mesh = {"cover": 28, "diameter": 12, "spacing": [100, 250]}
    found = point(spec("sandwich", h=250, bottom=bars(**mesh)), n=(200, 200, 300))
    first, second = (np.pi * 36e-6 * FYD / spacing for spacing in (0.1, 0.25))
    expected = max(np.roots([first * second, -100 * (first + second), 100**2 - 150**2]))
    assert (found["u_steel"], found["status"]) == (pytest.approx(expected), "ok")
    assert found["as_add_bottom_2"] > 0


def test_diana_falls_short_where_its_lever_arm_is_too_long():
    """With both faces in tension the bars' distance of 158 mm counts: 1383 kN/m, where 0.9 d gives 1279."""
    found = results(shell("diana", **EVEN), table(m=(0, [50, 100], 0), n=(0, [0, 1500], 0)))
    assert found["as_uls_bottom_2"][1] == pytest.approx(area(750 + 100 / 0.189))
    assert found["status"].tolist() == ["ok", "fail"]
    assert "falls short" in found["reason"][1]


def test_diana_takes_its_relative_lever_arm_and_fails_too_little_steel():
    mesh = bars(diameter=12, cover=28, spacing=150)
    found = results(spec("diana", h=250, bottom=mesh, parameters={"z_ratio": 0.8}), table(m=([50, 70], 0, 0)))
    assert found["as_uls_bottom_1"][0] == pytest.approx(area(50 / 0.168))
    assert found["status"].tolist() == ["ok", "fail"]


def test_an_eccentrically_compressed_wall_is_designed_up_to_its_crushing_load():
    """A block of h - 2 e at 0.85 fcd."""
    e = np.repeat([0.005, 0.01, 0.02], 2)
    force = 0.85 * FCD * (H - 2 * e) * np.tile([0.99, 1.01], 3)
    found = results(shell("annex-ll", kind="wall", **EVEN), table(n=(-force, 0, 0), m=(force * e, 0, 0)))
    assert found["status"].tolist() == ["ok", "not-designable"] * 3


@pytest.mark.parametrize(("kind", "depth"), [("wall", H), ("shell", 0.7 * H)])
def test_sofistik_gives_compression_steel_only_to_parallel_faces(kind, depth):
    found = point(shell("sofistik", top=(90, 0), kind=kind, **EVEN), n=(-5500, 0, 0))
    assert [found["as_uls_bottom_1"], found["as_uls_top_2"]] == pytest.approx([(5500 - FCD * depth) / 0.7] * 2)
    assert point(shell("sofistik", top=(45, 135), kind=kind), n=(-5500, 0, 0))["status"] == "not-designable"


def test_sofistik_designs_a_slab_as_a_plate_and_a_shell_as_layers():
    slab, layered = (point(shell("sofistik", kind=kind, **EVEN), m=(50, 0, 0)) for kind in ("slab", "shell"))
    assert slab["as_uls_bottom_1"] == pytest.approx(area(FCD * (0.216 - np.sqrt(0.216**2 - 100 / FCD))))
    assert layered["as_uls_bottom_1"] == pytest.approx(area(50 / (0.21 - 0.175 * H)))


@pytest.mark.parametrize("kind", ["slab", "wall"])
def test_sofistik_takes_layers_where_moments_and_membrane_forces_meet(kind):
    found = point(shell("sofistik", kind=kind, **EVEN), m=(50, 0, 0), n=(-100, 0, 0))
    assert found["as_uls_bottom_1"] == pytest.approx(area((50 - 100 * 0.325 * H) / (0.21 - 0.175 * H)))


def test_fem_design_to_diana_is_crack_angle_and_lever_arm():
    specification = spec(parameters={"alpha_cc": 0.85})
    found = platecheck.compare(specification, methods=["fem-design", "diana"], forces=table(m=(20, -10, 5)))
    steps = dict(found.attribution.select("assumption", "delta_as_uls [mm2/m]").rows())
    # Skibeli's totals: 302.2 + 158.7, with the strut at 45° 337.0 + 212.7, and by DIANA 375.8 + 225.5.
    assert [steps.pop("transformation"), steps.pop("lever_arm")] == pytest.approx([88.8, 51.6], abs=1)
    assert list(steps.values()) == pytest.approx([0] * len(steps), abs=1e-9)


def test_the_manuals_softening_diagram(tmp_path):
    """At 6.1 ‰ the diagram has reached 0.65, so the strut of 2 x 650 kN/m uses 0.4 of 0.65 fcd h."""
    mixed = shell("diana", assumptions={"strut_strength": "multi-linear"})
    with pytest.raises(platecheck.InputError, match="has no diagram"):
        point(mixed, n=(0, 0, 500))
    page = (ROOT / "docs" / "methods.md").read_text(encoding="utf-8")
    (tmp_path / "diagram.yaml").write_text(re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)[-1], encoding="utf-8")
    assert point(mixed | {"rules": [str(tmp_path / "diagram.yaml")]}, n=(0, 0, 650))["u_strut"] == pytest.approx(0.4)


@pytest.mark.parametrize("name", ["wall", "deep-beam"])
def test_example(name):
    assert platecheck.check(ROOT / "specs" / name / "spec.yaml").ok


def test_the_deep_beams_forces_balance_its_load():
    """400 kN/m over 6 m: 1800 kNm at midspan and 1200 kN at each end. The stresses are cubic, so a fit is exact."""
    rows = np.genfromtxt(ROOT / "specs" / "deep-beam" / "deep-beam.csv", delimiter=",", skip_header=1)
    x, y, nx, ny, nxy = rows[:, [1, 2, 4, 5, 6]].T

    def over_depth(values, at, degree):
        return np.polynomial.Polynomial.fit(y[x == at], values[x == at], degree).integ(lbnd=0)(3)

    assert [over_depth(nx * (1.5 - y), 3, 4), over_depth(nxy, 6, 2)] == pytest.approx([1800, 1200], rel=1e-4)
    assert (set(ny[y == 3]), set(ny[y == 0])) == ({-400}, {0})


@pytest.mark.parametrize(
    ("method", "mix", "reason"),
    [
        ("sandwich", {"lever_arm": "block"}, "the layers need a depth"),
        ("sandwich", {"compression_steel": "in-layers"}, "layers of a fixed depth"),
        ("wood-armer", {"strut_strength": "biaxial"}, "stresses in a layer"),
        ("capra-maury", {"transformation": "fixed-45"}, "no effect"),
    ],
)
def test_a_mix_that_does_not_fit_is_refused(method, mix, reason):
    with pytest.raises(platecheck.InputError, match=reason):
        point(shell(method, assumptions=mix), m=(10, 0, 0))
