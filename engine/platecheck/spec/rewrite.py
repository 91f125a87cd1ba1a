"""A specification moved to another folder, and written as readable YAML."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml

from platecheck.base.hashes import relative
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Decimal, Map, Whole, place_of
from platecheck.forces.files import expand
from platecheck.spec.comments import Keys, comments, line_of
from platecheck.spec.load import Spec

_TABLES = (
    *(("forces", key) for key in ("file", "coordinates", "axes")),
    *(("mesh", key) for key in ("file", "nodes")),
    ("reactions", "file"),
)
_OTHER_FILES = (("rules",), ("sheet", "logo"), ("sheet", "templates"))
_NAME_OR_FILE = (("annex",), ("forces", "layout"))
_GUIDE = """# A layer without a zone is a mesh. Zones of one layer do not add up where they overlap; layers do.
# Bars count within their zone, and reach beyond it by their anchorage. The marks are those of bars.csv and bars.dxf.
"""
_ONE_LINE = 190  # characters of a value's repr, up to which it is written on one line
_HEAD = "# Written by platecheck detail ({}). Edit it freely, and run platecheck check on it.\n"
_OURS = re.compile(r"# ([BT]\d\.\d+|L\d+|Written by platecheck detail \(.*)")


def _moved(holder: Map, keys: tuple[str, ...], base: Path, folder: Path, whole: tuple[str, ...]) -> Map:
    if (value := holder.get(keys[0])) is None:
        return holder
    if len(keys) > 1:
        return changed(holder, {keys[0]: _moved(value, keys[1:], base, folder, whole)})
    names = [str(name).replace("\\", "/") for name in (value if isinstance(value, list) else [value])]
    if whole in _NAME_OR_FILE and not names[0].lower().endswith((".yaml", ".yml")):
        return holder
    for name in names if whole in _TABLES else ():
        expand(name, base, place_of(holder, keys[0]))  # a missing file is told by the name that the user gave it
    names = [name if Path(name).is_absolute() else relative(base / name, folder) for name in names]
    return changed(holder, {keys[0]: names if isinstance(value, list) else names[0]})


def moved(spec: Spec, folder: Path) -> Map:
    """The document, with its files named from another folder."""
    document = spec.document
    for keys in (*_TABLES, *_OTHER_FILES, *_NAME_OR_FILE):
        document = _moved(document, keys, spec.base, folder, keys)
    return document


def _has_items(value: Any) -> bool:
    """Whether there is a list of mappings in it, which reads best with a line for each."""
    if isinstance(value, dict):
        return any(map(_has_items, value.values()))
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


class _Dumper(yaml.SafeDumper):
    ANCHOR_TEMPLATE = "layout%d"

    def ignore_aliases(self, data: Any) -> bool:
        return not (isinstance(data, dict) and "bottom" in data and _has_items(data))  # only shared bars

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def mapping(self, data: dict[str, Any]) -> yaml.Node:
        named = len(data) > 1 and all(isinstance(value, dict) for value in data.values())  # a line for each name
        short = not (_has_items(data) or named) and len(repr(data)) <= _ONE_LINE
        return self.represent_mapping("tag:yaml.org,2002:map", list(data.items()), flow_style=short)

    def sequence(self, data: list[Any]) -> yaml.Node:
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=not _has_items(data))

    def one_line(self, data: str) -> yaml.Node:
        return self.represent_scalar("tag:yaml.org,2002:str", data, None if data.isprintable() else '"')

    def as_written(self, data: Whole | Decimal) -> yaml.Node:
        """007 may be a name, and 7.10 a clause."""
        resolve: Any = self.resolve
        return self.represent_scalar(resolve(yaml.ScalarNode, str(data), (True, False)), str(data))


_Dumper.add_multi_representer(dict, _Dumper.mapping)
_Dumper.add_multi_representer(list, _Dumper.sequence)
_Dumper.add_representer(str, _Dumper.one_line)
_Dumper.add_representer(Whole, _Dumper.as_written)
_Dumper.add_representer(Decimal, _Dumper.as_written)


def _stamp(body: str) -> str:
    return _HEAD.format(hashlib.sha256(body.encode()).hexdigest()[:8])


def _users_comments(source: Path | None) -> Iterator[tuple[Keys, str]]:
    """Without those that `text` wrote itself. Layers get other numbers, so theirs go to their face."""
    for path, comment in comments(source.read_text(encoding="utf-8-sig", errors="replace")) if source else ():
        if comment not in _GUIDE.split("\n") and not _OURS.fullmatch(comment):
            yield path[:4] if path[2:3] == ("bars",) else path, comment


def text(document: Map, notes: Mapping[Keys, str], source: Path | None) -> str:
    """`notes` are comments for the ends of the lines on which those values begin. Those of `source` are kept."""
    dumped = yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1 << 20)
    tree, lines = yaml.compose(dumped, yaml.SafeLoader), dumped.split("\n")
    for number, note in {line_of(tree, path): note for path, note in notes.items()}.items():
        lines[number] = f"{lines[number]:<72}  # {note}"
    for path, comment in reversed(list(_users_comments(source))):
        line = lines[number := line_of(tree, path)]
        lines[number] = f"{' ' * (len(line) - len(line.lstrip()))}{comment}\n{line}"
    body = _GUIDE + "\n".join(lines)
    return _stamp(body) + body


def unedited(path: Path) -> bool:
    """Whether the file is one that `text` gave, and so holds nobody's work."""
    try:
        head, _, body = path.read_text(encoding="utf-8").partition("\n")
    except (OSError, ValueError):
        return False
    return f"{head}\n" == _stamp(body)
