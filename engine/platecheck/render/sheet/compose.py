"""The calculation sheet: its chapters, in order."""

from collections.abc import Iterator

from platecheck.base.hashes import Record
from platecheck.design.outcome import Design
from platecheck.forces.table import listing
from platecheck.render.notices import gravity
from platecheck.render.pages.document import Block, Constants, Contents, Document, Heading, Paragraph, References
from platecheck.render.pages.publish import fragment, publish
from platecheck.render.pages.style import read_style
from platecheck.render.plots.sketches import cross_section, section_of
from platecheck.render.sheet import audit, basis, deflection, peaks, punching, results, tables, verdict, worked
from platecheck.render.sheet.groups import BRIEF, FULL, Group, Sheet, sheet_of

_TITLE_BLOCK = {"number": "Project no.", "designer": "Designed by", "checker": "Checked by"}
_TITLE_BLOCK |= {"date": "Date", "revision": "Revision"}
_BRIEF_GROUPS, _NOTEBOOK_GROUPS = 2, 4  # that get a chapter


def _bars(sheet: Sheet) -> list[Block]:
    if "bars" not in sheet.design.listings:
        return []
    from platecheck.render.sheet import bars  # it loads shapely

    return list(bars.blocks(sheet))


def _group(
    sheet: Sheet, group: Group, cases: list[worked.Case], prefix: str, anchors: verdict.Anchors
) -> Iterator[Block]:
    yield Heading(group.title)
    yield from basis.section(sheet, group)
    yield from (table for table in [verdict.steel(group.members)] if table.rows)
    if len(sheet.groups) > 1 and sheet.detail != BRIEF:
        yield verdict.checks([member.part for member in group.members], group.members, anchors, len(group.members) > 1)
    yield from results.plans(sheet, group, worked.is_crowded(cases))
    twins = list(dict.fromkeys(case.worked.member for case in cases))
    for twin in twins if sheet.detail != BRIEF else ():
        yield Heading("Section and materials" + f": {twin}" * (len(twins) > 1), 2)
        if twin == twins[0] or sheet.detail == FULL or len(set(map(basis.materials, group.members))) > 1:
            yield cross_section(section_of(next(member for member in sheet.design.members if member.name == twin)))
        yield from [Paragraph(basis.key(sheet), "quiet")] if group is sheet.groups[0] and twin == twins[0] else []
        yield Constants(twin)
    yield from worked.blocks(sheet, group, cases, prefix)


def _chapters(sheet: Sheet, interactive: bool) -> Iterator[tuple[float, list[Block]]]:
    """Each with the share of the work that is done after it."""
    design, brief = sheet.design, sheet.detail == BRIEF
    cases = {group: worked.cases_of(sheet, group) for group in sheet.groups}
    prefixes = {group: f"worked-{number}" for number, group in enumerate(sheet.groups, 1)}
    anchors = {} if brief else peaks.anchors(design) | punching.anchors(design)
    for group in sheet.groups:
        anchors |= worked.anchors(sheet, group, cases[group], prefixes[group])
    summary = verdict.blocks(design, anchors, "run.json lists" if brief else "stand with the tables")
    yield 0.2, [*summary, *([] if brief else [Contents(new_page=False, depth=1 + (sheet.detail == FULL))])]
    traces = (case.worked.trace for each in cases.values() for case in each)
    used = [*dict.fromkeys(step.combination for steps in traces for step in steps.steps if step.terms)]
    yield (
        0.3,
        [
            *(results.explorers(sheet) if interactive else ()),
            *basis.blocks(sheet, used),
            *results.overview(sheet),
        ],
    )
    ranked = sorted(sheet.groups, key=lambda group: -gravity(group.ranked[0]))
    for number, group in enumerate(sheet.groups, 1):
        if not brief or cases[group] or group in ranked[:_BRIEF_GROUPS]:
            done = 0.3 + 0.35 * number / len(sheet.groups)
            yield done, list(_group(sheet, group, cases[group], prefixes[group], anchors))
    yield 0.7, list(punching.blocks(sheet))
    if not brief:
        yield 0.75, list(deflection.blocks(sheet))
        yield 0.85, [*peaks.blocks(sheet), *_bars(sheet), *tables.blocks(sheet)]


def _title(design: Design) -> str:
    return design.job.spec.project.get("title") or listing([member.name for member in design.members], 3)


def sheet(design: Design, facts: Record, interactive: bool = True) -> Document:
    spec, made, blocks = design.job.spec, sheet_of(design), list[Block]()
    style = read_style(spec)
    for done, chapter in _chapters(made, interactive):
        blocks += chapter
        if design.job.schedule.progress:
            design.job.schedule.progress(done)
    blocks += [*audit.blocks(facts, style, spec.base, made.detail), References()]
    title_block = [(label, spec.project.get(key, "")) for key, label in _TITLE_BLOCK.items()]
    return Document(_title(design), "Reinforcement calculation", blocks, title_block, style)


def notebook_html(design: Design) -> str:
    """The summary, and the maps of each group's most utilised member."""
    made = Sheet(design, BRIEF)
    blocks = [*verdict.blocks(design, {})][1:]
    blocks += results.overview(made)
    for group in made.groups[:_NOTEBOOK_GROUPS]:
        blocks += (Heading(group.title), verdict.steel(group.members), *results.plans(made, group))
        if plan := made.plans[group.ranked[0].name]:
            blocks.append(results.utilisation_map(design, group.ranked[0], plan))
    return fragment(_title(design), blocks)


def sheet_files(design: Design, facts: Record, *, html: bool, pdf: bool) -> dict[str, bytes]:
    return publish(sheet(design, facts, interactive=html), "sheet", as_html=html, as_pdf=pdf)
