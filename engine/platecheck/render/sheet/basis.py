"""What the design rests on: the code, the forces, the combinations, and each group's method and section."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from platecheck.base.combination import Combination
from platecheck.design.outcome import Design
from platecheck.design.parts import MemberDesign, worst_of_each
from platecheck.forces.table import GROUPS, count, listing
from platecheck.render.maths.digits import number_text
from platecheck.render.notices import columns_of
from platecheck.render.pages.document import Block, Bullets, Heading, Inline, Mark, Paragraph, Table
from platecheck.render.plots.sketches import section_of, signs
from platecheck.render.sheet.groups import BRIEF, FULL, Group, Sheet

_FEW = 12  # combinations that are all listed


def key(sheet: Sheet) -> str:
    """How to read the calculations."""
    indices = (
        "Indices: b and t are the bottom and top face; 1, 2, 3 the bar directions; L1, L2, … the layers from the "
        "outside in. A prime marks a quantity taken again with other values."
    )
    return indices + (sheet.detail != FULL) * (
        " A calculation follows the path that governs, and leaves out terms of 0 and factors of 1 that have no clause."
        " A formula that comes again has its numbers alone. What does not govern, and the steel that a check takes,"
        " stand under “Values taken”; “platecheck explain --all” works those out too."
    )


def _code(design: Design) -> Paragraph:
    library = design.job.spec.library
    annex = "the recommended values of the nationally determined parameters"
    if library.annex:
        name = library.annex.document.get("annex", {}).get("title", library.annex_name)
        annex = f"the national annex “{name}”, taken from: {library.annex.document['source']}"
    own = f" The office's own rules are in {', '.join(file.label for file in library.own)}." if library.own else ""
    code = design.members[0].model.book.rules["as_req"].source
    cited = [rule for rule in design.rules if rule.clause]
    unseen = sum(rule.basis == "second-hand" for rule in cited)
    second_hand = f" Of the {len(cited)} clauses in use, {unseen} are second-hand: confirm them against the standard."
    return Paragraph(
        (
            f"The design is to {code} ({library.code}), with {annex.rstrip('.')}.{own} Areas of steel are for one face "
            "and direction.",
            Mark(second_hand * (2 * unseen > len(cited)), "flag"),
        )
    )


def _forces(sheet: Sheet) -> Iterator[Block]:
    table, empty = sheet.design.job.table, sum(map(len, sheet.design.job.no_data.values()))
    groups = [group for group, names in GROUPS.items() if names[0] in table.values]
    source = listing([path.name for path in table.files]) or "a data frame"
    yield Paragraph(
        f"The forces come from {source}: {', '.join(groups)} at {count(len(table.points), 'point')}, in "
        f"{count(len(table.given_cases), 'load case')} ({listing(table.given_cases, 12)}). "
        + f"Points without results (no-data): {empty:,}. " * bool(empty)
        + "The finite-element model itself is not checked here."
    )
    if sheet.detail != BRIEF:
        yield from [Bullets(table.notes[:20], dense=True)] if table.notes else []
        yield signs()


def sum_of(combination: Combination) -> str:
    # A case may be named by a number, which must not read as one.
    terms = (
        f"{number_text(factor, 6)}\u00a0{'' if case[:1].isalpha() else '× case '}{case}"
        for case, factor in combination.factors.items()
        if factor
    )
    return " + ".join(terms).replace("+ -", "− ")


def _abridged(recipe: str) -> str:
    """With TS01 … TS17 for load cases that are numbered without a gap."""

    def run(found: re.Match[str]) -> str:
        names = found[0].split(", ")
        numbers = [int(name.removeprefix(found[1])) for name in names]
        return f"{names[0]} … {names[-1]}" if set(np.diff(numbers)) == {1} else found[0]

    return re.sub(r"(?<![^ ])([^\s,;]*[^\s,;\d])\d+(?:, \1\d+(?![^\s,;.])){3,}", run, recipe)


def _governing(sheet: Sheet) -> dict[str, list[str]]:
    """What each combination governs in a group: the peaks of the steel first, then the checks by their utilisation."""
    design, found = sheet.design, dict[str, dict[str, None]]()
    for group in sheet.groups:
        columns = [column for member in group.members for column in columns_of(member, "as_req")]
        for column in {c.where: c for c in sorted(columns, key=lambda c: np.nanmax(c.values))}.values():
            found.setdefault(column.case[int(np.nanargmax(column.values))] if column.case else "", {})["steel"] = None
    between = worst_of_each(part for each in design.listings.values() for part in each.parts)
    for worst in sorted([*(w for group in sheet.groups for w in group.worst), *between], key=lambda w: -w.utilisation):
        found.setdefault(worst.combination, {})[worst.rule.title[:1].lower() + worst.rule.title[1:]] = None
    if "punching" in design.listings and "case" in design.listings["punching"].frame.columns:
        for name in design.listings["punching"].frame["case"].drop_nulls():
            found.setdefault(name, {"punching at a column": None})
    return {name: list(what) for name, what in found.items() if name}


def _combinations(sheet: Sheet, used: Sequence[str]) -> Iterator[Block]:
    """`used` are those that the calculations name."""
    job, governing = sheet.design.job, _governing(sheet)
    states = Counter(combination.limit_state for combination in job.combinations)
    whole = f"The design has {count(len(job.combinations), 'combination')}"
    if job.recipe:
        yield from (Paragraph(f"{whole}, made by this recipe:"), Bullets([*map(_abridged, job.recipe)], dense=True))
    else:
        yield Paragraph(f"{whole}, given by the specification: {', '.join(f'{n} {s}' for s, n in states.items())}.")
    few = len(job.combinations) <= _FEW and not job.recipe and sheet.detail != BRIEF
    named = dict.fromkeys([*used, *governing][: len(used) + sheet.by_detail(4, 24, 600)])
    if shown := [each for each in job.combinations if few or each.name in named]:
        most = sheet.by_detail(1, 2, 4)
        rows = [[c.name, c.limit_state, sum_of(c), listing(governing.get(c.name, []), most)] for c in shown]
        caption = "The combinations." if few else "The combinations that govern; run.json lists all."
        yield Table(("Combination", "Limit state", "Sum of load cases", "Governs"), rows, caption, dense=True)


def blocks(sheet: Sheet, used: Sequence[str]) -> Iterator[Block]:
    yield from (Heading("Basis"), _code(sheet.design), *_forces(sheet), *_combinations(sheet, used))


def materials(member: MemberDesign) -> str:
    values, named = member.model.settings.values, []
    for name, strength, sign in (("concrete", "fck", "fck"), ("steel", "fyk", "fyk")):
        if name in values and isinstance(values[name][0], str):
            named.append(str(values[name][0]))
        else:
            named.append(f"{name} with {sign} = {number_text(float(member.model.constant(strength)) / 1e6)} MPa")
    return ", ".join([section_of(member).thickness_text, *named])


def _method(member: MemberDesign) -> tuple[Inline, ...]:
    book = member.model.book
    chosen = [f"{name}: {pick.variant}" for name, pick in book.picks.items() if pick.by == "specification"]
    changed = (" With ", Mark("; ".join(chosen), "flag"), ".") if chosen else ()
    return " Method ", Mark(member.method.name), f": {member.method.title.rstrip('.')}.", *changed


def section(sheet: Sheet, group: Group) -> Iterator[Block]:
    first, method = group.ranked[0], group.members[0].method
    sections = listing(list(dict.fromkeys(map(materials, group.members))), 1)
    points = count(sum(len(member.rows) for member in group.members), "design point")
    yield Paragraph((f"{sections}; {points}.", *_method(first)))
    if left_out := sheet.design.job.spec.library.left_out(method.name):
        yield from (
            Paragraph(f"{method.program} does this too, and the method does not:"),
            Bullets(left_out, dense=True),
        )
