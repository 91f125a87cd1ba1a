"""A straight list of NumPy calls on one block of points. It knows no graph, so another process can run it."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from platecheck.base.arrays import Array


@dataclass(slots=True)
class Call:
    function: Callable[..., Any]
    args: tuple[int, ...]
    result: int
    kind: Hashable = None  # results of one kind have the same shape and type, and can share memory
    buffer: int = -1
    last_uses: tuple[int, ...] = ()

    def __reduce__(self) -> tuple[Any, ...]:
        """Several times quicker than a data class's own way."""
        return Call, (self.function, self.args, self.result, None, self.buffer, self.last_uses)


class Calls:
    """Values stand in numbered slots: first the inputs, and among the rest the constants of `start`."""

    def __init__(self, start: list[Any], calls: list[Call], outputs: list[int]) -> None:
        self._start, self._calls, self._outputs = start, calls, outputs
        self.buffer_count = self._plan_memory()

    def _plan_memory(self) -> int:
        """Free each value after its last use, and give its memory to the next of its kind while it is in the cache."""
        outputs = set(self._outputs)
        later = outputs | {slot for slot, value in enumerate(self._start) if value is not None}
        for call in reversed(self._calls):
            for slot in call.args:
                if slot not in later:
                    later.add(slot)
                    call.last_uses += (slot,)
        spare, holders, count = defaultdict[Hashable, list[int]](list), dict[int, Call](), 0
        for call in self._calls:
            for slot in call.last_uses:
                if holder := holders.get(slot):
                    spare[holder.kind].append(holder.buffer)
            if call.kind and call.result not in outputs:
                call.buffer = spare[call.kind].pop() if spare[call.kind] else (count := count + 1) - 1
                holders[call.result] = call
        return count

    def run(self, inputs: Sequence[Array], buffers: list[Array | None] | None = None) -> list[Array]:
        """`buffers`, at first `buffer_count` times None, may be kept for blocks of the same size in one thread."""
        values = [*inputs, *self._start[len(inputs) :]]
        value = values.__getitem__
        for call in self._calls:
            args = map(value, call.args)
            if buffers is None or call.buffer < 0:
                values[call.result] = call.function(*args)
            else:
                values[call.result] = buffers[call.buffer] = call.function(*args, out=buffers[call.buffer])
            for slot in call.last_uses:
                values[slot] = None
        return [values[slot] for slot in self._outputs]
