"""The public function `compare`, and what it returns."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import polars as pl

from platecheck.audit.record import files_read, inputs
from platecheck.base import folder
from platecheck.base.errors import InputError
from platecheck.base.hashes import Record
from platecheck.comparison.study import chosen_methods, study
from platecheck.comparison.variations.choices import ANNEX, CODE, variations
from platecheck.comparison.variations.survey import survey
from platecheck.design.job import load_job
from platecheck.evaluation.blocks import Schedule
from platecheck.evaluation.compiled import IN_USE
from platecheck.render.comparison.report import MethodsReport
from platecheck.render.comparison.variations.report import VariationsReport
from platecheck.spec.load import Spec, SpecLike, load_spec

Names = str | Iterable[str]
Report = MethodsReport | VariationsReport


def _inputs(report: Report) -> Record:
    records = [inputs(job, report.found.tables, methods) for job, methods in report.jobs()]
    return records[0] | {"rules": list({entry["file"]: entry for each in records for entry in each["rules"]}.values())}


class Comparison:
    """What `compare` found."""

    def __init__(self, report: Report) -> None:
        self._report = report

    @property
    def ok(self) -> bool:
        """Whether every point is ok by every method; or all that a check covers, in every variation."""
        return self._report.found.ok

    @cached_property
    def results(self) -> pl.DataFrame:
        """The rows and columns of compare.csv."""
        return self._report.results()

    @cached_property
    def punching(self) -> pl.DataFrame:
        """The rows and columns of compare-punching.csv. A comparison of methods has none."""
        return self._report.punching()

    @cached_property
    def attribution(self) -> pl.DataFrame:
        """The rows and columns of attribution.csv."""
        return self._report.attribution()

    @property
    def not_applicable(self) -> dict[str, dict[str, str]]:
        """For each member that has any: the methods that do not apply to it, and why."""
        return self._report.not_applicable()

    @property
    def warnings(self) -> list[str]:
        """Which methods are reconstructions, and all else that the figures do not say."""
        with IN_USE:
            return self._report.warnings()

    def _repr_html_(self) -> str:
        """In a notebook: the summary and the maps."""
        with IN_USE:
            return self._report.notebook_html()

    def write(self, out: str | PathLike[str], *, sheet: bool = True, pdf: bool = False) -> list[Path]:
        """Write the comparison's files into a folder, and return their paths. The files of a check stay as they are."""
        files = {"compare.csv": folder.csv_bytes(self.results), "attribution.csv": folder.csv_bytes(self.attribution)}
        files |= {"compare-punching.csv": folder.csv_bytes(self.punching)} if len(self.punching) else {}
        report = self._report
        with IN_USE:
            files |= report.document_files(_inputs(report), html=sheet, pdf=pdf) if sheet or pdf else {}
            read = [path for job, _ in report.jobs() for path in files_read(job, report.found.tables)]
        return folder.write(Path(out), files, read, memo=".compare.json")


def compared(
    spec: Spec,
    asked: Mapping[str, Any],
    forces: object = None,
    schedule: Schedule | None = None,
    begin: Callable[[str], None] = lambda stage: None,
) -> Report:
    """`asked` has the arguments of `compare` that say what to compare."""
    given = {name: value for name, value in asked.items() if value is not None}
    if len(given) != 1 or not isinstance(vary := given.get("vary", {"": ""}), Mapping) or len(vary) != 1:
        remedy = "Give one of methods, codes, annexes and vary; vary takes one key, with its values."
        raise InputError("a comparison varies one thing", remedy)
    ((what, names),) = given.items()
    key, names = next(iter(vary.items())) if what == "vary" else ({"codes": CODE, "annexes": ANNEX}.get(what), names)
    if key in (None, "method"):
        chosen = chosen_methods(spec.library, names)
        return MethodsReport(study(load_job(spec, forces, schedule), chosen, begin))
    return VariationsReport(survey(str(key), variations(spec, str(key), names), forces, schedule, begin))


def compare(
    spec: SpecLike,
    methods: Names | None = None,
    forces: object = None,
    *,
    codes: Names | None = None,
    annexes: Names | None = None,
    vary: Mapping[str, Iterable[Any]] | None = None,
) -> Comparison:
    """Design the members in several ways, and attribute their differences from the first to causes.

    Give one of `methods`, `codes`, `annexes` and `vary`. The last has a member's key or an assumption, with its
    values: {"smoothing": ["none", "patch"]}. `spec` and `forces` are as for `check`. Nothing is written until
    `Comparison.write`. Bad input raises InputError.
    """
    asked = {"methods": methods, "codes": codes, "annexes": annexes, "vary": vary}
    with IN_USE:
        return Comparison(compared(load_spec(spec), asked, forces))
