"""All that a comparison of codes, annexes or values of a key gives its user."""

import polars as pl

from platecheck.base.hashes import Record
from platecheck.comparison.variations import frames
from platecheck.comparison.variations.survey import Survey
from platecheck.design.job import Job
from platecheck.render.comparison.variations import summary, tables


class VariationsReport:
    def __init__(self, survey: Survey) -> None:
        self.found = survey

    def jobs(self) -> list[tuple[Job, list[str]]]:
        """Each with the methods that it was designed by."""
        designs = self.found.designs.values()
        return [(design.job, [member.method.name for member in design.members]) for design in designs]

    def results(self) -> pl.DataFrame:
        return frames.stacked(self.found, "results")

    def punching(self) -> pl.DataFrame:
        return frames.stacked(self.found, "punching")

    def attribution(self) -> pl.DataFrame:
        return frames.attribution(self.found)

    def not_applicable(self) -> dict[str, dict[str, str]]:
        return {}

    def warnings(self) -> list[str]:
        return tables.remarks(self.found)

    def summary_text(self) -> str:
        return summary.summary_text(self.found)

    def notebook_html(self) -> str:
        from platecheck.render.comparison.variations import document  # it takes long to import

        return document.notebook_html(self.found)

    def document_files(self, inputs: Record, *, html: bool, pdf: bool) -> dict[str, bytes]:
        from platecheck.render.comparison.variations import document

        return document.document_files(self.found, inputs, html=html, pdf=pdf)
