"""How many steps the hardest calculations take, and that what was found by trial can be verified."""

import re

import pytest
import yaml

import platecheck
from calculator import from_text, key_in
from platecheck.base.errors import InputError
from platecheck.design.explain import explain
from platecheck.language.tree import Apply
from platecheck.render import notices
from platecheck.render.maths.typesetter import Typesetter
from platecheck.render.pages.document import Calculation, Constants, Worked
from platecheck.render.sheet.basis import _abridged
from platecheck.render.terminal.explanation import explanation_text
from platecheck.render.workings.calculation import Calculations
from platecheck.render.workings.hand import by_hand
from support import bars, spec, table

STATES = {"uls": 1.2, "characteristic": 1.05, "quasi-permanent": 1}
COMBINATIONS = {state: {"limit_state": state, "factors": {"U": factor}} for state, factor in STATES.items()}


@pytest.fixture(scope="module", params=["ec2-2004", "ec2-2023"])
def shell(request):
    """Twisted and sheared in its plane, so that its cracks are skew; it needs links, and more steel for the cracks."""
    member, bottom = {"kind": "shell", "exposure": "XC3", "creep": 2}, bars(diameter=20, cover=40)
    specification = spec("sandwich", h=300, bottom=bottom, member=member, combinations=COMBINATIONS, code=request.param)
    return platecheck.check(specification, forces=table(m=(70, 50, 45), n=(90, -60, 80), v=(200, 90)))._design


def worked(design, *names):
    """The trace of these columns or checks, at the bottom face and direction 1."""
    member = design.members[0]
    roots = [next(r for r in member.results.roots if name in (r.rule.column, r.rule.name)) for name in names]
    return by_hand(member.model, 0, roots)


def titles(trace):
    """Of the steps between the values taken and the result."""
    *_, last = Calculations([Constants("a"), Worked(trace, "a", "1")]).expanded()
    assert isinstance(last, Calculation)
    return [entry.title for entry in last.entries if not entry.title.startswith(("Forces in", "Values"))]


@pytest.mark.parametrize(("names", "most"), [(["as_uls"], 9), (["v_rdc", "asw"], 10), (["u_crack"], 12)])
def test_a_shell_takes_about_ten_steps_for_each(shell, names, most):
    assert 5 <= len(titles(worked(shell, *names))) <= most


def test_a_skew_crack_is_worked_out_to_the_state_of_the_section(shell):
    steps = {step.rule.name: step for step in worked(shell, "u_crack").steps}
    assert steps["skew_factor"].result.value > 1.1
    assert not any(steps[name].stated for name in ("s_r_across", "eps_1", "eps_bars", "cracked_state"))


def test_each_line_follows_the_values_that_it_uses(shell):
    sequence, seen = Calculations([Worked(worked(shell, "as_req", "v_rdc", "asw"))]).sequence, set()
    for section, step in (part for row in sequence.ordered for part in row.parts):
        seen.add(section.key(step.number))
        assert step.solve or {section.key(number) for number in section.reading.uses(step.number)} <= seen


@pytest.mark.parametrize(("column", "rule", "least"), [("as_req", "as_settled", 0.95), ("as_uls", "layer_depth", 0)])
def test_an_iterated_value_shows_the_condition_that_it_meets(shell, column, rule, least):
    step = next(step for step in worked(shell, column).steps if step.rule.name == rule)
    assert isinstance(step.formula, Apply) and step.formula.function == "<="
    demand, limit = (key_in(from_text(Typesetter(4, 0)(side).plain)) for side in step.formula.args)
    assert least * limit < demand <= limit


def test_the_crack_width_with_that_steel_is_worked_out(shell):
    text = explanation_text(explain(shell.job, "1", only=["as_req_bottom_1"]))
    width = re.search(r"found by trial, so that (w_k\S*) / \S+ = ([\d.]+ mm) /", text)
    assert re.search(f"{width[1]} = .*? = {width[2]}", text, re.DOTALL)


def own_rules(tmp_path, **document):
    (tmp_path / "own.yaml").write_text(yaml.safe_dump({"format": 1, "source": "OS", **document}), encoding="utf-8")
    return spec(h=250, rules=[str(tmp_path / "own.yaml")])


@pytest.mark.parametrize(("meets", "message"), [("x == 1", "a <= b"), ("x <= h", "joins|unit"), ("y_y <= 1", "y_y")])
def test_a_faulty_condition_of_an_iteration_is_refused(tmp_path, meets, message):
    rule = {"title": "X", "column": "own", "solve": {"iterate": "x / 2 + 1", "from": "0", "meets": [meets]}}
    with pytest.raises(InputError, match=message):
        platecheck.check(own_rules(tmp_path, rules={"x": rule}), forces=table(m=(20, 0, 0)))


def test_links_to_provide_are_no_warning_whatever_the_words(tmp_path):
    rules = {"no_links": {"condition": "asw == 0", "otherwise": "stirrups, please"}}
    rules["own"] = {
        "title": "Own",
        "condition": "asw == 0",
        "outcome": "warning",
        "otherwise": "Shear links are needed",
    }
    design = platecheck.check(own_rules(tmp_path, rules=rules), forces=table(m=(40, 0, 0), v=(300, 0)))._design
    told = " ".join(notices.warnings(design))
    assert "Shear links are needed" in told and "tirrups" not in told
    assert notices.to_provide(design)[-1].startswith("Shear links")


def test_a_warning_at_a_column_is_told_once_and_its_links_only_as_steel_to_provide(tmp_path):
    own = {"title": "Own", "scope": "support", "condition": "false", "outcome": "warning", "otherwise": "look at it"}
    column = {"at": ["0 m", "0 m"], "position": "interior", "size": ["400 mm", "400 mm"], "reaction": {"U": "500 kN"}}
    given = own_rules(tmp_path, rules={"own": own}) | {"supports": {"C": column}}
    design = platecheck.check(given, forces=table(m=(-90, -90, 0)))._design
    assert [line for line in notices.warnings(design) if "Look at it" in line or "links" in line] == ["C: Look at it."]
    assert notices.to_provide(design)[-1].startswith("Punching links at C")


def test_a_reason_names_its_places():
    design = platecheck.check(spec(), forces=table(m=([20, 900, 5, 950], 0, 0)))._design
    assert all(re.search(r"At node [24]; node [24]\.$", reason) for *_, reason in notices.reasons(design))
    assert notices.reasons(design)


def test_only_cases_that_are_numbered_without_a_gap_are_abridged():
    recipe = "G, T01, T02, T03, T04, W1, W2, W4, W5 × 1.5; A1, A2, A3, A4b."
    assert _abridged(recipe) == recipe.replace("T01, T02, T03, T04", "T01 … T04")
