"""What a process of our own tells its allocators. A user's script is left as it is."""

import atexit
import gc


def keep_freed_memory() -> None:
    # Rules make many small objects that all stay. Looking through them, on the way or at the end, is wasted.
    gc.set_threshold(1_500_000)
    atexit.register(gc.freeze)
    # Once it has freed a block of this size, glibc keeps freed memory for the next array instead of returning it.
    bytes(32_000_000)
