"""The data of the interactive map, packed so that the page stays small however large the model is."""

import json
import zlib
from base64 import b64encode
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from platecheck.base.arrays import Array, Indices
from platecheck.design.parts import MemberDesign
from platecheck.evaluation.results import Labels
from platecheck.render.notices import columns_of
from platecheck.render.pages.document import Explorer
from platecheck.render.plots.plan import Plan, footprint
from platecheck.render.plots.scales import usual_top

BUDGET = 6_500_000  # characters
MOST_POINTS = 150_000


def _deflated(content: bytes) -> str:
    return b64encode(zlib.compress(content, 4)).decode()


def _packed(values: Array, exact: bool = True) -> str:
    """Float32, byte plane by byte plane. Without the lowest byte, a result keeps five digits and packs far better."""
    bits = np.ascontiguousarray(values, dtype="<f4").view("<u4")
    bits = bits if exact else np.where(np.isnan(values), 0x7FC00000, (bits + 0x80) & 0xFFFFFF00).astype("<u4")
    return _deflated(bits.view(np.uint8).reshape(-1, 4).T.tobytes())


def _labelled(title: str, labels: Labels, kept: Indices) -> dict[str, Any]:
    return {"title": title, "texts": labels.texts, "values": _packed(labels.codes[kept])}


def _layers(member: MemberDesign, kept: Indices) -> Iterator[dict[str, Any]]:
    """The most telling first."""
    results, steel = member.results, columns_of(member, "as_req")
    yield {
        "title": "Utilisation",
        "name": "utilisation",
        "high": 1,
        "values": _packed(results.utilisation[kept], False),
    }
    for column in {c.name: c for c in (*steel, *results.checks, *results.columns)}.values():
        if not np.isnan(column.values).all():
            title = ", ".join(filter(None, [column.rule.title, column.where if column.root else ""]))
            scale = {"unit": column.rule.unit.text, "high": usual_top(column.values)} if column.root else {"high": 1}
            yield {"title": title, "name": column.name, **scale, "values": _packed(column.values[kept], False)}
            if column.case:
                layer = _labelled(f"Governing combination, {column.where}", column.case, kept)
                yield layer | {"name": f"case{column.suffix}"}


def _kept(member: MemberDesign, plan: Plan, most: int) -> Indices:
    """All points, or of too many the worst in each small area and the peak of each result."""
    results = member.results
    if results.size <= most:
        return np.arange(results.size)
    order = np.lexsort((-np.nan_to_num(results.utilisation), -results.status.codes))
    first = np.unique(replace(plan, pixels=most).own_pixel[order], return_index=True)[1]
    peaks = [np.nan_to_num(column.values).argmax() for column in (*results.columns, *results.checks)]
    return np.union1d(order[first], np.array(peaks, dtype=np.intp))


def _member(member: MemberDesign, plan: Plan, share: float) -> dict[str, Any]:
    kept = _kept(member, plan, max(round(MOST_POINTS * share), 1))
    plan = plan if len(kept) == len(plan.x) else replace(plan, x=plan.x[kept], y=plan.y[kept])
    names = member.points[member.rows[kept]].select(pl.col("node", "element").fill_null(""))
    left, _, bottom, _ = plan.extent
    data = {
        "name": member.name,
        "points": member.results.size,
        "axes": plan.axes,
        "extent": [float(end) for end in plan.extent],
        "shape": plan.shape,
        "lines": [line.round(4).tolist() for line in (*plan.lines, *map(footprint, plan.supports))],
        "zones": [edge.round(4).tolist() for edges in plan.zones.values() for edge in edges],
        "names": _deflated(json.dumps(names.to_dict(as_series=False), separators=(",", ":")).encode()),
        # From the corner, as single precision cannot hold survey coordinates.
        "x": _packed(plan.x - left),
        "y": _packed(plan.y - bottom),
        "position": _packed(plan.positions),
        "nearest": _packed(plan.nearest),
        "status": _labelled("Status", member.results.status, kept),
        "reason": _labelled("Reason", member.results.reason, kept),
    }
    room, layers, left_out = BUDGET * share - len(json.dumps(data)), list[dict[str, Any]](), 0
    for layer in _layers(member, kept):
        room -= len(layer["values"]) + 200
        if room > 0 or not layers:
            layers.append(layer)
        else:
            left_out += 1
    return data | {"layers": layers, "left_out": left_out}


def explorer(members: list[tuple[MemberDesign, Plan]]) -> Explorer:
    # A small member's picture costs as much as some thousand points.
    weights = [member.results.size + 2000 for member, _ in members]
    data = [_member(*pair, weight / sum(weights)) for pair, weight in zip(members, weights, strict=True)]
    return Explorer(json.dumps(data, separators=(",", ":")))
