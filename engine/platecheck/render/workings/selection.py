"""Which steps of a trace its results rest on, and in which order they are read."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache

from platecheck.evaluation.steps import Step, Trace
from platecheck.language.rule import Input
from platecheck.language.tree import Expr, Literal, Name, terms
from platecheck.render.maths.boxes import Box, word
from platecheck.render.maths.digits import USUAL
from platecheck.render.workings.working import Writer, is_given

_BLANK = word("")
_GEOMETRY = {"face", "direction", "layer"}


def own_indices(step: Step) -> list[str]:
    """The facet, bar size or the like that it belongs to, in words."""
    words = zip(step.rule.indices, step.where.split(", "), strict=False)
    return [text for index, text in words if index not in _GEOMETRY]


@dataclass(frozen=True)
class _Noter(Writer):
    """Goes through a working only to note the steps that it names."""

    named: set[int] = field(default_factory=set)

    def symbols(self, expr: Expr) -> Box:
        self.named.update(terms(expr))
        return _BLANK

    def digits(self, expr: Expr) -> int:
        return USUAL

    def numbers(self, expr: Expr, digits: int | None = None) -> Box:
        return _BLANK


class Reading:
    """A trace as the sheet states it: without the conditions that only reflect what the specification says."""

    def __init__(self, trace: Trace, folded: bool = False) -> None:
        self.folded = folded
        self.steps, self.roots = trace.steps, trace.roots
        self.uses = cache(self._uses)
        self.is_constant = cache(self._is_constant)
        self.supposes = cache(self._supposes)
        self.is_geometry = cache(self._is_geometry)
        self.is_material = cache(self._is_material)

    def worth_stating(self, fact: Expr) -> bool:
        return any(self.steps[n].rule.type == "number" or not self.steps[n].constant for n in terms(fact))

    def _uses(self, number: int) -> list[int]:
        noter = _Noter(worth_stating=self.worth_stating)
        noter(self.steps[number])
        return sorted(noter.named - {number})

    def _is_constant(self, number: int) -> bool:
        """Whether it holds for the whole member, as do all the steps it names."""
        step = self.steps[number]
        if not step.constant or number in self.roots or step.rule.scope != "point" or own_indices(step):
            return False
        if step.kind == "replaced" or step.solve:
            return False
        return all(used < number and self.is_constant(used) for used in self.uses(number))

    def _is_material(self, number: int) -> bool:
        """Whether it is a constant that has nothing to do with the bars."""
        plain = self.is_constant(number) and not self.steps[number].rule.indices
        return plain and all(map(self.is_material, self.uses(number)))

    def _is_geometry(self, number: int) -> bool:
        """Whether it rests on the section alone, and so is the same wherever it has the same value."""
        step = self.steps[number]
        if step.combination or step.stated or step.solve or step.analysis or number in self.roots:
            return False
        uses = self.uses(number)
        return all(used < number and self.is_geometry(used) for used in uses)

    def _supposes(self, number: int) -> frozenset[str]:
        """The rules that stand at other values than their own in this step, on the word of a later one."""
        step, form = self.steps[number], self.steps[number].rule.form
        found = {name for used in self.uses(number) if used < number for name in self.supposes(used)}
        if step.kind == "replaced":
            is_argument = isinstance(form, Input) and form.origin == "argument"
            is_argument = is_argument or (self.folded and not isinstance(step.formula, Literal))
            return frozenset(found if is_argument else {*found, step.rule.name})
        names = (part for part in step.rule.parts if isinstance(part, Name))
        return frozenset(found - {name for part in names for name, _ in part.bindings})

    def reach(self, starts: Iterable[int], stop: Callable[[int], bool]) -> set[int]:
        """These steps and all that they use. A step at which to stop is included, but not what it uses."""
        found, pending = set(starts), list(starts)
        while pending:
            if not stop(number := pending.pop()):
                fresh = set(self.uses(number)) - found
                found |= fresh
                pending += fresh
        return found

    def _following(self, number: int, left: set[int]) -> list[int]:
        """What is read right after a step: a solver's results, or what an equation takes from its own solution."""
        if self.steps[number].analysis:
            results = (n for n in left if self.steps[n].kind == "result" and self.uses(n) == [number])
            return sorted(results, key=lambda n: self.steps[n].rule.place.line or 0)
        named = self.uses(number) if self.steps[number].solve else []
        return [n for n in named if n in left and number in self.reach([n], lambda m: m == number)]

    def in_order(self, numbers: set[int]) -> list[Step]:
        """The forces first, as in a hand calculation; then each step after those that it uses."""
        forces = [self.steps[number] for number in numbers if self.steps[number].terms]
        ordered = sorted(forces, key=lambda step: (step.combination, step.rule.place.line or 0))
        left, waiting = numbers - {step.number for step in ordered}, set[int]()

        def visit(number: int) -> None:
            if number in left:
                left.remove(number)
                waiting.add(number)
                following = self._following(number, left)
                for used in self.uses(number):
                    if used not in following:
                        visit(used)
                waiting.remove(number)
                ordered.append(self.steps[number])
                for later in following:
                    if not waiting & self.reach([later], lambda n: n not in left):
                        visit(later)

        for number in (*self.roots, *sorted(numbers)):
            visit(number)
        return ordered

    def _topic(self, step: Step) -> object:
        """What the values of one step of a hand calculation have in common."""
        alone = not self.folded or step.stated or is_given(step) or step.kind in ("check", "condition")
        return step.number if alone else (step.part_of or step.rule.name, *own_indices(step))

    def gathered(self, ordered: list[Step]) -> list[list[Step]]:
        """Values of one topic side by side, wherever nothing between them rests on the first and leads to the last."""
        groups: list[list[Step]] = []
        needs: list[set[int]] = []  # the groups that each uses
        homes: dict[int, int] = {}
        topics: dict[object, list[int]] = {}

        def rests_on(starts: set[int], group: int) -> bool:
            while group not in starts and (more := {n for start in starts for n in needs[start]} - starts):
                starts = starts | more
            return group in starts

        def takes(group: int, step: Step, used: set[int]) -> bool:
            steps = [*groups[group], step]
            if sum(bool(each.analysis) for each in steps) > 1:
                return False
            solved = {homes[n] for n in self.uses(step.number) if n in homes and self.steps[n].solve}
            if not all(rests_on({group}, other) for other in solved):  # it would hold the others up
                return False
            return len({each.combination for each in steps} - {""}) < 2 and not rests_on(used - {group}, group)

        for step in ordered:
            used = {homes[number] for number in self.uses(step.number) if number in homes}
            alike = topics.setdefault(self._topic(step), [])
            home = next((group for group in reversed(alike) if takes(group, step, used)), len(groups))
            if home == len(groups):
                alike.append(home)
                groups.append([])
                needs.append(set())
            groups[home].append(step)
            needs[home] |= used - {home}
            homes[step.number] = home
        order: dict[int, None] = {}

        def visit(group: int) -> None:
            if group not in order:
                for used in sorted(needs[group]):
                    visit(used)
                order[group] = None

        for group in reversed(dict.fromkeys(reversed(homes.values()))):
            visit(group)
        return [self._as_written(groups[group]) for group in order]

    def _as_written(self, steps: list[Step]) -> list[Step]:
        """In the order of their rule files, as far as each still follows those that it uses."""
        earlier, found = {step.number: n for n, step in enumerate(steps)}, dict[int, Step]()
        files = [step.rule.place.file for step in steps]

        def visit(step: Step) -> None:
            if step.number not in found:
                for used in sorted(earlier[n] for n in self.uses(step.number) if n in earlier):
                    if used < earlier[step.number]:
                        visit(steps[used])
                found[step.number] = step

        def place(step: Step) -> tuple[bool, int, int]:
            return step.kind == "replaced", files.index(step.rule.place.file), step.rule.place.line or 0

        for step in sorted(steps, key=place):
            visit(step)
        return list(found.values())
