"""Runs a graph's passes on all points: in blocks that fit the cache, on several threads."""

import os
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple, Protocol

import numpy as np

from platecheck.base.arrays import Array
from platecheck.evaluation import kernels
from platecheck.evaluation.plans import Plan
from platecheck.evaluation.source import Source
from platecheck.language.node import Node

_MOST_POINTS = 32_768  # in one task
# An envelope iterates on a few rows of each point, so its blocks are larger: by this factor, up to so many points.
_ENVELOPE_ROWS, _ENVELOPE_POINTS = 12, 8192
_ANALYSIS_ROWS = 3  # likewise for an analysis, which few rows reach


class Evaluated(NamedTuple):
    outputs: list[Array]
    solved: list[Array]  # the costly values that were at hand on the way: those of `solved_by`


class Elsewhere(Protocol):
    def expect(self, rows: int, schedule: "Schedule") -> None:
        """Work on so many points times combinations is likely to follow."""

    def begin(self, plans: list[Plan], source: Source, schedule: "Schedule") -> Callable[[], Evaluated] | None:
        """What waits for the results, if the work is taken on."""


@dataclass(frozen=True)
class Schedule:
    """How the work is cut up. Results do not depend on it."""

    block_rows: int = 65_536
    threads: int = field(default_factory=lambda: min(os.cpu_count() or 1, 4))
    progress: Callable[[float], None] | None = None  # is told the share of a pass that is done
    workers: Elsewhere | None = None


def solved_by(plans: list[Plan]) -> list[Node]:
    return [node for plan in plans[:-1] for node in plan.outputs if node.op == "part"]


def evaluate(plans: list[Plan], source: Source, schedule: Schedule, known: dict[Node, Array]) -> Evaluated:
    """`known` keeps the reductions over all points for later calls."""
    settled = dict(known)
    for plan in plans[:-1]:
        settled |= zip(plan.outputs, _Stage(plan, source, schedule, settled).run(), strict=True)
        for node in plan.across:
            args = [np.full(source.size, arg.value) if arg.constant else settled[arg] for arg in node.operands]
            settled[node] = known[node] = np.full(source.size, kernels.across(node.value, *args))
    return Evaluated(_Stage(plans[-1], source, schedule, settled).run(), [settled[node] for node in solved_by(plans)])


class _Stage:
    def __init__(self, plan: Plan, source: Source, schedule: Schedule, settled: dict[Node, Array]) -> None:
        self.source, self.schedule, self.settled = source, schedule, settled
        self.outputs, self.handed, self.early, self.late = plan.outputs, plan.handed, plan.early, plan.late
        self.fewest = 2 * schedule.threads if plan.iterates or plan.envelope else 2  # tasks, from which threads pay
        combinations = max((len(source.combinations[state]) for state in plan.states), default=1)
        self.block = max(schedule.block_rows // combinations, 1)
        if plan.envelope:
            self.block = min(self.block * _ENVELOPE_ROWS, _ENVELOPE_POINTS)
        elif plan.analysis:
            self.block *= _ANALYSIS_ROWS
        self.stop, self.local, self.finished = threading.Event(), threading.local(), count(1)

    def _empty(self, node: Node, size: int) -> Array:
        shape = (len(self.source.combinations[node.state]), size) if node.state else (size,)
        return np.empty(shape, dtype=bool if node.boolean else np.float64)

    def _input(self, node: Node, points: slice) -> Array:
        return self.settled[node][points] if node in self.settled else self.source.array(node, points)

    def _task(self, first: int, last: int, results: list[Array]) -> None:
        handed = [self._empty(node, last - first) for node in self.handed]
        buffers, calls = vars(self.local), self.early.calls
        with np.errstate(all="ignore"):  # what is not a number is found by its validity, not by warnings
            for start in range(first, last, self.block):
                if self.stop.is_set():
                    return
                points = slice(start, min(start + self.block, last))
                size = points.stop - start
                inputs = [self._input(node, points) for node in self.early.inputs]
                values = calls.run(inputs, buffers.setdefault(str(size), [None] * calls.buffer_count))
                for target, value in zip(handed, values, strict=True):
                    target[..., start - first : points.stop - first] = value
                if self.schedule.progress:
                    self.schedule.progress(next(self.finished) * self.block / self.source.size)
            others = [self._input(node, slice(first, last)) for node in self.late.inputs[len(handed) :]]
            for target, value in zip(results, self.late.calls.run(handed + others), strict=True):
                target[..., first:last] = value

    def run(self) -> list[Array]:
        size, threads = self.source.size, self.schedule.threads
        results = [self._empty(node, size) for node in self.outputs]
        step = self.block * max(min(size // (4 * threads), _MOST_POINTS) // self.block, 1)
        spans = [(first, min(first + step, size)) for first in range(0, size, step)]
        if threads == 1 or len(spans) < self.fewest:
            for span in spans:
                self._task(*span, results)
            return results
        with ThreadPoolExecutor(threads) as pool:
            try:
                for task in [pool.submit(self._task, *span, results) for span in spans]:
                    while not wait([task], timeout=0.1).done:  # an endless wait would not hear Ctrl-C
                        pass
                    task.result()
            finally:
                self.stop.set()  # on Ctrl-C the other threads end with their block
        return results
