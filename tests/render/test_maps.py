import json

import numpy as np
import pytest

from platecheck.design.job import load_job
from platecheck.render.plots.plan import Plan, plan_of
from platecheck.render.plots.scales import Scale, bands_of
from platecheck.render.sheet import explorer
from platecheck.spec.load import load_spec
from support import bars, spec, table


def test_no_peak_is_lost_where_points_share_a_pixel():
    rng = np.random.default_rng(0)
    x, y, values = rng.random((3, 5000))
    plan = Plan(x, y, pixels=100)
    shown = values[plan.shown(values)].ravel()
    assert (shown[plan.own_pixel] >= values).all()


def test_zones_are_outlined_for_their_face_and_cut_to_the_member():
    zones = [{"x": ["3 m", "9 m"]}, {"polygon": [["0 m", "0 m"], ["2 m", "0 m"], ["0 m", "1 m"]]}]
    given = spec(bottom=bars(spacing=200))
    layers = given["members"]["a"]["bars"]
    layers["top"] = [*layers["bottom"], {"angle": "0 deg", "diameter": "10 mm", "spacing": "200 mm", "zone": zones}]
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(5.0), np.arange(3.0)))
    found = plan_of(load_job(load_spec(given), table(m=(20, 0, 0), x=x, y=y)), "a").zones
    corners = {face: [set(map(tuple, edge.tolist())) for edge in edges] for face, edges in found.items()}
    assert corners == {"top": [{(3, 0), (4, 0), (4, 2), (3, 2)}, {(0, 0), (2, 0), (0, 1)}]}


def test_a_large_model_keeps_to_its_budget_and_an_opening_stays_empty(fine_floor, monkeypatch):
    member, plan = fine_floor.members[0], plan_of(fine_floor.job, "a", pixels=4000)
    rows, columns = plan.shape
    assert (rows, columns) == (50, 80)
    assert plan.nearest.reshape(plan.shape)[35, 60] == -1 and plan.nearest.reshape(plan.shape)[15, 60] >= 0
    monkeypatch.setattr(explorer, "BUDGET", 40_000)
    monkeypatch.setattr(explorer, "MOST_POINTS", 1000)
    data = explorer.explorer([(member, plan)]).data
    assert len(data) < 40_000 and json.loads(data)[0]["left_out"] > 0


@pytest.mark.parametrize("size", [25, 500])
def test_a_singular_peak_does_not_set_the_scale(size):
    usual = np.linspace(0, 1000, size)
    for peak, top, beyond in ((1200, 1200, False), (9000, 1000, True)):
        bands = bands_of(Scale("mm²/m"), np.r_[usual, peak])
        assert (bands.bounds[-1], bands.over) == (top, beyond)
