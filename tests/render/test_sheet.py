"""What the sheet says."""

import hashlib
import html
import re

import numpy as np
import pytest
import yaml
from pypdf import PdfReader

import platecheck
from platecheck.base.errors import InputError
from platecheck.design import run
from platecheck.design.job import load_job
from platecheck.evaluation.blocks import Schedule
from platecheck.language.library import Library
from platecheck.language.tree import Term
from platecheck.render.sheet.options import check_options
from platecheck.render.workings.tables import neighbours
from platecheck.spec.load import load_spec
from support import bars, spec, table

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>'
ROW = table(m=(20, -10, 5))


def words(page):
    return " ".join(html.unescape(re.sub(r"<(script|style).*?</\1>|<[^>]*>", " ", page, flags=re.DOTALL)).split())


@pytest.fixture(scope="module")
def pdf(floor_run):
    reader = PdfReader(floor_run[1] / "sheet.pdf")
    return reader, [" ".join(reader.pages[n].extract_text().split()) for n in (0, 1, -1)]


def test_the_first_page_has_the_verdict_and_each_check(floor_run, pdf):
    first, summary = pdf[1][0], floor_run[0].summary
    assert all(part in first for part in ("Test floor", "24-017", "AB", "NOT OK", "Not checked", "alpha_cc"))
    assert f"{summary['points']['fail']} fail" in first
    for check in summary["checks"]:
        assert re.search(f"{re.escape(check['title'])} ?{check['utilisation']:.2f} ?{check['place']}", first), check


def test_the_pdf_has_bookmarks_running_heads_and_the_htmls_headings(pdf, floor_html):
    reader, pages = pdf
    flat = [entry for item in reader.outline for entry in (item if isinstance(item, list) else [item])]
    headings = [words(heading) for heading in re.findall(r"<h[23][ >].*?</h[23]>", floor_html)]
    assert [entry.title for entry in flat] == headings and "3.4 Serviceability" in headings
    assert "Contents" in pages[0] + pages[1]
    for number, page in zip((1, 2, len(reader.pages)), pages, strict=True):
        assert f"page {number} of {len(reader.pages)}" in page and "Test floor" in page


def test_the_basis_marks_what_a_checker_must_confirm(floor_html):
    confirm = words(floor_html).rpartition("Values and rules to confirm")[2]
    assert re.search(r"overridden specification Factor for long-term effects[^;]*: 0.85", confirm)
    assert all(mark in confirm for mark in ("inferred", "second-hand", "not confirmed for this annex"))
    assert "ULS1 uls 1.35 G + 1.5 Q" in words(floor_html)


def test_each_step_stands_once_and_every_link_arrives(floor_html):
    anchors = re.findall(r' id="([^"]+)"', floor_html)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'(?:data-to="|href="#)([\w-]+)"', floor_html)) <= set(anchors)
    assert floor_html.count('"title">Design yield strength<') == 1


def test_a_value_under_a_replacement_is_primed(sheet_of, tmp_path):
    rules = {"u_deeper": {"title": "Deeper", "check": {"demand": "h", "capacity": "d[top, 1](h=400[mm])"}}}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump({"format": 1, "source": "OS", "rules": rules}), encoding="utf-8")
    page = words(sheet_of(spec(rules=[str(tmp_path / "own.yaml")]), ROW))
    assert re.search(r"d t1 ′ = h ′ − .{1,30} = 400 mm − .{1,30} = 375 mm", page)


def calculation(page, title):
    """The titles of its steps after the forces and values."""
    body = re.split(r"<h\d", page.partition(f">{title}</h4>")[2])[0]
    titles = map(words, re.findall(r'<div class="title">(.*?)(?:<p>|</div>)', body))
    return [title for title in titles if not title.startswith(("Forces in", "Values"))]


def test_a_group_has_its_plans_and_calculations_before_the_tables_and_every_check_has_its_numbers(
    floor_run, floor_html
):
    chapters = ("Plans", "Ultimate limit state", "Serviceability", "Detailing and other checks", "Tables")
    places = [floor_html.index(f"</span> {title}</h") for title in chapters]
    assert places == sorted(places)
    titles = [words(each).partition(":")[0] for each in re.findall(r'<div class="title">(.*?)</div>', floor_html)]
    assert [
        c["title"] for c in floor_run[0].summary["checks"] if not any(t.startswith(c["title"]) for t in titles)
    ] == []
    assert "found as in" not in floor_html


def test_bending_shear_and_a_crack_width_are_as_short_as_by_hand(sheet_of):
    forces = [table(case, m=(m, 10, 0), v=(60, 0)) for case, m in (("U", 70), ("S", 50))]
    forces = {name: np.concatenate([each[name] for each in forces]) for name in forces[0]}
    combinations = {"U": {"limit_state": "uls", "factors": {"U": 1}}}
    combinations["S"] = {"limit_state": "quasi-permanent", "factors": {"S": 1}}
    member = {"exposure": "XC1", "creep": 2}
    page = sheet_of(
        spec(h=240, bottom=bars(diameter=12, spacing=125), member=member, combinations=combinations), forces
    )
    bending = calculation(page, "Steel for strength, bottom 1")
    assert 4 <= len(bending) <= 8 and "Design action on the bars: Wood-Armer" in " ".join(bending)
    for title in ("Shear without links", "Crack control"):
        assert 5 <= len(calculation(page, title)) <= 10, calculation(page, title)
    assert "m Ed,b1 = m x + | m xy |" in words(page) and "A s,req,b1 = max" in words(page)


def test_a_wall_has_forces_for_its_symbols_and_an_ultimate_calculation_beside_a_slab(sheet_of):
    specification = spec("sandwich")
    slab = specification["members"].pop("a")
    specification["members"] = {"one": slab, "two": slab, "core": slab | {"kind": "wall", "method": "annex-f"}}
    x, y, z = [0, 4, 0, 4] * 3, [0, 0, 3, 3] * 2 + [0] * 4, [3] * 4 + [6] * 4 + [0, 0, 6, 6]
    forces = table(m=([30] * 8 + [0] * 4, 0, 0), n=([0] * 8 + [200] * 4, 0, [0] * 8 + [50] * 4), x=x, y=y)
    forces |= {"z [m]": z, "member": ["one"] * 4 + ["two"] * 4 + ["core"] * 4}
    page = words(sheet_of(specification, forces))
    slabs, wall = page.rpartition("Slabs: one, two")[2].split("Wall: core")
    assert "Steel for strength" in slabs and re.search(r"Steel for strength.* n Ed,\w1 = .* = 125 kN/m", wall)
    assert "The model, of 4 × 3 × 6 m" in page


def test_the_verdict_names_what_is_still_to_be_provided(sheet_of):
    page = words(sheet_of(spec(h=250), table(m=(40, 0, 0), v=(300, 0)))).partition("Not checked")[0]
    assert re.search(r"OK, once the steel below is provided .* Bottom bars: up to \d+ mm²/m .* Shear links: at 1", page)
    page = words(sheet_of(spec(h=250, bottom=bars(diameter=12, spacing=150)), table(m=(20, 0, 0), v=(30, 0))))
    assert "Still to provide" not in page and "OK Points: 1 ok" in page


def test_an_uncracked_member_is_told_with_its_margin(sheet_of):
    combinations = {state: {"limit_state": state, "factors": {"U": 1}} for state in ("uls", "quasi-permanent")}
    specification = spec(
        h=200, member={"exposure": "XC1", "creep": 2, "concrete": {"fck": "27 MPa"}}, combinations=combinations
    )
    page = words(sheet_of(specification, table(m=(10, 0, 0))))
    # 1 - (6 × 10 kNm/m / (200 mm)²) / (0.3 × 27^(2/3) MPa) = 1 - 1.5 / 2.7
    assert "Uncracked: margin 44 %" in page and "concrete with fck = 27 MPa" in page


def test_a_full_sheet_folds_nothing_away_and_a_brief_one_has_the_steel(sheet_of):
    brief, normal, full = (sheet_of(spec(sheet={"detail": detail}), ROW) for detail in ("brief", "normal", "full"))
    assert brief.count('class="entry"') < normal.count('class="entry"') < full.count('class="entry"') / 2
    bookkeeping = "Steel for strength, and at least the minimum"
    assert bookkeeping in full and bookkeeping not in normal
    assert "Wood-Armer" in " ".join(calculation(brief, "Steel for strength, bottom 1"))


def test_a_notebook_shows_the_summary_and_maps_and_no_script(floor_run, coarse_floor):
    specification, forces = coarse_floor
    specification["project"]["title"] = "<script>"
    comparison = platecheck.compare(specification, ["wood-armer", "optimal"], forces)
    for page, word in ((floor_run[0]._repr_html_(), "NOT OK"), (comparison._repr_html_(), "optimal")):
        assert word in words(page) and "<img" in page and "<script" not in page
        assert all(
            line.startswith(".platecheck") for line in page.partition("<style>\n")[2].partition("</")[0].splitlines()
        )


def test_progress_is_told_while_the_sheet_is_written(tmp_path):
    shares = []
    design = run.design(load_job(load_spec(spec()), ROW, Schedule(progress=shares.append)))
    shares.clear()
    platecheck.Result(design).write(tmp_path)
    assert len(set(shares)) > 4


@pytest.mark.parametrize(("h", "entries"), [(240, "1 at 300 mm"), (500, "1 at 300 mm; 0.65 at 800 mm")])
def test_a_table_shows_the_entries_that_count(h, entries, floor_run):
    rules = floor_run[0]._design.members[0].model.book.rules.values()
    rule = next(rule for rule in rules if rule.written_as == "table" and rule.clause == "7.3.2(2)")
    assert neighbours(rule, [Term("h", "", h, "mm")]) == entries


def test_punching_is_worked_out_without_and_with_links(sheet_of):
    column = {"size": ["400 mm", "400 mm"], "position": "interior"}
    # Without links the slab resists 0.628 MPa × 4289 mm × 214 mm / 1.15 = 501 kN; with them, 1.5 times that.
    supports = {name: column | {"reaction": {"U": f"{kN} kN"}} for name, kN in (("A", 100), ("B", 480), ("C", 600))}
    page = sheet_of(spec(h=250, bottom=bars(diameter=16, spacing=150), supports=supports), ROW)
    assert re.findall(r'id="(column-\d)">.*?</span> (.*?)</h3>', page) == [
        ("column-1", "Governing column: B"),
        ("column-2", "Governing column with links: C"),
    ]
    assert 'href="#column-1">Punching without links' in page and 'href="#column-2">Punching at the column' in page


def test_a_solved_value_shows_its_equation_and_residual(floor_html):
    assert re.search(r"(solves|the least value with) .{5,400}? that is .{5,400}? residual", words(floor_html))


def test_the_same_inputs_give_the_same_bytes(tmp_path):
    forces = table(n=([20, 30, 5, 1], -10, 5), x=[0, 1, 0, 1], y=[0, 0, 1, 1])
    runs = [platecheck.check(spec("annex-f"), forces=forces).write(tmp_path / name, pdf=True) for name in "ab"]
    assert [path.read_bytes() for path in runs[0]] == [path.read_bytes() for path in runs[1]]


def test_without_coordinates_there_are_tables_and_a_point_without_data_is_counted(sheet_of):
    page = sheet_of(spec(), table(m=([20, np.nan, 900], [-10, np.nan, 0], [5, np.nan, 0])))
    assert 'class="explorer"' not in page
    assert "1 ok, 1 not-designable, 1 no-data" in words(page)
    assert re.search(r"node 1 [\d. ]+ [\w ]+ ok node 3 –", words(page))


def test_the_reason_for_a_point_outside_a_rules_range_is_worked_out(sheet_of):
    page = words(sheet_of(spec(), table(m=(20, 0, 0), n=(500, 0, 0))))
    assert re.search(r"Why a point is not designable Node 1\..*not valid, since .* Use the method layered", page)


def test_of_hundreds_of_combinations_those_that_govern_are_listed(sheet_of):
    combinations = {f"C{n}": {"limit_state": "uls", "factors": {"U": 1 + n / 1000}} for n in range(701)}
    page = words(sheet_of(spec(combinations=combinations), ROW))
    assert "701 combinations" in page and "C700 uls 1.7 U" in page and "C350" not in page


def test_a_reconstruction_lists_what_it_inherits_as_left_out(sheet_of):
    page, library = words(sheet_of(spec("robot-nen"), ROW)), Library()
    inherited = library.method("robot-wood-armer").body["left_out"]
    assert "robot-nen is a reconstruction" in page and all(" ".join(line.split()) in page for line in inherited)


def test_a_point_that_is_asked_for(sheet_of):
    page = words(sheet_of(spec(sheet={"points": [{"node": 2}]}), table(m=([20, 7.77, 6.66, 5], -10, 5))))
    assert "7.77 kNm/m" in page.rpartition("All results at node 2")[2] and "6.66 kNm/m" not in page


def test_templates_that_know_only_the_first_releases_data_still_work(sheet_of, tmp_path):
    kinds = '"heading", "paragraph", "bullets", "table", "figure", "calculation", "contents"'
    own = '{% from "blocks.html" import block, entry, table, text %}{% for item in document.blocks %}'
    own += f"{{{{ block(item) if item.kind in ({kinds}) else item.unknown }}}}{{% endfor %}}"
    (tmp_path / "page.html").write_text(own, encoding="utf-8")
    assert "Statically required steel" in sheet_of(spec(sheet={"templates": str(tmp_path)}), ROW)


def test_an_offices_logo_and_templates(sheet_of, tmp_path):
    (tmp_path / "logo.svg").write_text(LOGO, encoding="utf-8")
    (tmp_path / "page.css").write_text("h1 { color: teal }", encoding="utf-8")
    own = '#let report = json("document.json")\nOur office: #report.subtitle #image(report.logo)'
    (tmp_path / "page.typ").write_text(own, encoding="utf-8")
    page = sheet_of(spec(sheet={"logo": str(tmp_path / "logo.svg"), "templates": str(tmp_path)}), ROW, pdf=True)
    assert "color: teal" in page and 'alt="Logo"' in page and hashlib.sha256(LOGO.encode()).hexdigest() in page
    assert "Our office: Reinforcement" in PdfReader(tmp_path / "out" / "sheet.pdf").pages[0].extract_text()


@pytest.mark.parametrize(
    ("keys", "files", "message"),
    [
        ({"points": [{"node": 9}]}, {}, r"sheet.points.*there is no node '9'"),
        ({"points": [{"node": 1, "combination": "V"}]}, {}, "there is no combination 'V'"),
        ({"detail": "long"}, {}, "brief, full, normal"),
        ({"logo": "logo.png"}, {}, "there is no file"),
        ({"logo": "logo.png"}, {"logo.png": "no picture"}, "logo.png.* is not a picture"),
        ({"templates": "."}, {}, "there are no templates"),
        ({"templates": "."}, {"page.html": "\n{% if %}"}, r"page.html, line 2: the sheet cannot be made"),
        ({"templates": "."}, {"page.typ": "#nothing"}, "unknown variable"),
    ],
)
def test_bad_sheet_keys_are_refused_and_nothing_is_written(keys, files, message, sheet_of, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, content in files.items():
        (tmp_path / name).write_text(content, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        if any(name.startswith("page") for name in files):
            sheet_of(spec(sheet=keys), ROW, pdf="page.typ" in files)
        else:  # these need no design
            check_options(load_job(load_spec(spec(sheet=keys)), ROW))
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("method", ["wood-armer", "sofistik", "annex-f"])
def test_every_symbol_has_its_letter(method):
    member = {"kind": {"wood-armer": "slab", "sofistik": "shell", "annex-f": "wall"}[method]}
    rules = load_spec(spec(method, member=member)).book("a").rules
    assert [name for name, rule in rules.items() if "~" in rule.symbol] == []
    assert rules["t_d"].symbol == ("m_{Ed}" if method == "wood-armer" else "n_{Ed}")


def two_slabs(loads, **keys):
    """Two like members of 5 m × 5 m, with these moments at their corners and centres."""
    given = spec(**keys)
    given["members"]["b"] = given["members"]["a"]
    x, y = [0, 5, 0, 5, 2.5] * 2, [0, 0, 5, 5, 2.5] * 2
    return given, table(x=x, y=y, **loads) | {"member": ["a"] * 5 + ["b"] * 5}


def test_a_group_has_one_table_of_its_worst_points_and_the_summary_names_the_worst_of_all(sheet_of):
    # Ø12 at 200 resist 38 kNm/m.
    moments = [10, 45, 10, 50, 10, 48, 10, 10, 60, 10]
    page = words(sheet_of(*two_slabs({"m": (moments, 0, 0)}, bottom=bars(diameter=12, spacing=200))))
    assert page.count("that are not ok. Required steel") == 1 and "See b, node 9." in page
    listed = page.partition("a, b: the points that are not ok")[2].partition("Section and materials")[0]
    assert re.findall(r"\w, node \d+", listed) == ["b, node 9", "a, node 4", "b, node 6", "a, node 2"]


def test_many_failing_checks_take_the_room_of_the_other_members_plans(sheet_of):
    states = {"uls": 1.35, "characteristic": 1, "quasi-permanent": 0.9}
    keys = {"combinations": {state: {"limit_state": state, "factors": {"U": f}} for state, f in states.items()}}
    keys |= {"method": "sandwich", "h": 300, "member": {"kind": "shell", "exposure": "XC3", "creep": 2}}
    size = np.array([1, 1, 1, 1, 1, 1, 1, 1, 1, 1.1])
    loads = {"m": (70 * size, -60, 25), "n": (300, 200, 150), "v": (260, 70)}
    light = words(sheet_of(*two_slabs(loads, bottom=bars(diameter=12, cover=40, spacing=250), **keys)))
    assert "Only the most utilised: b." in light and "a: required steel." not in light
    plain = words(sheet_of(*two_slabs({"m": (20 * size, 0, 0)})))
    assert "a: required steel." in plain and "b: required steel." in plain


def test_a_mass_says_how_many_points_it_lacks(sheet_of):
    line = {"S": {"member": "b", "from": ["1 m", "0 m"], "to": ["1 m", "5 m"]}}
    page = words(sheet_of(*two_slabs({"m": ([20] * 4 + [900] + [20] * 5, 0, 0)}, sections=line)))
    masses = page.partition("anchorages and links.")[2]
    assert re.search(r"\[kg/m³\] a 25 [\d.]+, without 1 point [\d.]+ b 25 [\d.]+ [\d.]+ ", masses), masses[:200]
