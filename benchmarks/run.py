"""Measures platecheck beside hand-written code, in one run, and prints the table of docs/performance.md.

python benchmarks/run.py [--points N] [--repeats N] [evaluation command methods memory scaling jobs explain]
"""

import argparse
import compileall
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path

import by_hand
import examples
import made_up
import numpy as np

import platecheck
from platecheck.base.combination import Combination
from platecheck.base.resources import SPECS
from platecheck.cli.view import session_of
from platecheck.evaluation.data import Data
from platecheck.evaluation.model import Model
from platecheck.spec.load import load_spec
from platecheck.spec.member import read_settings

COMBINATIONS, LOOP_ROWS = 200, 20_000
IMPORTS = "importing NumPy, pint and polars"
# The hand-written code has neither the whole section nor the gradual onset of the minimum.
AS_BY_HAND = {"assumptions": {"section_steel": "none"}, "parameters": {"negligible_stress": 1e-9}}
STEEL = [f"as_req[{face}, {direction}]" for face in ("bottom", "top") for direction in (1, 2)]


def side_by_side(repeats, *works):
    """The least time of each. They take turns, so that a busy spell hits all alike."""
    times = [[] for _ in works]
    for _ in range(repeats):
        for work, found in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            found.append(time.perf_counter() - start)
    return [min(found) for found in times]


def python(*words):
    ran = subprocess.run([sys.executable, *map(str, words)], stdout=subprocess.PIPE, check=False)
    if ran.returncode > 1:  # 1 is a design that is not ok
        ran.check_returncode()
    return ran.stdout


def imports():
    python("-c", "import numpy, pint, polars")


def peak_memory(*words):
    """In MB. A child starts with its parent's peak, so a small process stands between."""
    if sys.platform == "win32":
        return np.nan
    between = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    return int(python("-c", between, sys.executable, *words)) / (2**20 if sys.platform == "darwin" else 2**10)


class Benchmarks:
    def __init__(self, folder, points, repeats):
        self.folder, self.points, self.repeats = folder, points, repeats
        self.floor = cache(self._floor)

    def _floor(self, points):
        made_up.write_forces(self.folder / str(points), points)
        return self.folder / str(points)

    def check(self, name, points=None, combinations=COMBINATIONS, sheet=False, run=python, **keys):
        folder = self.floor(points or self.points)
        spec = made_up.write_spec(folder / f"{name}.yaml", combinations, **keys)
        return lambda: run("-m", "platecheck", "check", spec, "--out", folder / name, *["--no-sheet"] * (not sheet))

    def evaluation(self):
        for combinations in (COMBINATIONS, 1):
            points = 40 * self.points // combinations
            forces = [made_up.factors(combinations) @ (1e3 * each) for each in made_up.fields(points)[2]]
            spec, cases = load_spec(made_up.specification(1, **AS_BY_HAND)), tuple(map(str, range(combinations)))
            book, data = spec.book("floor"), Data(points, cases, dict(zip(by_hand.NAMES, forces, strict=True)))
            settings, given = (
                read_settings(spec.members["floor"], book),
                [Combination(c, "uls", {c: 1.0}) for c in cases],
            )

            def engine(book=book, settings=settings, data=data, given=given):
                return Model(book, settings, data, given).values(*STEEL, "v_rdc_governing")

            np.testing.assert_allclose(engine(), by_hand.whole_arrays(*forces), rtol=1e-6, atol=1e-12)
            ours, theirs = side_by_side(self.repeats, engine, lambda forces=forces: by_hand.whole_arrays(*forces))
            work = f"Evaluation, {points:,} points × {combinations}"
            yield work, "whole-array NumPy", ours, theirs, "≤ 1, aiming at 0.5"
        rows = np.array([each[0, :LOOP_ROWS] for each in forces]).T.tolist()
        np.testing.assert_allclose(
            by_hand.point_by_point(rows), np.array(engine())[:, :LOOP_ROWS], rtol=1e-6, atol=1e-12
        )
        (loop,) = side_by_side(self.repeats, lambda: by_hand.point_by_point(rows))
        yield work, f"structuralcodes loop, scaled from {LOOP_ROWS:,} rows", ours, loop * points / LOOP_ROWS, "≤ 0.025"

    def command(self):
        times = side_by_side(
            self.repeats, self.check("plain"), lambda: python(by_hand.__file__, self.floor(self.points))
        )
        yield "`check --no-sheet` with `wood-armer`", "plain NumPy script", *times, "< 1"

    def methods(self):
        others = {
            "`layered`": self.check("whole-section", method="layered"),
            "`annex-ll`": self.check("layers", method="annex-ll"),
            "Crack design; half the combinations quasi-permanent": self.check("cracks", service=COMBINATIONS // 2),
            "`optimal`": self.check("least", method="optimal"),
            "`optimal` with three bar directions": self.check("three", method="optimal", members=made_up.THREE_WAY),
        }
        plain, *times = side_by_side(self.repeats, self.check("plain"), *others.values())
        yield from ((name, "`wood-armer`", each, plain, "≤ 10") for name, each in zip(others, times, strict=True))

    def memory(self):
        plain, tenfold = (self.check(f"memory{n}", combinations=n * COMBINATIONS, run=peak_memory)() for n in (1, 10))
        yield "Peak memory in MB", "1 GB", plain, 1000, "< 1"
        yield "Peak memory in MB, ten times the combinations", "the run above", tenfold, plain, "flat"

    def scaling(self):
        sizes = (10 * self.points, self.points)
        works = (self.check("whole", size, sheet=True, averaging=made_up.averaging(size)) for size in sizes)
        yield (
            "Ten times the points, with averaging and sheet",
            "the same at one tenth",
            *side_by_side(1, *works),
            "≤ 12",
        )

    def run(self, command, spec, *flags):
        if isinstance(spec, dict):
            spec = examples.write(self.folder / f"{len(list(self.folder.glob('*.yaml')))}.yaml", spec)
        return lambda: python("-m", "platecheck", command, spec, *flags, "--out", self.folder / "out")

    def jobs(self):
        building, floor = SPECS / "building" / "spec.yaml", SPECS / "floor" / "spec.yaml"
        base, sandwich, layered, tenfold, detail, sheet, plate, ratio = side_by_side(
            self.repeats,
            imports,
            self.run("check", examples.plain_building(), "--no-sheet"),
            self.run("check", building, "--no-sheet"),
            self.run("check", examples.buildings(examples.plain_building(), self.folder, 10), "--no-sheet"),
            self.run("detail", building, "--no-sheet"),
            self.run("check", floor),
            self.run("check", floor, "--no-sheet"),
            self.run("check", examples.floor_without_plate(), "--no-sheet"),
        )
        yield "The building by `sandwich`, 32 combinations, `--no-sheet`", IMPORTS, sandwich, base, "≤ 10, aiming at 6"
        yield "The same ten times over, as 60 members", "once", tenfold, sandwich, "≤ 5"
        yield "The building as shipped: `layered`, reversible wind", IMPORTS, layered, base, "none"
        yield "`detail` on that", "`check`", detail, layered, "≤ 5"
        yield "The floor with its HTML sheet", IMPORTS, sheet, base, "≤ 9, aiming at 6"
        yield "The floor with `deflection: plate`", "`deflection: ratio`", plate, ratio, "≤ 2"

    def explain(self):
        whole = SPECS / "floor" / "spec.yaml"
        plain = examples.write(self.folder / "ultimate.yaml", examples.ultimate_floor())
        session, points = session_of(whole), iter(range(100, 4000, 97))
        session.run()

        def click():
            answers, point = session.state.answers, next(points)
            answers.place("floor", "", point)
            answers.steps("floor", "", point, "as_req_bottom_1", "", None)

        works = {
            "`explain` on the floor": lambda: python("-m", "platecheck", "explain", whole, "--node", "1200"),
            "The same, ultimate design alone": lambda: python("-m", "platecheck", "explain", plain, "--node", "1200"),
            "A click in the viewer, answered": click,
        }
        base, *times = side_by_side(3 * self.repeats, imports, *works.values())
        for work, each, target in zip(works, times, ("≤ 3", "≤ 3", "≤ 0.5"), strict=True):
            yield work, IMPORTS, each, base, target


def main():
    parts = ["evaluation", "command", "methods", "memory", "scaling", "jobs", "explain"]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", help="by default, all")
    parser.add_argument("--points", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"there is no part {', '.join(unknown)}")
    compileall.compile_dir(Path(platecheck.__file__).parent, quiet=1)  # as pip does; an editable install may not be
    print("| Work | Against | platecheck | Other | Ratio | Target |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        benchmarks = Benchmarks(Path(folder), options.points, options.repeats)
        for part in options.parts or parts:
            for work, against, ours, theirs, target in getattr(benchmarks, part)():
                figures = (f"{value:.0f}" if part == "memory" else f"{value:.3g} s" for value in (ours, theirs))
                print(f"| {' | '.join([work, against, *figures])} | {ours / theirs:.2g} | {target} |", flush=True)


if __name__ == "__main__":
    main()
