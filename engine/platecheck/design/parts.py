"""What a design consists of: models with their results, members, and the tables beside the points' own."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import polars as pl

from platecheck.base.arrays import Indices
from platecheck.design.peaks.adjusted import Adjusted
from platecheck.evaluation.model import Model, Root
from platecheck.evaluation.results import Results
from platecheck.language.instance import rules_used
from platecheck.language.library import Method
from platecheck.language.rule import Rule


@dataclass(frozen=True)
class Worst:
    """Where a check's utilisation is largest."""

    member: str
    rule: Rule
    utilisation: float
    model: Model
    point: int  # in the model
    place: str  # "node 12", or the name of a support or strip
    root: Root
    combination: str  # empty if none governs

    @property
    def where(self) -> str:
        """Such as "top, direction 1"."""
        return self.model.binder.describe(self.root.at, self.rule.indices)


@dataclass(frozen=True)
class Part:
    """One model and its results: a member's points, or its supports or strips."""

    member: str
    model: Model
    results: Results
    places: "PointNames | list[str]"
    noun: str = "point"

    def __repr__(self) -> str:
        return f"<Part of {self.member}: {self.results.size:,} {self.noun}s>"

    @cached_property
    def worst(self) -> list[Worst]:
        return [
            Worst(self.member, rule, utilisation, self.model, point, self.places[point], root, combination)
            for rule, (utilisation, point, root, combination) in self.results.highest.items()
        ]

    @property
    def warnings(self) -> Iterator[str]:
        for finding in self.results.findings:
            if finding.outcome == "warning":
                count = int(finding.points.sum())
                share = "" if count == self.results.size else f", {count:,} of {self.results.size:,} {self.noun}s"
                yield f"{self.member}{share}: {finding.message}"

    @cached_property
    def rules(self) -> list[Rule]:
        """The rules that its results rest on."""
        return rules_used(root.instance for root in self.results.roots if root.instance)


def worst_of_each(parts: Iterable[Part], by_member: bool = False) -> list[Worst]:
    """Each check where it is highest: in any member, or in each."""
    found: dict[tuple[str, str], Worst] = {}
    for entry in (entry for part in parts for entry in part.worst):
        key = entry.member if by_member else "", entry.rule.name
        if key not in found or entry.utilisation > found[key].utilisation:
            found[key] = entry
    return list(found.values())


class PointNames:
    def __init__(self, points: pl.DataFrame, rows: Indices) -> None:
        self.points, self.rows = points, rows

    def __getitem__(self, point: int) -> str:
        row = self.points.row(int(self.rows[point]), named=True)
        return ", ".join(f"{key} {row[key]}" for key in ("node", "element") if row[key] is not None)


@dataclass(frozen=True)
class MemberDesign:
    name: str
    kind: str
    method: Method
    rows: Indices  # of the model's points, in the force table
    part: Part
    warnings: list[str]
    adjusted: Adjusted | None = None  # what averaging and supports did to the forces before the design

    def __repr__(self) -> str:
        return f"<MemberDesign {self.name}: {self.kind} by {self.method.name}>"

    @property
    def points(self) -> pl.DataFrame:
        """Those of the whole force table, which `rows` picks from."""
        assert isinstance(self.part.places, PointNames)
        return self.part.places.points

    @property
    def model(self) -> Model:
        return self.part.model

    @property
    def results(self) -> Results:
        return self.part.results


@dataclass(frozen=True)
class Listing:
    """A table beside the points' results, written as NAME.csv. If it has a `status`, that counts for the verdict."""

    name: str
    frame: pl.DataFrame
    parts: list[Part] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    not_checked: dict[str, str] = field(default_factory=dict)
    files: tuple[Path, ...] = ()  # further inputs that were read
