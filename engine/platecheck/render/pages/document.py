"""A report, whatever it is written as. Every string in it is plain text, and stays so in HTML and PDF."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from platecheck.evaluation.steps import Trace
from platecheck.render.maths.boxes import Box


@dataclass(frozen=True)
class Mark:
    """Text that stands out. `tone` is strong, ok, fail, flag, quiet, note or code."""

    text: str
    tone: str = "strong"


@dataclass(frozen=True)
class Link:
    text: str
    anchor: str


Inline = str | Mark | Link | Box
Text = Inline | tuple[Inline, ...]


@dataclass(frozen=True)
class Heading:
    """Levels 1 and 2 are numbered and listed in the contents."""

    text: str
    level: int = 1
    anchor: str = ""
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    """`tone` is quiet, or for a framed notice ok, fail or flag."""

    text: Text
    tone: str = ""


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]
    dense: bool = False  # in small print


@dataclass(frozen=True)
class Entry:
    """One row of a calculation: what it is, its equations with the remarks around them, and its clause."""

    title: Text
    lines: Sequence[Text]
    margin: Text = ""
    number: str = ""
    anchor: str = ""
    key: Text = ""  # the meaning of its symbols, below the title


@dataclass(frozen=True)
class Calculation:
    entries: Sequence[Entry]


@dataclass(frozen=True)
class Table:
    """Columns of numbers are set flush right. `widths` are shares of the page; without them the text decides."""

    header: Sequence[Text]
    rows: Sequence[Sequence[Text | Entry]]
    caption: str = ""
    widths: Sequence[float] = ()
    highlight: Sequence[int] = ()  # rows
    dense: bool = False  # in small print


@dataclass(frozen=True)
class Figure:
    svg: bytes
    caption: str
    width: float = 1.0  # as a share of the page


@dataclass(frozen=True)
class Explorer:
    """The interactive map, which a PDF leaves out. `data` is JSON."""

    data: str


@dataclass(frozen=True)
class Contents:
    """Where the table of contents stands."""

    new_page: bool = True
    depth: int = 2  # in a PDF


@dataclass(frozen=True)
class References:
    """Where the sources stand that the calculations cite."""


@dataclass(frozen=True)
class Worked:
    """A trace to be worked out. Steps that the report has shown for this member and place are not repeated.

    If it is `close`, its given and stated values share one entry.
    """

    trace: Trace
    member: str = ""
    place: str = ""
    close: bool = True
    like: str = ""  # the first member of the same concrete, with which it shares the constants of the materials


@dataclass(frozen=True)
class Constants:
    """Where the steps stand that hold at all points of a member, gathered from every Worked."""

    member: str


Block = (
    Heading | Paragraph | Bullets | Table | Figure | Calculation | Explorer | Contents | Worked | Constants | References
)


@dataclass(frozen=True)
class Style:
    """An office's logo, and its folder of templates that replace the shipped ones of the same name."""

    logo: Path | None = None
    templates: Path | None = None
    files: Mapping[Path, bytes] = field(default_factory=dict)  # these, as they were read


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    blocks: Sequence[Block]
    facts: Sequence[tuple[str, str]] = ()  # the title block: label and value
    style: Style = Style()
