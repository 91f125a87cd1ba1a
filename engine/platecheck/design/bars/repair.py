"""What a failed proof asks of the bars: more steel at points, in strips and at columns."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from platecheck.base.arrays import Floats, Indices, Mask
from platecheck.design.bars.columns import ColumnBars
from platecheck.design.bars.grid import axes
from platecheck.design.bars.links import tension_face
from platecheck.design.bars.needs import Need, bars_to_the_metre
from platecheck.design.bars.office import Key, keys_of
from platecheck.design.bars.proofs import column, local
from platecheck.design.bars.sag import sagging
from platecheck.design.lines.strips import Strips
from platecheck.design.parts import MemberDesign
from platecheck.design.punching.check import Checked
from platecheck.evaluation.model import Model
from platecheck.evaluation.results import LIMIT
from platecheck.geometry.mesh import Mesh
from platecheck.language.functions import FACES
from platecheck.language.instance import label

_FACTORS = (1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 8.0)  # on the steel at a point
_SAMPLE = 0.05  # m between the places that stand for an area

# A member and course, places in the member, and the steel and the bars to the metre that these need.
Spot = tuple[str, Key, Floats, float, float]


def _passes(model: Model, points: Indices, factors: Floats) -> Mask:
    """(trials, points), for `factors` of (trials, courses) on the steel, and with all the links that are needed."""
    data = model.data.subset(np.tile(points, len(factors)))
    inputs = {key: values for key, values in data.per_point.items() if key != "link_pitch"}
    inputs["links"] = np.ones(data.size)
    for (face, direction), factor in zip(keys_of(model), factors.T, strict=True):
        for number in (n for n, each in enumerate(model.settings.layers[face], 1) if each == direction):
            spacing, size = (
                float(model.constant(label(f"layer_{name}", face, number))) for name in ("spacing", "diameter")
            )
            inputs[label("layer_spacing", face, number)] = np.maximum(spacing / factor, size).repeat(len(points))
    status = local(model.with_data(replace(data, per_point=inputs))).status
    return np.asarray(status.codes == 0).reshape(len(factors), len(points))


def _more_steel(model: Model, points: Indices, provided: Floats) -> Floats:
    """(courses, points): the least factors that make each point pass, of those tried. NaN where none does."""
    keys, found = keys_of(model), np.full((len(provided), len(points)), np.nan)
    faces = [[key[0] == face for key in keys] for face in FACES]
    sets = np.array([*np.eye(len(keys), dtype=bool), *faces, [True] * len(keys)])
    unknown, left = np.arange(len(points)), np.empty(0, dtype=np.intp)
    for factor in (1.0, *_FACTORS[1::2], _FACTORS[-1]):
        if len(unknown):
            passed = _passes(model, points[unknown], factor * sets[-1:])[0]
            found[:, unknown[passed]] = factor
            left, unknown = np.r_[left, unknown[passed & (factor > 1)]], unknown[~passed]
    for factor in _FACTORS:
        if len(left):
            factors = np.where(sets, factor, 1.0)
            added = np.where(_passes(model, points[left], factors), sets @ provided[:, left], np.inf)
            mended = np.isfinite(added).any(axis=0)
            found[:, left[mended]] = factors[added.argmin(axis=0)[mended]].T
            left = left[~mended]
    return found


def at_points(member: MemberDesign, needs: Mapping[Key, Need], reserve: float, hopeless: Mask) -> set[Key]:
    """Raises the needs, and returns the courses concerned. Points that no steel mends are added to `hopeless`."""
    results, model, raised = member.results, member.model, set[Key]()
    if not (failing := results.status.codes > 0).any():
        return raised
    keys, unexplained = keys_of(model), failing & ~hopeless & (sagging(member) <= LIMIT)
    provided = np.array([column(results, "as_prov", key) for key in keys])
    sizes, spacings = ([model.values(label(name, *key))[0] for key in keys] for name in ("phi_eq", "spacing"))
    for key, steel, size, spacing in zip(keys, provided, sizes, spacings, strict=True):
        required = np.nan_to_num(column(results, "as_req", key))
        number = bars_to_the_metre(required, column(results, "s_max", key))
        short, sparse = failing & (required > steel * LIMIT), failing & (number * spacing > LIMIT)
        needs[key].raise_to(short, required * reserve, size)
        needs[key].number = np.maximum(needs[key].number, number * sparse)
        raised |= {key} if (short | sparse).any() else set()
        unexplained &= ~(short | sparse)
    if len(points := np.flatnonzero(unexplained)):
        factors = np.ones_like(provided)
        factors[:, points] = _more_steel(model, points, provided[:, points])
        hopeless |= np.isnan(factors[0])
        for key, steel, size, factor in zip(keys, provided, sizes, factors, strict=True):
            needs[key].raise_to(factor > 1, np.nan_to_num(steel * factor), size)
            raised |= {key} if (factor > 1).any() else set()
    return raised


def in_strips(listing: Strips | None) -> Iterator[Spot]:
    """A strip's steel is a mean of its points', so the points on both sides of the section get it too."""
    for shared in (shared for shared in listing.codes if shared.binding) if listing else ():
        model, failing = shared.part.model, np.flatnonzero(shared.part.results.status.codes)
        for key in keys_of(model) if len(failing) else ():
            formulas = label("strip_crosses", *key), label("strip_steel", key[0]), label("strip_steel_mean", *key)
            crosses, required, provided = model.values(*formulas)
            for number in (n for n in failing if crosses[n] and required[n] > provided[n]):
                strip = shared.strips[number]
                stations = np.concatenate([np.arange(low + _SAMPLE / 2, high, _SAMPLE) for low, high in strip.spans])
                mesh, line = strip.section.mesh, strip.section.place(stations)
                places = np.r_[line, mesh.xy[np.unique(mesh.interpolation(line).columns)]]
                yield shared.part.member, key, places, float(required[number]), 0.0


def at_columns(listing: ColumnBars | None) -> Iterator[Spot]:
    for part, within, bands in zip(listing.parts, listing.within, listing.bands, strict=True) if listing else ():
        failing = np.flatnonzero(part.results.status.codes)
        for key in within if len(failing) else ():
            names = "threaded", "spacing", "spacing_max", "transfer_steel", "band", "steel"
            formulas = (
                f"either({label(f'column_{name}', *key)}, {'false' if name == 'threaded' else 0})" for name in names
            )
            threaded, spacing, widest, required, band, provided = part.model.values(*formulas)
            for number in failing:
                if threaded[number] and spacing[number] > widest[number] * LIMIT:
                    yield part.member, key, within[key][number], 0.0, 1 / widest[number]
                if (steel := required[number] / band[number]) > provided[number]:
                    yield part.member, key, bands[key][number], steel, 0.0


def around_column(entry: Checked, factor: float, mesh: Mesh) -> Iterator[Spot]:
    """The steel that punching counts, times a factor."""
    model, support, face = entry.part.model, entry.column.site.support, tension_face(entry)
    if support.at is None:
        places = mesh.xy
    else:
        half = np.array(support.size) / 2 + model.values(label("a_steel_near", face))[0][entry.point]
        local = np.stack(np.meshgrid(*(np.arange(_SAMPLE / 2 - side, side, _SAMPLE) for side in half)), axis=-1)
        places = mesh.plane.from_plan(local.reshape(-1, 2) @ axes(support.angle) + support.at)
        places = places[np.unique(mesh.interpolation(places).rows)]
    for key in (key for key in keys_of(model) if key[0] == face):
        yield (
            entry.part.member,
            key,
            places,
            factor * float(model.data.per_point[label("as_near", *key)][entry.point]),
            0.0,
        )
