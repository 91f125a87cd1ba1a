"""platecheck explain"""

import json
from typing import Annotated

import typer

from platecheck.cli.common import ForcesOption, MethodOption, SpecArgument, activity, say


def explain(
    spec: SpecArgument,
    node: Annotated[str, typer.Option(metavar="ID", help="The node, as the force table names it.")],
    member: Annotated[str | None, typer.Option(metavar="NAME", help="Its member, if it has several.")] = None,
    element: Annotated[str | None, typer.Option(metavar="ID", help="Its element, if it has several.")] = None,
    case: Annotated[str | None, typer.Option(metavar="COMBINATION", help="This one, not those that govern.")] = None,
    result: Annotated[
        list[str] | None, typer.Option(metavar="COLUMN", help="Only the steps to this result, such as as_req_top_1.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Print every step, with nothing folded away.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, with every step.")] = False,
    method: MethodOption = None,
    forces: ForcesOption = None,
) -> None:
    """Show one point's calculation, from the input rows to the results."""
    from platecheck.design.explain import explain as explained
    from platecheck.design.job import load_job
    from platecheck.render.terminal.explanation import explanation_json, explanation_text
    from platecheck.spec.load import load_spec

    with activity() as bar:
        job = load_job(load_spec(spec, method), forces or None, bar.schedule)
        bar.begin("Designing the point")
        explanation = explained(job, node, member, case, element, result or (), whole=(as_json or every) and not result)
    if as_json:
        print(json.dumps(explanation_json(explanation), indent=2, allow_nan=False))
    else:
        say(explanation_text(explanation, every))
