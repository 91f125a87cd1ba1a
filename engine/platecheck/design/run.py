"""The design of every member of a job, and of what lies between points: sections, strips and supports."""

from collections.abc import Iterable, Iterator

from platecheck.design import totals
from platecheck.design.bars import listings as bars
from platecheck.design.bars.proposal import proposed
from platecheck.design.columns import results_frame
from platecheck.design.deflection.run import designed_part, wants_plate
from platecheck.design.doubts import jumps
from platecheck.design.doubts.signs import check_signs
from platecheck.design.doubts.singularities import find_singularities
from platecheck.design.doubts.weight import check_weight
from platecheck.design.job import Job, points_of
from platecheck.design.lines import sections, strips
from platecheck.design.outcome import Design
from platecheck.design.parts import MemberDesign
from platecheck.design.peaks.prepare import member_model
from platecheck.design.punching import check as punching
from platecheck.evaluation.together import Together
from platecheck.language.functions import STATES
from platecheck.language.library import Pick


def design_members(job: Job, names: Iterable[str], picks: dict[str, Pick] | None = None) -> list[MemberDesign]:
    """`picks` replace those of the specification."""
    warnings, members = {name: list[str]() for name in names}, []
    prepared, together = {}, Together()
    if job.schedule.workers and (service := sum(each.limit_state not in STATES["uls"] for each in job.combinations)):
        job.schedule.workers.expect(service * sum(len(job.rows[name]) for name in warnings), job.schedule)
    for name in warnings:
        model, adjusted = member_model(job, name, warnings[name], picks)
        prepared[name] = (model := proposed(model)), adjusted
        if not wants_plate(model):
            together.add(model)
    together.finish()
    for name, (model, adjusted) in prepared.items():
        part = designed_part(job, name, model, adjusted)
        kind, method = job.spec.members[name]["kind"], job.spec.library.method(job.spec.method_of(name))
        members.append(MemberDesign(name, kind, method, job.rows[name], part, warnings[name], adjusted))
    return members


def design_member(job: Job, name: str, picks: dict[str, Pick] | None = None) -> MemberDesign:
    return design_members(job, [name], picks)[0]


def doubts(job: Job, member: MemberDesign) -> Iterator[str]:
    """What the member's forces, taken together, say about the table and the model."""
    points = points_of(job, member.name)
    yield from check_signs(member.name, points, sections.raw_forces(member), job.spec.document["forces"])
    yield from check_weight(job, member)
    yield from find_singularities(member, points)


def design(job: Job) -> Design:
    return completed(job, design_members(job, job.spec.members))


def completed(job: Job, members: list[MemberDesign]) -> Design:
    """With all that rests on the members' designs."""
    for member in members:
        member.warnings.extend(doubts(job, member))
    lines = sections.read_sections(job, members)
    listings = [
        sections.listing(job, lines),
        strips.listing(job, lines),
        punching.listing(job, members),
        totals.peaks(members),
        jumps.listing(job, members),
        totals.steel(job, members),
        *bars.listings(job, members),
    ]
    return Design(job, members, results_frame(job, members), {each.name: each for each in listings if each})
