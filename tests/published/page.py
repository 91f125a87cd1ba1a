"""Writes docs/verification.md: python tests/published/page.py"""

import math
import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parents[1]))

from published.cases import ROOT, TOLERANCE, areas

PAGE = ROOT / "docs" / "verification.md"
HEAD = """# Verification

Published values beside those that platecheck computes: {agreeing} agree within their tolerance, which is {tolerance}
unless stated{differing}. Each is a test in `tests/published/*.yaml`, from which
`python tests/published/page.py` writes this page.

Inputs are in kN/m, kNm/m, mm and MPa. m is mx, my, mxy, sagging positive; n is nx, ny, nxy, tension positive. fyk is
500 MPa unless stated."""


def _table(head, rows):
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines)


def _tolerance(case):
    return case.body.get("tolerance", TOLERANCE)


def _line(value):
    """The published value, and the computed one to five significant digits."""
    found, unit = value.computed, value.body.get("unit")
    if not isinstance(found, str | None):
        found = round(found, 6) + 0.0
        found = f"{found:.{max(4 - math.floor(math.log10(abs(found))), 0) if found else 0}f}"
    line = f"{value.body['what']}: {value.published} ({found or 'none'})" + (f" {unit}" if unit else "")
    if value.tolerance != _tolerance(value.case):
        line += f", within {value.tolerance}"
    return line + (f". It differs: {value.body['differs']}" if "differs" in value.body else "")


def _difference(case):
    """The largest among the case's numbers."""
    numbers = [value for value in case.values if value.published and not isinstance(value.computed, str | None)]
    shares = [100 * (value.computed / value.published - 1) for value in numbers]
    largest = f"{round(max(shares, key=abs), 2) + 0.0:+.2f} %" if shares else ""
    return largest + ("" if _tolerance(case) == TOLERANCE else f" (of {_tolerance(case)})")


def _section(area):
    rows = [
        [f"**{case.source}**: {case.input}", "<br>".join(map(_line, case.values)), _difference(case)]
        for case in area.cases
    ]
    notes = "\n".join(f"- {case.source}: {case.note}" for case in area.cases if case.note)
    head = ["Source and input", "Published (computed)", "Largest difference"]
    return [f"## {area.body['title']}", _table(head, rows), notes]


def values():
    return [value for area in areas() for case in area.cases for value in case.values]


def text():
    differing = sum("differs" in value.body for value in values())
    known = f", and {differing} differ for the reasons given" if differing else ""
    parts = [HEAD.format(agreeing=len(values()) - differing, tolerance=TOLERANCE, differing=known)]
    parts += [part for area in areas() for part in _section(area)]
    outside = [check for area in areas() for check in area.body.get("outside", [])]
    parts += ["## Independent checks", "\n".join(f"- {check['what']} (`{check['test']}`)." for check in outside)]
    misprints = sorted({line for area in areas() for line in area.body.get("misprints", [])})
    parts += ["## Misprints in the sources", "\n".join(f"- {line}" for line in misprints)]
    return "\n\n".join(filter(None, parts)) + "\n"


if __name__ == "__main__":
    if wrong := [str(value) for value in values() if not value.as_expected]:
        sys.exit("\n".join(["The page was not written:", *wrong]))
    PAGE.write_text(text(), encoding="utf-8", newline="\n")
