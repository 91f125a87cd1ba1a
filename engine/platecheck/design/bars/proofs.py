"""The design of each member with the bars on trial, with no more work than the search needs.

At first it is a sketch: just enough for the links, the strips and the columns. Then comes the full check. After that, a
rehearsal checks only the points whose bars have changed.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from platecheck.base.arrays import Floats, Indices
from platecheck.design import run
from platecheck.design.bars.office import Key, keys_of
from platecheck.design.deflection.run import designed_part, wants_plate
from platecheck.design.job import Job
from platecheck.design.parts import MemberDesign, Part, PointNames
from platecheck.design.peaks.prepare import member_model
from platecheck.design.supports.gather import supports_of
from platecheck.evaluation.model import Model
from platecheck.evaluation.results import Results, collect_only
from platecheck.evaluation.together import Together
from platecheck.language.instance import label
from platecheck.language.rule import Rule

_COLUMNS = ("as_uls", "as_req", "as_prov", "s_max", "asw", "s_links_along")  # that repairs and listings read
_SKETCHED = ("as_prov", "asw", "s_links_along")
_MOST_CHANGED = 0.6  # of the points; beyond it, a rehearsal would save little


def column(results: Results, name: str, key: Key | None = None) -> Floats:
    """A result column in SI, of one course if it has several; NaN if there is none."""
    name = f"{name}_{key[0]}_{key[1]}" if key else name
    found = next((each for each in results.columns if each.name == name), None)
    return found.values * found.rule.unit.factor if found else np.full(results.size, np.nan)


def is_sag(rule: Rule) -> bool:
    """A verdict on the slab as a whole, which the steel at one point does not mend."""
    return rule.name.startswith(("u_deflection", "plate_"))


def _some(model: Model, wanted: Callable[[Rule], bool]) -> Results:
    """Without the combinations and clauses that govern."""
    roots = model.roots(wanted=wanted)
    return collect_only(model, [replace(root, rule=replace(root.rule, governing=False)) for root in roots])


def local(model: Model, columns: tuple[str, ...] = ()) -> Results:
    """The verdicts that a point's own bars decide, and some columns."""
    return _some(model, lambda rule: rule.column in columns if rule.column else not is_sag(rule))


def _sketch(model: Model) -> Results:
    """The provided steel stands in for the required."""
    found = _some(model, lambda rule: rule.column in _SKETCHED).columns
    required = [replace(each, name=f"as_req{each.suffix}") for each in found if each.rule.column == "as_prov"]
    return Results(found + required, size=model.data.size)


def _bars_at_points(model: Model) -> Floats:
    names = [label(name, *key) for key in keys_of(model) for name in ("as_prov", "d", "phi_eq", "spacing")]
    others = (model.data.per_point.get(name, 0.0) for name in ("links", "link_pitch", "punched_links"))
    return np.array(np.broadcast_arrays(*model.values(*names), *others))


def _merged(old: Results, new: Results, points: Indices) -> Results:
    before, columns = {each.name: each.values for each in old.columns}, []
    for each in new.columns:
        values = before.get(each.name, np.full(old.size, np.nan)).copy()
        values[points] = each.values
        columns.append(replace(each, values=values))
    numbers = np.arange(old.size)
    findings = [replace(each, points=np.isin(numbers, points[each.points])) for each in new.findings]
    findings += [replace(each, points=each.points & ~np.isin(numbers, points)) for each in old.findings]
    return Results(columns, [], findings, size=old.size)


@dataclass(frozen=True)
class _Known:
    stated: object  # the member and its supports
    member: MemberDesign
    bars: Floats | None = None  # at the points, once these are checked
    whole: bool = False


def _stated(job: Job, name: str) -> object:
    supports = supports_of(job)
    ends = {end: body for own in supports.of(name) for end, body in supports.ends.items() if own.name in end}
    return job.spec.members[name], [support.body for support in supports.of(name)], ends


def _bound(job: Job, name: str, stated: object) -> _Known:
    """Without results as yet."""
    warnings: list[str] = []
    model, adjusted = member_model(job, name, warnings)
    part = Part(name, model, Results(), PointNames(job.table.points, job.rows[name]))
    kind, method = job.spec.members[name]["kind"], job.spec.library.method(job.spec.method_of(name))
    return _Known(stated, MemberDesign(name, kind, method, job.rows[name], part, warnings, adjusted))


def _checked(known: _Known, before: _Known | None, whole: bool) -> _Known:
    """If it takes the whole check, that is still to be made."""
    member, model = known.member, known.member.model

    def with_results(results: Results, bars: Floats | None = None) -> _Known:
        return replace(known, member=replace(member, part=replace(member.part, results=results)), bars=bars)

    if not whole and (before is None or before.bars is None):
        return with_results(_sketch(model))
    bars = _bars_at_points(model)
    if not whole and before and before.bars is not None:
        same = np.isclose(bars, before.bars, rtol=1e-9, atol=0, equal_nan=True).all(axis=0)
        if (~same).mean() <= _MOST_CHANGED:
            points = np.union1d(np.flatnonzero(~same), [0])  # never none
            found = local(model.with_data(model.data.subset(points)), _COLUMNS)
            return with_results(_merged(before.member.results, found, points), bars)
    return replace(known, bars=bars, whole=True)


class Proofs:
    def __init__(self) -> None:
        self._known: dict[str, _Known] = {}

    @property
    def whole(self) -> bool:
        """Whether each member's last design is that of the full check."""
        return all(known.whole for known in self._known.values())

    def members(self, job: Job, whole: bool) -> list[MemberDesign]:
        due, together = [], Together()
        for name in (name for name in job.spec.members if len(job.rows[name])):
            known, stated = self._known.get(name), _stated(job, name)
            if not known or known.stated != stated:
                known = self._known[name] = _checked(_bound(job, name, stated), known, whole)
            elif whole and not known.whole:
                known = self._known[name] = _checked(known, None, whole)
            else:
                continue
            due += [known] * known.whole
            if known.whole and not wants_plate(known.member.model):
                together.add(known.member.model)
        together.finish()
        for known in due:
            part = designed_part(job, known.member.name, known.member.model, known.member.adjusted)
            self._known[part.member] = replace(known, member=replace(known.member, part=part))
        return [self._member(job, name) for name in job.spec.members]

    def _member(self, job: Job, name: str) -> MemberDesign:
        if not (known := self._known.get(name)):
            return run.design_member(job, name)
        return replace(known.member, warnings=list(known.member.warnings))  # a completed run adds to them
