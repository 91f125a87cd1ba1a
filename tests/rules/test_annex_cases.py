"""Whole members whose annex asks for more than the recommended values. The expected values are second-hand."""

import math

import pytest

import platecheck
from platecheck.design.job import load_job
from platecheck.spec.load import load_spec
from support import bars, point, results, spec, table

STATES = {"uls": 1.35, "characteristic": 1, "quasi-permanent": 1}
PERMANENT = {state: {"limit_state": state, "factors": {"U": factor}} for state, factor in STATES.items()}


def layers(*rows):
    keys = ("angle", "diameter", "spacing", "cover")
    return [{k: f"{v} {'deg' if k == 'angle' else 'mm'}" for k, v in zip(keys, row, strict=False)} for row in rows]


@pytest.mark.parametrize(("annex", "concrete", "cover"), [("de", "C35/45", 55), ("no", "C40/50", 50)])
def test_a_derived_cover_in_xd1(annex, concrete, cover):
    keys = {"bottom": layers((0, 12, 150), (90, 12, 150)), "member": {"exposure": "XD1", "creep": 2}}
    found = point(spec(annex=annex, h=250, concrete=concrete, combinations=PERMANENT, **keys), m=(45, 0, 0))
    assert found["c_nom_bottom"] == pytest.approx(cover)


def test_a_german_slab_of_40_depths_fails():
    member = {"exposure": "XC1", "creep": 2, "span": "6.8 m", "span_type": "simply-supported"}
    made = spec(annex="de", bottom=layers((0, 12, 100, 25), (90, 8, 200)), member=member, combinations=PERMANENT)
    found = point(made, m=(34.7, 0, 0))
    assert (found["u_span_depth"], found["status"]) == (pytest.approx(6800 / 169 / (150 / 6.8)), "fail")


def test_a_thick_german_wall_has_cracks_of_0_306_mm():
    keys = {
        "bottom": bars(diameter=25, cover=40, spacing=100),
        "member": {"kind": "wall", "exposure": "XC3", "creep": 2},
    }
    found = point(spec("annex-f", annex="de", h=900, combinations=PERMANENT, **keys), n=(2700, 0, 0))
    assert (found["wk_bottom"], found["status"]) == (pytest.approx(0.306, abs=5e-4), "fail")


def test_belgian_concrete_in_xd1_fails_above_15_mpa():
    factors = {"uls": (1.35, 1.5), "characteristic": (1, 1), "quasi-permanent": (1, 0.3)}
    combinations = {s: {"limit_state": s, "factors": {"G": g, "Q": q}} for s, (g, q) in factors.items()}
    keys = {"bottom": layers((0, 25, 125, 45), (90, 12, 150)), "member": {"exposure": "XD1", "creep": 2}}
    found = results(
        spec(annex="be", h=350, combinations=combinations, **keys), table(["G", "Q"], 1, m=([170, 110], 0, 0))
    )
    assert found["sigma_c_top"] / found["u_concrete_stress"] == pytest.approx(15)
    assert found["status"][0] == "fail"


def test_imposed_loads_of_two_categories_lead_together():
    cases = {"G": {"kind": "permanent"}} | {
        n: {"kind": "variable", "category": c} for n, c in zip("ABW", ("B", "C", "wind"), strict=True)
    }
    made = spec("annex-f", h=400, member={"kind": "wall"}, load_cases=cases, generate={"limit_states": ["uls"]})
    del made["combinations"]
    found = results(made, table(list("GABW"), 1, n=([100, 100, 100, 10], 0, 0)))
    assert 2 * found["as_uls_top_1"] * 0.5 / 1.15 == pytest.approx(135 + 150 + 150 + 9)


@pytest.mark.parametrize(("annex", "alpha_ct"), [("de", 0.85), ("no", 0.85), ("es", 1)])
def test_the_tensile_strength_in_bond(annex, alpha_ct):
    job = load_job(load_spec(spec(annex=annex)), table(m=(1, 0, 0)))
    length = job.model("a", job.spec.book("a"), []).values("l_bd[bottom, 1]")[0]
    bond = 2.25 * alpha_ct * 0.7 * 0.3 * math.cbrt(900) / 1.5
    assert length == pytest.approx(0.01 / 4 * 500 / 1.15 / bond)


def test_a_list_of_exposures_takes_the_worst_and_names_chemical_attack():
    result = platecheck.check(spec(h=300, member={"exposure": ["XC2", "XD1", "XA2"]}), table(m=(5, 0, 0)))
    assert result.results["c_nom_bottom [mm]"][0] == pytest.approx(40)
    assert "chemical attack" in " ".join(result.not_checked)


def test_the_first_page_names_a_lacking_clause(command, project):
    project.edit("spec.yaml", "members:", "annex: de\nmembers:")
    command("check", "spec.yaml")
    page = project.read("out/sheet.html")
    assert 0 < page.find("takes the place of (9.1N)") < page.rfind("</span> Basis")


@pytest.mark.parametrize(("annex", "minimum"), [("nl", 271.0), ("es", 389.1)])
def test_a_minimum_at_design_strength_keeps_its_factors_beside_an_accidental_combination(annex, minimum):
    # nl: 19.33 kNm/m at z = 164.1 mm. es: 6667 mm³/mm × 4.06 MPa / 160 mm. Both at 434.8 MPa, and with fctm = 2.9 MPa.
    states = {"uls": 1, "accidental": 1, "characteristic": 0.7, "frequent": 0.6, "quasi-permanent": 0.5}
    combinations = {state: {"limit_state": state, "factors": {"G": factor}} for state, factor in states.items()}
    member = {"exposure": "XC1", "creep": 2}
    given = spec(h=200, bottom=bars(diameter=12, cover=27), annex=annex, member=member, combinations=combinations)
    (found,) = platecheck.check(given, table(case=["G"], m=(18, 0, 0), v=(20, 0))).results.to_dicts()
    assert (found["status"], found["as_min_bottom_1 [mm2/m]"]) == ("ok", pytest.approx(minimum, rel=2e-3))
