"""One design point, with its results and the trace that leads to them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from platecheck.base.errors import InputError, Place, suggest
from platecheck.base.yamlio import composed
from platecheck.design.bars.proposal import proposed
from platecheck.design.deflection.run import TITLE, to_explain
from platecheck.design.job import Job
from platecheck.design.parts import PointNames
from platecheck.design.peaks.prepare import member_model
from platecheck.evaluation.model import Model, Root
from platecheck.evaluation.point import PointValues
from platecheck.evaluation.results import Results, collect, worst
from platecheck.evaluation.steps import Trace
from platecheck.evaluation.trace import trace
from platecheck.language.library import Method
from platecheck.language.rule import Condition


@dataclass(frozen=True, repr=False)
class Explanation:
    member: str
    method: Method
    place: str  # "node 12, element 3"
    point: dict[str, object]  # its row of the table's points: node, element, x, y, z in m
    combination: str | None  # if one was asked for
    model: Model
    results: Results  # of this point alone, over all combinations
    index: int  # of the point, in the model
    roots: list[Root]  # to be explained
    remarks: list[str]

    def __repr__(self) -> str:
        return f"<Explanation of {self.member}, {self.place}>"

    @cached_property
    def trace(self) -> Trace:
        """With every step."""
        return trace(self.model, self.index, self.roots, self.combination)


def find_points(job: Job, node: str, member: str | None = None, element: str | None = None) -> tuple[str, list[int]]:
    """The member that has this node, and the node's points among those that the member's model has."""
    node, member, element = composed(node), member and composed(member), element and composed(element)
    if member is not None and member not in job.rows:
        raise InputError(f"there is no member '{member}'", suggest(member, job.rows), Place("--member"))
    points = job.table.points
    # A table of element centres has no nodes.
    matches = points["node"].fill_null(points["element"]) == node
    wanted = (matches & (points["element"] == element) if element else matches).fill_null(False).to_numpy()
    names = [member] if member else list(job.rows)
    found = {name: np.flatnonzero(wanted[job.rows[name]]).tolist() for name in names if wanted[job.rows[name]].any()}
    if len(found) > 1:
        raise InputError(f"node {node} belongs to the members {', '.join(found)}", "Name one with --member.")
    if not found:
        if any(wanted[job.no_data[name]].any() for name in names):
            raise InputError(f"node {node} is no-data: the force table has no results for it", "Choose another node.")
        where = (f" in element {element}" if element else "") + (f" of the member {member}" if member else "")
        raise InputError(f"there is no node '{node}'{where}", "`platecheck forces` lists the nodes.")
    return next(iter(found.items()))


def telling_roots(model: Model, roots: list[Root], point: int) -> list[Root]:
    """The columns and checks, and those conditions that the point breaks."""
    value = PointValues(model, point)
    return [r for r in roots if r.instance and (not isinstance(r.rule.form, Condition) or value(worst(model, r)))]


def _leading_to(names: Sequence[str], results: Results) -> list[Root]:
    """The roots of these result columns, or all. A name may leave out the unit, and the face or direction."""
    columns, roots = [c for c in (*results.columns, *results.checks) if not c.root or c.root.instance], []
    for name in (name.partition("[")[0].strip() for name in names):
        if not (found := [column for column in columns if f"{column.name}_".startswith(f"{name}_")]):
            remedy = suggest(name, [column.name for column in columns])
            raise InputError(f"no result '{name}' is computed for this member", remedy, Place("--result"))
        roots += [root for c in found for root in results.roots if root.rule is c.rule and c.root in (None, root)]
    return roots if names else results.roots


def explain(
    job: Job,
    node: str,
    member: str | None = None,
    combination: str | None = None,
    element: str | None = None,
    only: Sequence[str] = (),
    whole: bool = False,
) -> Explanation:
    """With `whole`, nothing is left out for taking long."""
    name, candidates = find_points(job, node, member, element)
    combination = combination and composed(combination)
    known = [entry.name for entry in job.combinations]
    if combination is not None and combination not in known:
        raise InputError(f"there is no combination '{combination}'", suggest(combination, known), Place("--case"))
    model, left_out = to_explain(job, name, *member_model(job, name, []), only, whole)
    model = proposed(model, np.array(candidates))
    results = {point: collect(model, point=point) for point in candidates}
    point = max(results, key=lambda p: (results[p].status.codes[0], np.nan_to_num(results[p].utilisation[0])))
    remarks = [f"The node has {len(results)} design points; this is the most utilised. Choose another with --element."]
    results[point].not_checked.update({TITLE: left_out} if left_out else {})
    return Explanation(
        member=name,
        method=job.spec.library.method(job.spec.method_of(name)),
        place=PointNames(job.table.points, job.rows[name])[point],
        point=job.table.points.row(int(job.rows[name][point]), named=True),
        combination=combination,
        model=model,
        results=results[point],
        index=point,
        roots=telling_roots(model, _leading_to(only, results[point]), point),
        remarks=remarks * (len(results) > 1),
    )
