"""The sheet's chapter on the cracked plate: what it rests on, its maps, its iteration and one element's stiffness."""

from collections.abc import Iterator

import numpy as np

from platecheck.design.deflection.elements import place_text
from platecheck.design.deflection.run import PlatePart
from platecheck.design.parts import Worst
from platecheck.language.functions import FACES
from platecheck.render.maths.digits import number_text, utilisation_text
from platecheck.render.pages.document import Block, Heading, Paragraph, Table
from platecheck.render.plots.maps import Panel, maps
from platecheck.render.plots.scales import Scale
from platecheck.render.sheet.groups import FULL, Sheet

_TALLEST = 1.3  # inches, of a map
_PREFACE = (
    "Each slab is solved again as a plate on its declared supports, loaded by the work of the force table's moments. "
    "Every element's stiffness follows from its steel and its moments, which redistribute as it cracks. Supports "
    "keep the moments that they have in the model, except that a clamped wall does not turn. Sags are measured from "
    "each bay's supports."
)


def _percent(share: float | None) -> str:
    return "–" if share is None else f"{100 * share:.1f} %"


def _checks(part: PlatePart) -> list[Worst]:
    return [entry for entry in part.worst if entry.rule.name.startswith("u_deflection")]


def _governing(part: PlatePart) -> Worst | None:
    return max(_checks(part), key=lambda entry: entry.utilisation, default=None)


def _sags(parts: list[PlatePart]) -> Table:
    rows = []
    for part in parts:
        for entry in _checks(part):
            (sag,) = (c.values for c in part.results.columns if c.name == entry.rule.name.removeprefix("u_"))
            span, limit = (
                part.model.data.per_point["bay_span"][entry.point],
                sag[entry.point] / (entry.utilisation or 1),
            )
            place = place_text(part.slab.mesh, part.slab.mesh.xy[entry.point])
            numbers = (number_text(float(value), 3) for value in (span, sag[entry.point], limit))
            rows.append([part.member, entry.rule.title, place, *numbers, utilisation_text(entry.utilisation)])
    header = ["Member", "Check", "Worst place", "Span [m]", "Sag [mm]", "Limit [mm]", "Util."]
    return Table(header, rows, "Each check in the bay where it is highest.", dense=True)


def _uncracked(parts: list[PlatePart]) -> Table:
    rows = [
        [
            part.member,
            f"{len(part.slab.elements.nearest):,}",
            part.slab.checked_in.name,
            number_text(1e3 * part.slab.elastic.deflection, 3),
            *map(_percent, (part.slab.elastic.uplift, part.slab.elastic.misfit, part.slab.elastic.mismatch)),
        ]
        for part in parts
    ]
    uplift, misfit = (_percent(float(parts[0].model.constant(name))) for name in ("plate_uplift", "plate_misfit"))
    caption = (
        "The plate's check of itself, uncracked and without creep. Uplift: the largest upward pressure away from the "
        f"supports, over the mean load; more than {uplift} is a support that was not declared. Its moments, and its "
        f"sags where the table has w, may differ from the table's by {misfit}."
    )
    return Table(["Member", "Elements", "Combination", "Sag [mm]", "Uplift", "Moments", "w"], rows, caption, dense=True)


def _maps(sheet: Sheet, part: PlatePart) -> Iterator[Block]:
    if not (plan := sheet.plans[part.member]):
        return
    titles = {"deflection": "Long-term", "deflection_later": "After the partitions"}
    columns = [c for c in part.results.columns if c.name in titles and not np.isnan(c.values).all()]
    caption = f"{part.member}: deflection from each bay's supports, the largest of the quasi-permanent combinations."
    yield maps(
        plan, [Panel(titles[column.name], column.values) for column in columns], Scale("mm"), caption, tallest=_TALLEST
    )
    zeta = part.final.model.values(*(f"max(element_zeta[{face}], over=element_axis)" for face in FACES))
    panels = [Panel(face, values[part.slab.elements.of_points]) for face, values in zip(FACES, zeta, strict=True)]
    caption = f"{part.member}: cracking, as the distribution coefficient ζ. At 0 the face is uncracked."
    yield maps(plan, panels, Scale("ζ", high=1.0), caption, tallest=_TALLEST)


def _history(part: PlatePart, most: int) -> Table:
    """So many rounds of each stage, and the last."""
    stages = {"Long-term": part.final.history}
    if part.early and part.slab.early:
        stages[f"Partitions built, under {part.slab.early.name}"] = part.early.history
    rows = [
        [
            name * (number == 0),
            str(number + 1),
            number_text(1e3 * each.deflection, 4),
            *map(_percent, (each.softened, each.change if number else None, each.unbalanced)),
        ]
        for name, history in stages.items()
        for number, each in enumerate(history)
        if number % -(-len(history) // most) == 0 or number == len(history) - 1
    ]
    tolerance = float(part.model.constant("plate_tolerance"))
    caption = (
        f"The iteration. It ends when no deflection changes by more than {_percent(tolerance)} of the largest, and the "
        f"stiffness that the moments call for would add no more than {_percent(4 * tolerance)} (unbalanced)."
    )
    header = ["Stage", "Round", "Largest [mm]", "Area cracked", "Change", "Unbalanced"]
    return Table(header, rows, caption, dense=True)


def _element(sheet: Sheet, part: PlatePart, point: int) -> Iterator[Block]:
    """The one at the governing point; if that is uncracked, the softest of its bay."""
    elements, model = part.slab.elements, part.final.model
    (share,) = model.values("min(element_ei, over=element_axis) / element_ei_whole")
    near = np.linalg.norm(elements.centres - part.slab.mesh.xy[point], axis=1) <= 0.75 * elements.bays.behind[point]
    element, why = int(elements.of_points[point]), "at the governing point"
    if share[element] > 0.99 > share[near].min(initial=1):
        element, why = int(np.where(near, share, 1).argmin()), "the softest of the governing bay"
    place = f"the element at {place_text(part.slab.mesh, elements.centres[element])}"
    yield Heading(f"{part.member}: stiffness of the governing element", 2, "deflection-element")
    yield Paragraph(f"This is {place}, {why}, along its softer axis and with the last round's moments.", "quiet")
    first, second, _, *curls = part.final.roots
    stiffness = model.evaluate([root.instance.node for root in (first, second) if root.instance])
    axis = int(np.argmin([values[element] for values in stiffness]))
    roots = [(first, second)[axis], *[curls[axis]] * (model.has("shrinkage") and sheet.detail == FULL)]
    yield sheet.worked(part.member, place, model, element, roots, most=10)


def blocks(sheet: Sheet) -> Iterator[Block]:
    design = sheet.design
    if not (parts := [member.part for member in design.members if isinstance(member.part, PlatePart)]):
        return
    yield from (
        Heading("Deflection", anchor="deflection"),
        Paragraph(_PREFACE, "quiet"),
        _sags(parts),
        _uncracked(parts),
    )
    if governing := [(part, entry) for part in parts if (entry := _governing(part))]:
        part, entry = max(governing, key=lambda pair: pair[1].utilisation)
        yield from (
            *_maps(sheet, part),
            _history(part, sheet.by_detail(0, 3, 14)),
            *_element(sheet, part, entry.point),
        )
