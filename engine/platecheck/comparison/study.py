"""Runs the methods on each member, and sets their steel side by side."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.base.errors import InputError, Place, sentence
from platecheck.base.yamlio import located
from platecheck.comparison.attribution import Mixer, Share
from platecheck.comparison.neutral import Verdict, Yardstick, neutral_methods, takes_all_resultants
from platecheck.comparison.steel import Sample, Steel, layer_names
from platecheck.comparison.variations.choices import words_of
from platecheck.design import run
from platecheck.design.columns import results_frame
from platecheck.design.job import Job
from platecheck.design.meshing import mesh_of
from platecheck.design.outcome import Design, reconstruction
from platecheck.design.parts import MemberDesign
from platecheck.design.supports.gather import supports_of
from platecheck.evaluation.results import NOT_DESIGNABLE
from platecheck.language.library import Library, Method

_ASKED = Place("the methods asked for")


@dataclass(frozen=True)
class Entry:
    """A method that applies to the member. Its means are over the points that all such methods design."""

    design: MemberDesign
    steel: Steel
    mean: Floats  # (stage, layer)
    shares: list[Share]  # from the first entry to this one
    neutral: Verdict

    @property
    def name(self) -> str:
        return self.design.method.name

    @property
    def differs(self) -> bool:
        """From the first, in steel or in deflection."""
        return any(share.matters or share.deflects for share in self.shares)

    @property
    def total(self) -> Floats:
        """(stage,): the sum over the layers."""
        return np.asarray(self.mean.sum(axis=1))


@dataclass(frozen=True)
class MemberStudy:
    name: str
    kind: str
    designs: dict[str, MemberDesign]  # by method; one that refuses the member has none
    set_aside: dict[str, str]  # the methods that do not apply, and why
    sample: Sample
    no_data: int  # points without results, which are not in the sample
    entries: list[Entry] = field(default_factory=list)
    no_yardstick: str = ""  # why there is no neutral check
    contrasts: dict[str, Any] = field(default_factory=dict)  # by method, once they are traced
    yardstick: Yardstick | None = None

    @property
    def layers(self) -> list[str]:
        return layer_names(self.entries[0].design)


@dataclass(frozen=True)
class Study:
    job: Job
    methods: list[Method]
    members: list[MemberStudy]

    @cached_property
    def designs(self) -> dict[str, Design]:
        """Each method's design of the members that it does not refuse."""
        found = {m.name: [s.designs[m.name] for s in self.members if m.name in s.designs] for m in self.methods}
        jobs = {name: self.job.with_method(name) for name, members in found.items() if members}
        return {name: Design(job, found[name], results_frame(job, found[name])) for name, job in jobs.items()}

    @cached_property
    def tables(self) -> list[Path]:
        """The files of forces, elements and reactions that were read."""
        job = self.job
        meshes = [path for member in self.members for path in mesh_of(job, member.name).files]
        return [*job.table.files, *meshes, *supports_of(job).reactions.files]

    @property
    def ok(self) -> bool:
        return not any(member.set_aside for member in self.members) and all(d.ok for d in self.designs.values())

    @property
    def reconstructions(self) -> list[str]:
        return [reconstruction(method) for method in self.methods if method.program]


def _design(job: Job, member: str, method: str) -> MemberDesign | InputError:
    try:
        return run.design_member(job.with_method(method), member)
    except InputError as error:
        return error


def _misfit(outcome: MemberDesign | InputError, most: int) -> str:
    """Why a method does not apply to the member, if so. A few points of its own would leave none to compare."""
    if isinstance(outcome, InputError):
        return sentence(outcome.cause)
    designed, size = int(Steel.of(outcome).designed.sum()), outcome.results.size
    if not size or (designed and 2 * designed >= most):
        return ""
    findings = [finding for finding in outcome.results.findings if finding.outcome == NOT_DESIGNABLE]
    cause = max(findings, key=lambda finding: int(finding.points.sum())).message.partition(". ")[0].rstrip(".")
    return f"{cause} ({size - designed:,} of {size:,} points)."


def _yardstick(job: Job, member: str, outcomes: dict[str, MemberDesign | InputError], most: int) -> Yardstick | str:
    """The first that takes the member's resultants everywhere; failing that, the last that applies at all."""
    found: Yardstick | str = "No method is marked `neutral`."
    for method in neutral_methods(job.spec.library):
        outcome = outcomes.get(method.name) or _design(job, member, method.name)
        if why := _misfit(outcome, most):
            found = found if isinstance(found, Yardstick) else f"{method.name} does not apply. {why}"
            continue
        assert isinstance(outcome, MemberDesign)
        found = Yardstick(outcome)
        if takes_all_resultants(outcome):
            break
    return found


def _member(job: Job, member: str, methods: list[str], begin: Callable[[str], None]) -> MemberStudy:
    outcomes = {}
    for method in methods:
        begin(f"{member}: {method}")
        outcomes[method] = _design(job, member, method)
    designs = {method: outcome for method, outcome in outcomes.items() if isinstance(outcome, MemberDesign)}
    if not designs:
        run.design_member(job, member)  # what the specification's own method refuses too is bad input
    for design in designs.values():
        design.warnings.extend(run.doubts(job, design))
    steel = {method: Steel.of(design) for method, design in designs.items()}
    most = max((int(each.designed.sum()) for each in steel.values()), default=0)
    set_aside = {method: why for method, outcome in outcomes.items() if (why := _misfit(outcome, most))}
    steel = {method: each for method, each in steel.items() if method not in set_aside}
    kind, size, no_data = job.spec.members[member]["kind"], len(job.rows[member]), len(job.no_data[member])
    if not steel or not size:
        return MemberStudy(
            member, kind, designs, set_aside, Sample(np.zeros(size, dtype=bool), np.zeros(size)), no_data
        )
    sample = Sample(np.all([each.designed for each in steel.values()], axis=0), mesh_of(job, member).areas)
    picks = {method: job.with_method(method).spec.picks(member) for method in steel}
    first, mixer, entries = next(iter(steel)), Mixer(job, member, sample), []
    begin(f"{member}: neutral check")
    yardstick = _yardstick(job, member, outcomes, most)
    for method, each in steel.items():
        mixer.remember(picks[method], each)
    for method, each in steel.items():
        begin(f"{member}: from {first} to {method}")
        shares = mixer.shares(picks[first], picks[method]) if sample.size else []
        neutral = Verdict.none(each) if isinstance(yardstick, str) else yardstick.verdict(each, sample)
        entries.append(Entry(designs[method], each, sample.mean(each.areas), shares, neutral))
    why, used = (yardstick, None) if isinstance(yardstick, str) else ("", yardstick)
    return MemberStudy(member, kind, designs, set_aside, sample, no_data, entries, why, yardstick=used)


def chosen_methods(library: Library, names: str | Iterable[str]) -> list[Method]:
    with located(_ASKED):
        methods = [library.method(word) for word in words_of(names)]
    if twice := next((method for method in methods if methods.count(method) > 1), None):
        raise InputError(f"{twice.name} is named twice", "Name each method once.", _ASKED)
    if len(methods) < 2:
        remedy = f"Name them with commas between them, from: {', '.join(library.methods)}."
        raise InputError("a comparison needs two methods or more", remedy, _ASKED)
    return methods


def study(job: Job, methods: list[Method], begin: Callable[[str], None] = lambda stage: None) -> Study:
    """`begin` is told each stage of the work."""
    members = [_member(job, member, [method.name for method in methods], begin) for member in job.spec.members]
    if not any(member.designs for member in members):
        reasons = "; ".join(f"{method}: {why.rstrip('.')}" for method, why in members[0].set_aside.items())
        raise InputError(f"none of the methods applies ({reasons})", "Choose others.", _ASKED)
    return Study(job, methods, members)
