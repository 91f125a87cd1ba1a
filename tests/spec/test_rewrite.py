"""A specification that is moved to another folder, as by `detail`."""

import json

import pytest

from platecheck.base.resources import SPECS
from platecheck.spec.load import load_spec
from platecheck.spec.rewrite import moved
from support import spec


def tables_of(file, *keys):
    """The keys that the schema has for tables."""
    schema = json.loads((SPECS / "schema" / file).read_text(encoding="utf-8"))
    for key in keys:
        schema = schema[key]
    return {key: "a.csv" for key, body in schema["properties"].items() if body.get("$ref", "").endswith("/paths")}


@pytest.mark.parametrize(
    ("part", "tables"),
    [
        ("forces", tables_of("forces.json")),
        ("mesh", tables_of("fields.json", "$defs", "mesh")),
        ("reactions", tables_of("supports.json", "$defs", "reactions")),
    ],
)
def test_every_table_is_named_from_the_new_folder(tmp_path, part, tables):
    (tmp_path / "a.csv").touch()
    (tmp_path / "spec.yaml").write_text(json.dumps(spec(**{part: tables})), encoding="utf-8")
    assert moved(load_spec(tmp_path / "spec.yaml"), tmp_path / "out")[part] == dict.fromkeys(tables, "../a.csv")
