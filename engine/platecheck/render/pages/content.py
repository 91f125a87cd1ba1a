"""A document as the plain data that the HTML and Typst templates both walk."""

import re
from collections.abc import Callable
from typing import Any

from platecheck.base.version import __version__
from platecheck.render.maths.boxes import WIDEST, Box, pieces
from platecheck.render.pages.document import (
    Block,
    Bullets,
    Calculation,
    Contents,
    Document,
    Entry,
    Explorer,
    Figure,
    Heading,
    Inline,
    Link,
    Mark,
    Paragraph,
    Table,
    Text,
)

Data = dict[str, Any]
_NUMBER = re.compile(r"[-+−]?\d[\d.,]*(e-?\d+)?(\s…\s\S+| \S{1,7}|°|%)?|[-–]?")
_NAMES = ("Clause", "Combination")  # columns whose cells may only look like numbers
# Control characters, those that turn the writing direction, and halves of a character.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def _plain(cell: Text | Entry) -> str:
    if isinstance(cell, tuple):
        return "".join(map(_plain, cell))
    return cell if isinstance(cell, str) else cell.text if isinstance(cell, Mark | Link) else "formula"


def _is_numeric(table: Table, column: int) -> bool:
    named = not column or (table.header and table.header[column] in _NAMES)
    return not named and all(_NUMBER.fullmatch(_plain(row[column])) for row in table.rows)


def _shares(table: Table) -> list[float]:
    """Each column gets its longest word, and of the remaining room a share by its longest cell."""
    columns = [
        [_plain(cell) for cell in column] for column in zip(*filter(None, [table.header, *table.rows]), strict=True)
    ]
    least = [min(max((len(w) for cell in column for w in cell.split(" ")), default=1), 24) + 3 for column in columns]
    body = [column[bool(table.header) :] for column in columns]
    wanted = [max(min(max(map(len, column), default=0), 90) + 2, low) for column, low in zip(body, least, strict=True)]
    short = [want if want <= 22 else low for want, low in zip(wanted, least, strict=True)]
    floor = short if sum(short) < 95 else least
    spare = min(max(125 - sum(floor), 0) / max(sum(wanted) - sum(floor), 1), 1)
    return [low + spare * (want - low) for low, want in zip(floor, wanted, strict=True)]


class Content:
    def __init__(self, maths: Callable[[Box], Any], picture: Callable[[bytes], str]) -> None:
        self.maths, self.picture = maths, picture
        self.counters, self.figures, self.tables = [0, 0], 0, 0

    def of(self, document: Document) -> Data:
        blocks = [self._block(block) for block in document.blocks]
        return {
            "title": clean(document.title),
            "subtitle": clean(document.subtitle),
            "facts": [[clean(label), clean(value)] for label, value in document.facts],
            "program": f"platecheck {__version__}",
            "blocks": blocks,
        }

    def _inline(self, part: Inline, widest: float) -> Data:
        if isinstance(part, str):
            return {"kind": "text", "text": clean(part)}
        if isinstance(part, Mark):
            return {"kind": "mark", "text": clean(part.text), "tone": part.tone}
        if isinstance(part, Link):
            return {"kind": "link", "text": clean(part.text), "anchor": part.anchor}
        parts = pieces(part, widest)
        return {"kind": "maths", "pieces": [*map(self.maths, parts)], "em": round(max(p.width for p in parts), 1)}

    def _text(self, text: Text, widest: float = WIDEST) -> list[Data]:
        parts = text if isinstance(text, tuple) else (text,)
        return [self._inline(part, widest) for part in parts if _plain(part)]

    def _entry(self, entry: Entry, widest: float = WIDEST) -> Data:
        return {
            "number": entry.number,
            "anchor": entry.anchor,
            "title": self._text(entry.title),
            "key": self._text(entry.key),
            "lines": [self._text(line, widest) for line in entry.lines],
            "margin": self._text(entry.margin),
        }

    def _heading(self, heading: Heading) -> Data:
        if heading.level == 1:
            self.counters = [self.counters[0] + 1, 0]
        elif heading.level == 2:
            self.counters[1] += 1
        number = ".".join(map(str, self.counters[: heading.level])) if heading.level < 3 else ""
        return {
            "kind": "heading",
            "text": clean(heading.text),
            "level": heading.level,
            "number": number,
            "anchor": heading.anchor or (number and f"section-{number.replace('.', '-')}"),
            "new_page": heading.new_page,
        }

    def _table(self, table: Table) -> Data:
        shares = list(table.widths) or _shares(table)
        self.tables += bool(table.caption)
        cells = [
            [
                {"entry": self._entry(cell, WIDEST * 0.7)} if isinstance(cell, Entry) else {"text": self._text(cell)}
                for cell in row
            ]
            for row in table.rows
        ]
        return {
            "kind": "table",
            "caption": clean(table.caption) and f"Table {self.tables}. {clean(table.caption)}",
            "header": [self._text(cell) for cell in table.header],
            "rows": cells,
            "widths": [round(share / sum(shares), 4) for share in shares],
            "right": [_is_numeric(table, column) for column in range(len(shares))],
            "dense": table.dense,
            "highlight": [int(row) for row in table.highlight],
        }

    def _block(self, block: Block) -> Data:
        match block:
            case Heading():
                return self._heading(block)
            case Paragraph(text, tone):
                return {"kind": "paragraph", "text": self._text(text), "tone": tone}
            case Bullets(items, dense):
                return {"kind": "bullets", "dense": dense, "entries": [self._text(item) for item in items]}
            case Table():
                return self._table(block)
            case Figure(svg, caption, width):
                self.figures += 1
                caption = f"Figure {self.figures}. {clean(caption)}"
                return {"kind": "figure", "image": self.picture(svg), "caption": caption, "width": width}
            case Calculation(entries):
                return {"kind": "calculation", "entries": [self._entry(entry) for entry in entries]}
            case Explorer(data):
                return {"kind": "explorer", "data": data}
        assert isinstance(block, Contents)
        return {"kind": "contents", "new_page": block.new_page, "depth": block.depth}
