"""platecheck compare"""

from pathlib import Path
from typing import Annotated

import typer

from platecheck.cli.common import ForcesOption, OutOption, SpecArgument, activity, say

_NAMES = "A,B,..."


def compare(
    spec: SpecArgument,
    methods: Annotated[str | None, typer.Option(metavar=_NAMES, help="Methods, each set against the first.")] = None,
    codes: Annotated[str | None, typer.Option(metavar=_NAMES, help="Codes, likewise.")] = None,
    annexes: Annotated[str | None, typer.Option(metavar=_NAMES, help="National annexes, likewise.")] = None,
    vary: Annotated[
        str | None,
        typer.Option(metavar=f"KEY={_NAMES}", help="Values of a member's key or of an assumption, likewise."),
    ] = None,
    out: OutOption = Path("out"),
    forces: ForcesOption = None,
    no_sheet: Annotated[bool, typer.Option("--no-sheet", help="Do not write compare.html.")] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write compare.pdf too.")] = False,
) -> None:
    """Run several methods, codes or annexes on the same data, and show what causes the difference."""
    from platecheck.api.comparing import Comparison, compared
    from platecheck.render.pages.style import read_style
    from platecheck.spec.load import load_spec

    with activity() as bar:
        loaded = load_spec(spec)
        if pdf or not no_sheet:
            read_style(loaded)  # a bad logo is told before the work
        key, _, values = (vary or "").partition("=")
        asked = {
            "methods": methods,
            "codes": codes,
            "annexes": annexes,
            "vary": {key.strip(): values} if vary else None,
        }
        report = compared(loaded, asked, forces or None, bar.schedule, bar.begin)
        bar.begin("Writing")
        summary = report.summary_text()
        written = Comparison(report).write(out, sheet=not no_sheet, pdf=pdf)
    say(f"{summary}\nWritten to {out}: {', '.join(path.name for path in written)}")
    for path in (out / "compare.html", out / "compare.pdf", out / "compare-punching.csv"):
        if path.exists() and path not in written:
            say(f"warning: {path} is from an earlier comparison.")
    raise typer.Exit(0 if report.found.ok else 1)
