"""Traces agree with arrays, and results do not depend on block size or thread count."""

import gc
import multiprocessing
import weakref

import numpy as np
import pytest
from polars.testing import assert_frame_equal

from bench import book, model
from platecheck.design import run
from platecheck.design.job import load_job
from platecheck.evaluation import compiled
from platecheck.evaluation.blocks import Schedule
from platecheck.evaluation.trace import trace
from platecheck.evaluation.workers import Workers
from platecheck.language.library import Library
from platecheck.spec.load import load_spec
from support import spec, table

POINTS, CASES = 37, ["G", "Q", "W"]


def designed(method, schedule=None):
    rng, size = np.random.default_rng(1), POINTS * len(CASES)
    model = Library().picks(method, "slab")["model"].variant
    groups = {"m": rng.normal(0, 15, (3, size)), "n": rng.normal(0, 150, (3, size)), "v": rng.normal(0, 40, (2, size))}
    groups.pop({"plate": "n", "membrane": "m"}.get(model), None)
    states = ["uls"] * 5 + ["accidental", "characteristic", "quasi-permanent", "quasi-permanent"]
    combinations = {
        f"C{n}": {"limit_state": state, "factors": dict(zip(CASES, rng.uniform(0, 1.5, 3).tolist(), strict=True))}
        for n, state in enumerate(states)
    }
    forces = table(case=np.repeat(CASES, POINTS), node=np.tile(np.arange(POINTS), len(CASES)), **groups)
    specification = spec(method, h=250, combinations=combinations, member={"exposure": "XC3", "creep": 2})
    return run.design(load_job(load_spec(specification), forces, schedule))


@pytest.mark.parametrize("method", ["wood-armer", "annex-f", "annex-ll", "optimal", "layered"])
def test_blocks_and_threads_change_no_bit(method):
    whole = designed(method, Schedule(threads=1)).frame
    for schedule in (Schedule(block_rows=36, threads=1), Schedule(block_rows=110, threads=3)):
        assert_frame_equal(designed(method, schedule).frame, whole, check_exact=True)


def test_other_processes_change_no_bit_and_their_loss_changes_none(monkeypatch):
    monkeypatch.setenv("PYTHONSAFEPATH", "")
    whole, workers = designed("layered", Schedule(threads=1)).frame, Workers()
    schedule = Schedule(block_rows=24, threads=2, workers=workers)
    assert_frame_equal(designed("layered", schedule).frame, whole, check_exact=True)
    assert multiprocessing.active_children()
    for process in multiprocessing.active_children():
        process.kill()
    assert_frame_equal(designed("layered", schedule).frame, whole, check_exact=True)


@pytest.mark.parametrize("method", Library().methods)
def test_trace_gives_the_arrays_values(method):
    member = designed(method).members[0]
    columns = [column for column in member.results.columns if column.root.instance]
    for point in (0, POINTS - 1):
        steps = trace(member.model, point, [column.root for column in columns])
        traced = {steps.steps[number].label: steps.steps[number] for number in steps.roots}
        for column in columns:
            step = traced.get(column.root.instance.label)
            value = step.result.value if step and step.valid else np.nan
            np.testing.assert_equal(value, column.values[point], err_msg=column.name)


def test_a_model_with_more_inputs_shares_only_what_does_not_rest_on_them():
    rules = book("""
    extra: {title: Extra, input: point, default: 1}
    own: {title: Own, formula: 3 * p}
    both: {title: Both, formula: own + (10 * extra if given(extra) else extra)}
    """)
    fewer, more = model(rules, p=2), model(rules, p=2, extra=1)
    assert [each.values("both")[0][0] for each in (fewer, model(rules, p=2, q=0), more, fewer)] == [7, 7, 16, 7]
    assert model(rules, p=2, q=0, extra=4).bind("own").instance is fewer.bind("own").instance


def test_a_rule_is_bound_once_though_a_model_between_lacks_its_input():
    rules = book("""
    extra: {title: Extra, input: point, default: 1}
    own: {title: Own, formula: 3 * p}
    """)
    first = model(rules, p=2).bind("own").instance
    assert not model(rules, q=1, extra=1).has("own")
    last = model(rules, p=5, q=1, extra=1)
    assert last.values("own")[0].tolist() == [15]
    assert last.bind("own").instance is first


def test_graphs_are_let_go_beyond_a_size_unless_a_model_has_them(monkeypatch):
    monkeypatch.setattr(compiled, "_MOST_KEPT_NODES", 0)
    rules = book()
    held, dropped = model(rules, p=1), weakref.ref(model(rules, p=1, layers=(1, 2, 1)).graph)
    assert model(rules, p=2).graph is held.graph
    gc.collect()
    assert dropped() is None


def test_like_values_are_computed_once_and_keep_their_own_ranges_of_validity():
    made = model(
        """
    low: {title: Low, formula: p, requires: [{that: p < 3, otherwise: too high}]}
    high: {title: High, formula: p, requires: [{that: p > 1, otherwise: too low}]}
    """,
        p=[1, 2, 3],
    )
    assert made.bind("2 * low").node.core is made.bind("2 * high").node.core
    np.testing.assert_equal(made.values("2 * low", "2 * high"), [[2, 4, np.nan], [np.nan, 4, 6]])


def test_a_design_and_its_parts_print_in_a_line():
    design = run.design(load_job(load_spec(spec()), table(m=[[10], [5], [1]])))
    member = design.members[0]
    instance = member.results.columns[0].root.instance
    for each in (design, design.job, member, member.part, member.model, instance, instance.rule, instance.node):
        assert len(repr(each)) < 80


def test_members_evaluated_together_get_their_own_results():
    rng = np.random.default_rng(2)
    forces = table(m=rng.normal(0, 60, (3, 15)), v=rng.normal(0, 90, (2, 15))) | {"member": np.repeat(list("abc"), 5)}
    specification = spec()
    specification["members"] = dict.fromkeys("abc", specification["members"]["a"])
    job = load_job(load_spec(specification), forces)
    together = run.design(job)
    assert all(next(iter(member.model.solved.values())).base.shape[-1] == 15 for member in together.members)
    alone = run.completed(job, [run.design_member(job, name) for name in "abc"])
    assert_frame_equal(together.frame, alone.frame, check_exact=True)
