"""The room that the bars have, wherever the zones of a plane or their anchorage meet: gaps.csv."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl
import shapely

from platecheck.design.bars.office import Key
from platecheck.design.bars.schedule import Group
from platecheck.design.columns import series
from platecheck.design.job import Job
from platecheck.design.meshing import mesh_of
from platecheck.design.parts import Listing, MemberDesign, Part
from platecheck.evaluation.data import Data
from platecheck.evaluation.results import collect

_SLIVER = 0.002  # m; half the width of an overlap that is only rounding
Meeting = tuple[list[Group], Any]  # bars that lie side by side, and a point where they do


@dataclass(frozen=True, kw_only=True)
class Gaps(Listing):
    crowded: list[tuple[str, Key]]  # members and courses


def _meetings(plane: Sequence[Group]) -> Iterator[Meeting]:
    """Of the bars in one plane: each set that shares some area, the mesh first."""
    plane = sorted(plane, key=lambda group: bool(group.zone))
    figures = [group.extent for group in plane]
    pieces = shapely.get_parts(shapely.polygonize([shapely.union_all(shapely.boundary(figures), grid_size=1e-5)]))
    cores, seen = shapely.buffer(pieces, -_SLIVER, join_style="mitre"), set[tuple[int, ...]]()
    for point in shapely.point_on_surface(cores[~shapely.is_empty(cores)]):
        if (present := tuple(np.flatnonzero(shapely.contains(figures, point)).tolist())) and present not in seen:
            seen.add(present)
            yield [plane[number] for number in present], point


def _planes(groups: Sequence[Group]) -> list[list[Group]]:
    planes: list[list[Group]] = []
    for group in sorted(groups, key=lambda group: (group.face, group.direction, group.cover)):
        first = planes[-1][0] if planes else None
        alike = first and (first.face, first.direction) == (group.face, group.direction)
        if first and alike and group.cover < first.cover + first.bars.diameter / 2:
            planes[-1].append(group)
        else:
            planes.append([group])
    return planes


def _part(job: Job, member: MemberDesign, meetings: Sequence[Meeting]) -> tuple[Part, pl.DataFrame]:
    rows, names, labels = [], [], mesh_of(job, member.name).plane.labels
    for (mesh, *added), point in meetings:
        share = sum(mesh.bars.spacing / group.bars.spacing for group in added)
        rows.append((*mesh.bars, np.ceil(share - 1e-6), max((group.bars.diameter for group in added), default=0.0)))
        marks = " + ".join(group.zone or f"{group.face[0].upper()}{group.direction}" for group in (mesh, *added))
        names.append((marks, f"{labels[0]} {point.x:.2f} m, {labels[1]} {point.y:.2f} m"))
    inputs = {name: values[:1].repeat(len(rows)) for name, values in member.model.data.per_point.items()}
    inputs |= dict(zip(("gap_mesh_size", "gap_width", "gap_bars", "gap_size"), np.array(rows).T, strict=True))
    data = Data(len(rows), member.model.data.cases, {}, inputs, lambda name, case, point: "from the schedule")
    model = member.model.with_data(data)
    part = Part(member.name, model, collect(model, "gap"), [f"{marks} ({at})" for marks, at in names], "place")
    frame = pl.DataFrame([(member.name, *each) for each in names], ["member", "bars", "at"], orient="row")
    return part, frame.with_columns(*series(part.results))


def listing(job: Job, members: Sequence[MemberDesign], groups: Sequence[Group]) -> Gaps | None:
    parts, frames, crowded = [], [], list[tuple[str, Key]]()
    for member in members:
        own = [group for group in groups if group.member == member.name and group.extent]
        if meetings := [meeting for plane in _planes(own) for meeting in _meetings(plane)]:
            part, frame = _part(job, member, meetings)
            parts.append(part)
            frames.append(frame)
            failing = (meetings[number][0][0] for number in np.flatnonzero(part.results.status.codes))
            crowded += dict.fromkeys((member.name, (group.face, group.direction or 0)) for group in failing)
    return Gaps("gaps", pl.concat(frames, how="diagonal_relaxed"), parts, crowded=crowded) if parts else None
