"""The worked calculations of a group of members: those that govern, and the points that the specification asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from platecheck.design.explain import telling_roots
from platecheck.design.parts import MemberDesign, Worst
from platecheck.evaluation.model import Root
from platecheck.evaluation.results import LIMIT, STATUSES, Column
from platecheck.evaluation.steps import Solved
from platecheck.language.functions import STATES
from platecheck.language.rule import Rule
from platecheck.render.maths.digits import utilisation_text
from platecheck.render.notices import columns_of, uncracked
from platecheck.render.pages.document import Block, Calculation, Heading, Paragraph, Worked
from platecheck.render.sheet.groups import BRIEF, FULL, Group, Sheet
from platecheck.render.sheet.options import asked_points
from platecheck.render.workings.calculation import last_entry
from platecheck.render.workings.hand import LONGEST
from platecheck.render.workings.proof import proof_blocks
from platecheck.render.workings.working import is_given

_PARTS = ("Not ok", "Ultimate limit state", "Serviceability", "Detailing and other checks", "Chosen points")
_NOT_OK, _ULTIMATE, _SERVICE, _OTHER, _ASKED = range(len(_PARTS))
_SECTION, _SHEAR = "u_section", "u_shear"
_ALWAYS = (_SECTION, _SHEAR, "u_crack")  # the checks that are worked out whatever their utilisation
_AMPLE = 0.5  # another check that is utilised no more than this has one line
_STEPS, _MOST_STEPS = 200, 100  # of all groups, and of one, up to which further checks are worked out
_MOST_REASONS = 3
_BRIEFLY = 10  # steps


@dataclass(frozen=True)
class Case:
    member: MemberDesign
    point: int
    title: str
    why: str
    worked: Worked
    part: int = _OTHER
    check: str = ""  # its name, if this is a check's worst point

    @property
    def length(self) -> int:
        steps = self.worked.trace.steps
        return 4 + sum(not (step.constant or step.stated or is_given(step)) + 8 * bool(step.analysis) for step in steps)


def _case(sheet: Sheet, member: MemberDesign, point: int, roots: Sequence[Root], title: str, why: str) -> Case:
    place, most = member.part.places[point], _BRIEFLY if sheet.detail == BRIEF else LONGEST
    return Case(member, point, title, why, sheet.worked(member.name, place, member.model, point, roots, most=most))


def _peak(pairs: Sequence[tuple[MemberDesign, Column]]) -> tuple[MemberDesign, Column, int]:
    member, column = max(pairs, key=lambda pair: np.nanmax(pair[1].values))
    return member, column, int(np.nanargmax(column.values))


def _columns(group: Group, name: str) -> list[tuple[MemberDesign, Column]]:
    return [(member, column) for member in group.members for column in columns_of(member, name)]


def _name(rule: Rule) -> str:
    """A check's column."""
    return "u_" + rule.written_name.removeprefix("u_")


def _part(sheet: Sheet, combination: str, otherwise: int) -> int:
    state = next((each.limit_state for each in sheet.design.job.combinations if each.name == combination), None)
    return otherwise if not state else _ULTIMATE if state in (*STATES["uls"], "fatigue") else _SERVICE


def _steel(sheet: Sheet, group: Group) -> Iterator[Case]:
    """Where most steel is needed for strength, on each face of a slab; and where something else needs more."""
    static = _columns(group, "as_uls")
    by_face = group.members[0].kind == "slab" and sheet.detail != BRIEF
    faces = dict.fromkeys(column.where.split()[0] if by_face else "" for _, column in static)
    peaks = {face: _peak([pair for pair in static if pair[1].where.startswith(face)]) for face in faces}
    values = {face: column.values[point] for face, (_, column, point) in peaks.items()}
    most, cases = max(values.values(), default=0.0), dict[str, Case]()
    for face in sorted(faces, key=lambda face: -values[face]):
        member, column, point = peaks[face]
        if values[face] > 0 or not cases:
            equal = (c for c in columns_of(member, "as_req") if c.values[point] == values[face])
            roots = [c.root for c in (column, *equal) if c.root and c.where == column.where]
            title = f"Steel for strength, {column.where}"
            why = f"Most {f'{face} ' * bool(face)}steel is needed for strength here."
            cases[face] = _case(sheet, member, point, roots, title, why)
            if any(step.analysis for step in cases[face].worked.trace.steps) and sheet.detail != BRIEF:
                # A solver chose the steel of both faces, so the section is shown to hold with it.
                proof = [w.root for w in member.part.worst if _name(w.rule) == _SECTION]
                cases[face] = _case(sheet, member, point, [*roots, *proof], title, why)
                break
    yield from (replace(cases[face], part=_ULTIMATE) for face in faces if face in cases)
    if (needed := _columns(group, "as_req")) and (sheet.detail != BRIEF or not static):
        member, column, point = _peak(needed)
        if column.values[point] > most * 1.001 and column.root:
            title = f"Required steel, {column.where}"
            case = _case(sheet, member, point, [column.root], title, "Most steel is needed here.")
            solved = any(step.solve for step in case.worked.trace.steps)
            yield replace(
                case, part=_part(sheet, column.case[point] if column.case else "", _SERVICE if solved else _OTHER)
            )


def _largest(sheet: Sheet, group: Group, name: str, part: int, *after: str) -> Iterator[Case]:
    """A column where it is largest, `after` others at that point."""
    if pairs := _columns(group, name):
        member, column, point = _peak(pairs)
        if column.root and (column.values[point] > 0 or column.rule.layer.startswith("file")):
            title = ", ".join(filter(None, [column.rule.title, column.where]))
            roots = [*(c.root for first in after for c in columns_of(member, first) if c.root), column.root]
            yield replace(
                _case(sheet, member, point, roots, title, f"The column {name} of results.csv is largest here."),
                part=part,
            )


def _uncracked(sheet: Sheet, group: Group) -> Iterator[Case]:
    if (found := uncracked(group.members)) and len(found.names) == len(group.members) and found.column.root:
        why = f"No face cracks, so there is no crack width. This point is nearest to cracking: {found.margin}."
        case = _case(sheet, found.member, found.point, [found.column.root], "Uncracked", why)
        yield replace(case, part=_SERVICE)


def _check(sheet: Sheet, group: Group, entry: Worst) -> Case:
    member = next(member for member in group.members if member.name == entry.member)
    where = "; ".join(filter(None, [entry.where, entry.combination]))
    why = f"The utilisation is highest here{f' ({where})' if where else ''}: {utilisation_text(entry.utilisation)}."
    case = _case(sheet, member, entry.point, [entry.root], entry.rule.title, why)
    otherwise = _OTHER if not entry.root.state else _ULTIMATE if entry.root.state == "uls" else _SERVICE
    return replace(case, part=_part(sheet, entry.combination, otherwise), check=entry.rule.name)


def _failures(sheet: Sheet, member: MemberDesign) -> Iterator[Case]:
    """A point for each reason that no check's worst point shows."""
    shown = [w for w in member.part.worst if w.utilisation > LIMIT]
    for finding in (finding for finding in member.results.findings if finding.outcome in STATUSES):
        message = finding.message.lower()
        if any(finding.points[w.point] and (w.rule.otherwise or w.rule.title)[:25].lower() in message for w in shown):
            continue
        point = int(finding.points.argmax())
        title = f"Why a point {'fails' if finding.outcome == 'fail' else 'is not designable'}"
        case = _case(
            sheet, member, point, telling_roots(member.model, member.results.roots, point), title, finding.message
        )
        whole = case.worked.trace
        faults = [s for s in whole.steps if not s.valid or (s.kind == "condition" and s.rule.outcome in STATUSES)]
        texts = {s.number: [s.rule.otherwise, *(test.text for test in s.requires if not test.held)] for s in faults}
        fitting = [s for s in faults if any(text and text[:25].lower() in message for text in texts[s.number])]
        for step in (fitting or faults)[:1]:
            worked = replace(case.worked, trace=replace(whole, roots=(step.number,)))
            yield replace(case, worked=worked, part=_NOT_OK)


def _asked(sheet: Sheet, group: Group) -> Iterator[Case]:
    for name, points, combination in asked_points(sheet.design.job):
        for member in (member for member in group.members if member.name == name):
            status, utilisation = member.results.status, np.nan_to_num(member.results.utilisation)
            point = max(points, key=lambda point: (status.codes[point], utilisation[point]))
            place, roots = member.part.places[point], telling_roots(member.model, member.results.roots, point)
            why = f"The specification asks for this point{f' in {combination}' if combination else ''}."
            why += f" Its status is {status[point]}. {member.results.reason[point]}"
            worked = sheet.worked(name, place, member.model, point, roots, combination)
            yield Case(member, point, f"All results at {place}", why.strip(), worked, _ASKED)


def _checks(sheet: Sheet, group: Group, cases: list[Case]) -> Iterator[Case]:
    """Those that fail, the office's and the chief ones; then the most utilised, while there is room."""
    room = min(_STEPS // len(sheet.groups), _MOST_STEPS) - sum(case.length for case in cases)
    steps = (case.worked.trace.steps[root] for case in cases for root in case.worked.trace.roots)
    spare = {_name(step.rule) for step in steps if step.kind == "check"}  # another calculation shows the same
    spare |= {_SHEAR for _, column in _columns(group, "asw") if np.nanmax(column.values) > 0}

    def is_due(entry: Worst) -> bool:
        chief = _name(entry.rule) in _ALWAYS and _name(entry.rule) not in spare
        return chief or entry.utilisation > LIMIT or entry.rule.layer.startswith("file") or sheet.detail == FULL

    for entry in sorted(group.worst, key=lambda entry: (not is_due(entry), -entry.utilisation)):
        if is_due(entry) or (room > 0 and entry.utilisation > _AMPLE and _name(entry.rule) not in spare):
            case = _check(sheet, group, entry)
            if is_due(entry) or case.length <= room:
                room -= case.length
                yield case


def is_crowded(cases: list[Case]) -> bool:
    """Whether they take far more than a group's room, as where several checks fail."""
    return sum(case.length for case in cases if case.part != _ASKED) > 1.25 * _MOST_STEPS


def cases_of(sheet: Sheet, group: Group) -> list[Case]:
    if sheet.detail == BRIEF:
        return [*(_steel(sheet, group) if len(sheet.groups) == 1 else ()), *_asked(sheet, group)]
    cases = [*_steel(sheet, group), *_largest(sheet, group, "asw", _ULTIMATE, "v_rdc"), *_uncracked(sheet, group)]
    own = (c.rule for member in group.members for c in member.results.columns if c.rule.layer.startswith("file"))
    names = [rule.column for rule in own if not rule.governing] + ["s_prop"] * (sheet.detail == FULL)
    cases += [case for name in dict.fromkeys(names) for case in _largest(sheet, group, name, _OTHER)]
    failures: dict[str, Case] = {}
    for member in group.ranked:
        if len(failures) < _MOST_REASONS:
            failures = {case.why: case for case in _failures(sheet, member)} | failures
    cases += list(failures.values())[:_MOST_REASONS]
    return sorted([*cases, *_checks(sheet, group, cases), *_asked(sheet, group)], key=lambda case: case.part)


def anchors(sheet: Sheet, group: Group, cases: list[Case], prefix: str) -> dict[tuple[str, str], str]:
    """Where each check of the group is worked out, or has its line."""
    lines = {(entry.member, entry.rule.name): f"{prefix}-rest" for entry in group.worst if sheet.detail != BRIEF}
    return lines | {(case.member.name, case.check): f"{prefix}-{n}" for n, case in enumerate(cases, 1) if case.check}


def _calculation(sheet: Sheet, case: Case, anchor: str, proved: list[Solved]) -> Iterator[Block]:
    member, place = case.member, case.member.part.places[case.point]
    row = sheet.design.job.table.points.row(int(member.rows[case.point]), named=True)
    at = ", ".join(f"{axis} = {row[axis]:.10g} m" for axis in "xyz" if row[axis] is not None)
    place = f"{member.name}, {place}" if len(sheet.design.members) > 1 else place[:1].upper() + place[1:]
    yield Heading(case.title, 3, anchor)
    yield Paragraph(f"{place}{f' at {at}' if at else ''}. {case.why}", "quiet")
    yield case.worked
    for step in {step.analysis.solver: step for step in case.worked.trace.steps if step.analysis}.values():
        first = not proved  # only the group's first proof has a key and a picture
        if step.analysis and step.analysis not in proved:
            proof = proof_blocks(step, picture=first and case.part == _ULTIMATE, key=first)
            proved += [step.analysis] * bool(proof)
            yield from proof


def blocks(sheet: Sheet, group: Group, cases: list[Case], prefix: str) -> Iterator[Block]:
    proved: list[Solved] = []
    done = {case.check for case in cases}
    rest = [entry for entry in group.worst if entry.rule.name not in done and sheet.detail != BRIEF]
    for part, title in enumerate(_PARTS):
        own = [(number, case) for number, case in enumerate(cases, 1) if case.part == part]
        yield from [Heading(title, 2)] if (own or (rest and part == _OTHER)) and sheet.detail != BRIEF else []
        for number, case in own:
            yield from _calculation(sheet, case, f"{prefix}-{number}", proved)
        if rest and part == _OTHER:
            yield Heading("The remaining checks, each where it is highest", 3, f"{prefix}-rest")
            yield Calculation([last_entry(w.model, w.point, [w.root]) for w in rest])
