"""A floor of any size with smooth, plate-like forces in five load cases. It is made up, and fit for timing only."""

import json

import numpy as np
import polars as pl
import yaml

CASES, BAY, STEP = 5, 7.0, 0.25  # m
BARS = [{"angle": "0 deg", "diameter": "12 mm", "cover": "25 mm"}, {"angle": "90 deg", "diameter": "12 mm"}]
MEMBER = {"kind": "slab", "thickness": "280 mm", "concrete": "C30/37", "steel": "B500B"}
MEMBER |= {"bars": {"bottom": BARS, "top": "same"}}
_THREE = [BARS[0], *({"angle": f"{angle} deg", "diameter": "12 mm"} for angle in (60, 120))]
THREE_WAY = {"floor": MEMBER | {"bars": {"bottom": _THREE, "top": "same"}}}
NAMES = ("mx [kNm/m]", "my [kNm/m]", "mxy [kNm/m]", "vx [kN/m]", "vy [kN/m]")


def fields(points, cases=CASES):
    """x, y, and the five resultants as (cases, points): sagging in the bays, hogging over the grid lines."""
    width = int(np.sqrt(points))
    y, x = (STEP * index for index in np.divmod(np.arange(points), width))
    rng, k = np.random.default_rng(0), 2 * np.pi / BAY
    size, a, b = rng.uniform(8, 20, (cases, 1)), *(k * along + rng.normal(0, 0.4, (cases, 1)) for along in (x, y))
    cos_a, cos_b, sin_a, sin_b = np.cos(a), np.cos(b), np.sin(a), np.sin(b)
    moments = -cos_a * (1 + 0.4 * cos_b), -cos_b * (1 + 0.4 * cos_a), 0.3 * sin_a * sin_b
    shears = k * sin_a * (1 + 0.7 * cos_b), k * sin_b * (1 + 0.7 * cos_a)
    size = size * rng.normal(1, 0.002, points)  # equal sections in every bay would be solved only once
    return x, y, [size * values for values in (*moments, *shears)]


def factors(combinations):
    return np.random.default_rng(1).uniform(0.5, 1.5, (combinations, CASES)).round(2)


def write_forces(folder, points):
    folder.mkdir(parents=True, exist_ok=True)
    x, y, values = fields(points)
    columns = {"node": np.tile(np.arange(1, points + 1), CASES), "x [m]": np.tile(x, CASES), "y [m]": np.tile(y, CASES)}
    columns["case"] = np.repeat(np.arange(1, CASES + 1), points)
    columns |= {name: each.ravel().round(3) for name, each in zip(NAMES, values, strict=True)}
    pl.DataFrame(columns).write_csv(folder / "forces.csv")
    (folder / "factors.json").write_text(json.dumps(factors(200).tolist()), encoding="utf-8")


def specification(combinations, service=0, **keys):
    """The last `service` combinations are quasi-permanent ones, at 0.6 of the ultimate load."""
    entries = {}
    for number, row in enumerate(factors(combinations)):
        state, scale = ("uls", 1) if number < combinations - service else ("quasi-permanent", 0.6)
        terms = {str(case): round(float(scale * factor), 3) for case, factor in enumerate(row, 1)}
        entries[f"C{number + 1}"] = {"limit_state": state, "factors": terms}
    member = MEMBER | ({"exposure": "XC1", "creep": 2.0} if service else {})
    forces = {"file": "forces.csv", "positive_moment": "bottom"}
    return {
        "format": 1,
        "method": "wood-armer",
        "members": {"floor": member},
        "forces": forces,
        "combinations": entries,
    } | keys


def averaging(points):
    """A column zone at every crossing of the grid lines."""
    lines = np.arange(BAY, STEP * int(np.sqrt(points)) - BAY / 2, BAY)
    return {f"{x:g} {y:g}": {"at": [f"{x:g} m", f"{y:g} m"], "width": "1.5 m"} for x in lines for y in lines}


def write_spec(path, combinations, service=0, **keys):
    path.write_text(yaml.safe_dump(specification(combinations, service, **keys), sort_keys=False), encoding="utf-8")
    return path
