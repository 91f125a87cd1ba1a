"""All that a comparison of methods gives its user. variations/report.py has the same for the other comparisons."""

import polars as pl

from platecheck.base.hashes import Record
from platecheck.comparison import frames
from platecheck.comparison.neutral import neutral_methods
from platecheck.comparison.study import Study
from platecheck.design.job import Job
from platecheck.render.comparison import summary, tables


class MethodsReport:
    def __init__(self, study: Study) -> None:
        self.found = study

    def jobs(self) -> list[tuple[Job, list[str]]]:
        """Each with the methods that it was designed by."""
        job = self.found.job
        return [(job, [method.name for method in (*self.found.methods, *neutral_methods(job.spec.library))])]

    def results(self) -> pl.DataFrame:
        return frames.results(self.found)

    def punching(self) -> pl.DataFrame:
        return pl.DataFrame()

    def attribution(self) -> pl.DataFrame:
        return frames.attribution(self.found)

    def not_applicable(self) -> dict[str, dict[str, str]]:
        return {member.name: member.set_aside for member in self.found.members if member.set_aside}

    def warnings(self) -> list[str]:
        return [*self.found.reconstructions, *tables.remarks(self.found)]

    def summary_text(self) -> str:
        return summary.summary_text(self.found)

    def notebook_html(self) -> str:
        from platecheck.render.comparison import document  # it takes long to import

        return document.notebook_html(self.found)

    def document_files(self, inputs: Record, *, html: bool, pdf: bool) -> dict[str, bytes]:
        from platecheck.render.comparison import document

        return document.document_files(self.found, inputs, html=html, pdf=pdf)
