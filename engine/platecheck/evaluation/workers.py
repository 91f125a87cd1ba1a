"""Further processes for long work that iterates. Threads gain nothing there, as its NumPy calls are short."""

import copyreg
import math
import os
import pickle
import signal
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import suppress
from functools import lru_cache
from importlib import import_module
from io import BytesIO
from itertools import pairwise
from typing import Any

import numpy as np

from platecheck.base.arrays import Array
from platecheck.base.memory import keep_freed_memory
from platecheck.evaluation.blocks import Evaluated, Schedule, evaluate
from platecheck.evaluation.plans import Plan
from platecheck.evaluation.source import Source
from platecheck.language.node import Node

_TO_START, _TO_SEND, _TASK = 2, 0.3, 3  # in blocks: the least work for either, and the most in one task


def _bare(node: Node) -> tuple[Any, ...]:
    """A pass knows a node only as the name of an array."""
    return Node, (node.op, (), node.value if node.op == "input" else None, node.boolean, node.state, node.serial)


def _packed(plans: list[Plan]) -> bytes:
    pickler = pickle.Pickler(stream := BytesIO())
    pickler.dispatch_table = {Node: _bare, **copyreg.dispatch_table}
    pickler.dump(plans)
    return stream.getvalue()


_unpacked = lru_cache(maxsize=4)(pickle.loads)


def _evaluate(packed: bytes, source: Source, block_rows: int) -> Evaluated:
    return evaluate(_unpacked(packed), source, Schedule(block_rows, threads=1), {})


def _leave_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _set_up() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears it
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    keep_freed_memory()
    import_module("platecheck.language.analyses")  # while there is nothing else to do


def _joined(parts: list[list[Array]]) -> list[Array]:
    return [np.concatenate(each, axis=-1) for each in zip(*parts, strict=True)]


class Workers:
    """Only for a program whose main module does nothing when it is imported again; a user's script may not be one."""

    def __init__(self) -> None:
        self._pool: Executor | None = None

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def _submit(self, function: Callable[..., Any], *args: Any) -> Future[Any] | None:
        with suppress(OSError, RuntimeError):
            return self._pool.submit(function, *args) if self._pool else None
        return None

    def expect(self, rows: int, schedule: Schedule) -> None:
        if self._pool or schedule.threads < 2 or rows < _TO_START * schedule.block_rows:
            return
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        os.environ["PYTHONSAFEPATH"] = "1"  # they must import nothing from the job's folder
        with suppress(OSError, RuntimeError):
            self._pool = ProcessPoolExecutor(schedule.threads, get_context("spawn"), _set_up)
        for _ in range(schedule.threads):
            self._submit(int)  # each starts with its first task

    def begin(self, plans: list[Plan], source: Source, schedule: Schedule) -> Callable[[], Evaluated] | None:
        if not any(plan.iterates for plan in plans) or any(plan.across for plan in plans):
            return None
        states, count = {state for plan in plans for state in plan.states}, schedule.threads
        self.expect(rows := source.size * max((len(source.combinations[each]) for each in states), default=1), schedule)
        if not self._pool or (blocks := rows / schedule.block_rows) < _TO_SEND:
            return None
        tasks = min(count * math.ceil(blocks / (_TASK * count)), source.size)
        parts = [source.part(*ends) for ends in pairwise(source.size * number // tasks for number in range(tasks + 1))]
        packed = _packed(plans)
        futures = [self._submit(_evaluate, packed, part, schedule.block_rows) for part in parts]

        def finish() -> Evaluated:
            found = []
            for part in parts:
                found.append(_result(futures.pop(0)) or _evaluate(packed, part, schedule.block_rows))
                if schedule.progress:
                    schedule.progress(len(found) / len(parts))
            return Evaluated(_joined([each.outputs for each in found]), _joined([each.solved for each in found]))

        return finish


def _result(future: Future[Evaluated] | None) -> Evaluated | None:
    """None if the processes could not be started or have been ended, as for want of memory."""
    while future and not wait([future], timeout=0.1).done:  # an endless wait would not hear Ctrl-C
        pass
    with suppress(BrokenExecutor):
        return future.result() if future else None
    return None
