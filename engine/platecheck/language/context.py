"""Where a rule is bound: its place, its limit state and the rules that are replaced there."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from platecheck.language.instance import At, Bound
from platecheck.language.rule import Rule

STATE = 1  # the bit that stands for the limit state


@dataclass(frozen=True, eq=False)
class Replacement:
    """A rule's value while another is evaluated, at the indices in `at`."""

    name: str
    at: tuple[tuple[str, str | int], ...]
    value: Bound
    state: str | None = None  # if set, it holds in this limit state alone
    held: "tuple[Replacement, ...] | None" = None  # if set, the rule has no value here, but is bound under these


class Context(NamedTuple):
    at: At
    state: str | None = None
    replaced: tuple[Replacement, ...] = ()
    rule: Rule | None = None

    def moved(self, at: At) -> "Context":
        return Context(at, self.state, self.replaced, self.rule)


class Bits(dict[str, int]):
    """A bit for each rule's name, as unions of hundreds of names are then cheap."""

    def __missing__(self, name: str) -> int:
        return self.setdefault(name, STATE << len(self) + 1)

    def of(self, names: Iterable[str]) -> int:
        return sum(map(self.__getitem__, set(names)))
