"""What a reader of a design must not overlook, the gravest first: for the sheet, the terminal and notebooks."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from platecheck.design.outcome import Design
from platecheck.design.parts import MemberDesign, Part, Worst, worst_of_each
from platecheck.evaluation.results import STATUSES, Column
from platecheck.forces.table import count, listing

_MOST_NAMED = 6
_TO_PROVIDE = ("no_links", "links_none_needed")  # conditions whose warnings `to_provide` tells in its own way


def columns_of(member: MemberDesign, name: str) -> list[Column]:
    """The result columns of this name, one for each face and direction, that have any value."""
    return [c for c in member.results.columns if c.rule.column == name and not np.isnan(c.values).all()]


def gravity(member: MemberDesign) -> float:
    """Ranks members: by their worst status, then by utilisation."""
    results = member.results
    varying = [np.nanmax(c.values) for c in results.checks if not np.isnan(c.values).all() and np.ptp(c.values) != 0]
    return 1000.0 * results.status.codes.max(initial=0) + max(varying, default=0.0)


def most_utilised(members: Sequence[MemberDesign], most: int) -> list[MemberDesign]:
    """So many of them, in their own order."""
    names = {member.name for member in sorted(members, key=lambda member: -gravity(member))[:most]}
    return [member for member in members if member.name in names]


def place_of(worst: Worst, named: bool) -> str:
    """With its member, if that is to be `named`."""
    return "; ".join(filter(None, [worst.member * named, worst.place, worst.where.replace(", direction", "")]))


def _among(design: Design, names: Sequence[str]) -> str:
    return f" in {listing(list(dict.fromkeys(names)), _MOST_NAMED)}" if len(design.members) > 1 else ""


def _bars(design: Design) -> Iterator[str]:
    open_layers = [
        (member.name, column)
        for member in design.members
        for given in [{column.where for column in columns_of(member, "as_prov")}]
        for column in columns_of(member, "as_req")
        if column.where not in given and np.nanmax(column.values) > 0
    ]
    if open_layers:
        faces = list(dict.fromkeys(column.where.split()[0] for _, column in open_layers))
        most, unit = max(np.nanmax(c.values) for _, c in open_layers), open_layers[0][1].rule.unit.text
        where = _among(design, [name for name, _ in open_layers])
        bars = f"{faces[0].capitalize()} bars" if len(faces) == 1 else "Bars"
        yield f"{bars}{where}: up to {most:.0f} {unit} (as_req)"


def _links(design: Design) -> Iterator[str]:
    members = [member for member in design.members if not member.model.has("links")]
    needing = [(m.name, c) for m in members for c in columns_of(m, "asw") if np.nanmax(c.values) > 0]
    if needing:
        points = count(sum(int(np.count_nonzero(column.values > 0)) for _, column in needing), "point")
        most, unit = max(np.nanmax(column.values) for _, column in needing), needing[0][1].rule.unit.text
        yield f"Shear links{_among(design, [name for name, _ in needing])}: at {points}, up to {most:.0f} {unit} (asw)"
    if "punching" in design.listings and "asw [mm2]" in (frame := design.listings["punching"].frame).columns:
        unchecked = pl.col("u_punching_links").is_null() if "u_punching_links" in frame.columns else True
        if len(names := frame.filter(pl.col("asw [mm2]") > 0, unchecked)["support"]):
            yield f"Punching links at {listing(names.to_list(), 2 * _MOST_NAMED)} (punching.csv)"


def to_provide(design: Design) -> list[str]:
    """The steel that the verdict counts on, and that the specification does not give."""
    return [*_bars(design), *_links(design)]


def warnings(design: Design) -> list[str]:
    """Doubts about the rules and the input, which bear on every result; then findings, the most widespread first.

    One finding in several members is told once, and not at all if `to_provide` tells it.
    """
    findings: dict[str, list[tuple[str, int]]] = {}
    told, every, links = set(design.reconstructions), design.warnings, any(_links(design))
    for part in design.parts:
        told.update(own := list(part.warnings))
        for finding in (finding for finding in part.results.findings if finding.outcome == "warning"):
            if finding.rule in _TO_PROVIDE and links:
                told.update(line for line in every if line.endswith(f": {finding.message}"))
            elif own:  # else its listing tells it, with the places' names
                places = int(finding.points.sum())
                share = "" if places == part.results.size else f" ({count(places, part.noun)})"
                findings.setdefault(finding.message, []).append((part.member + share, places))
    lines = [warning for warning in every if warning not in told]
    for message, each in sorted(findings.items(), key=lambda item: -sum(places for _, places in item[1])):
        lines.append(f"{listing([name for name, _ in each], _MOST_NAMED)}: {message}")
    overridden = [rule.name for rule in design.rules if rule.layer == "parameters"]
    return [f"The specification overrides {', '.join(overridden)}."] * bool(overridden) + lines


def reasons(design: Design) -> list[tuple[str, int, str]]:
    """Status, number of places and reason of all that is not ok, the commonest first, with its worst place."""
    places: dict[str, dict[str, float]] = {}
    for part in design.parts:
        for finding in (finding for finding in part.results.findings if finding.outcome in STATUSES):
            points, utilisation = np.flatnonzero(finding.points), np.nan_to_num(part.results.utilisation)
            owner = f"{part.member}, " * (len(design.members) > 1)
            for point in points[np.argsort(-utilisation[points], kind="stable")[:_MOST_NAMED]]:
                places.setdefault(finding.message, {})[owner + part.places[point]] = utilisation[point]
    found = []
    for status, reason, number in sorted(design.reasons, key=lambda reason: -reason[2]):
        worst = sorted(places.get(reason, {}).items(), key=lambda place: -place[1])
        named = [name for name, _ in worst[: number if number <= 3 else 1]]
        where = f" {'At' if len(named) == number else 'See'} {'; '.join(named)}." if named else ""
        found.append((status, number, reason + where))
    return found


class Uncracked(NamedTuple):
    """Members that crack nowhere, with the point that is nearest to it."""

    names: list[str]
    member: MemberDesign
    column: Column
    point: int

    @property
    def margin(self) -> str:
        return f"margin {np.floor(self.column.values[self.point]):.0f} %"

    def title(self, among: Sequence[MemberDesign]) -> str:
        return f"Uncracked{f' ({listing(self.names, 3)})' * (len(self.names) < len(among))}: {self.margin}"


def worst_checks(parts: Iterable[Part], members: Sequence[MemberDesign]) -> list[Worst]:
    """Each where it is highest, the highest first; without the crack width of members that are told as uncracked."""
    found = sorted(worst_of_each(parts), key=lambda worst: -worst.utilisation)
    return [w for w in found if w.utilisation or w.rule.name != "u_crack" or not uncracked(members)]


def uncracked(members: Sequence[MemberDesign]) -> Uncracked | None:
    whole = [
        (member, column)
        for member in members
        if (columns := columns_of(member, "uncracked"))
        and not any(c.name == "u_crack" and np.nan_to_num(c.values).any() for c in member.results.checks)
        for column in columns
    ]
    if not whole:
        return None
    member, column = min(whole, key=lambda pair: np.nanmin(pair[1].values))
    return Uncracked([*dict.fromkeys(m.name for m, _ in whole)], member, column, int(np.nanargmin(column.values)))
