"""Printed digits, judged by a calculator that shares no code with calcdoc."""

import random

import pytest
from retyping import is_true_to_its_digits, retype
from support import PROJECTS, load_once, write_project

import calcdoc
from calcdoc.digits.numbers import as_typed, rounded, utilisation_text
from calcdoc.digits.values import printed_values_of
from calcdoc.evaluate.run import evaluate
from calcdoc.formula.text import to_text
from calcdoc.project.loader import load_project


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (203.328, "203.3"),
        (247.75, "247.8"),
        (247.74999999999997, "247.8"),
        (1.0625, "1.063"),
        (500.0, "500"),
        (500.02, "500.0"),
        (9.99996, "10.00"),
        (67238.4, "67238"),
        (26157123.0, "2.616e7"),
        (210000.0, "210000"),
        (0.0012346, "0.001235"),
        (-3.6e-4, "-3.6e-4"),
        (-0.0, "0"),
    ],
)
def test_four_significant_figures(number, text):
    assert rounded(number, 4) == text


@pytest.mark.parametrize(
    ("number", "typed", "text"),
    [
        (1.1, "1.10", "1.10"),
        (64.0, "6.4 cm", "64"),
        (4.4482216, "1 kip", "4.448"),
        (0.0, "0.0 kN", "0"),
    ],
)
def test_inputs_keep_their_digits(number, typed, text):
    assert as_typed(number, typed, 4) == text


def test_no_failing_utilisation_prints_as_one():
    assert utilisation_text(1.0004, "fail") == "1.0004"
    assert utilisation_text(0.7377, "pass") == "0.738"
    assert utilisation_text(0.00002, "pass") == "2e-5"
    for power in range(1, 16):
        assert float(utilisation_text(1 + 10.0**-power, "fail")) > 1


def equations(record, printed_values):
    for case, trace in record.traces.items():
        for name in trace.steps:
            step = printed_values.step(case, name)
            solution = step.solution
            yield from (*step.conditions, step.equation)
            yield from (
                (solution.low, solution.high, solution.left, solution.right) if solution else ()
            )
        for kind in ("check", "limit", "warning"):
            for name in getattr(trace, f"{kind}s"):
                outcome = getattr(printed_values, kind)(case, name)
                yield from (outcome.when, outcome.require)


def assert_true_to_its_digits(project):
    record = evaluate(load_project(project, load_once))
    count = 0
    for name, printed_values in printed_values_of(record).items():
        for equation in equations(record.calculations[name], printed_values):
            if equation and equation.value:
                for line in filter(None, (equation.substituted, equation.reduced)):
                    assert is_true_to_its_digits(to_text(line), to_text(equation.value)), to_text(
                        line
                    )
                    count += 1
    return count


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.name)
def test_every_line_of_every_example_project_is_true_to_its_digits(project):
    assert assert_true_to_its_digits(project) > 10


@pytest.mark.parametrize("method", calcdoc.methods())
def test_so_is_every_line_in_us_units_with_three_digits(method, tmp_path):
    project = calcdoc.new(method, tmp_path)
    project.write_text(project.read_text("utf-8") + "units: us\ndigits: 3\n", "utf-8")
    assert assert_true_to_its_digits(project) > 10


def test_a_close_condition_reads_the_way_it_came_out(tmp_path):
    rng = random.Random(1)
    rules, checks = {}, {}
    for number in range(40):
        factor = 1 + rng.choice([-1, 1]) * 10.0 ** -rng.uniform(3, 13)
        rules[f"E{number}"] = {"formula": f"R*{factor!r}", "unit": "kN"}
        rules[f"U{number}"] = {"formula": f"E{number}/R"}
        checks[f"force{number}"] = {"require": f"E{number} {rng.choice(['<', '<=', '>='])} R"}
        checks[f"ratio{number}"] = {"require": f"U{number} <= 1"}
    rules["R"] = {"formula": "1000[kN]/7", "unit": "N"}
    project = write_project(tmp_path, {"rules": rules, "checks": checks})
    assert assert_true_to_its_digits(project) > 200
    record = evaluate(load_project(project, load_once))
    for number in range(40):
        outcome = printed_values_of(record)["c"].check(0, f"ratio{number}")
        holds = retype(to_text(outcome.demand)) <= retype(to_text(outcome.resistance))
        assert holds == (record.calculations["c"].checks[f"ratio{number}"].status == "pass")
