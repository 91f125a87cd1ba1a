"""Like members, which share a chapter; and how much of everything the sheet shows."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from platecheck.design.outcome import Design
from platecheck.design.parts import MemberDesign, Worst
from platecheck.evaluation.model import Model, Root
from platecheck.evaluation.trace import trace
from platecheck.forces.table import listing
from platecheck.render.notices import gravity, worst_checks
from platecheck.render.pages.document import Worked
from platecheck.render.plots.plan import PIXELS, Plan, plan_of
from platecheck.render.workings.hand import LONGEST, by_hand

BRIEF, NORMAL, FULL = DETAILS = ("brief", "normal", "full")
_MOST_GROUPS = 6  # of more, members of one kind and method are alike whatever their sections


@dataclass(frozen=True, eq=False)
class Group:
    members: list[MemberDesign]

    @property
    def title(self) -> str:
        kind = self.members[0].kind.replace("-", " ").capitalize() + "s" * (len(self.members) > 1)
        return f"{kind}: {listing([member.name for member in self.members], 4)}"

    @cached_property
    def worst(self) -> list[Worst]:
        return worst_checks([member.part for member in self.members], self.members)

    @cached_property
    def ranked(self) -> list[MemberDesign]:
        return sorted(self.members, key=lambda member: -gravity(member))


def _design_of(member: MemberDesign) -> tuple[object, ...]:
    return member.kind, member.method.name, *(pick.variant for pick in member.model.book.picks.values())


def _section_of(member: MemberDesign) -> tuple[object, ...]:
    values = member.model.settings.values
    return *_design_of(member), *sorted((key, value) for key, (value, _) in values.items())


def _concrete_of(member: MemberDesign) -> tuple[object, ...]:
    """Without its bars, which differ in every member once they are detailed."""
    values, rules = member.model.settings.values, member.model.book.rules
    own = ((key, value) for key, (value, _) in values.items() if "layer" not in rules[key.partition("[")[0]].indices)
    return *_design_of(member), *sorted(own)


class _Plans(dict[str, Plan | None]):
    """Each member's, made when it is first asked for. Of many members, each has fewer pixels."""

    def __init__(self, design: Design) -> None:
        self.design, self.pixels = design, max(PIXELS // max(len(design.members) // 2, 1), PIXELS // 12)

    def __missing__(self, member: str) -> Plan | None:
        plan = plan_of(self.design.job, member, self.pixels)
        detailed = "bars" in self.design.listings  # its many zones have plans of their own
        return self.setdefault(member, replace(plan, zones={}) if plan and detailed else plan)


@dataclass(frozen=True, eq=False)
class Sheet:
    design: Design
    detail: str

    def by_detail(self, brief: int, normal: int, full: int) -> int:
        return (brief, normal, full)[DETAILS.index(self.detail)]

    @cached_property
    def plans(self) -> Mapping[str, Plan | None]:
        return _Plans(self.design)

    @cached_property
    def groups(self) -> list[Group]:
        for alike in (_concrete_of, _design_of):
            found: dict[object, list[MemberDesign]] = {}
            for member in (member for member in self.design.members if len(member.rows)):
                found.setdefault(alike(member), []).append(member)
            if len(found) <= _MOST_GROUPS:
                break
        return [Group(members) for members in found.values()]

    def _first_alike(self, alike: Callable[[MemberDesign], object]) -> dict[str, str]:
        first: dict[object, str] = {}
        return {member.name: first.setdefault(alike(member), member.name) for member in self.design.members}

    @cached_property
    def twins(self) -> dict[str, str]:
        """For each member, the first with the same section and materials, whose constants it shares."""
        return self._first_alike(_section_of)

    @cached_property
    def cousins(self) -> dict[str, str]:
        """Likewise, whatever their bars."""
        return self._first_alike(_concrete_of)

    def worked(
        self,
        member: str,
        place: str,
        model: Model,
        point: int,
        roots: Iterable[Root],
        combination: str | None = None,
        most: int = LONGEST,
    ) -> Worked:
        """A calculation, as by hand and of `most` steps at most; in a full sheet, with every step."""
        full = self.detail == FULL
        steps = trace(model, point, roots, combination) if full else by_hand(model, point, roots, combination, most)
        return Worked(steps, self.twins[member], f"{member}, {place}", not full, self.cousins[member])


def sheet_of(design: Design) -> Sheet:
    return Sheet(design, design.job.spec.document.get("sheet", {}).get("detail", NORMAL))
