"""What the commands share: their common arguments, safe printing and the progress bar."""

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from platecheck.evaluation.blocks import Elsewhere

SpecArgument = Annotated[
    Path, typer.Argument(metavar="SPEC", help="The specification, a YAML file.", show_default=False)
]
OutOption = Annotated[Path, typer.Option(metavar="DIR", help="The folder for the results.")]
MethodOption = Annotated[str | None, typer.Option(metavar="NAME", help="Another method than the specification's.")]
ForcesOption = Annotated[
    list[Path] | None, typer.Option("--forces", metavar="FILE", help="Another force table than the specification's.")
]


def printable(text: str) -> str:
    """Users' text cannot steer the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", "\ufffd", text)


def say(text: str) -> None:
    print(printable(text))


class Activity:
    """How a command's work is shared out, and what the progress bar shows of it: off a terminal, nothing."""

    def __init__(self, update: Callable[..., None] | None, workers: "Elsewhere") -> None:
        from platecheck.evaluation.blocks import Schedule

        self._update, self.schedule = update, Schedule(progress=self.advance, workers=workers)

    def begin(self, description: str) -> None:
        if self._update:
            self._update(description=description, total=1, completed=0)

    def advance(self, share: float) -> None:
        if self._update:
            self._update(total=1, completed=share)


@contextmanager
def _bar() -> Iterator[Callable[..., None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn(), TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task("Reading", total=None)
        # A full bar would stop the clock, and more passes may follow.
        yield lambda completed, **fields: progress.update(task, completed=min(completed, 0.99), **fields)


@contextmanager
def activity() -> Iterator[Activity]:
    from platecheck.evaluation.workers import Workers

    with _bar() as update, closing(Workers()) as workers:
        yield Activity(update, workers)
