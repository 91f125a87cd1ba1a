"""`rules list`, `rules show` and the rule book."""

import re

import pytest

from platecheck.base.resources import RULES
from platecheck.language.library import Library
from platecheck.render.terminal.catalogue import Catalogue


def headings(text):
    return [line.partition(":")[0] for line in text.splitlines() if line[:1].strip()]


def test_the_list_names_every_method_assumption_and_rule(command):
    ran, library = command("rules", "list"), Library()
    catalogue = Catalogue()
    internal = {entry.name for entry in catalogue.definitions} - {entry.name for entry in catalogue.public}
    rules = {name for file in library.base for name in file.document.get("rules", {})} - internal
    listed = set(re.findall(r"^  (\S+)", ran.out, re.MULTILINE))
    assert ran.code == 0
    assert {*library.methods, *library.assumptions, *rules, "uk", "recommended"} <= listed
    assert internal and not internal & listed - {*library.assumptions}


def test_a_rule_is_shown_with_formula_source_example_and_replacements(command):
    code, german = (
        page for page in command("rules", "show", "v_min").out.split("\n\n") if re.match(r"v_min(:| \(annex de)", page)
    )
    for text in ("Expression (6.3N)", "0.035 · k^1.5 · sqrt(", "EN 1992-1-1:2004 (documented)", "gives 0.495 MPa"):
        assert text in code
    assert "κ_1 / γ_C" in german
    assert "(second-hand)" in german


@pytest.mark.parametrize(
    ("name", "shown", "absent"),
    [
        ("9.1N", "as_min_tension", "as_max"),
        ("(6.9)", "v_rdmax", "rho_w"),
        ("Expression (6.3N)", "v_min", "v_rdc"),
        ("6.2.2(6)", "nu", "v_min"),
        ("table 3.1", "fctm", "fcd"),
        ("lever_arm", "0.9d", "z"),
        ("Wood-Armer", "Method wood-armer", "Method annex-f"),
        ("NO", "Annex no", "Annex de"),
    ],
)
def test_things_are_found_by_what_engineers_call_them(command, name, shown, absent):
    found = headings(command("rules", "show", name).out)
    assert shown in found
    assert absent not in found


def test_a_reconstruction_says_so_and_gives_the_basis_of_its_picks(command):
    for method in (method for method in Library().methods.values() if method.program):
        text = " ".join(command("rules", "show", method.name).out.split())
        assert f"reconstruction of {method.program}" in text
        assert re.search("documented: |inferred: ", text)


@pytest.mark.parametrize("name", ["v_mim", "", "99.9", "(", "[a-z]+"])
def test_an_unknown_name_is_refused(command, name):
    ran = command("rules", "show", name)
    assert (ran.code, ran.out) == (2, "")
    assert "rules list" in ran.err
    assert name != "v_mim" or "'v_min'" in ran.err


def test_each_form_of_rule_can_be_shown(command):
    examples = {form: e.name for e in Catalogue().definitions for form in e.body if not e.where}
    labels = {"cases": "When", "table": "Rows", "solve": "Between|From", "check": "Capacity", "input": "Input from"}
    for form, label in (labels | {"condition": "Condition", "not_checked": "Formula +not checked"}).items():
        assert re.search(f"^  ({label})", command("rules", "show", examples[form]).out, re.MULTILINE)


def test_the_rule_book_has_every_clause_that_a_rule_file_cites(command):
    book = command("rules", "list", "--markdown").out
    texts = (path.read_text(encoding="utf-8") for path in RULES.rglob("*.yaml") if "retired" not in path.parts)
    cited = {number for text in texts for number in re.findall(r'clause: "?(\d[\d.]*(?:\(\d+\))?)', text)}
    assert len(cited) > 50
    assert {number for number in cited if f"| {number}" not in book} == set()
    covered, _, unchecked = book.partition("not checked\n")
    assert "`buckling_not_checked`" in unchecked
    assert "`buckling_not_checked`" not in covered
    assert "BS 8110" not in covered.partition("## Other standards")[0]


def test_the_rule_book_has_a_row_for_every_method_assumption_and_annex(command):
    ran, library = command("rules", "list", "--markdown"), Library()
    assert (ran.code, ran.out.partition("\n")[0]) == (0, "# Rule book")
    rows = set(re.findall(r"^\| `(\S+)` \|", ran.out, re.MULTILINE))
    assert {*library.methods, *library.assumptions, "uk", "de"} <= rows
