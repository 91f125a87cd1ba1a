"""Designs under EN 1992-1-1:2023. Expected values are worked by hand from its formulas."""

import math

import numpy as np
import pytest
from pytest import approx

import platecheck
from meshes import grid
from platecheck.language.library import Library
from rules.ec2_2023.edition import FYD, mesh, new, punched, states
from support import LAYERS, bars, point, results, table

WALL = {"kind": "wall"}
NU = 1 / (1 + 110 * (2 * FYD / 200e3 + 0.001))


@pytest.mark.parametrize("method", Library("ec2-2023").methods)
def test_every_method_of_our_own(method):
    """With the service checks. A lever arm of 0.75 to 1 d bounds the steel."""
    keys = {
        "combinations": states(uls=1, characteristic=0.7, quasi_permanent=0.5),
        "bottom": bars(diameter=12, cover=25),
    }
    member = {"exposure": "XC1", "creep": 2} | (WALL if method == "annex-f" else {})
    forces = {"n": (500, -100, 100)} if method == "annex-f" else {"m": (50, 20, 5), "v": (50, 20)}
    found = point(new(method, h=250, member=member, **keys), **forces)
    least = 300e3 / FYD if method == "annex-f" else 54e6 / (219 * FYD)
    assert found["status"] == "ok"
    assert 0.99 * least < found["as_uls_bottom_1"] < least / 0.75


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"annex": "de"}, "belongs to ec2-2004"),
        ({"method": "scia"}, "is not known"),
        ({"parameters": {"alpha_cc": 0.85}}, "alpha_cc"),
        ({"assumptions": {"crack_control": "tables"}}, "has no such tables"),
        ({"assumptions": {"service_model": "strips"}}, "G.5"),
        ({"member": {"aggregate": "4 mm"}}, "finer than 8 mm"),
    ],
)
def test_a_mix_that_makes_no_sense_is_refused(keys, words):
    with pytest.raises(platecheck.InputError, match=words):
        point(new(**keys), m=(5, 0, 0))


def test_annex_g():
    found = results(new("annex-f", member=WALL), table(n=([300, -900], 300, 400)))
    assert found["as_uls_top_1"] == approx([350e3 / FYD, 0])
    assert found["as_uls_top_2"] == approx([350e3 / FYD, (300 + 400**2 / 900) * 500 / FYD])
    assert found["u_strut"] == approx(np.array([800, 900 + 400**2 / 900]) / (200 * NU * 17))


@pytest.mark.parametrize(("shear", "kept"), [(200, 0.4), (600, (680 - math.sqrt(680**2 - 600**2)) / 600), (900, 1)])
def test_spare_steel_turns_the_strut_only_so_far(shear, kept):
    """Under pure shear the weak bars keep 0.4 of the optimum, and more where a turned strut would pass 0.4 fcd."""
    layers = bars(diameter=20, cover=[25, 45], spacing=[100, 250])
    found = point(new("annex-f", bottom=layers, member=WALL), n=(0, 0, shear))
    strong, weak = (2 * math.pi * 100 / spacing * FYD for spacing in (100, 250))
    assert found["u_steel"] == approx(max(kept * shear / weak, shear / math.sqrt(strong * weak)))


def test_the_least_steel_for_all_combinations_passes_its_own_check():
    forces = table(case=["A", "B"], node=[1, 1], n=([900, 0], [0, -200], [50, 500]))
    designed = results(new("optimal", member=WALL), forces)
    areas = [designed[f"as_req_top_{direction}"][0] for direction in (1, 2)]
    layers = bars(spacing=[25_000 * math.pi / (1.0001 * area) for area in areas])
    assert results(new("optimal", bottom=layers, member=WALL), forces)["status"][0] == "ok"
    assert areas[1] >= 0.4 * 150e3 / FYD


def test_twisting_beyond_the_limit_needs_a_sandwich():
    limit = 0.07 * 170**2 * 17 / 1000
    found = results(new(), table(m=(0, 0, [0.99 * limit, 1.01 * limit])))
    assert list(found["status"]) == ["ok", "not-designable"]
    assert "sandwich" in found["reason"][1]


def test_shear_in_a_planar_member():
    """Steel and depth are those along the shear force; between vy/vx = 0.5 and 2, the steel counts by cos⁴."""
    angles = np.radians([0, 20, 45, 70, 90])
    layers = bars(diameter=25, cover=[37.5, 62.5], spacing=[100, 125])
    found = results(new(h=800, bottom=layers), table(m=(200, 200, 0), v=(100 * np.cos(angles), 100 * np.sin(angles))))
    d = 750 * np.cos(angles) ** 2 + 725 * np.sin(angles) ** 2
    area = math.pi * 625 / 4 * np.array([1 / 100, 1 / 100, (1 / 100 + 1 / 125) / 4, 1 / 125, 1 / 125])
    stress = np.maximum(0.66 * np.cbrt(100 * area / d * 30 * 32 / d), 11 * np.sqrt(30 / FYD * 32 / d)) / 1.4
    assert found["v_rdc"] == approx(stress * 0.9 * d)


def test_shear_has_no_step_as_it_turns():
    angles = np.radians(np.linspace(0, 90, 901))
    made = new(h=800, bottom=mesh(9000, 800, 740, 32))
    found = results(made, table(m=(200, 200, 0), v=(100 * np.cos(angles), 100 * np.sin(angles))))["v_rdc"]
    assert np.abs(np.diff(np.log(found))).max() < 0.006


def test_tension_and_brittle_steel_steepen_the_struts():
    forces = {"m": (1, 0, 0), "v": (300, 0), "n": (600, 0, 0)}
    for steel, cot in (("B500B", 2.3), ("B500A", 0.8 * 2.3)):
        found = point(new(member={"steel": steel, "ignore_membrane_forces": True}), **forces)
        assert found["asw"] == approx(300e6 / (0.9 * 175 * FYD * cot))


def test_turning_a_shell_and_a_trace_of_force_change_nothing():
    def run(turn, trace=0.0):
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        axes = np.array([[cos, -sin], [sin, cos]])
        m, n = (axes @ np.array([[x, xy], [xy, y]]) @ axes.T for x, y, xy in ((70, 20, 15), (200 + trace, -300, 80)))
        keys = {
            "member": {"kind": "shell", "exposure": "XC3", "creep": 2},
            "combinations": states(uls=1, quasi_permanent=0.7),
        }
        made = new("sandwich", h=300, bottom=bars((turn, turn + 90), 16, 40), **keys)
        found = point(made, m=m.ravel()[[0, 3, 1]], n=n.ravel()[[0, 3, 1]], v=axes @ [120, 60])
        return [found[name] for name in ("v_rdc", "wk_bottom", *(f"as_req_{face}_{n}" for face, n in LAYERS))]

    assert run(30, 0.01) == approx(run(0), rel=2e-3)


def test_minimum_steel_of_walls_and_ties():
    fctm = 0.3 * 30 ** (2 / 3)
    found = results(new("annex-f", member=WALL), table(n=(0, -500, [0, 50])))
    assert found["as_min_top_2"] == approx([200, 0.25 * 200e3 * fctm / 500])
    assert found["as_min_top_1"] == approx([50, 0.25 * 200e3 * fctm / 500])
    tie = point(new("sandwich", member={"kind": "shell"}), n=(150, 0, 0))
    assert tie["as_min_top_1"] + tie["as_min_bottom_1"] == approx(200e3 * fctm / 500)


@pytest.mark.parametrize(
    ("member", "cover", "named"),
    [
        ({"exposure": "XC4", "carbonation_class": "XRC3"}, 30, False),
        (
            {
                "exposure": ["XC4", "XD1"],
                "carbonation_class": "XRC6",
                "chloride_class": "XRDS2",
                "working_life": "100 years",
            },
            65,
            False,
        ),
        ({"exposure": "XC4"}, 35, True),
    ],
)
def test_cover_and_the_word_on_annex_p(member, cover, named):
    result = platecheck.check(
        new(h=300, bottom=[{"angle": f"{a} deg", "diameter": "10 mm"} for a in (0, 90)], member=member),
        table(m=(5, 0, 0)),
    )
    assert result.results["c_nom_bottom [mm]"][0] == approx(cover)
    assert ("Annex P" in " ".join(result.not_checked)) == named


def test_long_sides_count_for_three_depths():
    found, d = punched(360, size=["1200 mm", "300 mm"]), 197.5
    assert found["u1"] == approx(2 * (3 * d + 300) + math.pi * d)
    k_pb = 3.6 * math.sqrt(math.pi * d / found["u1"])
    assert found["v_rdc"] == approx(
        0.6 / 1.4 * k_pb * (100 * 1.02625 / math.sqrt(205 * 190) * 30 * 32 / d) ** (1 / 3), rel=1e-4
    )


def test_an_edge_column_with_a_moment():
    """Table 8.3, with the eccentricity from the centroid of the perimeter."""
    moments = {"moment_about_x": {"U": "0 kNm"}, "moment_about_y": {"U": "0 kNm"}}
    found, a = punched(150, position="edge", edges={"-x": "0 mm"}, **moments), 98.75
    length = 900 + math.pi * a
    centroid = (300 * (150 + a) + math.pi * a * (150 + 2 * a / math.pi)) / length
    assert found["u1"] == approx(length)
    assert found["beta"] == approx(1 + 1.1 * 0.5 * centroid / math.sqrt((300 + a) * (300 + 2 * a)), rel=1e-3)


def test_a_pad_has_the_soil_within_two_thirds_of_the_depth_deducted():
    found = punched(500, stands="above", footing={"size": ["2 m", "2 m"]})
    a = 0.67 * 0.1975
    net = 500 * (1 - (0.09 + 1.2 * a + math.pi * a**2) / 4)
    assert found["v_ed"] == approx(1.15 * net * 1000 / (found["u1"] * 197.5))


def test_legs_that_are_too_thick_fail():
    links = {"first": "70 mm", "spacing": "140 mm", "perimeters": 6, "legs": 20, "diameter": "12 mm"}
    assert "thicker than" in punched(480, links=links)["reason"]


def test_the_steel_designed_for_skew_cracks_passes_their_check():
    moments = np.random.default_rng(1).normal(size=(3, 60)) * [[50], [50], [15]]
    keys = {"member": {"exposure": "XC3", "creep": 2}, "combinations": states(uls=1.4, quasi_permanent=0.85)}
    found = results(new(h=300, bottom=bars(diameter=14, cover=40), **keys), table(m=moments))
    assert 0.99 < np.nanmax(found["u_crack"]) <= 1


def test_a_pad_takes_the_distance_to_its_edges():
    """(8.97) with a_p = 600 mm, where a raft keeps dv."""
    pad, raft = ({"footing": each} for each in ({"size": ["1.2 m"] * 2}, {"pressure": {"U": "100 kPa"}}))
    gain = (197.5 / math.sqrt(600 * 197.5 / 8)) ** (1 / 3)
    assert [punched(500, **each)["v_rdc"] for each in (pad, raft)] == approx([1.227 * gain, 1.227], rel=1e-3)


@pytest.mark.parametrize("columns", [[0], [-1, 0, 1]])
def test_one_way_shear_is_taken_at_d_across_a_narrow_slab_and_along_a_row(columns):
    """Edges and neighbours lie beyond the control perimeter, but within 2 d. At d from the face, x = 0.4 m."""
    half = 0.5 + max(columns)
    x, y = grid(np.linspace(-2, 2, 41), np.linspace(-half, half, round(20 * half) + 1)).T
    body = {"size": ["400 mm"] * 2, "reaction": {"U": "380 kN"}}
    supports = {f"C{at}": body | {"at": ["0 m", f"{at} m"]} for at in columns}
    forces = table(x=x, y=y, m=(-10, -10, 0), v=(np.sign(x) * (200 - 100 * abs(x)), 0))
    found = results(new(h=250, bottom=mesh(1000, 250, 200), supports=supports), forces)
    (beside,) = np.flatnonzero(np.isclose(x, 0.5) & np.isclose(y, 0))
    assert found["v_rdc"][beside] == approx(11 / 1.4 * math.sqrt(30 / FYD * 32 / 200) * 180)  # 149, and 140 act at 2 d
    assert found["v_ed"][beside] == approx(160) and found["asw"][beside] > 0


@pytest.mark.parametrize(("pushed", "pulled"), [(1, 1), (2, 0.5)])
def test_the_layered_section_holds_to_the_strength_of_annex_g(pushed, pulled):
    """With nx = -pushed × nxy, the strut of Table G.1 has cot θ = pushed, and only the bars along y are needed."""
    strain = FYD / 200e3 + (FYD / 200e3 + 0.001) / pushed**2
    most = 17 / (1 + 110 * strain) * 200 / (pushed + 1 / pushed)
    shear = most * np.array([0.97, 1.04])
    found = results(new("layered", member=WALL), table(n=(-pushed * shear, pulled * shear, shear)))
    assert (found["status"][0], found["as_uls_top_1"][0]) == ("ok", approx(0, abs=1))
    assert found["status"][1] != "ok" or found["as_uls_top_1"][1] > 20


@pytest.mark.parametrize("force", [200, 240, 260, 280])
def test_twin_columns_get_links_as_soon_as_their_group_needs_them(force):
    body = {"size": ["300 mm"] * 2, "position": "interior", "reaction": {"U": f"{force} kN"}}
    supports = {name: body | {"at": [x, "0 m"]} for name, x in (("A", "0 m"), ("B", "0.45 m"))}
    keys = {"h": 240, "bottom": bars(diameter=14, cover=[28, 43], spacing=150), "supports": supports}
    found = platecheck.check(new(**keys), table(m=(-10, -10, 0))).tables["punching"]
    first, _, group = found["v_ed [MPa]"] / found["v_rdc [MPa]"]
    assert first == pytest.approx(group) and (found["asw [mm2]"][0] > 0) == (group > 1)
    assert found["status"].to_list() == ["ok"] * 3


def test_a_trace_of_hogging_does_not_call_for_closer_bars():
    """The top's 400 mm are beyond 3 h = 360 mm, which matters once that face needs its bars."""
    given = new(h=120, bottom=bars(spacing=150), top=bars(spacing=400))
    found = results(given, table(m=(10, [0, -0.001, -3], 0)))
    assert found["status"].tolist() == ["ok", "ok", "fail"]
    assert found["u_spacing"][2] == approx(400 / 360)
