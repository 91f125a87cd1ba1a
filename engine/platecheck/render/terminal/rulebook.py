"""`rules list`, and the rule book: what is shipped, and which clauses it covers."""

import re
from collections.abc import Iterable, Iterator, Sequence

from platecheck.language.files import RECOMMENDED
from platecheck.language.library import Method
from platecheck.render.terminal.catalogue import Catalogue, Definition, clause_order, edition_title, is_eurocode
from platecheck.render.terminal.summary import columns


def _kind(method: Method) -> str:
    return f"reconstruction of {method.program}" if method.program else ""


def _annex_title(catalogue: Catalogue, name: str) -> str:
    return str(catalogue.annexes[name].document.get("annex", {}).get("title", name))


def rule_rows(entries: Iterable[Definition]) -> list[tuple[str, str, str]]:
    """Name, title and clauses; one row for all the definitions of a name in one code."""
    groups: dict[str, list[Definition]] = {}
    for entry in entries:
        groups.setdefault(entry.name + f" ({entry.edition})" * bool(entry.edition), []).append(entry)
    return [
        (name, group[0].title, "; ".join(dict.fromkeys(clause for entry in group for clause in entry.clauses)))
        for name, group in groups.items()
    ]


def rule_lines(entries: Iterable[Definition]) -> Iterator[str]:
    return columns(
        [(name, f"{title}  [{clauses}]" if clauses else title) for name, title, clauses in rule_rows(entries)]
    )


def listing_text() -> str:
    catalogue = Catalogue()
    library = catalogue.library
    methods = [(m.name, f"{m.title} ({_kind(m)})" if m.program else m.title) for m in library.methods.values()]
    codes = [(code, edition_title(each)) for code, each in catalogue.libraries.items()]
    lines = ["Codes", *columns(codes), "", "Methods", *columns(methods), "", "Assumptions, with their variants"]
    lines += columns([(name, f"{a.title}: {', '.join(a.variants)}") for name, a in library.assumptions.items()])
    annexes = [(name, _annex_title(catalogue, name)) for name in catalogue.annexes]
    lines += [
        "",
        f"Annexes of {library.code}",
        *columns([(RECOMMENDED, "The values that the code recommends"), *annexes]),
    ]
    public = catalogue.public
    home = {(entry.edition, entry.name): entry.file for entry in reversed(public)}
    for file in sorted(set(home.values()), key=lambda file: (file in catalogue.annexes.values(), file.label)):
        title = f": {file.document['title']}" if "title" in file.document else ""
        lines += ["", file.label + title, *rule_lines(e for e in public if home[e.edition, e.name] is file)]
    return "\n".join([*lines, "", "`platecheck rules show NAME` shows any of these, or the rules of a clause."])


def _table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    lines = ["| " + " | ".join(re.sub(r"([|*<])", r"\\\1", cell) for cell in row) + " |" for row in (headers, *rows)]
    yield from ("", lines[0], "|---" * len(headers) + "|", *lines[1:])


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in dict.fromkeys(names))


def _clause_table(cited: list[tuple[str, Definition]], header: str = "Clause") -> Iterator[str]:
    rules: dict[str, dict[str, str]] = {}
    named = {clause for clause, entry in cited if not entry.internal}
    for clause, entry in sorted(cited, key=lambda pair: clause_order(pair[0])):
        annex = f" (annex {entry.annex})" if entry.annex else ""
        if not entry.internal:
            rules.setdefault(clause, {}).setdefault(entry.name, f"{entry.title}{annex} `{entry.name}`")
        elif clause not in named:  # the clause is covered, though by no name that is promised
            rules.setdefault(clause, {entry.name: f"{entry.title}{annex}"})
    return _table([header, "Rules"], [(clause, " · ".join(texts.values())) for clause, texts in rules.items()])


def _clause_tables(catalogue: Catalogue) -> Iterator[str]:
    cited = [(clause, e) for e in catalogue.definitions for clause in e.clauses if not e.annex or "clause" in e.body]
    unchecked = [(clause, entry) for clause, entry in cited if "not_checked" in entry.body]
    covered = [(clause, entry) for clause, entry in cited if "not_checked" not in entry.body]
    own = [(entry.standard(clause), clause, entry) for clause, entry in covered if is_eurocode(clause)]
    # A clause is the code's, unless it or its source names another standard.
    named = [standard for standard, _, entry in own if standard and not entry.edition]
    code, groups = max(named, key=named.count), dict[str, list[tuple[str, Definition]]]()
    for standard, clause, entry in own:
        groups.setdefault(standard or code, []).append((clause.removeprefix(standard).lstrip(", "), entry))
    for standard in sorted(groups, key=lambda standard: (not standard.startswith(code), standard)):
        title = edition_title(catalogue.library) if standard == code else standard
        yield from ("", f"## Clauses of {title}", *_clause_table(groups[standard]))
    others = [(c if c[0].isupper() else e.source, e) for c, e in covered if not is_eurocode(c)]
    yield from ("", "## Other standards and publications", *_clause_table(others, "Source"))
    yield from ("", "## Clauses that a run can list as not checked")
    for name, library in catalogue.libraries.items():
        yield from _clause_table([pair for pair in unchecked if pair[1].library.code == name], edition_title(library))


def rule_book() -> str:
    catalogue = Catalogue()
    library = catalogue.library
    lines = ["# Rule book", "", "Generated from the rule files by `platecheck rules list --markdown`."]
    lines += ["`platecheck rules show NAME` prints a rule with its formula, source and examples; NAME can also be a"]
    lines += ["method, an assumption, an annex, or the number of a clause or expression.", "", "## Methods"]
    lines += _table(
        ["Method", "What it is", "Reconstruction of"],
        [(f"`{m.name}`", m.title, m.program) for m in library.methods.values()],
    )
    lines += ["", "A reconstruction follows published descriptions, and is not the program.", "", "## Assumptions"]
    rows = [(f"`{name}`", a.title, _names([a.default, *a.variants])) for name, a in library.assumptions.items()]
    lines += _table(["Assumption", "Subject", "Variants, the default first"], rows)
    lines += ["", f"## National annexes of {library.code}"]
    annexes = [
        (
            f"`{name}`",
            _annex_title(catalogue, name),
            str(file.defaults.get("basis", "documented")),
            _names(file.document["rules"]),
        )
        for name, file in catalogue.annexes.items()
    ]
    lines += _table(["Annex", "Country", "Basis", "Rules that it gives"], annexes)
    return "\n".join([*lines, *_clause_tables(catalogue)])
