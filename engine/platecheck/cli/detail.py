"""platecheck detail"""

from pathlib import Path
from typing import Annotated

import typer

from platecheck.cli.common import OutOption, SpecArgument, activity, say


def detail(
    spec: SpecArgument,
    out: OutOption = Path("out"),
    no_sheet: Annotated[bool, typer.Option("--no-sheet", help="Do not write sheet.html.")] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write sheet.pdf too.")] = False,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write results.xlsx too.")] = False,
) -> None:
    """Choose meshes, zones and links, prove them, and write their specification, schedule and drawing."""
    from platecheck.api.detailing import detailed
    from platecheck.render.terminal.layout import layout_text
    from platecheck.render.terminal.summary import summary_text

    with activity() as bar:
        wanted = {"sheet": not no_sheet, "pdf": pdf, "xlsx": xlsx}
        design, written, covers = detailed(spec, out, wanted, bar.begin, bar.schedule)
    checks, _, verdict = summary_text(design).rpartition("\n")
    files = ", ".join(path.name for path in written)
    say(f"{checks}\n{layout_text(design, covers)}\n\n{verdict}\nWritten to {out}: {files}")
    raise typer.Exit(0 if design.ok else 1)
