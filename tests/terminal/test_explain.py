"""`calcdoc explain`. Sensitivities are held to closed-form derivatives, as each test states."""

import math

import pytest
import yaml
from revising import long_tie, tie
from support import TOP, command, dump, write_project

import calcdoc


def explained(folder, method, symbol, **inputs):
    project = write_project(folder, method, {name: str(value) for name, value in inputs.items()})
    return calcdoc.explain(project, symbol)


def smooth(explanation):
    assert all(up == down for up, down in explanation.sensitivities.values())
    return {name: up for name, (up, _) in explanation.sensitivities.items()}


def line_of(explanation, name):
    lines = str(explanation).splitlines()
    return next(" ".join(line.split()) for line in lines if line.startswith(f"  {name} "))


def test_the_tree_goes_down_to_the_inputs(tmp_path):
    tree = str(calcdoc.explain(tie(tmp_path), "R")).split("\n\n")[1]
    assert tree.splitlines() == [
        "R = 128 kN  Resistance",
        "|  = A*f/gamma",
        "|  = 640[mm^2]*250[MPa]/1.25",
        "+- A = 640 mm^2  Area",
        "|  |  = b*t",
        "|  |  = 64[mm]*10[mm]",
        "|  +- b = 64 mm  Width (input)",
        "|  `- t = 10 mm  Thickness (input)",
        "+- f = 250 MPa  Strength (input)",
        "`- gamma = 1.25  Partial factor (default)",
    ]


def test_depth_and_repeats(tmp_path):
    project = tie(tmp_path)
    shallow, whole = (str(calcdoc.explain(project, "strength", depth=d)) for d in (1, None))
    assert "R = 128 kN" in shallow and "A = 640" not in shallow
    assert whole.count("f = 250 MPa  Strength") == whole.count("f = 250 MPa  (see above)") == 1


def test_the_digits_are_those_of_the_note():
    project = TOP / "projects" / "chimney-base"
    results = calcdoc.check(project).results["calculations"]["base"]
    found = calcdoc.explain(project, "U_fat")
    assert found.case == results["checks"]["bolt_fatigue"]["case"]
    values, text = results["cases"][found.case]["values"], str(found)
    worked = [
        v["substituted"] for n, v in values.items() if f"- {n} = " in text and "substituted" in v
    ]
    assert len(worked) > 50 and all(f"= {line}\n" in text for line in worked)


def test_any_case_of_a_long_table(tmp_path):
    project = long_tie(tmp_path, 100)
    assert calcdoc.explain(project, "F_d").case == "c99"
    assert "F_d = 2.25 kN" in str(calcdoc.explain(project, "F_d", case="c50"))
    # 2.25/128
    assert "strength: pass, utilisation 0.018" in str(
        calcdoc.explain(project, "strength", case="c50")
    )


SPARE = """
inputs: {a: {}, extra: {}}
rules:
  y: {formula: 2*a}
  spare: {formula: y + 1}
  needy: {formula: y*extra}
  high: {formula: a^2, when: a > 2}
checks: {small: {require: y <= 100}}
results: [y]
"""


def test_a_rule_that_nothing_needs(tmp_path):
    project = write_project(tmp_path, SPARE, loads={"one": {"a": "1"}, "two": {"a": "3"}})
    assert "spare = 7" in str(calcdoc.explain(project, "spare"))
    assert "high does not apply" in str(calcdoc.explain(project, "high", case="one"))
    with pytest.raises(calcdoc.CalcdocError, match="input extra is missing"):
        calcdoc.explain(project, "needy")


def test_a_chain_of_ten_thousand(tmp_path):
    rules = {f"x_{i}": {"formula": f"x_{i - 1} + a"} for i in range(1, 10_001)}
    found = explained(
        tmp_path, {"inputs": {"x_0": {}, "a": {}}, "rules": rules}, "x_10000", x_0=2500, a=1
    )
    lines = str(found).splitlines()
    assert sum(line.endswith("= x_0 + a") for line in lines) == 1
    assert max(map(len, lines)) < 100
    assert smooth(found) == pytest.approx({"a": 0.8, "x_0": 0.2}, rel=1e-5)  # of 2500 + 10000*1


def test_powers_and_a_utilisation(tmp_path):
    """k*F*gamma/(b*t*f), in which k is constant."""
    found = smooth(calcdoc.explain(tie(tmp_path), "strength"))
    assert found == pytest.approx({"F": 1, "gamma": 1, "b": -1, "t": -1, "f": -1}, rel=1e-7)


def test_an_input_without_a_title_is_named_once(tmp_path):
    (tmp_path / "project.yaml").write_text("format: 1\ntitle: T\ngiven: {b: 3}\nrules: {A: b^2}")
    assert line_of(calcdoc.explain(tmp_path, "A"), "b") == "b +2.000"


def test_an_override_cuts_off_its_inputs(tmp_path):
    found = calcdoc.explain(tie(tmp_path, overrides={"A": "600 mm^2"}), "R")
    assert smooth(found) == pytest.approx({"A": 1, "f": 1, "gamma": -1})
    assert "A = 600 mm^2  Area (overridden)" in str(found)


def test_through_a_root(tmp_path):
    """Kepler's equation. dE/dM = 1/(1 - e cos E), and dE/de is sin E times that."""
    method = "inputs: {M: {}, e: {}}\nrules: {E: {solve: E - e*sin(E) = M, from: 0, to: 4}}"
    root, e = 1.2, 0.6
    mean, slope = root - e * math.sin(root), 1 / (1 - e * math.cos(root))
    expected = {"M": slope * mean / root, "e": slope * math.sin(root) * e / root}
    assert smooth(explained(tmp_path, method, "E", M=mean, e=e)) == pytest.approx(
        expected, rel=1e-6
    )


NESTED = """
inputs: {p: {}, q: {}, L: {}, n: {type: whole}}
indices: {i: {from: 1, to: n}}
rules:
  x: {solve: x*y = p, from: 0.1, to: 20}
  y: {solve: y = q*x, from: 0, to: 1000, inside: x}
  area: {formula: "integral(exp(-u*x), u, 0, L)"}
  total: {formula: sum(i*L^2)}
"""


def test_through_nested_roots_integrals_and_sums(tmp_path):
    """x = sqrt(p/q) = 3, and the area is (1 - exp(-x L))/x."""
    inputs = {"p": 18, "q": 2, "L": 0.5, "n": 4}
    to_length = 1.5 * math.exp(-1.5) / (1 - math.exp(-1.5))
    expected = {"L": to_length, "p": (to_length - 1) / 2, "q": (1 - to_length) / 2}
    assert smooth(explained(tmp_path, NESTED, "area", **inputs)) == pytest.approx(
        expected, rel=1e-5
    )
    total = explained(tmp_path, NESTED, "total", **inputs)
    assert smooth(total) == {"L": pytest.approx(2), "n": None}
    assert line_of(total, "n").endswith("it is a whole number")


@pytest.mark.parametrize(
    ("symbol", "line"),
    [
        ("g", "|  = u*L"),
        ("h", "   a table, with linear interpolation"),
        ("i", "i = 1 to 3"),
        ("z", "|  = 2, 4, 6"),
        ("L", "L = 2  (input)"),
    ],
)
def test_any_kind_of_name(tmp_path, symbol, line):
    method = """
        inputs: {L: {}}
        indices: {i: {from: 1, to: 3}}
        functions: {g(u): {formula: u*L}}
        tables: {h: {interpolation: linear, rows: {at: [1, 2]}, values: [3, 4]}}
        rules: {"z[i]": {formula: g(i)}, y: {formula: L}}
        results: [y]
    """
    assert line in str(explained(tmp_path, method, symbol, L=2)).splitlines()


ROUGH = """
inputs: {a: {}, b: {}, T: {unit: degC, default: 20 degC}}
rules:
  least: {formula: "min(a, b)"}
  kinked: {formula: 3*least}
  stepped:
    cases: [{when: a <= b, formula: a^2}, {otherwise: a^2 + 1}]
  rounded: {formula: floor(a)*b}
  edged: {formula: b + sqrt(b - a)^2}
  peak: {formula: 1 + (a - 2)^2}
  nothing: {formula: a - b}
  warm: {formula: "(T - 5[degC])/1[K]*a"}
results: [least]
"""


@pytest.mark.parametrize(
    ("symbol", "figures", "remark"),
    [
        ("kinked", (0, 1), "least has a kink"),
        ("stepped", (None, 2), "stepped jumps or bends sharply, where its branch changes"),
        ("rounded", (0, None), "rounded jumps or bends sharply"),
        ("edged", (None, -1), "edged becomes undefined"),
    ],
)
def test_one_sided_figures_say_why(tmp_path, symbol, figures, remark):
    found = explained(tmp_path, ROUGH, symbol, a=2, b=2)
    assert found.sensitivities["a"] == pytest.approx(figures, abs=1e-6)
    assert "upwards" in line_of(found, "a") and line_of(found, "a").endswith(remark)


def test_a_smooth_peak_is_no_kink(tmp_path):
    assert explained(tmp_path, ROUGH, "peak", a=2, b=2).sensitivities == {"a": (0, 0)}


def test_the_place_of_a_smooth_peak_is_smooth(tmp_path):
    """The peak of a*x - b*x^3 is at sqrt(a/(3*b))."""
    method = """
    inputs: {a: {}, b: {}}
    rules: {place: {formula: "argmax(a*x - b*x^3 + 50, x, 0, 9)"}}
    """
    figures = smooth(explained(tmp_path, method, "place", a=7, b=0.3))
    assert figures == pytest.approx({"a": 0.5, "b": -0.5}, abs=5e-4)


def test_absent_figures_say_why(tmp_path):
    zero = explained(tmp_path, ROUGH, "nothing", a=2, b=2)
    assert not zero.sensitivities and "no sensitivities: nothing is zero" in str(zero)
    assert line_of(explained(tmp_path, ROUGH, "nothing", a=0, b=2), "a").endswith("it is zero")
    assert "temperature" in line_of(explained(tmp_path, ROUGH, "warm", a=2, b=2), "T")


def test_a_case_that_is_not_covered_is_said_to_be(tmp_path):
    found = calcdoc.explain(tie(tmp_path, inputs={"t": "50 mm"}), "R")
    assert not found.ok and "NOT COVERED: Thin plate" in str(found)


def test_one_of_several_calculations(tmp_path):
    project = tie(tmp_path)
    content = yaml.safe_load(project.read_text("utf-8"))
    first = content["calculations"]["c"]
    content["calculations"]["d"] = first | {"inputs": first["inputs"] | {"t": "20 mm"}}
    project.write_text(dump(content), "utf-8")
    assert "R = 256 kN" in str(calcdoc.explain(project, "R", calculation="d"))
    with pytest.raises(calcdoc.CalcdocError, match="--calculation: c, d"):
        calcdoc.explain(project, "R")


@pytest.mark.parametrize(
    ("symbol", "options", "message"),
    [
        ("Fd", {}, "Did you mean 'F_d'"),
        ("R", {"case": "Wind"}, "Did you mean 'wind'"),
        ("R", {"calculation": "x"}, "unknown calculation"),
        ("R", {"depth": -1}, "negative"),
        ("stocky", {}, "leaves out the check"),
    ],
)
def test_refusals(tmp_path, symbol, options, message):
    with pytest.raises(calcdoc.CalcdocError, match=message):
        calcdoc.explain(tie(tmp_path, waive={"stocky": "Elsewhere"}), symbol, **options)


def test_the_command(tmp_path):
    run = command("explain", tie(tmp_path), "F_d", "--case", "dead", "--depth", "0")
    assert run.returncode == 0 and "F_d = 30 kN" in run.stdout and "- F = " not in run.stdout
    assert command("explain", tie(tmp_path, inputs={"t": "5 mm"}), "R").returncode == 1
