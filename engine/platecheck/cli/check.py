"""platecheck check"""

from pathlib import Path
from typing import Annotated

import typer

from platecheck.cli.common import ForcesOption, MethodOption, OutOption, SpecArgument, activity, say


def check(
    spec: SpecArgument,
    out: OutOption = Path("out"),
    method: MethodOption = None,
    forces: ForcesOption = None,
    no_sheet: Annotated[bool, typer.Option("--no-sheet", help="Do not write sheet.html.")] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write sheet.pdf too.")] = False,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write results.xlsx too.")] = False,
    vtk: Annotated[bool, typer.Option("--vtk", help="Write results.vtu too, for ParaView.")] = False,
) -> None:
    """Design and check the members of a specification."""
    from platecheck.api.checking import Result
    from platecheck.design import run
    from platecheck.design.job import load_job
    from platecheck.render.sheet.options import check_options
    from platecheck.render.terminal.summary import summary_text
    from platecheck.spec.load import load_spec

    with activity() as bar:
        job = load_job(load_spec(spec, method), forces or None, bar.schedule)
        if pdf or not no_sheet:
            check_options(job)
        bar.begin("Designing")
        design = run.design(job)
        bar.begin("Writing" if no_sheet and not pdf else "Writing the sheet")
        written = Result(design, forces or ()).write(out, sheet=not no_sheet, pdf=pdf, xlsx=xlsx, vtk=vtk)
    say(f"{summary_text(design)}\nWritten to {out}: {', '.join(path.name for path in written)}")
    raise typer.Exit(0 if design.ok else 1)
