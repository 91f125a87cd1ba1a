"""Which rule rests on which, and the refusal of circles."""

from collections.abc import Iterator, Mapping
from functools import cache

from platecheck.base.errors import InputError
from platecheck.language.rule import Rule, Solve
from platecheck.language.tree import Apply, Name, Reduce, is_held

Visit = tuple[str, frozenset[str]]  # a rule, and the rules that are replaced while it is evaluated


class Dependencies:
    def __init__(self, rules: Mapping[str, Rule]) -> None:
        self.rules = rules
        self.uses = cache(self._uses)
        self._reach: dict[str, frozenset[str]] = {}

    def _uses(self, name: str) -> list[Name]:
        rule = self.rules[name]
        found, held = [Name(rule.over)], set[int]()  # a rule that is only held still is not used by that
        for expr in rule.parts:
            if isinstance(expr, Name) and id(expr) not in held:
                held |= {id(v.args[0]) for name, v in expr.bindings if isinstance(v, Apply) and is_held(name, v)}
                found.append(expr)
            elif isinstance(expr, Reduce):
                found += map(Name, expr.over)
        return [use for use in found if use.name in self.rules]

    def reach(self, name: str) -> frozenset[str]:
        """The rule and all that it may rest on."""
        if name not in self._reach:
            found, pending = {name}, [name]
            while pending:
                for use in self.uses(pending.pop()):
                    if use.name in self._reach:
                        found |= self._reach[use.name]
                    elif use.name not in found:
                        found.add(use.name)
                        pending.append(use.name)
            self._reach[name] = frozenset(found)
        return self._reach[name]

    def _next(self, visit: Visit) -> Iterator[Visit]:
        name, replaced = visit
        if isinstance(self.rules[name].form, Solve):
            replaced |= {name}
        for use in self.uses(name):
            # A subscript may lead to another instance; such circles show when a member is compiled.
            if use.name not in replaced and not use.subscripts:
                inner = replaced | {bound for bound, value in use.bindings if not is_held(bound, value)}
                if use.name not in inner:
                    yield use.name, inner and inner & self.reach(use.name)

    def refuse_cycles(self) -> None:
        done: set[Visit] = set()
        for start in self.rules:
            path: dict[Visit, Iterator[Visit]] = {(start, frozenset()): self._next((start, frozenset()))}
            while path:
                visit = next(path[next(reversed(path))], None)
                if visit is None:
                    done.add(path.popitem()[0])
                elif visit in path:
                    raise circle([self.rules[name] for name, _ in list(path)[list(path).index(visit) :]])
                elif visit not in done:
                    path[visit] = self._next(visit)


def circle(rules: list[Rule]) -> InputError:
    culprit = next((rule for rule in rules if rule.layer.startswith(("file", "annex"))), rules[0])
    names = " -> ".join(rule.name for rule in [*rules, rules[0]])
    return InputError(f"the rules form a cycle: {names}", "Break it, or write it as a `solve`.", culprit.place)
