"""Runs a graph on all points: in blocks that fit the cache, on several threads or processes."""

import math
import os
import threading
import time
from collections.abc import Callable, Hashable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from platecheck.base.arrays import Array
from platecheck.evaluation import kernels
from platecheck.evaluation.program import program
from platecheck.evaluation.workers import Workers
from platecheck.language.node import Node, reachable

_MOST_POINTS = 32_768  # in one task
# An envelope iterates on a few rows of each point, so its blocks are larger: by this factor, up to so many points.
_ENVELOPE_ROWS, _ENVELOPE_POINTS = 12, 8192
_ANALYSIS_ROWS = 3  # likewise for an analysis, which few rows reach
_PER_BYTE = 20e-9  # seconds of work for each byte of input, from which sending it to another process costs little


@dataclass(frozen=True)
class Schedule:
    """How the work is cut up. Results do not depend on it."""

    block_rows: int = 65_536
    threads: int = field(default_factory=lambda: min(os.cpu_count() or 1, 4))
    progress: Callable[[float], None] | None = None  # is told the share of a pass that is done
    workers: Workers | None = None  # as many as there are threads, each of which then feeds one


class Source(Protocol):
    @property
    def size(self) -> int: ...

    def combination_count(self, state: str) -> int: ...

    def array(self, node: Node, points: slice) -> Array:
        """The values of an input node."""


class Plans(dict[Hashable, list["_Plan"]]):
    """The passes over the points that give some outputs, kept for all data that share the graph."""

    def of(self, outputs: list[Node], known: Iterable[Node]) -> list["_Plan"]:
        if (key := (tuple(outputs), frozenset(known))) not in self:
            settled, plans = set(key[1]), []
            while waiting := _waiting(nodes := reachable(outputs, settled), settled):
                ready = _ready(nodes, outputs, waiting, settled)
                due = [n for n in nodes if n in waiting and waiting.isdisjoint(n.operands)]
                across = [n for n in due if n.op == "across"]
                plans.append(_Plan(ready, settled, across))
                settled |= {*ready, *across}
                if parts := [n for n in nodes if n.op == "part" and n.operands[0] in due]:
                    plans.append(_Plan(parts, settled, []))
                    settled |= {*parts}
            self[key] = [*plans, _Plan(outputs, settled, [])]
        return self[key]


def evaluate(
    outputs: Sequence[Node],
    source: Source,
    schedule: Schedule,
    known: dict[Node, Array],
    plans: Plans,
    costly: dict[Node, Array],
) -> list[Array]:
    """Each output at all points. `known` keeps the reductions over all points for later calls.

    `costly` gets the solved values that were at hand on the way.
    """
    settled = dict(known)
    *first, last = plans.of([node.core for node in outputs], known)
    for plan in first:
        settled |= zip(plan.outputs, _Stage(plan, source, schedule, settled).run(), strict=True)
        for node in plan.across:
            args = [np.full(source.size, arg.value) if arg.constant else settled[arg] for arg in node.operands]
            settled[node] = known[node] = np.full(source.size, kernels.across(node.value, *args))
    costly.update((node, values) for node, values in settled.items() if node.op == "part")
    return _Stage(last, source, schedule, settled).run()


def _waiting(nodes: list[Node], settled: set[Node]) -> set[Node]:
    """The nodes that rest on a reduction over all points, or on an envelope, which is not yet made."""
    waiting = set[Node]()
    for node in nodes:
        if node not in settled and (node.op in ("across", "envelope") or not waiting.isdisjoint(node.operands)):
            waiting.add(node)
    return waiting


def _ready(nodes: list[Node], outputs: list[Node], waiting: set[Node], settled: set[Node]) -> list[Node]:
    """The points' values that can be had now and are wanted later. Rows are too many to keep."""
    wanted, ready = set(outputs), []
    for node in reversed(nodes):
        if node in wanted and node not in settled and not node.constant:
            if node in waiting or node.state:
                wanted.update(node.operands)
            else:
                ready.append(node)
    return ready


def _with_rows(nodes: list[Node], settled: set[Node]) -> set[Node]:
    """The nodes that are computed block by block. The rest follows in longer arrays, which is quicker."""
    roots, unguarded, guards = set[Node](), set[Node](), set[Node]()
    for node in nodes:
        if node in settled:
            continue
        if uses_rows := node.state or any(operand.state for operand in node.operands):
            roots.add(node)
        # The cases around a costly solve stay with it, so that it runs only where they lead to it.
        if node.op == "select" and not node.state and (unguarded | guards) & {*node.operands[1:]}:
            guards.add(node)
        elif (node.op in ("solve", "analysis") and uses_rows) or not unguarded.isdisjoint(node.operands):
            unguarded.add(node)
        if node.op == "part" and node.operands[0] in roots:
            roots.add(node)
    early = set(reachable(roots | guards, settled))
    return early | {node for node in nodes if node.op == "part" and node.operands[0] in early}


class _Plan:
    """One pass over the points, and the reductions over all of them that can be made after it."""

    def __init__(self, outputs: list[Node], settled: set[Node], across: list[Node]) -> None:
        self.outputs, self.across = outputs, across
        nodes = reachable(outputs, settled)
        early = _with_rows(nodes, settled)
        late = [node for node in nodes if node not in early and node not in settled]
        handed = {*outputs, *(operand for node in late for operand in node.operands)}
        self.handed = [n for n in nodes if n in early and n in handed and not n.constant and n not in settled]
        self.early = program(self.handed, [node for node in nodes if node in settled and node in early])
        self.late = program(outputs, self.handed + [node for node in nodes if node in settled])
        self.states = {node.state for node in nodes if node.state}
        self.analysis = any(node.op == "analysis" for node in nodes)
        self.envelope = any(node.op == "envelope" for node in nodes)
        self.iterates = self.analysis or self.envelope or any(node.op == "solve" for node in early - settled)


class _Stage:
    def __init__(self, plan: _Plan, source: Source, schedule: Schedule, settled: dict[Node, Array]) -> None:
        self.source, self.schedule, self.settled = source, schedule, settled
        self.outputs, self.handed, self.early, self.late = plan.outputs, plan.handed, plan.early, plan.late
        self.iterates = plan.iterates
        self.workers: Workers | None = None  # once they have taken this pass on
        combinations = max(map(source.combination_count, plan.states), default=1)
        self.block = max(schedule.block_rows // combinations, 1)
        self.least = max(self.block // 4, 1)  # that is worth sending
        if plan.envelope:
            self.block = min(self.block * _ENVELOPE_ROWS, _ENVELOPE_POINTS)
        elif plan.analysis:
            self.block *= _ANALYSIS_ROWS
        self.stop, self.local, self.finished = threading.Event(), threading.local(), list[int]()

    def _empty(self, node: Node, size: int) -> Array:
        shape = (self.source.combination_count(node.state), size) if node.state else (size,)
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
                if self.workers:
                    values = self.workers.run(calls, inputs)
                else:
                    values = calls.run(inputs, buffers.setdefault(str(size), [None] * calls.buffer_count))
                for target, value in zip(handed, values, strict=True):
                    target[..., start - first : points.stop - first] = value
                if self.schedule.progress:
                    self.finished.append(size)
                    self.schedule.progress(sum(self.finished) / self.source.size)
            others = [self._input(node, slice(first, last)) for node in self.late.inputs[len(handed) :]]
            for target, value in zip(results, self.late.calls.run(handed + others), strict=True):
                target[..., first:last] = value

    def _call_workers(self, workers: Workers, results: list[Array]) -> int:
        """The first block shows whether the rest is worth starting them. Returns the points that are done."""
        size, threads, done = self.source.size, self.schedule.threads, 0
        if not workers.started and size > 2 * self.block:
            start, done = time.thread_time(), self.block
            self._task(0, done, results)
            each = (time.thread_time() - start) / done
            sent = sum(self._empty(node, 1).nbytes for node in self.early.inputs)
            if each * (size - done) > workers.worth and each > _PER_BYTE * sent:
                workers.start(threads)
        if workers.started and size - done >= threads * self.least:
            turns = math.ceil((size - done) / (threads * self.block))
            self.workers, self.block = workers, math.ceil((size - done) / (threads * turns))
        return done

    def run(self) -> list[Array]:
        size, threads, workers = self.source.size, self.schedule.threads, self.schedule.workers
        results = [self._empty(node, size) for node in self.outputs]
        done = self._call_workers(workers, results) if workers and self.iterates and threads > 1 else 0
        step = self.block * max(min(size // (4 * threads), _MOST_POINTS) // self.block, 1)
        spans = [(first, min(first + step, size)) for first in range(done, size, step)]
        if len(spans) < (2 if self.workers or not self.iterates else 2 * threads) or threads == 1:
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
