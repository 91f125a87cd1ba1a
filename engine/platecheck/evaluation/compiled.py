"""Rules are bound, and programs planned, once for all members, supports and strips that have like inputs."""

import threading
from dataclasses import replace
from weakref import WeakValueDictionary

from platecheck.evaluation.data import Data, Signature, Supply
from platecheck.evaluation.plans import Plans
from platecheck.language.binder import Binder
from platecheck.language.book import Book
from platecheck.language.governing import Governing
from platecheck.language.validity import Validity

# Graphs grow as they are used, so whoever may run beside another thread holds this.
IN_USE = threading.RLock()
_MOST_KEPT, _MOST_KEPT_NODES = 24, 60_000  # for later designs; a node takes some 2 kB with its instances and programs
_MOST_NODES = 200_000  # of a graph that is built on
_kept: dict[tuple[int, Signature], "Compiled"] = {}
_alive: WeakValueDictionary[tuple[int, Signature], "Compiled"] = WeakValueDictionary()  # these, and those of any model


class Compiled:
    def __init__(self, book: Book, supply: Supply, like: "Compiled | None" = None) -> None:
        data, self.signature = supply.data, supply.signature
        empty = Data(0, per_case={k: v[:0, :0].copy() for k, v in data.per_case.items()})
        empty = replace(empty, per_point={key: values[:0].copy() for key, values in data.per_point.items()})
        self.binder = Binder(book, Supply(supply.settings, empty, supply.all_combinations), self.signature.inputs)
        if like:
            self.binder.join(like.binder)
        names = {state: [c.name for c in group] for state, group in supply.combinations.items()}
        self.validity: Validity = like.validity if like else Validity(self.binder.graph)
        self.governing: Governing = like.governing if like else Governing(self.binder, names)
        self.plans: Plans = like.plans if like else Plans()


def _nearest(rules: int, wanted: Signature) -> Compiled | None:
    """One that has the same inputs but for some more or fewer, as a member has before and after its plate is solved."""
    found = {}
    for (other, signature), each in list(_alive.items()):
        if (other, signature.shape) == (rules, wanted.shape) and len(each.binder.graph) < _MOST_NODES:
            keys = [key for key, _ in signature.inputs ^ wanted.inputs]
            if len(keys) == len(set(keys)):
                found[len(keys)] = each
    return found[min(found)] if found else None


def _nodes_beside(latest: Compiled) -> int:
    return sum(map(len, {each.binder.graph for each in _kept.values()} - {latest.binder.graph}))


def compiled(book: Book, supply: Supply) -> Compiled:
    key = id(book.rules), supply.signature  # the rules stay alive with the entry, so their id is not used again
    _kept.pop(key, None)
    _kept[key] = _alive[key] = found = _alive.get(key) or Compiled(book, supply, _nearest(*key))
    while len(_kept) > _MOST_KEPT or _nodes_beside(found) > _MOST_KEPT_NODES:
        del _kept[next(iter(_kept))]
    return found
