"""What an engineer should know of a layout: its masses, where no bars help, and where more would spare links."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from platecheck.base.yamlio import Map
from platecheck.design.bars import links
from platecheck.design.bars.office import keys_of
from platecheck.design.bars.proofs import column
from platecheck.design.bars.schedule import EDGE, LINKS
from platecheck.design.job import points_of
from platecheck.design.outcome import Design
from platecheck.design.parts import MemberDesign, Part
from platecheck.design.punching.check import Checked, Punching
from platecheck.evaluation.results import STATUSES
from platecheck.forces.table import listing
from platecheck.language.functions import FACES
from platecheck.language.instance import label
from platecheck.spec.comments import Keys
from platecheck.spec.member import layers_of

_SHEAR_FACTORS = (1.25, 1.5, 2.0, 3.0)


def masses(schedule: pl.DataFrame) -> pl.DataFrame:
    """For each member: the mass of the meshes, the zones, the U-bars and the links, and their sum."""
    face, mass = pl.col("face"), pl.col("mass [kg]")
    straight, zoned = face.is_in(FACES), pl.col("zone").is_not_null()
    kinds = {"meshes": straight & ~zoned, "zones": straight & zoned, "U-bars": face == EDGE, "links": face == LINKS}
    sums = (mass.filter(which).sum().alias(name) for name, which in kinds.items())
    return schedule.group_by("member", maintain_order=True).agg(*sums, mass.sum().alias("in all"))


def _steel_near(entry: Checked, factor: float) -> str:
    model, face = entry.part.model, links.tension_face(entry)
    steel = (model.data.per_point[label("as_near", *key)][entry.point] for key in keys_of(model) if key[0] == face)
    reach = model.values(label("a_steel_near", face))[0][entry.point]
    amounts = " and ".join(f"{round(factor * each * 1e6, -1):,.0f}" for each in steel)
    return f"{amounts} mm²/m within {reach:.2f} m of the faces"


def _columns(design: Design) -> list[Checked]:
    return punching.checked if (punching := design.listing(Punching)) else []


def _sparing_punching(design: Design) -> Iterator[str]:
    for entry in _columns(design):
        needed = next((c for c in entry.part.results.columns if c.name == "asw" and c.values[entry.point] > 0), None)
        spared = links.with_more_steel(entry).values(needed.rule.name)[0] == 0 if needed else np.zeros(1, dtype=bool)
        if spared.any():
            factor, face = links.FACTORS[spared.argmax()], links.tension_face(entry)
            yield (
                f"{entry.column.name}: {100 * factor - 100:.0f} % more {face} steel would spare the punching links "
                f"({_steel_near(entry, factor)})."
            )


def _beyond_the_lists(design: Design) -> Iterator[str]:
    for entry in (entry for entry in _columns(design) if entry.part.results.status.codes[entry.point]):
        if row := int(np.argmax(links.with_any_links(entry, links.distances(entry, {})).status.codes == 0)):
            yield (
                f"{entry.part.member}, {entry.column.name}: it would pass with {links.tension_face(entry)} steel of "
                f"{_steel_near(entry, links.FACTORS[row])}. List larger `detailing.diameters`."
            )


def _sparing_shear(member: MemberDesign) -> Iterator[str]:
    if len(points := np.flatnonzero(column(member.results, "asw") > 0)):
        model = member.model.with_data(member.model.data.subset(points))
        for factor in _SHEAR_FACTORS:
            if (model.values(f"asw(as_used=everywhere({factor} * as_prov))")[0] == 0).all():
                yield f"{member.name}: {100 * factor - 100:.0f} % more tension steel there would spare the shear links."
                return


def sparing(design: Design) -> list[str]:
    detailed = [member for member in design.members if len(member.rows) and member.model.constant("detailed")]
    return [*_sparing_punching(design), *(line for member in detailed for line in _sparing_shear(member))]


def moved_covers(given: Map, design: Design) -> dict[Keys, str]:
    """The layers whose stated cover was increased, by their places in the new specification."""
    found: dict[Keys, str] = {}
    for name, body in design.job.spec.members.items():
        for face in (face for face in FACES if body["bars"][face] != "same"):
            before = (layer for layer in layers_of(given[name], face) if "zone" not in layer)
            after = ((number, layer) for number, layer in enumerate(body["bars"][face]) if "zone" not in layer)
            for old, (number, new) in zip(before, after, strict=True):
                if "cover" in old and old["cover"] != new["cover"]:
                    what = f"the {face} bars at {new['angle']} have a cover of {new['cover']}, not {old['cover']}"
                    found["members", name, "bars", face, number] = what
    return found


def _where(design: Design, part: Part, points: np.ndarray) -> str:
    if part.noun != "point":
        return listing([part.places[point] for point in points.tolist()], 8)
    mesh = points_of(design.job, part.member)
    worst = part.places[int(points[np.nan_to_num(part.results.utilisation[points], nan=np.inf).argmax()])]
    spans = [
        f"{name} {low:.2f} m" if high - low < 0.005 else f"{name} {low:.2f} to {high:.2f} m"
        for name, low, high in zip(
            mesh.plane.labels, mesh.xy[points].min(axis=0), mesh.xy[points].max(axis=0), strict=True
        )
        if not np.isnan(low)
    ]
    which = worst if len(points) == 1 else f"{len(points):,} points, worst {worst}"
    return f"{which} ({', '.join(spans)})" if spans else which


def unmended(design: Design) -> list[str]:
    """Where the layout is not ok, and why."""
    return [
        f"{part.member}, {_where(design, part, np.flatnonzero(finding.points))}: {finding.message}"
        for part in design.parts
        for finding in part.results.findings
        if finding.outcome in STATUSES
    ] + list(_beyond_the_lists(design))
