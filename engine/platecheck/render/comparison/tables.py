"""The comparison's tables and sentences, as text. The terminal and the document show the same ones."""

from collections.abc import Iterator

import numpy as np

from platecheck.comparison.alignment import LEVER, alike
from platecheck.comparison.differences import Contrast, spread, widest_points
from platecheck.comparison.steel import NEGLIGIBLE, REQUIRED, STATIC, UNIT
from platecheck.comparison.study import Entry, MemberStudy, Study
from platecheck.design.outcome import UNCONFIRMED, Design
from platecheck.design.supports.gather import supports_of
from platecheck.evaluation.results import MOST, NO_DATA
from platecheck.evaluation.steps import Step
from platecheck.language.library import Method
from platecheck.language.tree import Value
from platecheck.render.maths.digits import USUAL
from platecheck.render.maths.typesetter import quantity

Rows = list[list[str]]  # the first is the header
STAGE_NAMES = ("Static", "Required")
NONE = "–"
_MOST_POINTS, _MOST_CAUSES = 8, 3


def amount(value: float, sign: str = "") -> str:
    return NONE if np.isnan(value) else "0.0" if abs(value) < 0.05 else f"{value:{sign}.1f}"


def percent(part: float, whole: float = 1.0, sign: str = "+") -> str:
    return f"{amount(100 * part / whole, sign)} %" if whole > 0 and not np.isnan(part) else NONE


def marked(method: Method) -> str:
    """A reconstruction has an asterisk."""
    return f"{method.name}*" if method.program else method.name


def basis(member: MemberStudy) -> str:
    """What the member's totals are taken over."""
    sample, size = member.sample, len(member.sample.points)
    if not size:
        return "The force table has no results for the member."
    if not sample.size:
        return "No point is designed by all of the methods, so there are no totals."
    if size == 1:
        return f"Steel is in {UNIT.text}."
    over = f"all {size:,} points" if sample.size == size else f"{sample.size:,} of {size:,} points"
    weights = f", each weighted by its area ({sample.area:,.1f} m² in all)" if sample.area else ""
    text = f"Steel is in {UNIT.text}, as the mean over {over}{weights}."
    if left := size - sample.size:
        counts = ((entry.name, int((~entry.steel.designed).sum())) for entry in member.entries)
        whose = ", ".join(f"{name} {count:,}" for name, count in counts if count)
        text += f" Left out of every total, as some method cannot design them: {left:,} ({whose})."
    return text


def _mass(member: MemberStudy, entry: Entry) -> str:
    density = float(entry.design.model.constant("steel_density"))
    return f"{entry.total[REQUIRED] * UNIT.factor * member.sample.area * density:,.0f} kg"


def totals(member: MemberStudy) -> Rows:
    """Summed over the layers, beside the first method's. The mass needs the points' areas."""
    first, weighed = member.entries[0], bool(member.sample.area)
    rows = [["Method", "Static", "to first", "Required", "to first", *["Mass"] * weighed, "Points"]]
    for entry in member.entries:
        row = [marked(entry.design.method)]
        for total, base in zip(entry.total, first.total, strict=True):
            row += [amount(total), "" if entry is first else percent(total - base, base)]
        row += [_mass(member, entry)] if weighed else []
        status = entry.design.results.status
        counts = [*zip(status.texts, np.bincount(status.codes), strict=False), (NO_DATA, member.no_data)]
        rows.append([*row, ", ".join(f"{count:,} {text}" for text, count in counts if count)])
    return rows


def layers(member: MemberStudy, stage: int) -> Rows:
    """Each layer's mean, with the spread between the methods, and the largest value at any point."""
    means = np.array([[*entry.mean[stage], entry.total[stage]] for entry in member.entries])
    rows = [["Method", *member.layers, "Total", "Peak"]]
    for entry, values in zip(member.entries, means, strict=True):
        peak = entry.steel.areas[stage][:, member.sample.points].max()
        rows.append([marked(entry.design.method), *map(amount, [*values, peak])])
    ranges, most = np.ptp(means, axis=0), means.max(axis=0)
    rows.append(["Spread", *map(amount, ranges), ""])
    return [*rows, ["Spread / most", *(percent(a, b, "") for a, b in zip(ranges, most, strict=True)), ""]]


def attribution(member: MemberStudy, entry: Entry) -> Rows:
    """A row for each step, and one for the whole."""
    base = member.entries[0].total

    def cells(added: list[float]) -> list[str]:
        return [
            text
            for stage in (STATIC, REQUIRED)
            for text in (amount(added[stage], "+"), percent(added[stage], base[stage]))
        ]

    rows = [["Step", "Assumption", "Change", *(text for name in STAGE_NAMES for text in (name, ""))]]
    for number, share in enumerate(entry.shares, 1):
        change = "; ".join(map(str, share.changes))
        rows.append([str(number), share.title, change, *cells(share.steel.sum(axis=1).tolist())])
    rows.append(["", "Whole difference", "", *cells((entry.total - base).tolist())])
    if any(share.deflects for share in entry.shares):
        sags = [share.deflection for share in entry.shares]
        column = ["Deflection [mm]", *(amount(sag, "+") for sag in (*sags, sum(sags)))]
        rows = [[*row, cell] for row, cell in zip(rows, column, strict=True)]
    return rows


def step_notes(entry: Entry) -> Iterator[str]:
    return (f"Step {number}: {share.note}" for number, share in enumerate(entry.shares, 1) if share.note)


def main_cause(member: MemberStudy, entry: Entry) -> str:
    """The answer in one sentence."""
    first, shares = member.entries[0], [share for share in entry.shares if share.matters]
    if not shares:
        return f"{entry.name} gives the same steel as {first.name} at every point."
    steps = np.array([share.steel.sum(axis=1) for share in shares])
    stage = REQUIRED if np.abs(steps[:, REQUIRED]).max() > NEGLIGIBLE else STATIC
    largest = np.argsort(-np.nan_to_num(np.abs(steps[:, stage])), kind="stable")[:_MOST_CAUSES]
    parts = [f"{shares[n].title.lower()} {amount(steps[n, stage], '+')}" for n in largest]
    whole, base = entry.total[stage] - first.total[stage], first.total[stage]
    size = f"{amount(abs(whole))} {UNIT.text}" + (f" ({percent(abs(whole), base, '')})" if base > 0 else "")
    return (
        f"{entry.name} has {size} {'more' if whole >= 0 else 'less'} {STAGE_NAMES[stage].lower()} steel than "
        f"{first.name}{', chiefly' if len(shares) > len(parts) else ''}: {', '.join(parts)}."
    )


def deflections(member: MemberStudy) -> Iterator[str]:
    """For each other method, what accounts for its largest deflection."""
    first, *others = member.entries
    for entry in others:
        own, base = entry.steel.deflection, first.steel.deflection
        if np.isnan(own) != np.isnan(base):
            having = entry if np.isnan(base) else first
            sag = amount(having.steel.deflection)
            yield f"Of {first.name} and {entry.name}, only {having.name} gives a deflection: {sag} mm."
        elif not np.isnan(own):
            shares = sorted((s for s in entry.shares if s.deflects), key=lambda s: -abs(s.deflection))
            parts = ", ".join(f"{share.title.lower()} {amount(share.deflection, '+')}" for share in shares)
            yield (
                f"The largest deflection is {amount(own)} mm by {entry.name} and {amount(base)} mm by {first.name}"
                f"{f': {parts}' if parts else ''}."
            )


def _factor(value: float) -> str:
    return f"{MOST:g}+" if value >= MOST else f"{value:.2f}"


def shortfalls(member: MemberStudy) -> Iterator[str]:
    for entry in member.entries:
        if (short := member.sample.within(entry.neutral.short[REQUIRED])).size:
            largest = _factor(entry.neutral.unity_factor[REQUIRED, short.points].max())
            where = f"{short.size:,} of the points (μ up to {largest})"
            yield f"By the neutral check, the required steel of {entry.name} falls short at {where}."


def neutral(member: MemberStudy, method: Method) -> Rows:
    rows = [["Method", "μ static", "Short", "μ required", "Short", f"Excess over {method.name}", "Points checked"]]
    for entry in member.entries:
        row, verdict = [marked(entry.design.method)], entry.neutral
        known = member.sample.points & ~np.isnan(verdict.unity_factor).any(axis=0)
        for factors, short in zip(verdict.unity_factor[:, known], verdict.short[:, known], strict=True):
            largest = np.where(short, factors, factors.clip(max=1)).max(initial=0)
            row += [_factor(largest), f"{short.sum():,}"] if known.any() else [NONE] * 2
        rows.append([*row, percent(verdict.excess), f"{known.sum():,}"])
    return rows


def widest(member: MemberStudy) -> tuple[str, Rows]:
    """The points that differ most, and the name of the stage that they are ranked by."""
    stage, points, numbers = widest_points(member, _MOST_POINTS)
    places, spreads = member.entries[0].design.part.places, spread(member)[stage]
    rows = [["Point", "Layer", *(marked(entry.design.method) for entry in member.entries), "Spread"]]
    for point, layer in zip(points, numbers, strict=True):
        areas = [*(entry.steel.areas[stage, layer, point] for entry in member.entries), spreads[layer, point]]
        rows.append([places[point], member.layers[layer], *(f"{area:.0f}" for area in areas)])
    return STAGE_NAMES[stage], rows


def _value(value: Value | None, unit: str) -> str:
    return quantity(value, unit, USUAL).plain


def _values(steps: tuple[Step, Step], lever: Step | None) -> list[str]:
    """A layer's force is turned into the moment that the plate's can be set against."""
    first, second, unit = alike(*steps, lever)
    texts = [_value(step.result.value, step.result.unit) for step in steps]
    arm = _value(lever.result.value, lever.result.unit) if lever else ""
    return [
        f"{text} × {arm} = {_value(value, unit)}" if value != step.result.value else text
        for text, value, step in zip(texts, (first, second), steps, strict=True)
    ]


def contrast_text(member: MemberStudy, contrast: Contrast) -> str:
    areas, stage = " against ".join(map(amount, contrast.areas)), STAGE_NAMES[contrast.stage].lower()
    sentence = f"Furthest apart at {contrast.place}, {member.layers[contrast.layer]}: {areas} {UNIT.text} {stage}."
    if not (steps := contrast.first_difference):
        return sentence
    apart = steps[0].combination != steps[1].combination and all(step.combination for step in steps)
    left, right = (
        text + f" in {step.combination}" * apart
        for text, step in zip(_values(steps, contrast.lever), steps, strict=True)
    )
    titles = [step.rule.title[:1].lower() + step.rule.title[1:] for step in steps]
    right = right if steps[0].result.unit == steps[1].result.unit or titles[0] == titles[1] else f"{titles[1]}, {right}"
    within = f" in {contrast.combination}" if contrast.combination else ""
    sentence += f" First step that differs{within}: {titles[0]}, {left}, against {right}."
    for a, b in contrast.pairs:
        if a and b and a.label == LEVER and a is not steps[0]:
            sentence += f" The lever arms differ too: {' against '.join(_values((a, b), None))}."
    return sentence


def by_name(lines: dict[str, list[str]]) -> list[str]:
    """Each line once, after the methods or variations that it holds for unless it holds for all."""
    names = {line: [name for name in lines if line in lines[name]] for each in lines.values() for line in each}
    return [line if len(some) == len(lines) else f"{', '.join(some)}: {line}" for line, some in names.items()]


def _left_to_check(study: Study) -> str:
    names = ["supports"] if supports_of(study.job) else []  # reactions and walls declare them too
    names += [key for key in ("strips", "sections") if key in study.job.spec.document]
    return f"{', '.join(names)} are left to “platecheck check”" if names else ""


def remarks(study: Study) -> Iterator[str]:
    """What the figures do not say."""
    spec = study.job.spec
    for member in spec.members:
        fixed = [f"{name}: {pick.variant}" for name, pick in spec.picks(member).items() if pick.by == "specification"]
        if fixed := fixed + [f"{name}: {value}" for name, value in spec.parameters(member).items()]:
            yield f"{member}: the specification sets these for every method: {', '.join(fixed)}."
    if _left_to_check(study):
        yield f"Only the points are compared: {_left_to_check(study)}."
    warnings = {name: [w for w in d.warnings if w not in d.reconstructions] for name, d in study.designs.items()}
    yield from by_name(warnings)


def limits(study: Study) -> dict[str, list[str]]:
    return limits_of(study.designs, list(remarks(study)))


def limits_of(named: dict[str, Design], remarked: list[str]) -> dict[str, list[str]]:
    """Under their titles, the lists that a check would give too. None is empty."""
    designs = named.items()
    lists = {
        "Remarks": remarked,
        "Not checked": by_name({name: design.not_checked for name, design in designs}),
        UNCONFIRMED.capitalize(): by_name({name: [r.title for r in design.unconfirmed] for name, design in designs}),
        "Not ok": by_name({name: [f"{s} ({n:,}): {why}" for s, why, n in d.reasons] for name, d in designs}),
    }
    return {title: lines for title, lines in lists.items() if lines}


def verdict(study: Study) -> str:
    if study.ok:
        return "; ".join(filter(None, ["OK - every point is ok by every method", _left_to_check(study)]))
    aside = dict.fromkeys(method for member in study.members for method in member.set_aside)
    failing = dict.fromkeys(
        method
        for member in study.members
        for method, design in member.designs.items()
        if method not in member.set_aside and (design.results.status.codes.any() or member.no_data)
    )
    lists = {"some points are not ok by": failing, "does not apply": aside}
    return "NOT OK - " + "; ".join(f"{what}: {', '.join(names)}" for what, names in lists.items() if names)
