"""Names and patterns that pick load cases, surfaces and sheets."""

import re
from collections.abc import Collection
from fnmatch import translate
from typing import Any

from platecheck.base.yamlio import composed


def as_list(value: Any) -> list[str]:
    return [str(item) for item in (value if isinstance(value, list) else [value])]


def matching(pattern: str, names: Collection[str]) -> list[str]:
    """The name itself if there is one, else those that fit it: * stands for any text, ? for one character."""
    if pattern in names:
        return [pattern]
    if not re.search(r"[*?\[]", pattern):
        return [] if pattern.isascii() else [name for name in names if composed(name) == pattern]
    fits = re.compile(translate(pattern)).match
    return [name for name in names if fits(composed(name))]
