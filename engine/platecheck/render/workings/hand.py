"""A calculation as it is written by hand: the path that governs, with the values beside it only stated."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import replace

from platecheck.evaluation.model import Model, Root
from platecheck.evaluation.steps import Step, Trace
from platecheck.language.functions import SLACK
from platecheck.language.tree import Apply, Expr, Term, terms
from platecheck.render.maths.digits import value_of
from platecheck.render.workings.folding import Folding
from platecheck.render.workings.tidy import winner
from platecheck.render.workings.working import MEETS, is_given

LONGEST = 48  # values on the path; what lies further back is stated
_ROOM = 12  # values, up to which side results are worked out too
_SLIGHT_CONSTANTS = 5  # that a side result may bring with it


def _governing(expr: Expr) -> Iterator[int]:
    """The steps that it names, but for those that lose a max or min, or are multiplied by zero."""
    if isinstance(expr, Apply):
        won = winner(expr) if expr.function in ("max", "min") else -1
        zeros = [arg for arg in expr.args if expr.function == "*" and value_of(arg) == 0]
        for arg in zeros[:1] or (expr.args if won < 0 else [expr.args[won]]):
            yield from _governing(arg)
    else:
        yield from terms(expr)


def _uses(step: Step) -> list[int]:
    trees = [
        *step.bounds,
        *filter(None, [step.formula]),
        *(test.condition for test in (*step.branches, *step.requires)),
    ]
    return list(dict.fromkeys(number for tree in trees for number in terms(tree)))


def _same(a: object, b: object) -> bool:
    return isinstance(a, float) and isinstance(b, float) and math.isclose(a, b, rel_tol=SLACK)


def _primes(steps: dict[int, Step], roots: list[int]) -> dict[int, int]:
    """Of two values of one rule in one combination, that nearer to the results has no prime."""
    found, nearest, earlier = dict[int, int](), list(roots), dict[str, list[Step]]()
    for number in nearest:
        step = steps[number]
        nearest += [used for used in _uses(step) if used not in nearest]
        earlier.setdefault(step.label, []).append(step)
        rivals = (each for each in earlier[step.label] if len({each.combination, step.combination} - {""}) < 2)
        found[number] = list(dict.fromkeys(each.result.value for each in rivals)).index(step.result.value)
    return found


class Hand:
    """Calculations of one point, which share their steps."""

    def __init__(self, model: Model, point: int) -> None:
        folding = Folding(model, point)
        self.step, self.starts = folding.step, folding.whole.starts
        self.worked: set[int] = set()
        self.roots: list[int] = []

    def _main(self, step: Step) -> list[int]:
        """What its value rests on, or why it has none."""
        if not step.valid:
            if broken := [n for test in step.requires if not test.held for n in terms(test.condition)]:
                return broken
            if faulty := [n for n in _uses(step) if not self.step(n).valid]:
                return faulty[:1]
        if step.kind == "analysis" and isinstance(step.formula, Apply):  # what it takes is stated, but for the forces
            return [number for arg in step.formula.args if isinstance(arg, Apply) for number in terms(arg)]
        return list(_governing(step.formula)) if step.formula else []

    def _stands_alone(self, step: Step) -> bool:
        """Whether it is a design of its own, as the steel that a check takes, or a choice found by trial."""
        envelope = bool(step.rule.column) and not (step.combination or step.constant or step.solve)
        return step.valid and (envelope or step.solve in ("iterate", "minimum", MEETS))

    def _path(self, start: int, most: int, constants: float = math.inf) -> tuple[set[int], bool]:
        """The new steps from one back to what is given, nearest first; and whether they got there."""
        first = self.step(start)
        sought = [first.result.value]
        if first.kind in ("check", "condition"):
            sought += [self.step(n).result.value for n in self._main(first)]
        found, pending, whole, left = set[int](), deque([start]), True, [most, constants]
        while pending:
            if (number := pending.popleft()) in found or number in self.worked:
                continue
            step = self.step(number)
            is_sought = step.solve in ("", MEETS) and any(_same(step.result.value, value) for value in sought)
            alone = number != start and self._stands_alone(step) and not is_sought
            if alone and not step.solve:
                continue
            if not is_given(step) and step.kind != "result":
                if left[step.constant] <= 0 and step.valid:
                    whole = False
                    continue
                left[step.constant] -= 1
            found.add(number)
            # What was found by trial shows its equation, whose own terms are beside the path.
            pending += [*(n for bound in step.bounds for n in terms(bound)), *([] if alone else self._main(step))]
        return found, whole

    def _length(self, numbers: Iterable[int]) -> int:
        return sum(not (step.constant or is_given(step)) for step in map(self.step, numbers))

    @property
    def length(self) -> int:
        """Its steps, without the given and constant ones."""
        return self._length(self.worked)

    def with_also(self, start: int, most: int) -> "Hand":
        other = copy(self)
        other.worked, other.roots = set(self.worked), list(self.roots)
        other.add(start, most)
        return other

    def add(self, start: int, most: int = LONGEST) -> None:
        """Works back from a step, over `most` steps at most. A short calculation only states its constants."""
        path, whole = self._path(start, most, math.inf if most > _SLIGHT_CONSTANTS else most)
        self.roots += [start] * (start not in self.roots)
        self.worked |= path | {start}
        if most <= _SLIGHT_CONSTANTS or not whole:
            return
        # Of the values beside the path, those in a formula come before those in a condition.
        steps = [step for step in map(self.step, sorted(path)) if step.kind != "analysis"]
        combinations, length = {"", *(step.combination for step in steps)}, self._length(path)
        for number in [used for step in steps if step.formula and not step.solve for used in terms(step.formula)]:
            more = self._side(number, _ROOM - length, combinations)
            steps += map(self.step, sorted(more))
            length += self._length(more)
        for number in 2 * [used for step in steps for used in _uses(step)]:  # one may open the way for another
            self._side(number, 0, combinations)

    def _side(self, number: int, room: int, combinations: set[str]) -> set[int]:
        """Works a side result out if that takes so many steps at most, or only one, and no further combination."""
        if number in self.worked or (step := self.step(number)).solve or step.rule.governing or not step.valid:
            return set()
        more, whole = self._path(number, max(room, 1), _SLIGHT_CONSTANTS)
        steps = [*map(self.step, more)]
        if not whole or any(step.combination not in combinations or step.analysis for step in steps):
            return set()
        if room < 1 and any(used not in self.worked and self._length([used]) for used in _uses(step)):
            return set()
        self.worked |= more
        return more

    def _shown(self, number: int) -> Step:
        step = self.step(number)
        if number in self.worked or is_given(step):
            return step
        how = "found by trial" if step.solve else ""
        bare = replace(step, formula=None, case=how, branches=(), requires=(), residual=None, analysis=None)
        return replace(bare, stated=True, constant=False, solve="", bounds=())

    def trace(self) -> Trace:
        """Numbered in reading order. A solve's equation follows it, as it may rest on the solution."""
        order: dict[int, int] = {}
        shown: dict[int, Step] = {}

        def visit(number: int) -> None:
            if number not in shown:
                step = shown[number] = self._shown(number)
                for used in [n for bound in step.bounds for n in terms(bound)] if step.solve else _uses(step):
                    visit(used)
                order[number] = len(order)
                for used in _uses(step) if step.solve else ():
                    visit(used)

        for root in self.roots:
            visit(root)
        steps: dict[int, Step] = {}
        for number in order:  # a step belongs to no combination if nothing that it still names does
            step = shown[number]
            tied = step.terms or step.stated or any(n not in steps or steps[n].combination for n in _uses(step))
            steps[number] = step if tied else replace(step, combination="")
        primes = _primes(steps, self.roots)

        def term(old: Term) -> Term:
            return old if old.step is None else replace(old, step=order[old.step], primes=primes[old.step])

        def tree(expr: Expr) -> Expr:
            if isinstance(expr, Apply):
                return Apply(expr.function, tuple(map(tree, expr.args)))
            return term(expr) if isinstance(expr, Term) else expr

        said: set[Expr] = set()

        def renumbered(step: Step) -> Step:
            tests = [
                tuple(replace(t, condition=tree(t.condition)) for t in each if t.condition not in said or not t.held)
                for each in (step.branches, step.requires)
            ]
            said.update(test.condition for test in (*step.branches, *step.requires))
            formula = step.formula and tree(step.formula)
            moved = replace(step, number=order[step.number], result=term(step.result), formula=formula)
            return replace(moved, branches=tests[0], requires=tests[1], bounds=tuple(map(tree, step.bounds)))

        return Trace(tuple(map(renumbered, steps.values())), tuple(order[root] for root in self.roots))


def by_hand(
    model: Model, point: int, roots: Iterable[Root], combination: str | None = None, most: int = LONGEST
) -> Trace:
    hand = Hand(model, point)
    for start in hand.starts(roots, combination):
        hand.add(start, most)
    return hand.trace()
