"""The record names the bytes that were designed, and a run's files do not depend on what else goes on."""

import collections
import hashlib
import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import yaml

import platecheck
from platecheck.base import ledger

MORE = """rules: [office.yaml]
sheet: {logo: logo.svg, templates: office}
members:"""
FILES = {
    "office.yaml": "format: 1\nsource: Office\nrules:\n  gamma_s: {value: 1.15}\n",
    "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "office/page.css": "body { color: teal }",
    "nodes.csv": "node,x [m],y [m]\n007,0,0\n8,1,0\n",
}


def test_each_file_is_read_once_and_hashed_as_it_was_read(command, project, monkeypatch):
    Path("office").mkdir()
    for name, text in FILES.items():
        project.write(name, text)
    project.edit("spec.yaml", "members:", MORE)
    project.edit("spec.yaml", "file: forces.csv", "file: forces.csv, coordinates: nodes.csv")
    names = ["spec.yaml", "forces.csv", *FILES]
    before = {name: hashlib.sha256(Path(name).read_bytes()).hexdigest() for name in names}
    opened, open_ = collections.Counter(), Path.open

    def counted(path, *more, **named):
        opened[path.absolute()] += 1
        return open_(path, *more, **named)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", counted)
        result = platecheck.check("spec.yaml")
        result.write("first")
    assert [opened[Path(name).absolute()] for name in names] == [1] * len(names)
    for name in names:
        project.write(name, project.read(name) + "\n")
    monkeypatch.chdir("office")
    result.write("../out")
    monkeypatch.chdir("..")
    inputs = json.loads(project.read("out/run.json"))["inputs"]
    entries = [inputs["specification"], *inputs["tables"], *inputs["rules"], *inputs["style"]]
    assert before.items() <= {(entry["file"], entry["sha256"]) for entry in entries}
    assert all(digest in project.read("out/sheet.html") for digest in before.values())
    assert command("verify", "out").out.count("has changed") == len(names)


def test_a_file_too_large_to_keep_must_not_change(tmp_path, monkeypatch):
    monkeypatch.setattr(ledger, "_SMALL", 0)
    monkeypatch.setattr(ledger, "_KEPT", 0)
    path, files = tmp_path / "a", ledger.Ledger()
    path.write_bytes(b"1")
    assert files.read(path, 9) == files.read(path, 9)
    path.write_bytes(b"2")
    with pytest.raises(platecheck.InputError, match="changed during the run"):
        files.read(path, 9)


def test_an_edited_workbook_outlives_the_next_run_and_is_named(command, project):
    command("check", "spec.yaml", "--no-sheet", "--xlsx")
    project.write("out/results.xlsx", "with notes")
    ran = command("check", "spec.yaml", "--no-sheet")
    assert (ran.code, project.read("out/results.xlsx")) == (0, "with notes")
    assert "results.xlsx was edited after the earlier run, so it is kept" in ran.out
    ran = command("verify", "out")
    assert (ran.code, "results.xlsx is not a result of this run" in ran.out) == (1, True)


def test_threads_write_the_same_sheet(command, project):
    rows = "".join(f"{n},{n % 3},{n // 3},{case},9,3,1\n" for n in range(9) for case in "GQ")
    project.write("forces.csv", "node,x [m],y [m],case,mx [kNm/m],my [kNm/m],mxy [kNm/m]\n" + rows)
    result = platecheck.check("spec.yaml")
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(result.write, "ab"))
    assert project.read("a/sheet.html") == project.read("b/sheet.html")


def test_a_date_from_another_yaml_reader(command, project):
    given = yaml.safe_load(project.read("spec.yaml") + "project: {date: 2025-03-01}\n")
    platecheck.check(given).write("out", sheet=False)
    assert json.loads(project.read("out/run.json"))["project"] == {"date": "2025-03-01"}


def test_letters_that_no_font_has_are_named(command, project):
    project.edit("spec.yaml", "members:", 'project: {title: "Süd σ \\u0378"}\nmembers:')  # U+0378 is not assigned
    ran = command("check", "spec.yaml", "--no-sheet", "--pdf")
    assert (ran.code, ran.out.count("(U+"), "(U+0378), so the PDF shows boxes" in ran.out) == (0, 1, True)
