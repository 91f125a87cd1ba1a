"""The manual's examples run, and its links lead somewhere."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

import platecheck

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language="yaml"):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    links = re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8"))
    targets = [(page.parent / (file or page.name), anchor) for file, anchor in links]
    assert [file for file, _ in targets if not file.exists()] == []
    assert [(file.name, anchor) for file, anchor in targets if anchor and anchor not in anchors(file)] == []
    assert page.name == "README.md" or f"(docs/{page.name})" in PAGES[0].read_text(encoding="utf-8")


def test_the_pages_that_the_program_names_exist():
    files = [*(ROOT / "engine").rglob("*.py"), *(ROOT / "rules").rglob("*.yaml"), *(ROOT / "specs").rglob("*.yaml")]
    named = {name for file in files for name in re.findall(r"docs/[\w.-]+\.md", file.read_text(encoding="utf-8"))}
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_specification_and_python(command, project, capsys):
    project.write("spec.yaml", blocks("specification.md")[0])
    shutil.copy(ROOT / "specs" / "floor" / "flat-slab.csv", project.folder)
    exec(blocks("getting-started.md", "python")[0].replace(", pdf=True", ", sheet=False"), {})
    assert "results.csv" in project.outputs()


def test_the_tutorial_describes_the_building_example():
    example = yaml.safe_load((ROOT / "specs" / "building" / "spec.yaml").read_text(encoding="utf-8"))
    assert yaml.safe_load(blocks("getting-started.md")[0].replace("given/", "")) == example


def test_office_rule(command, project):
    project.write("office.yaml", blocks("writing-rules.md")[0])
    assert (command("rules", "lint", "office.yaml").code, command("rules", "test", "office.yaml").code) == (0, 0)
    project.edit("spec.yaml", "members:", "rules: [office.yaml]\nmembers:")
    project.edit("spec.yaml", "200 mm", "160 mm")
    result = platecheck.check("spec.yaml")
    row = result.results.row(1, named=True)
    assert (row["status"], row["u_office_depth"]) == ("fail", pytest.approx(200 / 160))
    assert "office.yaml replaces these rules: as_min_tension." in result.warnings


def test_office_method(command, project):
    project.write("office.yaml", blocks("writing-rules.md")[-1])
    project.edit("spec.yaml", "method: wood-armer", "method: office\nrules: [office.yaml]")
    found = platecheck.check("spec.yaml").results["as_uls_bottom_1 [mm2/m]"][0]
    assert found == pytest.approx(22.5e6 / (0.85 * 175 * 500 / 1.15))


def test_own_annex(command, project):
    project.write("annex.yaml", blocks("codes.md")[0])
    assert command("rules", "test", "annex.yaml").code == 0
    project.edit("spec.yaml", "members:", "annex: annex.yaml\nmembers:")
    assert platecheck.check("spec.yaml").results["as_min_bottom_1 [mm2/m]"][0] == pytest.approx(0.002 * 175e3)
