"""Designs the specification in each variation, and sets the members side by side."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.comparison.steel import Sample
from platecheck.comparison.variations.choices import ANNEX, CODE, Variation, under
from platecheck.comparison.variations.measures import Figures
from platecheck.comparison.variations.topics import Step, steps
from platecheck.design import run
from platecheck.design.job import load_job
from platecheck.design.meshing import mesh_of
from platecheck.design.outcome import Design
from platecheck.design.parts import MemberDesign
from platecheck.design.punching.check import Punching
from platecheck.evaluation.blocks import Schedule


@dataclass(frozen=True)
class Side:
    """A member in one variation."""

    name: str  # the variation's
    design: MemberDesign
    figures: Figures
    sample: Sample
    steps: list[Step]  # from the first side to this one

    @cached_property
    def measured(self) -> Floats:
        return self.figures.measured(self.sample)


@dataclass(frozen=True)
class MemberSurvey:
    name: str
    sides: list[Side]
    same_points: bool  # smoothing, for one, changes them


@dataclass(frozen=True)
class Survey:
    key: str
    variations: list[Variation]
    designs: dict[str, Design]
    members: list[MemberSurvey]  # those that have results

    @property
    def first(self) -> Design:
        return next(iter(self.designs.values()))

    @property
    def ok(self) -> bool:
        return all(design.ok for design in self.designs.values())

    @property
    def tables(self) -> list[Path]:
        listed = (path for design in self.designs.values() for each in design.listings.values() for path in each.files)
        return list(dict.fromkeys([*self.first.job.table.files, *listed]))


def _member(key: str, designs: dict[str, Design], number: int, begin: Callable[[str], None]) -> MemberSurvey:
    jobs, own = zip(*((design.job, design.members[number]) for design in designs.values()), strict=True)
    name, listings = own[0].name, [design.listing(Punching) for design in designs.values()]
    figures = [Figures.of(each, found.checked if found else []) for each, found in zip(own, listings, strict=True)]
    same = all(each.points[each.rows].equals(own[0].points[own[0].rows]) for each in own[1:])
    designed = [np.all([f.designed for f in figures], axis=0) if same else each.designed for each in figures]
    samples = [Sample(points, mesh_of(job, name).areas) for points, job in zip(designed, jobs, strict=True)]
    sides = []
    for n, variation in enumerate(designs):
        way: list[Step] = []
        if n and key in (CODE, ANNEX) and samples[0].size:
            begin(f"{name}: the topics of {variation}")
            with under(key, variation):
                way = steps((jobs[0], jobs[n]), (own[0], own[n]), (figures[0], figures[n]), samples[0])
        elif n:
            way = [Step(key, figures[n].measured(samples[n]) - figures[0].measured(samples[0]))]
        sides.append(Side(variation, own[n], figures[n], samples[n], way))
    return MemberSurvey(name, sides, same)


def survey(
    key: str,
    variations: list[Variation],
    forces: object,
    schedule: Schedule | None,
    begin: Callable[[str], None],
) -> Survey:
    """`begin` is told each stage of the work."""
    designs = {}
    for variation in variations:
        begin(variation.name)
        with under(key, variation.name):
            designs[variation.name] = run.design(load_job(variation.spec, forces, schedule))
    first = next(iter(designs.values()))
    members = [_member(key, designs, number, begin) for number, each in enumerate(first.members) if len(each.rows)]
    return Survey(key, variations, designs, members)
