"""The layout of one member, or of several that share it, as it grows from proof to proof."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.base.errors import InputError
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map, from_python, place_of
from platecheck.design.bars import repair
from platecheck.design.bars.choice import Choice, Chooser, choose
from platecheck.design.bars.grid import Grid
from platecheck.design.bars.layers import Layer, face_layers
from platecheck.design.bars.links import shear_links
from platecheck.design.bars.needs import first_needs
from platecheck.design.bars.office import PLAY, Bars, Course, Key, course_of, keys_of, office_of, size_of
from platecheck.design.bars.proofs import column
from platecheck.design.bars.runs import Outline
from platecheck.design.bars.sag import Stiffening
from platecheck.design.bars.schedule import why_not
from platecheck.design.job import Job, points_of
from platecheck.design.meshing import mesh_of
from platecheck.design.parts import MemberDesign
from platecheck.design.peaks.prepare import member_model
from platecheck.evaluation.model import Model
from platecheck.language.functions import FACES
from platecheck.language.instance import label
from platecheck.spec.member import layers_of
from platecheck.spec.zones import parts, shape

_LISTS = ("diameters", "spacings")
_MOST_MARGIN = 2.0


class Layout:
    def __init__(self, job: Job, names: Sequence[str]) -> None:
        self.job, self.names, self.body = job, names, job.spec.members[names[0]]
        for name in names[1:]:
            body = job.spec.members[name]
            if unlike := [
                k for k in ("bars", "detailing", "propose", "concrete", "steel") if body.get(k) != self.body.get(k)
            ]:
                cause = f"members that share a layout have the same `{unlike[0]}`, and {names[0]} has another"
                raise InputError(
                    cause, "Make them alike, or give this member another `group`.", place_of(body, unlike[0])
                )
        models = {name: member_model(job, name, [])[0] for name in names}
        self.office = office = office_of(models[names[0]])
        self.courses = {key: course_of(models[names[0]], self.body, office, key) for key in keys_of(models[names[0]])}
        for course in (course for course in self.courses.values() if not course.kept):
            if office.spacings[-1] < office.sizes[0] + course.clear[office.sizes[0]] - PLAY:
                cause = "no listed spacing leaves the least clear distance between the bars"
                raise InputError(cause, "List wider `detailing.spacings`, and check their units.", self.body.place)
        self.needs = {name: first_needs(model, office, list(self.courses.values())) for name, model in models.items()}
        self.hopeless = {name: np.zeros(model.data.size, dtype=bool) for name, model in models.items()}
        self.stiffening = {name: Stiffening() for name in names}
        self.central = bool(models[names[0]].constant("central_mesh"))
        written = "same" in map(self.body["bars"].get, FACES)
        self.alike = self.central or (written and bool(models[names[0]].constant("detail_faces_alike")))
        self.links_given = {name: model.values("either(links, 0)")[0] for name, model in models.items()}
        self.links_needed = {name: np.zeros(model.data.size) for name, model in models.items()}
        self.link_pitch = np.inf
        angles = {course.angle for course in self.courses.values() if not any(why_not(job, name) for name in names)}
        self.grids = {angle: Grid([mesh_of(job, name) for name in names], angle, office.grid) for angle in angles}
        layers = [layer for face in FACES for layer in layers_of(self.body, face)]
        self.kept = {size_of(layer, "diameter") for layer in layers if "spacing" in layer}
        for key in self.courses if self.grids else ():
            self.needs[names[0]][key].laid = [each for name in names for each in self._laid(models[name], name, key)]
        self.chosen: dict[Key, Choice] = {}
        self.stale, self.afresh, self.proofs = set(self.courses), True, 0

    def _laid(self, model: Model, name: str, key: Key) -> Iterator[tuple[Bars, Any]]:
        """The zones that the specification provides in the plane of the mesh, with their anchorage."""
        course, mesh = self.courses[key], mesh_of(self.job, name)
        for number in course.numbers[1:]:
            layer = layers_of(self.body, key[0])[number - 1]
            if not (figures := [figure for zone in parts(layer) if (figure := shape(zone, mesh))]):
                continue
            behind = model.values(f"{label('cover', key[0], number)} - {label('cover_outer', *key)}")[0].max()
            bars = Bars(size_of(layer, "diameter"), size_of(layer, "spacing"))
            outline, reach = Outline(mesh.shape, mesh.plane.period, 0), course.reach[bars.diameter] * course.margin
            for figure in figures if behind < bars.diameter / 2 else ():
                yield bars, outline.extent(figure, course.angle, reach)

    def make_room(self, key: Key) -> None:
        """The bars reached further than was thought, if it was not the specification's own that lacked room."""
        if (course := self.courses[key]).margin < _MOST_MARGIN:
            for face in FACES if self.alike else key[:1]:
                self.courses[face, key[1]] = replace(self.courses[face, key[1]], margin=course.margin * 1.3)
            self.stale.add(key)

    @property
    def link_sizes(self) -> list[float]:
        """The diameters in use, and the thinnest listed one if the member may have another."""
        used = self.kept | {size for choice in self.chosen.values() for size in choice.shares}
        return sorted(used | {self.office.sizes[0]} if len(used) < self.office.most_sizes else used)

    def _links(self) -> list[Layer]:
        first = next(iter(self.courses.values()))
        angle, needed = layers_of(self.body, first.key[0])[0]["angle"], list(self.links_needed.values())
        chosen = shear_links(self.office, self.link_sizes, self.grids.get(first.angle), needed, self.link_pitch, angle)
        return [*self.body["bars"].get("links", []), *chosen]

    def _chooser(self, course: Course) -> Chooser:
        needs = [own[course.key] for own in self.needs.values()]
        if self.alike:
            far = (own[FACES[1], course.key[1]] for own in self.needs.values())
            needs = [need.with_far_face(other, 1 + self.central) for need, other in zip(needs, far, strict=True)]
        return Chooser(self.office, course, needs, self.grids.get(course.angle))

    def bodies(self) -> dict[str, Map]:
        """The members as a specification states them, with the bars for all that is known to be needed."""
        faces = FACES[:1] if self.alike else FACES
        if self.stale:
            choosers = {key: self._chooser(course) for key, course in self.courses.items() if key[0] in faces}
            stale = {(faces[0], direction) for _, direction in self.stale} if self.alike else self.stale
            self.chosen = choose(choosers, {} if self.afresh else self.chosen, stale, self.kept)
            self.stale, self.afresh = set(), False
        bars: dict[str, Any] = dict.fromkeys(FACES, "same")
        bars |= {face: face_layers(self.body, face, self.courses, self.chosen, self.grids) for face in faces}
        bars |= {"links": links} if (links := self._links()) else {}
        lists, own = (given if isinstance(given, Map) else {} for given in map(self.body.get, ("propose", "detailing")))
        options = {key: lists[key] for key in _LISTS if key in lists} | dict(own)
        keys = {"propose": None, "detailing": options or True, "bars": from_python(bars, self.body["bars"].place)}
        return {name: changed(changed(self.job.spec.members[name], {"bars": None}), keys) for name in self.names}

    def _learn_links(self, member: MemberDesign) -> None:
        """Punching links spare shear links, so only later proofs never take any away."""
        name, required = member.name, np.nan_to_num(column(member.results, "asw"))
        missing: Floats = np.maximum(required * self.office.reserve - self.links_given[name], 0.0)
        missing[required <= self.links_given[name]] = 0.0
        if self.proofs < 1:
            self.links_needed[name] = missing
        else:
            lacking = required > member.model.values("either(links, 0)")[0]
            self.links_needed[name] = np.where(
                lacking, missing, self.links_needed[name] * ((required > 0) | (self.proofs > 1))
            )
        widest = column(member.results, "s_links_along")[missing > 0]
        self.link_pitch = min(self.link_pitch, float(np.nanmin(widest, initial=np.inf)))

    def learn(self, members: Sequence[MemberDesign]) -> None:
        """From a proof of the bars that `bodies` gave."""
        for member in (member for member in members if member.name in self.names):
            needs = self.needs[member.name]
            self.stale |= repair.at_points(member, needs, self.office.reserve, self.hopeless[member.name])
            xy = points_of(self.job, member.name).xy
            if self.stiffening[member.name].learn(member, xy, needs, self.office.reserve):
                self.stale, self.afresh = set(self.courses), True  # the meshes may be far too heavy now, or too light
            self._learn_links(member)
        self.proofs += 1

    def add(self, spot: repair.Spot) -> None:
        name, key, places, steel, number = spot
        need, mesh = self.needs[name][key], mesh_of(self.job, name)
        if not self.grids:
            need.floor = np.maximum(need.floor, steel * self.office.reserve)
        elif (on := np.isfinite(beside := mesh.interpolation(places)(need.beside))).any():
            need.spots.append((places[on], steel * self.office.reserve - float(beside[on].mean()), number))
        self.stale.add(key)
