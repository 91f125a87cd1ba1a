"""Shear links in zones, and punching links in perimeters."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map
from platecheck.design.bars.cover import FINE, Cover
from platecheck.design.bars.grid import Grid
from platecheck.design.bars.ladder import MOST_KINDS, UNMET, Ground, Ladder, Sets
from platecheck.design.bars.layers import Layer, stated
from platecheck.design.bars.office import Bars, Office, millimetres, size_of
from platecheck.design.bars.polish import Polisher
from platecheck.design.bars.proofs import column
from platecheck.design.punching.check import Checked
from platecheck.design.punching.loaded import WITHIN, Loaded
from platecheck.evaluation.model import Model
from platecheck.evaluation.results import Results, collect
from platecheck.language.functions import FACES

_PITCH_STEP, _CLOSEST = 0.025, 0.1  # m
_LINK_STEP = 0.005  # m
_SPARE = 0.96  # of the largest distances, as the depth may yet change a little
_MOST_LEGS = 2.0  # times the least number, before thicker legs are taken
FACTORS = np.r_[np.arange(20, 40) / 20, np.arange(20, 40) / 10, np.arange(16, 49) / 4]  # on the steel at a column


def _alone(sets: Sets, under: int) -> Sets:
    """Links do not lie among others: those serve, or none do."""
    return sets >> under & 1 if under else sets


def shear_links(
    office: Office, sizes: Sequence[float], grid: Grid | None, needs: Sequence[Floats], widest: float, angle: str
) -> list[Layer]:
    """One diameter on square grids, since the direction of the shear differs from point to point."""
    if not (most := max(need.max() for need in needs)):
        return []
    steps = max(int(widest / _PITCH_STEP + 1e-6), 1)
    pitches = [n * _PITCH_STEP for n in range(steps, 0, -1) if n == steps or n * _PITCH_STEP >= _CLOSEST - 1e-9]
    cells = grid.raster([need[None] for need in needs])[0] if grid else np.full((1, 1), most)
    solid, step = (grid.solid, grid.step) if grid else (np.ones((1, 1), dtype=bool), 1.0)
    ground, best = Ground(solid, step, office.least_zone), []
    for size in sizes:
        kinds = [Bars(size, pitch) for pitch in pitches[-MOST_KINDS:]]
        areas = np.array([0, *(kind.area / kind.spacing for kind in kinds)])
        # A leg is about as long as two of the widest spacings.
        weight, apart = areas * office.density * 2 * widest * step, np.full(len(areas) + 1, step)
        levels = np.searchsorted(areas, cells).astype(np.int64)
        ladder = Ladder(partial(_alone, -1 << levels), np.append(weight, UNMET), apart, 0 * apart, stacks=False)
        patches = Cover(ground, ladder, FINE).fewest(office.most_zones, office.zone_price)
        polisher = Polisher(ground, ladder, office.zone_price, lambda patches: 0)
        best.append((*polisher.polished(patches, office.most_zones), kinds))
        if levels.max() <= 1:
            break
    _, patches, kinds = min(best, key=lambda found: found[0])
    groups: dict[Bars, list[Layer]] = {}
    for patch in sorted(patches, key=lambda patch: (patch.kind, patch.box)):
        groups.setdefault(kinds[min(patch.kind, len(kinds)) - 1], []).extend(
            [grid.zone(patch.box, angle)] if grid else []
        )
    return [stated(bars) | ({"zone": zones} if zones else {}) for bars, zones in groups.items()]


def tension_face(entry: Checked) -> str:
    return FACES[0] if entry.column.site.support.above else FACES[1]


def with_more_steel(entry: Checked, **inputs: float | None) -> Model:
    """The column once for each of FACTORS on its tension steel, with other inputs, or without those that are None."""
    data = entry.part.model.data.subset(np.full(len(FACTORS), entry.point))
    steel = f"as_near[{tension_face(entry)}"
    values = {key: each * FACTORS if key.startswith(steel) else each for key, each in data.per_point.items()}
    values = {key: each for key, each in values.items() if key not in inputs}
    values |= {key: np.full(len(FACTORS), value) for key, value in inputs.items() if value is not None}
    return entry.part.model.with_data(replace(data, per_point=values))


def with_any_links(entry: Checked, apart: Mapping[str, float]) -> Results:
    """For each of FACTORS, with the links that are needed at these distances instead of those that are stated."""
    inputs = {"links_first": apart.get("first"), "links_spacing_given": apart.get("spacing")}
    free = dict.fromkeys(("links_diameter", "links_legs", "links_perimeters"))
    return collect(with_more_steel(entry, **free, **inputs, detailing=False), "support")


def distances(entry: Checked, given: Mapping[str, Any]) -> dict[str, float]:
    """Of the first perimeter from the face, and between the perimeters. Those that the user states are kept."""
    found = {}
    for key, name in (("first", "s_0"), ("spacing", "s_r")):
        largest = column(entry.part.results, name)[entry.point]
        if key in (links := entry.column.site.support.body.get("links", {})) and key in given:
            found[key] = size_of(links, key)
        elif not np.isnan(largest):
            found[key] = largest if key in links else _LINK_STEP * math.floor(_SPARE * largest / _LINK_STEP)
    return found


def punching_links(
    results: Results, row: int, apart: Mapping[str, float], sizes: Sequence[float], given: Mapping[str, Any]
) -> dict[str, Any] | None:
    """The lightest legs for one row of results that were found with these distances. None if it needs no links."""
    names = ("asw", "perimeters", "legs", "asw_leg_min", "legs_share", "phi_w_max")
    area, perimeters, fewest, leg, share, thickest = (column(results, name)[row] for name in names)
    sizes = [size for size in sizes if not size > thickest] or [min(sizes)]
    if not area > 0 or np.isnan(perimeters + fewest) or share == 0 or len(apart) < 2:
        return None
    needed = max(area / np.nan_to_num(share, nan=1.0), fewest * np.nan_to_num(leg))
    legs = {
        size: max(math.ceil(needed / (_SPARE * Bars(size, 1).section)), int(fewest), given.get("legs", 0))
        for size in sizes
    }
    size = min(sizes, key=lambda size: (max(legs[size] - _MOST_LEGS * fewest, 0), legs[size] * size**2))
    return {key: millimetres(value) for key, value in apart.items()} | {
        "perimeters": max(int(perimeters), given.get("perimeters", 0)),
        "legs": legs[size],
        "diameter": millimetres(size),
    }


def with_links(supports: Map, loaded: Loaded, links: Mapping[str, Any]) -> Map:
    """A specification's `supports`, with these links for a column, the inside of its head, or the end of a wall."""
    linked = [name for name in loaded.entries if "links" in supports.get(name, {})]
    name, keys = linked[-1] if linked else loaded.name, dict[str, Any](links=links)
    if loaded.kind == WITHIN:
        name, body = loaded.columns[0].name, loaded.columns[0].body
        keys = {head: changed(body[head], keys) for head in ("head", "drop") if head in body}
    return changed(supports, {name: changed(supports.get(name, Map(supports.place)), keys)})
