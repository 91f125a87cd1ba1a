"""The command line. Each command imports what it needs when it runs, so that the others start quickly."""

import os
import sys

import typer

from platecheck.base.memory import keep_freed_memory
from platecheck.base.version import __version__
from platecheck.cli import check, compare, detail, explain, inputs, rules, verify, view
from platecheck.cli.ending import status_of

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for command in (
    check.check,
    detail.detail,
    compare.compare,
    explain.explain,
    view.view,
    inputs.init,
    inputs.forces,
    verify.verify,
):
    app.command()(command)
app.add_typer(rules.app, name="rules")


def _version(asked: bool) -> None:
    if asked:
        print(f"platecheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(version: bool = typer.Option(False, "--version", callback=_version, help="Show the version.")) -> None:
    """Eurocode 2 design of concrete slabs, walls and shells from finite-element results.

    Exit status: 0 all is ok; 1 results were written and something is not ok; 2 the input was refused;
    3 platecheck itself failed.
    """


def _run() -> None:
    # On Windows, typer would expand a pattern such as --forces "lc/*.csv" into further arguments.
    app(prog_name="platecheck", windows_expand_args=False)


def main() -> None:
    keep_freed_memory()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would spin beside ours
    # CPython maps and unmaps memory each time that a call passes the end of its 16 kB of frames, as the binding of
    # rules does all the time. A frame of over half a megabyte makes it take one, and leaves the rest to them.
    _run.__code__ = _run.__code__.replace(co_stacksize=2**16)
    sys.exit(status_of(_run))
