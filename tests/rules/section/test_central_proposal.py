"""Proposed bars for one mesh in the middle: each face has half of it, and it is weighed once."""

import math

from pytest import approx

from support import point, spec

MESH = [{"angle": f"{angle} deg", "diameter": "12 mm"} for angle in (0, 90)]
ONE = {"central_mesh": True, "propose": {"diameters": ["12 mm", "16 mm"], "spacings": ["100 mm", "150 mm", "300 mm"]}}


def test_a_tie_gets_the_lightest_mesh():
    """580 and 290 kN/m need 1334 and 667 mm²/m in all, so Ø16/150 with 1340 and Ø16/300 with 670."""
    found = point(spec("annex-f", bottom=MESH, member=ONE | {"kind": "wall"}), n=(580, 290, 0))
    area = math.pi * 16**2 / 4 / 0.15
    assert (found["as_prop_bottom_1"], found["as_prop_top_2"]) == approx((area / 2, area / 4))
    assert found["steel_mass"] == approx(7850e-6 * 1.5 * area)


def test_the_whole_mesh_is_weighed_where_one_face_asks_for_it():
    found = point(spec(bottom=MESH, member=ONE), m=(12, 5, 0))
    mesh = sum(math.pi * found[f"phi_prop_bottom_{n}"] ** 2 / 4 / found[f"s_prop_bottom_{n}"] for n in (1, 2))
    assert (found["as_prop_top_1"], found["steel_mass"]) == approx((0, 7.85 * mesh))
