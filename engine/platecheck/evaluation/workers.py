"""Further processes for long passes that iterate. Threads gain nothing there, as their NumPy calls are short."""

import os
import pickle
import signal
import threading
from concurrent.futures import Executor
from contextlib import suppress
from functools import lru_cache

import numpy as np

from platecheck.base.arrays import Array
from platecheck.base.memory import keep_freed_memory
from platecheck.evaluation.calls import Calls


def _leave_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _begin() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears it
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    keep_freed_memory()


@lru_cache(maxsize=8)
def _unpacked(packed: bytes) -> Calls:
    calls: Calls = pickle.loads(packed)
    return calls


def _run(packed: bytes, inputs: list[Array]) -> list[Array]:
    with np.errstate(all="ignore"):
        return _unpacked(packed).run(inputs)


class Workers:
    """Only for a program whose main module does nothing when it is imported again, which a user's script may."""

    def __init__(self, worth: float = 1.0) -> None:
        self.worth = worth  # the seconds of work for which they are started
        self._pool: Executor | None = None

    @property
    def started(self) -> bool:
        return self._pool is not None

    def start(self, count: int) -> None:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        os.environ["PYTHONSAFEPATH"] = "1"  # they must import nothing from the job's folder
        with suppress(OSError, NotImplementedError):
            self._pool = ProcessPoolExecutor(count, get_context("spawn"), _begin)

    def run(self, calls: Calls, inputs: list[Array]) -> list[Array]:
        """Here, if they cannot be started or have been ended, as for want of memory."""
        with suppress(OSError, RuntimeError):
            if self._pool:
                return self._pool.submit(_run, calls.packed, inputs).result()
        return calls.run(inputs)
