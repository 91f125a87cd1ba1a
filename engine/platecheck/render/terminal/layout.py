"""A layout of bars, for the terminal."""

from collections.abc import Iterator, Sequence

import polars as pl

from platecheck.design.bars import remarks
from platecheck.design.bars.office import size_of
from platecheck.design.outcome import Design
from platecheck.forces.table import count
from platecheck.language.functions import FACES
from platecheck.render.terminal.summary import columns, wrapped
from platecheck.spec.member import layers_of

_MOST_SPARED = 3


def _meshes(schedule: pl.DataFrame) -> Iterator[list[str]]:
    """A row for each member, with the number of zones after each mesh."""
    cells: dict[str, dict[str, str]] = {}
    straight = schedule.filter(pl.col("face").is_in(FACES))
    for (member, face, direction), rows in straight.group_by("member", "face", "direction", maintain_order=True):
        mesh = rows.filter(pl.col("zone").is_null()).select("diameter [mm]", "spacing [mm]").rows()
        bars, zones = " + ".join(f"Ø{size:g}/{spacing:g}" for size, spacing in mesh), len(rows) - len(mesh)
        more = f" + {count(zones, 'zone')}" * bool(zones)
        cells.setdefault(str(member), {})[f"{face} {direction}"] = (bars + more).removeprefix(" + ")
    layers = sorted({layer for each in cells.values() for layer in each})
    yield ["Bars", *layers]
    yield from ([member, *(each.get(layer, "") for layer in layers)] for member, each in cells.items())


def _unscheduled(design: Design, scheduled: set[str]) -> Iterator[list[str]]:
    for member in (each for each in design.members if len(each.rows) and each.name not in scheduled):
        for face in FACES:
            layers = layers_of(design.job.spec.members[member.name], face)
            for layer, direction in zip(layers, member.model.settings.layers[face], strict=True):
                size, spacing = (1000 * size_of(layer, key) for key in ("diameter", "spacing"))
                yield [member.name, f"{face} {direction}", f"Ø{size:g}/{spacing:g}{' in zones' * ('zone' in layer)}"]


def _first(entries: list[str]) -> list[str]:
    more = len(entries) - _MOST_SPARED
    return [*entries[:_MOST_SPARED], f"And {more} more, which the sheet lists."] if more > 1 else entries


def layout_text(design: Design, covers: Sequence[str] = ()) -> str:
    lines = []
    if "bars" in design.listings and len(schedule := design.listings["bars"].frame):
        totals = remarks.masses(schedule)
        header = ["Mass with anchorage and laps [kg]", *totals.columns[1:]]
        rows = [[member, *(f"{mass:,.0f}" for mass in masses)] for member, *masses in totals.rows()]
        lines += [*columns(list(_meshes(schedule)), ""), "", *columns([header, *rows], "", range(1, 6))]
    scheduled = set(design.listings["bars"].frame["member"]) if "bars" in design.listings else set()
    if others := list(_unscheduled(design, scheduled)):
        lines += [""] * bool(lines) + [*columns([["Bars without a schedule", "", ""], *others], "", ())]
    for title, found in (
        ("Covers that these bars need", covers),
        ("Links that more steel would spare", _first(remarks.sparing(design))),
        ("No bars of the lists `detailing.diameters` and `detailing.spacings` mend this", remarks.unmended(design)),
    ):
        lines += ["", title, *(line for entry in found for line in wrapped(entry, "  - "))] if found else []
    return "\n".join(lines)
