"""The parts of a first specification that come from looking at the data: members, method, loads and supports."""

import json
import re
import textwrap
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from platecheck.base.hashes import relative
from platecheck.forces.table import count, listing
from platecheck.language.files import shipped
from platecheck.spec.survey import GENERAL, Found, Likeness, walls_carry_slabs

UNKNOWN = Found(Likeness("", "slab, wall, deep-beam or shell", GENERAL, ""), [None])
_FAMILY = 4  # load cases that differ only in a number, from which on they get a pattern
_MOST_CASES = 40
_MOST_UNKNOWN = 8  # members of unknown kind that are each described
_SECTION = """\
    concrete: TODO                # as in C30/37
    steel: TODO                   # as in B500B
    # exposure: TODO              # as in XC1, for the cover and the limits in service
    # creep: TODO                 # as in 2.5, for stresses and crack widths
    bars:                         # outermost layer first; add `spacing` to check provided steel
      bottom:
        - {angle: 0 deg, diameter: TODO, cover: TODO}
        - {angle: 90 deg, diameter: TODO}
      top: TODO                   # `same`, or its own layers"""


def quoted(name: str) -> str:
    if re.fullmatch(r"[A-Za-z0-9][\w./-]*", name, re.ASCII) and name.lower() not in ("true", "false", "null"):
        return name
    letters = (json.dumps(c, ensure_ascii=False)[1:-1] if c.isprintable() else f"\\U{ord(c):08x}" for c in name)
    return f'"{"".join(letters)}"'


def comment(text: str, indent: str = "") -> list[str]:
    shown = "".join(letter if letter.isprintable() else " " for letter in text)
    return textwrap.wrap(shown, 118, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _noted(line: str, note: str) -> str:
    return f"{line:<32}  # {note}"


def method(members: list[Found]) -> str:
    """It is only advised where the table does not show what the members are."""
    kinds = {member.like.forces for member in members}
    forces = kinds.pop() if len(kinds) == 1 else GENERAL
    methods = (file.document.get("method", {}) for file in shipped("methods"))
    advised = next(body["name"] for body in methods if body.get("advised_for") == forces)
    if all(member.heights for member in members):
        return _noted(f"method: {advised}", f"it takes {forces}, as the table has them")
    return _noted("method: TODO", f"{advised} fits: it takes {forces}")


def _description(like: Likeness, by_element: bool) -> Iterator[str]:
    yield _noted(f"    kind: {like.kind or 'TODO'}", like.why)
    yield _noted(f"    thickness: {'from-table' if like.thickness else 'TODO'}", like.thickness or "as in 280 mm")
    if like.rolled:
        yield _noted("    # plane: {x: TODO, y: [0, 0, 1]}", "the forces' x, from above: anticlockwise or clockwise")
    if by_element:
        yield _noted("    # smoothing: patch", "or nodal, or global; without it each element's own values count")
    yield _SECTION


def _select(member: Found) -> str:
    return f"select: [{', '.join(quoted(str(surface)) for surface in member.surfaces)}]"


def members(found: list[Found], by_element: bool) -> Iterator[str]:
    yield "members:"
    if len(found) == 1:
        yield from ("  plate:", *_description(found[0].like, by_element))
        return
    groups: dict[tuple[str, ...], list[Found]] = {}
    for member in found:
        alone = "" if member.like.kind or len(found) > _MOST_UNKNOWN else str(member.surfaces[0])
        groups.setdefault((member.like.kind, member.like.why, member.like.thickness, alone), []).append(member)
    if len(groups) < len(found):
        yield from comment("Like members share one description. Let one differ as in {<<: *slab, steel: B500C}.", "  ")
    used = Counter[str]()
    for first, *others in groups.values():
        used[kind := first.like.kind or "plate"] += 1
        anchor, joined = f"{kind}{used[kind] if used[kind] > 1 else ''}", len(first.surfaces) > 1
        yield f"  {quoted(str(first.surfaces[0]))}:" + f" &{anchor}" * bool(others)
        yield from [f"    {_select(first)}"] * joined
        yield from _description(first.like, by_element)
        for other in others:
            body = f"{{<<: *{anchor}, {_select(other)}}}" if joined or len(other.surfaces) > 1 else f"*{anchor}"
            yield f"  {quoted(str(other.surfaces[0]))}: {body}"


def load_cases(cases: tuple[str, ...]) -> Iterator[str]:
    """Commented out, as the table may hold combinations instead."""
    stems = {case: re.sub(r"(?<=\D)\d+$", "*", case) for case in cases}
    sizes = Counter(stems.values())
    names = list(dict.fromkeys(stem if sizes[stem] >= _FAMILY else case for case, stem in stems.items()))
    yield from comment("Or remove `combinations` and tag the load cases, to have those of EN 1990 generated:")
    yield _noted("# load_cases:", "permanent, or as in {kind: variable, category: B}; see `exclusive`, `reversible`")
    for name in names[:_MOST_CASES]:
        yield f"#   {quoted(name)}: {{kind: TODO}}" + f"   # {count(sizes[name], 'case')}" * (name not in stems)
    yield from comment(f"  and {listing(names[_MOST_CASES:])}") if names[_MOST_CASES:] else ()


def _headings(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return file.readline(2000).replace(b"\0", b"").decode("latin-1")  # enough for ASCII words in UTF-16 too
    except OSError:
        return ""


def _moments(headings: str) -> Iterator[str]:
    """Only the engineer knows their sign, and whether they are a pinned support's zeros."""
    about = [re.search(rf"(?<![a-z])m{axis}(?![a-z])", headings, re.IGNORECASE) for axis in "xy"]
    if about[0] and about[1]:
        yield "#   If its moments are those that the columns exert on the slab, add there:"
        yield f"#   columns: {{moment_about_x: {about[0][0]}, moment_about_y: {about[1][0]}}}"


def supports(found: list[Found], forces_file: Path, folder: Path) -> Iterator[str]:
    if all(member.like.kind in ("wall", "shell") for member in found):
        return
    if walls_carry_slabs(found):
        yield _noted("walls_as_supports: true", "the walls carry the slabs that they meet")
    beside = (path for path in sorted(forces_file.parent.glob("*.csv")) if path.name != forces_file.name)
    table = next((path for path in beside if "reaction" in _headings(path).lower()), None)
    file = quoted(relative(table, folder)) if table else "reactions.csv"
    yield from comment("For punching, and to take the peaks off the columns: each one's place and force in each case.")
    yield _noted(f"# reactions: {{file: {file}, size: TODO}}", "as in 400 mm; or `diameter`, or a column of the table")
    yield from _moments(_headings(table)) if table else ()
    yield '# averaging: {columns: {supports: "*"}}'
