"""The shipped examples, changed for a measurement."""

import polars as pl
import yaml

from platecheck.base.resources import SPECS


def read(name):
    """Its specification, fit to be written anywhere."""
    spec = yaml.safe_load((SPECS / name / "spec.yaml").read_text(encoding="utf-8"))
    for key in spec.keys() & {"forces", "reactions"}:
        spec[key]["file"] = str(SPECS / name / spec[key]["file"])
    return spec


def write(path, spec):
    path.write_text(yaml.safe_dump(spec, sort_keys=False), encoding="utf-8")
    return path


def ultimate_floor():
    """The floor without its service checks, bars and layout."""
    whole = read("floor")
    member = {key: whole["members"]["floor"][key] for key in ("kind", "thickness", "concrete", "steel")}
    member["bars"] = {"bottom": whole["members"]["floor"]["bars"]["bottom"], "top": "same"}
    part = {key: whole[key] for key in ("format", "method", "forces", "load_cases")}
    return part | {"members": {"floor": member}, "generate": {"limit_states": ["uls"]}}


def floor_without_plate():
    return read("floor") | {"assumptions": {"deflection": "ratio"}}


def plain_building():
    """By `sandwich`, and with each wind from one side: half the combinations."""
    spec = read("building")
    del spec["load_cases"]["W?"]["reversible"]
    return spec | {"method": "sandwich"}


def buildings(spec, folder, times):
    """A building several times, side by side, each with its own members, nodes, columns and forces."""
    for key, names in (("forces", ["member", "element", "node"]), ("reactions", ["support"])):
        table = pl.read_csv(spec[key]["file"])
        copies = (
            table.with_columns(
                *(pl.col(name).cast(str) + f"_{n}" for name in names),
                pl.col("x [m]") + 30 * n,
                pl.col("^.*kN.*$") * (1 - n / 100),  # equal sections would be solved only once
            )
            for n in range(times)
        )
        spec[key]["file"] = str(folder / f"{key}{times}.csv")
        pl.concat(copies).write_csv(spec[key]["file"], float_precision=3)
    return spec | {"members": {f"{name}_{n}": body for n in range(times) for name, body in spec["members"].items()}}
