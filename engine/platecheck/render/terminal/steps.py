"""The steps of one point as lines of text: every one, or folded to fit the room."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from platecheck.design.explain import Explanation
from platecheck.evaluation.results import LIMIT, STATUSES
from platecheck.evaluation.steps import Step, Trace
from platecheck.language.tree import Term, walk
from platecheck.render.maths.boxes import pieces
from platecheck.render.maths.digits import number_text
from platecheck.render.terminal.summary import WIDTH, wrapped
from platecheck.render.workings.entries import provenance
from platecheck.render.workings.hand import LONGEST, Hand
from platecheck.render.workings.proof import proof_lines
from platecheck.render.workings.selection import Reading, own_indices
from platecheck.render.workings.working import Working, Writer, flag, is_given, line_text

_INDENT = " " * 6
_NOT_OK, _STEEL, _CHIEF, _CHECK, _REST = range(5)
_CHIEF_CHECKS = ("u_shear", "u_crack")
_SHORTER = 12  # steps
_WRITER = Writer(widest=0)


def _equation(working: Working) -> Iterator[str]:
    line = _INDENT
    for piece in (box.plain for box in pieces(working.equation, WIDTH / 2.6)):
        if len(line + piece) > WIDTH - 4 and line.strip():
            yield line.rstrip()
            line = _INDENT + "   "
        line += piece
    yield line + (f"  -> {working.verdict}" if working.verdict else "")


def _step_lines(step: Step, noted: set[str]) -> Iterator[str]:
    working, rule = _WRITER(step), step.rule
    context = "; ".join(filter(None, [step.where, step.combination]))
    given = step.kind in ("input", "default", "replaced")
    credit = [] if given else [", ".join(filter(None, [rule.source, step.clause])), flag(rule)]
    credit += [rule.layer] if not given and rule.layer != "code" and not flag(rule).startswith("from") else []
    heading = f"{step.number + 1:>4}  {rule.title}{f' ({context})' if context else ''}: {step.label}"
    yield heading + (f"  [{'; '.join(filter(None, credit))}]" if credit else "")
    yield from (_INDENT + line_text(line) for line in working.before)
    yield from _equation(working)
    yield from (_INDENT + line_text(line) for line in working.after)
    if rule.note and rule.note not in noted and step.kind != "replaced":
        noted.add(rule.note)
        yield f"{_INDENT}Note: {rule.note}"
    for term in step.terms:
        yield f"{_INDENT}{term.case}: {number_text(term.value, 7)} {step.result.unit} from {term.origin}"
    if step.origin or step.kind == "default":
        yield _INDENT + ("not given, so the default" if step.kind == "default" else f"from {step.origin}")


def _proof(step: Step, picture: bool = False) -> list[str]:
    return [_INDENT + line for line in proof_lines(step, picture)]


def every_step(trace: Trace) -> Iterator[str]:
    """With the proof of each solver's last solution."""
    noted, proved = set[str](), {step.analysis.solver: step.number for step in trace.steps if step.analysis}.values()
    for step in trace.steps:
        yield from ("", *_step_lines(step, noted), *(_proof(step, picture=True) if step.number in proved else ()))


def _short(step: Step) -> Iterator[str]:
    """A step on as few lines as it takes, under its title, rule and clause."""
    working = _WRITER(replace(step, case=""))
    context = "; ".join(filter(None, [*own_indices(step), step.combination]))
    credit = ", ".join(filter(None, [step.label, step.clause, flag(step.rule)]))
    title = step.rule.title + f": {step.case}" * bool(step.case) + f" ({context})" * bool(context)
    yield from wrapped(f"{title}  [{credit}]", "  ")
    yield from _equation(working)
    if remarks := [line_text(line) for line in (*working.before, *working.after)]:
        yield from wrapped("; ".join(remark[:1].lower() + remark[1:] for remark in remarks), _INDENT)


def _constant(step: Step) -> list[str]:
    *lines, last = _equation(_WRITER(step))
    credit = ", ".join(filter(None, [step.clause, flag(step.rule)]))
    return [*lines, last + f"  [{credit}]" * bool(credit)]


def _values(title: str, steps: list[Step]) -> list[str]:
    def text(step: Step) -> str:
        return _WRITER.result(step).plain.replace(" ", "\u00a0") + f"\u00a0({flag(step.rule)})" * bool(flag(step.rule))

    lines = wrapped("; ".join(map(text, steps)), _INDENT)
    return [f"  {title}", *(line.replace("\u00a0", " ") for line in lines)] if steps else []


def _forces(steps: list[Step]) -> Iterator[str]:
    for combination, each in groupby(steps, lambda step: step.combination):
        forces = list(each)
        cases = ", ".join(dict.fromkeys(term.case for step in forces for term in step.terms))
        found = provenance(forces)
        yield from wrapped(f"Forces in {combination}, from {cases}  [{'; '.join(found.rows)}]", "  ")
        for step in forces:
            *lines, last = _equation(_WRITER(step))
            yield from (*lines, last + (f"  (raw {found.raw[step.number]})" if step.number in found.raw else ""))
        names = ((", ".join(_WRITER.symbols(s.result).plain for s in own), c) for c, own in found.changes.items())
        yield from wrapped("; ".join(map(": ".join, names)), _INDENT)


class _Page:
    """Sets one trial after another, and each step only once."""

    def __init__(self) -> None:
        self._known: dict[object, list[str]] = {}

    def _set(self, step: Step, write: Callable[[Step], Iterable[str]]) -> list[str]:
        trees = [*filter(None, [step.formula]), *(test.condition for test in (*step.branches, *step.requires))]
        primes = [part.primes for tree in (step.result, *trees) for part in walk(tree) if isinstance(part, Term)]
        if (key := (write, step.label, step.combination, step.result.value, *primes)) not in self._known:
            self._known[key] = list(write(step))
        return self._known[key]

    def lines(self, trace: Trace) -> list[str]:
        steps = Reading(trace).in_order(set(range(len(trace.steps))))
        proved = {step.analysis.solver: step for step in trace.steps if step.analysis}.values()
        kinds: dict[str, list[Step]] = {kind: [] for kind in ("force", "given", "constant", "stated", "worked")}
        for step in steps:
            kind = "given" if is_given(step) else "constant" if step.constant else "stated" if step.stated else "worked"
            kinds["force" if step.terms else "worked" if step.number in trace.roots else kind].append(step)
        lines = ["", *_forces(kinds["force"]), *_values("Given", kinds["given"])]
        lines += ["  The same at all points"] * bool(kinds["constant"])
        lines += [line for step in kinds["constant"] for line in self._set(step, _constant)]
        lines += _values("Taken without their working", kinds["stated"])
        for is_result, each in groupby(kinds["worked"], lambda step: step.kind == "result"):
            if is_result:
                lines += _values("From that solution", list(each))
                continue
            for step in each:
                lines += self._set(step, _short)
                lines += self._set(step, _proof) if any(step is other for other in proved) else []
        return lines


def _urgency(step: Step) -> tuple[int, float]:
    value = step.result.value if isinstance(step.result.value, float) else 0.0
    graded = step.rule.outcome in STATUSES
    if not step.valid or (graded and (step.kind == "condition" or (step.kind == "check" and value > LIMIT))):
        return _NOT_OK, -value
    if step.rule.governing or step.rule.column == "asw":
        return _STEEL if value else _REST, -value
    if step.kind == "check" or step.rule.layer.startswith("file"):
        return _CHIEF if step.rule.name in _CHIEF_CHECKS or step.rule.layer.startswith("file") else _CHECK, -value
    return _CHECK if step.kind == "condition" and step.rule.outcome == "warning" else _REST, 0.0


def folded(explanation: Explanation, room: int) -> list[str]:
    """The calculations that matter most, while they fit into so many lines. Of a check, its worst place."""
    hand, page = Hand(explanation.model, explanation.index), _Page()
    starts = sorted(hand.starts(explanation.roots, explanation.combination), key=lambda n: _urgency(hand.step(n)))
    few, lines, checked = len({root.rule for root in explanation.roots}) <= 3, list[str](), set[str]()
    for start in starts:
        step, (rank, _) = hand.step(start), _urgency(hand.step(start))
        if not few and (step.rule.name in checked or (rank == _REST and not explanation.combination)):
            continue
        checked |= {step.rule.name} if rank != _STEEL and not explanation.combination else set()
        for most in (LONGEST, _SHORTER, 1) if rank <= _CHIEF or few else (LONGEST, 1):
            trial = hand.with_also(start, most)
            if len(lines) + 2 * trial.length - 2 * hand.length > room:  # a step takes two lines at least
                continue
            if len(longer := page.lines(trial.trace())) <= room - 2:
                hand, lines = trial, longer
                break
    advice = "This is the path that governs. --result NAME works out one result, and --all prints every step."
    return [*lines, "", advice]
