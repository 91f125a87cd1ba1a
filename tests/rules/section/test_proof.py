"""The printed proof can be keyed in: its cells alone lead to its sums, and these to the applied resultants."""

import re

import numpy as np
import pytest

from platecheck.design.job import load_job
from platecheck.design.peaks.prepare import member_model
from platecheck.evaluation.trace import trace
from platecheck.render.pages.document import Figure, Table
from platecheck.render.workings.proof import proof_blocks, proof_lines
from platecheck.spec.load import load_spec
from rules.section.states import FYD, SQUARE, THREE, Section, dyads
from support import table

POINTS = 25


def steps(section, m, n, name):
    given = section.spec("layered")
    given["members"]["a"] |= {"exposure": "XC3", "creep": 2.0, "assume_cracked": True}
    given["combinations"] = {state: {"limit_state": state, "factors": {"U": 1}} for state in ("uls", "characteristic")}
    model, _ = member_model(load_job(load_spec(given), table(m=m, n=n)), "a", [])
    roots = [root for root in model.roots() if root.rule.name == name]
    return [[step for step in trace(model, point, roots).steps if step.analysis] for point in range(m.shape[1])]


def keyed_in(step, h):
    """Each part's numbers, after its forces and the sums have been checked."""
    statement, printed = proof_blocks(step, picture=False)
    rows = {label: np.array([float(cell or "nan") for cell in cells]) for label, *cells in printed.rows}
    parts = [(label, np.array([float(cell or 0) for cell in cells])) for label, *cells in printed.rows if cells[0]]
    lever, sums = np.repeat([1, 4000 / h], 3), 0
    carried = next(values for label, values in rows.items() if label.startswith("Applied"))[6:]
    size = np.linalg.norm(carried * lever)
    for label, (z, amount, angle, _, stress, across, *forces) in parts:
        own = (dyads(angle) * stress + dyads(angle + 90) * across) * amount / (1 if label == "Concrete" else 1000)
        own = np.concatenate([own, own * z / 1000])
        assert np.linalg.norm((own - forces) * lever) < 0.005 * max(size, np.linalg.norm(own * lever))
        sums += np.array(forces)
    assert np.linalg.norm((sums - rows["Sum"][6:]) * lever) < 0.005 * size
    assert np.linalg.norm((rows["Sum"][6:] - carried) * lever) < 0.01 * size
    if found := re.search(r"= \((.*?)\) ‰ \+ z \((.*?)\)", statement.text[0]):
        mid, slope = (np.array(group.split(", "), dtype=float) for group in found.groups())
        for _, (z, _, angle, strain, *_) in parts:
            scale = np.abs([mid, slope * z / 1000]).max()
            assert (mid + slope * z / 1000) @ dyads(angle) == pytest.approx(strain, abs=0.003 * scale + 0.002)
    return [(label, values[3], values[4], values[5], bool(found)) for label, values in parts]


@pytest.mark.parametrize("angles", [SQUARE, THREE])
def test_the_ultimate_state(angles):
    rng = np.random.default_rng(7)
    section = Section.random(rng, angles, provided=True)
    m, n = section.loads(rng, POINTS)
    shown = [keyed_in(found[-1], section.h) for found in steps(section, 0.3 * m, 0.3 * n, "section")]
    assert np.mean([parts[0][-1] for parts in shown]) > 0.8  # with strains
    for label, strain, stress, across, with_strains in (part for parts in shown for part in parts):
        if label == "Concrete":
            assert -section.fc - 0.01 <= stress <= across <= 0
        elif with_strains:
            assert stress == pytest.approx(np.clip(200 * strain, -FYD, FYD), abs=0.03 * FYD)


def test_the_service_state():
    rng = np.random.default_rng(8)
    section = Section(300, spacings=([100, 150], [150, 100]))
    m, n = section.loads(rng, POINTS)
    found = [step for each in steps(section, 0.5 * m, 0.5 * n, "u_steel_stress") for step in each if proof_lines(step)]
    assert len(found) > POINTS / 2
    for step in found:
        modulus = step.analysis.values["Ec"][0] / 1e9
        for label, strain, stress, *_ in keyed_in(step, section.h):
            if label == "Concrete" or strain > 0:
                assert stress == pytest.approx(strain * (modulus if label == "Concrete" else 200), abs=0.2)


def test_it_is_short_and_has_a_picture():
    section = Section(250, spacings=([150, 150], [200, 200]))
    m, n = np.array([[40, 0], [15, 0], [20, 0]]), np.array([[135, 0], [-400, 0], [80, 0]])
    loaded, unloaded = (found[-1] for found in steps(section, m, n, "section"))
    assert [type(block) for block in proof_blocks(loaded)[1:]] == [Figure, Table]
    assert len(proof_lines(loaded)) < 30
    assert max(map(len, proof_lines(loaded))) <= 115
    assert proof_blocks(unloaded) == proof_lines(unloaded) == []
