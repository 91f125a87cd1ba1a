"""Chooses bars for a job, proves them with the full check, and repairs them until it passes or nothing helps."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map
from platecheck.design import run
from platecheck.design.bars import columns, gaps, links, repair
from platecheck.design.bars.layout import Layout
from platecheck.design.bars.office import size_of
from platecheck.design.bars.proofs import Proofs, column
from platecheck.design.bars.schedule import why_not
from platecheck.design.job import Job
from platecheck.design.lines import sections, strips
from platecheck.design.lines.strips import Strips
from platecheck.design.meshing import mesh_of
from platecheck.design.outcome import Design
from platecheck.design.parts import Listing, MemberDesign
from platecheck.design.punching import check as punching
from platecheck.design.punching.loaded import GROUP, Loaded

MOST_PROOFS = 20  # with the rehearsals


def _groups(job: Job) -> list[list[str]]:
    groups: dict[tuple[str, str], list[str]] = {}
    for name, body in job.spec.members.items():
        if len(job.rows[name]):
            group = body["detailing"].get("group") if isinstance(body.get("detailing"), Map) else None
            groups.setdefault(("member", name) if group is None else ("group", str(group)), []).append(name)
    return list(groups.values())


class _Search:
    def __init__(self, job: Job) -> None:
        self.job, self.layouts = job, [Layout(job, names) for names in _groups(job)]
        self.of = {name: layout for layout in self.layouts for name in layout.names}
        self.given: dict[str, Map] = {}  # the punching links that the user states
        self.links: dict[str, tuple[Loaded, dict[str, Any]]] = {}

    def document(self) -> Map:
        document = self.job.spec.document
        members = changed(
            self.job.spec.members, {n: body for each in self.layouts for n, body in each.bodies().items()}
        )
        supports = document.get("supports", Map(document.place.within("supports")))
        for loaded, chosen in self.links.values():
            supports = links.with_links(supports, loaded, chosen)
        return changed(document, {"members": members} | ({"supports": supports} if self.links else {}))

    def _punching(self, entry: punching.Checked) -> Iterator[repair.Spot]:
        """Links where they serve, and more steel only where they do not."""
        name, results, layout = entry.column.name, entry.part.results, self.of[entry.part.member]
        loaded = entry.column.site.loaded
        present = loaded.support.body.get("links", {})
        given, needs_links = self.given.setdefault(name, present), column(results, "asw")[entry.point] > 0
        sizes = [size_of(given, "diameter")] if "diameter" in given else layout.link_sizes
        provided = "legs" in present and size_of(present, "diameter") in sizes
        if not results.status.codes[entry.point] and (provided or not needs_links):
            if not needs_links and layout.proofs <= 2:
                self.links.pop(name, None)
            return
        apart = links.distances(entry, given)
        trials = links.with_any_links(entry, apart)
        row = int(np.argmax(trials.status.codes == 0))
        if row:
            yield from repair.around_column(entry, links.FACTORS[row], mesh_of(self.job, entry.part.member))
        # A group of columns is served by its columns' links.
        if loaded.kind != GROUP and (chosen := links.punching_links(trials, row, apart, sizes, given)):
            self.links[name] = loaded, chosen

    def learn(self, members: Sequence[MemberDesign], listings: Iterable[Listing | None]) -> None:
        for layout in self.layouts:
            layout.learn(members)
        spots: list[repair.Spot] = []
        for listing in listings:
            if isinstance(listing, Strips):
                spots += repair.in_strips(listing)
            elif isinstance(listing, columns.ColumnBars):
                spots += repair.at_columns(listing)
            elif isinstance(listing, gaps.Gaps):
                for layout, key in dict.fromkeys((self.of[name], key) for name, key in listing.crowded):
                    layout.make_room(key)
            elif isinstance(listing, punching.Punching):
                spots += [spot for entry in listing.checked for spot in self._punching(entry)]
        for spot in spots:
            self.of[spot[0]].add(spot)


def _between_points(job: Job, members: list[MemberDesign]) -> list[Listing | None]:
    """Those of a run's listings that can ask for bars."""
    laid = [member for member in members if len(member.rows) and not why_not(job, member.name)]
    lines = sections.read_sections(job, members)
    return [strips.listing(job, lines), punching.listing(job, members), columns.listing(job, laid)]


def detail(job: Job, tell: Callable[[str], None]) -> Design:
    """The run of the job's specification with every bar provided. It is not ok where no bars were found to help."""
    tell("Choosing bars")
    search, proofs = _Search(job), Proofs()
    document, likely, count = search.document(), False, 0
    while True:
        tell(f"Proof {(count := count + 1)}")
        tried, last = replace(job, spec=replace(job.spec, document=document)), count == MOST_PROOFS
        members = proofs.members(tried, whole=likely or last)
        design = run.completed(tried, members) if proofs.whole else None
        if design and last:
            return design
        listings = list(design.listings.values() if design else _between_points(tried, members))
        search.learn(members, listings)
        # If only links are added, the next proof may be the last. But the first punching links spare shear links.
        likely = not any(layout.stale for layout in search.layouts) and (count > 1 or not search.links)
        before, document = document, search.document()
        likely |= document == before
        if design and document == before:
            return design
