"""Changed copies of a user's mappings, in which the keys keep their places."""

from collections.abc import Mapping
from typing import Any

from platecheck.base.yamlio import Map, from_python


def changed(holder: Map, changes: Mapping[str, Any]) -> Map:
    """A copy in which these keys have other values, or are gone for None."""
    copy = Map(holder.place)
    copy.update(holder)
    given = from_python({key: value for key, value in changes.items() if value is not None}, holder.place)
    copy.update(given)
    copy.places = given.places | holder.places
    for key in changes.keys() - given.keys():
        copy.pop(key, None)
    return copy
