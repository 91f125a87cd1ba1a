"""All that happens to a member's forces before they are designed for, in its order."""

from collections.abc import Iterator

import numpy as np

from platecheck.base.errors import InputError
from platecheck.base.yamlio import Seq, place_of
from platecheck.design.job import Job, points_of
from platecheck.design.peaks import averaging, faces, restore, shear, shift, twisting
from platecheck.design.peaks.adjusted import MOMENTS, Adjusted, rule_values
from platecheck.design.peaks.footprints import Footprint, placed
from platecheck.design.supports.gather import supports_of
from platecheck.evaluation.model import Model
from platecheck.forces.table import listing
from platecheck.geometry.plane import assumed_axes
from platecheck.language.library import Pick


def _turn(adjusted: Adjusted) -> None:
    body = adjusted.job.spec.members[adjusted.member]
    centre, place, mesh = body["radial_about"], place_of(body, "radial_about"), points_of(adjusted.job, adjusted.member)
    if not isinstance(centre, Seq) or len(centre) not in (2, 3):
        raise InputError("expected a point", "Give its coordinates, as in [0 m, 0 m].", place)
    if np.isnan(mesh.xy).any():
        mesh.needed("a radial layout", place)
    if not mesh.plane.flat:
        raise InputError("a radial layout needs a flat member", "Leave it out: bars follow the forces' axes.", place)
    rays = mesh.xy - mesh.plane.position(centre)
    adjusted.inputs["turn"] = np.arctan2(rays[:, 1], rays[:, 0])


def _footprints(adjusted: Adjusted) -> dict[str, Footprint]:
    job, mesh = adjusted.job, points_of(adjusted.job, adjusted.member)
    if np.isnan(mesh.xy).any() or not (supports := list(placed(job, adjusted.member, mesh.plane))):
        return {}
    columns = supports_of(job).reactions.columns
    reactions = {name: actions["reaction"].values for name, actions in columns.items()}
    points = mesh.nearest(np.array([support.at for support in supports])).repeat(2)
    sizes, is_round = np.ravel([s.size for s in supports]), np.repeat([s.shape == "round" for s in supports], 2)
    formulas = ("support_side", "averaging_width")
    values = rule_values(adjusted.model, formulas, points, support_size=sizes, support_round=is_round)
    return {
        support.name: Footprint(support, sides, zone, reactions.get(support.name))
        for support, sides, zone in zip(supports, *values.reshape(2, -1, 2), strict=True)
    }


def _astray(adjusted: Adjusted) -> Iterator[str]:
    own = (s.name for s in supports_of(adjusted.job).of(adjusted.member) if s.at)
    if unused := [name for name in own if name not in adjusted.supports]:
        yield (
            f"{adjusted.member}: the supports {listing(unused)} change no point's forces, "
            "as the points have no coordinates or do not form a level slab."
        )
    if adjusted.peaks or adjusted.inputs:
        yield from assumed_axes(adjusted.member, points_of(adjusted.job, adjusted.member).plane)


def _prepared(job: Job, member: str, model: Model, warnings: list[str]) -> tuple[Model, Adjusted | None]:
    """The model to design with. Without any of the keys that ask for a change, it is the one given."""
    radial, shifted = "radial_about" in job.spec.members[member], "as_shifted" in model.book.rules
    if not model.data.size or not (radial or shifted or supports_of(job) or "averaging" in job.spec.document):
        return model, None
    adjusted = Adjusted(job, member, model)
    if radial:
        _turn(adjusted)
    adjusted.supports = _footprints(adjusted)
    if held := bool(adjusted.supports) and adjusted.has(MOMENTS) and not adjusted.mesh.problem:
        restore.restore(adjusted)
    averaging.average(adjusted)
    if held:
        faces.design_within(adjusted)
        twisting.relieve_twisting(adjusted)
    if adjusted.supports:
        shear.relieve(adjusted)
    if shifted:
        shift.shift(adjusted)
    warnings += _astray(adjusted)
    return adjusted.designed(), adjusted


def member_model(
    job: Job, name: str, warnings: list[str], picks: dict[str, Pick] | None = None
) -> tuple[Model, Adjusted | None]:
    """The model that the member is designed with, and what averaging and supports did to its forces."""
    return _prepared(job, name, job.model(name, job.spec.book(name, picks), warnings), warnings)
