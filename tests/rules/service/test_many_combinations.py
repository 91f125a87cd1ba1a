"""The short cuts for many combinations change no check, and hardly the design."""

import numpy as np
import pytest

import platecheck
from platecheck.design.job import load_job
from platecheck.evaluation.data import Data
from platecheck.spec.load import load_spec
from support import bars, spec, table

MEMBER = {"exposure": "XD1", "creep": 2.0, "assume_cracked": True}
UNEQUAL = bars(diameter=16, cover=30, spacing=[70, 340])
CASES = ("A", "B", "C")
LARGEST = (
    "max(wk_open if crack_open else 0, over=[face, direction])",
    "max(sigma_s, over=[face, direction])",
    "max(sigma_c, over=face)",
    "max(sigma_c_lasting, over=face)",
)


def each_case(bottom, up_to=1):
    combinations = {case: {"limit_state": "quasi-permanent", "factors": {case: 1}} for case in CASES}
    keys = {"combinations": combinations, "parameters": {"solve_all_up_to": up_to}}
    return spec("layered", h=250, bottom=bottom, member=MEMBER, **keys)


def model_of(specification, **groups):
    job = load_job(load_spec(specification), table(case=list(CASES), node=[1] * 3, **groups))
    return job.model("a", job.spec.book("a"), [])


@pytest.mark.parametrize("mesh", [bars(diameter=12, cover=30, spacing=125), UNEQUAL])
def test_a_combination_that_is_only_just_left_out_does_not_govern(rng, mesh):
    model, size = model_of(each_case(mesh), m=np.ones((3, 3))), 3000
    moments = 2e4 * (rng.normal(size=(3, 1, size)) + 10 ** rng.uniform(-1.3, 0.3, size) * rng.normal(size=(3, 3, size)))
    # These two fool a smaller allowance, as the weak bars take little of the leading twist.
    moments[..., 0] = 1e3 * np.transpose([[-11.1, -28.1, 1.7], [19, 8.1, 4.4], [-5.4, 9.6, 2.2]])
    moments[..., 1] = 1e3 * np.transpose([[20, 1.8, -35], [18.6, -0.1, -28], [7.6, 13, -19.3]])

    def values(power, *formulas):
        scaled = moments * 2 ** (power * np.array([[0], [0], [1]]))
        data = Data(size, CASES, dict(zip(("mx", "my", "mxy"), scaled, strict=True)))
        return model.with_data(data).values("may_govern", *formulas, state="quasi_permanent")

    power = np.full(size, -6.0)
    for step in 8 * 0.5 ** np.arange(1, 11):
        power += step * ~values(power + step)[0][-1]
    kept, *found = values(power, *LARGEST)
    assert (~kept[-1]).sum() > size / 10
    for each in found:
        assert (each * kept).max(axis=0) == pytest.approx(each.max(axis=0), rel=1e-3)


@pytest.mark.parametrize(
    ("specification", "groups"),
    [
        (each_case(UNEQUAL, 3), "m"),
        (each_case(UNEQUAL), "mn"),
        (each_case(bars((0, 55), spacing=100)), "m"),
        (each_case(bars(spacing=[70, 400])), "m"),
    ],
)
def test_the_estimate_is_only_for_many_combinations_of_bending_on_ordinary_bars(specification, groups):
    model = model_of(specification, **dict.fromkeys(groups, ([30, 20, 1], 0, 0)))
    assert model.values("may_govern", state="quasi_permanent")[0].all()


def test_the_run_says_that_combinations_were_left_out():
    forces = table(case=list(CASES), node=[1] * 3, m=([30, 20, 1], 0, 0))
    said = [
        "solve_all_up_to" in str(platecheck.check(each_case(UNEQUAL, n), forces=forces).not_checked) for n in (2, 3)
    ]
    assert said == [True, False]


def test_a_design_that_starts_with_the_leading_combinations_passes_under_all(rng):
    forces = table(
        case=np.repeat(CASES, 30), node=np.tile(np.arange(30), 3), m=rng.normal(0, [[15], [15], [8]], (3, 90))
    )
    combinations = {
        f"{state} {n}": {"limit_state": state, "factors": dict(zip(CASES, rng.random(3).tolist(), strict=True))}
        for state in ("uls", "quasi-permanent", "fatigue")
        for n in range(8)
    }
    member = MEMBER | {"exposure": "XC3"}
    plain, short = (
        platecheck.check(
            spec(h=300, member=member, combinations=combinations, parameters={"solve_all_up_to": up_to}), forces=forces
        ).results
        for up_to in (8, 1)
    )
    assert short["status"].to_list() == plain["status"].to_list()
    assert short["u_fatigue_steel"].max() <= 1
    steel = "^as_req.*$"
    assert short.select(steel).to_numpy().sum() == pytest.approx(plain.select(steel).to_numpy().sum(), rel=0.01)


def test_characteristic_combinations_alone_are_all_solved():
    given = each_case(UNEQUAL)
    given["combinations"] = {case: {"limit_state": "characteristic", "factors": {case: 1}} for case in CASES}
    assert model_of(given, m=([30, 20, 1], 0, 0)).values("may_govern", state="characteristic")[0].all()
