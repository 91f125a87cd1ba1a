"""Where each step of a report's traces stands: once, in reading order, and in the basis if many calculations use it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from platecheck.evaluation.steps import Step
from platecheck.language.tree import Term, Value
from platecheck.render.pages.document import Block, Constants, Worked
from platecheck.render.workings.entries import GIVEN
from platecheck.render.workings.selection import Reading
from platecheck.render.workings.working import flag, is_given

_COMMON = 2  # a constant that so many calculations use stands in the basis
_ANYWHERE = "section"  # the place of what follows from the section alone


class Key(NamedTuple):
    """What makes two traces' steps the same. `place` is None for a constant of the member."""

    member: str
    place: object
    label: str
    combination: str
    kind: str
    value: Value | None


@dataclass(eq=False)
class Row:
    """The steps of one entry. Those of a `listed` one stand with their values alone."""

    parts: list[tuple["Section", Step]] = field(default_factory=list)
    listed: bool = False
    number: int = 0

    @property
    def first(self) -> Step:
        return self.parts[0][1]

    @property
    def topic(self) -> str:
        """Its title, if it works out several rules."""
        return self.first.part_of if len({step.rule.name for _, step in self.parts}) > 1 else ""


@dataclass(eq=False)
class Section:
    request: Worked
    reading: Reading
    rows: list[Row] = field(default_factory=list)
    earlier: list[Step] = field(default_factory=list)  # those that it uses and an earlier section has
    needed: set[int] = field(default_factory=set)
    constants: set[int] = field(default_factory=set)  # that it rests on

    @cached_property
    def combination(self) -> str:
        """The one that goes without saying, as most of its steps have it."""
        names = Counter(step.combination for row in self.rows for _, step in row.parts if step.combination)
        return max(names, key=names.__getitem__, default="")

    def key(self, number: int) -> Key:
        step = self.reading.steps[number]
        place = None if self.reading.is_constant(number) else self.request.place or self
        if place and self.request.close and step.kind not in GIVEN and self.reading.is_geometry(number):
            place = _ANYWHERE
        owner = self.request.like if self.request.like and self.reading.is_material(number) else self.request.member
        return Key(owner, place, step.label, step.combination, step.kind, step.result.value)

    def lists(self, step: Step) -> bool:
        plain = step.stated or (is_given(step) and not step.terms and step.number not in self.reading.roots)
        return plain and self.request.close

    def joins_last(self, step: Step) -> bool:
        """Whether it is one more force or result of those before it, or only another name for the step before it."""
        if not self.rows or self.rows[-1].listed or step.number in self.reading.roots:
            return False
        last, uses = self.rows[-1].parts[-1][1], self.reading.uses
        if step.terms or last.terms:
            return bool(step.terms and last.terms) and step.combination == last.combination
        if step.kind == "result":
            return uses(step.number) == [self.rows[-1].first.number]
        plain = isinstance(step.formula, Term) and not (step.case or step.solve or flag(step.rule) or last.constant)
        return plain and uses(step.number) == [last.number] and step.clause in ("", last.clause)


class Sequencer:
    def __init__(self, blocks: Sequence[Block]) -> None:
        self.rows: dict[Key, Row] = {}
        self.sections = {id(block): self._section(block) for block in blocks if isinstance(block, Worked)}
        self._bases = {block.member: self._basis(block.member) for block in blocks if isinstance(block, Constants)}
        for section in self.sections.values():
            listed = [row for row in section.rows if row.listed]
            rest = [row for row in section.rows if not row.listed]
            forces = next((n for n, row in enumerate(rest) if not row.first.terms), len(rest))
            listed.sort(key=lambda row: row.first.stated)
            section.rows = [*rest[:forces], *self._together(listed), *rest[forces:]]
        self.ordered = [row for block in blocks for row in self.rows_of(block)]
        self.first: dict[str, Row] = {}  # where each rule is first worked out
        for number, row in enumerate(self.ordered, 1):
            row.number = number
            for _, step in () if row.listed else row.parts:
                self.first.setdefault(step.rule.name, row)
        self._versions: dict[tuple[object, ...], dict[Value | None, bool]] = {}  # and whether each is supposed
        for section in self.sections.values():
            for number in sorted(section.needed, key=lambda n: (section.reading.steps[n].result.primes, n)):
                versions = self._versions.setdefault(self._quantity(section, number), {})
                versions.setdefault(section.key(number).value, bool(section.reading.supposes(number)))

    def rows_of(self, block: Block) -> list[Row]:
        if isinstance(block, Constants):
            return self._bases[block.member]
        return self.sections[id(block)].rows if isinstance(block, Worked) else []

    @staticmethod
    def _quantity(section: Section, number: int) -> tuple[object, ...]:
        key = section.key(number)
        return key.member, key.place and (section.request.place or section), key.label, key.combination

    def primes(self, section: Section, number: int) -> int:
        """None for a quantity's own value; one or more for each that rests on other rules being replaced."""
        key, unindexed = section.key(number), not section.reading.steps[number].rule.indices
        versions = self._versions.get((section.request.like, None, key.label, ""), {}) if unindexed else {}
        versions = versions | self._versions.get((key.member, None, key.label, ""), {})
        quantity = self._quantity(section, number)
        versions = versions | self._versions.get(quantity, {}) | self._versions.get((*quantity[:3], ""), {})
        versions.setdefault(key.value, False)
        return sorted(versions, key=versions.__getitem__).index(key.value) + all(versions.values())

    def in_basis(self, key: Key) -> bool:
        return any(self.rows[key] in rows for rows in self._bases.values())

    def _section(self, request: Worked) -> Section:
        section = Section(request, reading := Reading(request.trace, request.close))

        def shown(number: int) -> bool:
            row = self.rows.get(section.key(number))
            return row is not None and (reading.steps[number].stated or not row.first.stated)

        section.needed = needed = reading.reach(reading.roots, shown)
        section.constants = reading.reach(list(filter(reading.is_constant, needed)), lambda _: False)
        section.earlier = [reading.steps[number] for number in sorted(needed) if shown(number)]
        for steps in reading.gathered([step for step in reading.in_order(needed) if not shown(step.number)]):
            for n, step in enumerate(step for step in steps if not shown(step.number)):
                if not n and (section.lists(step) or len(steps) > 1 or not section.joins_last(step)):
                    section.rows.append(Row(listed=section.lists(step)))
                section.rows[-1].parts.append((section, step))
                self.rows[section.key(step.number)] = section.rows[-1]
        return section

    def _together(self, rows: list[Row]) -> list[Row]:
        """One entry for these listed ones, with the values of each rule side by side."""
        names = list(dict.fromkeys(row.first.rule.name for row in rows))
        parts = [part for row in rows for part in row.parts]
        parts.sort(key=lambda part: (names.index(part[1].rule.name), part[1].label))
        whole, former = Row(parts, listed=True), set(rows)
        keys = (section.key(step.number) for section, step in parts)
        self.rows |= {key: whole for key in keys if self.rows[key] in former}
        return [whole] if parts else []

    def _basis(self, member: str) -> list[Row]:
        """Takes the member's given and common constants out of its sections, with one row for each rule."""
        sections = [section for section in self.sections.values() if section.request.member == member]
        users = Counter(name for s in sections for name in {s.reading.steps[n].rule.name for n in s.constants})
        rules: dict[str, list[Row]] = {}
        for row in (row for section in sections for row in section.rows):
            for section, step in (part for part in row.parts if part[0].key(part[1].number).place is None):
                rules.setdefault(step.rule.name, []).append(Row([(section, step)], row.listed))
        topics = list(dict.fromkeys(rows[0].first.rule.place.file for rows in rules.values()))
        seen, ordered = set[str](), list[Row]()

        def take(name: str) -> None:
            """Each rule comes after those that it uses."""
            if name not in seen and name in rules:
                seen.add(name)
                for section, step in (row.parts[0] for row in rules[name]):
                    for used in section.reading.uses(step.number):
                        take(section.reading.steps[used].rule.name)
                parts = sorted((row.parts[0] for row in rules[name]), key=lambda part: part[1].label)
                ordered.append(Row(parts, all(row.listed for row in rules[name])))

        def order(step: Step) -> tuple[bool, int, int]:
            return step.kind not in GIVEN, topics.index(step.rule.place.file), step.rule.place.line or 0

        for row in sorted((rows[0] for rows in rules.values()), key=lambda row: order(row.first)):
            section, step = row.parts[0]
            # What follows from the materials or the geometry alone would only hold up the calculation of a point.
            loaded = any(each.terms for each in section.reading.steps)
            basic = loaded and not row.listed and (section.reading.is_material(step.number) or not step.clause)
            if step.kind in GIVEN or basic or users[step.rule.name] >= min(_COMMON, len(sections)):
                take(step.rule.name)
        moved = {id(step) for row in ordered for _, step in row.parts}
        for section in sections:
            for row in section.rows:
                row.parts = [part for part in row.parts if id(part[1]) not in moved]
            section.rows = [row for row in section.rows if row.parts]
        self.rows |= {section.key(step.number): row for row in ordered for section, step in row.parts}
        listed = sorted((row for row in ordered if row.listed), key=lambda row: row.first.kind not in GIVEN)
        kinds = groupby(listed, lambda row: row.first.kind in GIVEN)
        return [*(row for _, rows in kinds for row in self._together([*rows])), *(r for r in ordered if not r.listed)]
