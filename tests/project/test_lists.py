"""Lists from files, and in each output. The values are sums of the rows."""

import pytest
from support import refusal, run, values, write_method, write_project
from workbooks import LIBREOFFICE, Sheets, recalculated

import calcdoc

SOIL = """
indices: {i: {title: Layer, rows: layers}}
inputs:
  t[i]: {title: Thickness, unit: m, range: positive}
  s_u[i]: {title: Strength, unit: kPa}
rules:
  z[i]: {title: Depth, formula: "z[i - 1] + t[i]", start: 0, unit: m}
  H: {title: Whole depth, formula: "max(z[i])", unit: m}
checks:
  soft[i]: {title: Not too soft, require: "s_u[i] >= 20[kPa]"}
schedules:
  log: {title: Borehole log, columns: [t, z]}
  whole: {title: In all, heads: [Deepest], rows: {Depth of the log: [H]}}
starter:
  inputs: {layers: {"Clay, soft": {t: 3 m, s_u: 25 kPa}}}
"""
TABLE = "Layer,t [m],s_u [kPa]\nFill,1.5,40\nTörf,2.25,16\n"


def from_file(folder, text, encoding="utf-8"):
    folder.mkdir(exist_ok=True)
    (folder / "log.csv").write_bytes(text.encode(encoding))
    return write_project(folder, SOIL, {"layers": "log.csv"})


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TABLE, "utf-8"),
        (TABLE.replace("Layer", "name"), "utf-16"),
        ("Borehole 3\r\n" + TABLE.replace(",", ";").replace(".", ","), "utf-8-sig"),
    ],
)
def test_a_file_is_read_like_a_load_table(tmp_path, text, encoding):
    result = calcdoc.check(from_file(tmp_path, text, encoding))
    found = result.results["calculations"]["c"]
    assert values(found)["H"] == 3.75
    soft = found["checks"]["soft"]
    assert (soft["status"], soft["row"], soft["row_name"]) == ("fail", 2, "Törf")
    assert "row 2 (Törf)" in str(result)


@pytest.mark.parametrize(
    ("text", "line", "told"),
    [
        (TABLE.replace("2.25", "-2"), 3, "out of range in row 2"),
        (TABLE.replace("2.25", ""), 3, "this cell is empty"),
        (TABLE.split("\n")[0], 1, "there are no rows"),
        (TABLE + "Total,3.75,56\n", 4, "looks like a total"),
        (TABLE.replace("s_u", "c_u"), 1, "not an input"),
    ],
)
def test_and_refused_like_one(tmp_path, text, line, told):
    with pytest.raises(calcdoc.CalcdocError, match=told) as caught:
        calcdoc.check(from_file(tmp_path, text))
    place = next(p.place for p in caught.value.problems if told in p.cause)
    assert (place.file.name, place.line) == ("log.csv", line)


def test_ten_thousand_rows_work_and_one_more_is_refused(tmp_path):
    rows = "t [m],s_u [kPa]\n" + "0.5,30\n" * 10_000
    found = calcdoc.check(from_file(tmp_path, rows)).results["calculations"]["c"]
    assert values(found)["H"] == 5000
    with pytest.raises(calcdoc.CalcdocError, match="The limit is 10000"):
        calcdoc.check(from_file(tmp_path, rows + "1,1\n"))


def test_a_changed_row_shows_in_diff_with_its_cause_and_make_follows_the_file(tmp_path):
    old = from_file(tmp_path / "old", TABLE)
    new = from_file(tmp_path / "new", TABLE.replace(",16", ",25"))
    assert "log.csv" in [path.name for path in calcdoc.build(old, formats=["html"]).read]
    comparison = calcdoc.diff(old.parent / "build", new)
    found = comparison.results["calculations"]["c"]
    (edit,) = found["edits"]
    assert (edit["name"], edit["row"], edit["new"]) == ("s_u", "row 2 (Törf)", "25 kPa")
    assert found["verdict"]["causes"] == [{"kind": "input", "name": "s_u"}]
    longer = calcdoc.diff(old, from_file(tmp_path / "more", TABLE + "Sand,1,90\n"))
    assert "3 rows" in str(longer) and "row 3 (Sand)" in str(longer)


def test_explain_and_the_schedules(tmp_path):
    project = from_file(tmp_path, TABLE)
    assert calcdoc.explain(project, "soft").sensitivities["s_u"] == pytest.approx((-1, -1), 1e-4)
    assert "1.5 m, 2.25 m" in str(calcdoc.explain(project, "H"))
    calcdoc.build(project, formats=["html"])
    html = (tmp_path / "build/note.html").read_text(encoding="utf-8")
    log = html[html.index("Borehole log") : html.index("Depth of the log")]
    assert "Törf" in log and "<mn>3.75</mn>" in log


def test_new_writes_a_starters_rows(tmp_path):
    project = calcdoc.new(write_method(tmp_path, SOIL), tmp_path / "job")
    assert values(calcdoc.check(project).results["calculations"]["main"])["H"] == 3


@pytest.mark.parametrize("columns", ["[t, H]", "[nothing]", "[]"])
def test_a_schedule_of_the_wrong_shape(tmp_path, columns):
    assert refusal(tmp_path, SOIL.replace("[t, z]", columns)).problems[0].place.line


def test_a_rule_file_names_its_own_catalogues(tmp_path):
    own = "format: 1\ncatalogue: terrain\nsource: x\nfields: {z_0: {title: Z, unit: m}}\n"
    (tmp_path / "t.yaml").write_text(own + "entries: {II: {z_0: 0.05}}")
    method = """
    catalogues: [t.yaml]
    inputs: {cat: {catalogue: terrain, fills: {z_0: z_0}}, z_0: {unit: m}}
    rules: {a: 2*z_0}
    examples: {e: {inputs: {cat: II}, expect: {a: {value: 0.1 m, origin: computed}}}}
    """
    path = write_method(tmp_path, method)
    assert calcdoc.verify(path)[0].ok
    built = calcdoc.build(calcdoc.new(path, tmp_path / "job"), formats=["html"])
    assert "t.yaml" in [file.name for file in built.read]
    assert values(run(tmp_path, method, {"cat": "II"}, {"catalogues": ["t.yaml"]}))["a"] == 0.1


@LIBREOFFICE
def test_the_workbook_follows_a_retyped_row(tmp_path):
    calcdoc.build(from_file(tmp_path, TABLE), formats=["xlsx"])
    paths = []
    for name, cells in {"sound": {"B6": 4, "C6": 50}, "bad": {"B5": -1}}.items():
        book = Sheets(tmp_path / "build/note.xlsx", formulas=True)
        for address, value in cells.items():
            book.book["Lists"][address] = value
        paths.append(book.retype({}, tmp_path / f"{name}.xlsx"))
    sound, bad = (Sheets(path) for path in recalculated(paths, tmp_path).values())
    assert sound.value("H") == 5.5
    assert sound.live("Checks", "Not too soft: utilisation") == 0.5
    assert [book.live("Checks", "Verdict of this") for book in (sound, bad)] == [
        "pass",
        "bad input",
    ]


@pytest.mark.parametrize("typed", ["[1,5, 2,5]", "[2,000,000, 500]", "[3, 1,5 m]"])
def test_a_comma_within_a_number_makes_no_second_row(tmp_path, typed):
    path = tmp_path / "project.yaml"
    sheet = "format: 1\ntitle: T\ngiven:\n  n[i]: {}\nrules:\n  N: sum(n[i])\n"
    path.write_text(sheet.format(typed))
    with pytest.raises(calcdoc.CalcdocError, match="would be read as two rows"):
        calcdoc.check(path)
    for meant, total in {"[1,5,2,5]": 13, '["1,5", "2,5"]': 4}.items():
        path.write_text(sheet.format(meant))
        assert calcdoc.check(path).value("N") == total


def test_size_varies_no_list(tmp_path):
    with pytest.raises(calcdoc.CalcdocError, match="only single values are varied"):
        calcdoc.size(from_file(tmp_path, TABLE), {"t": ["1 m"]})


@pytest.mark.parametrize("unknown", ["abcdefgh", "hgfedcba"])
def test_of_several_unknown_keys_in_rows_the_first_is_named(tmp_path, unknown):
    layers = [{"t": "1 m", key: "1"} for key in unknown]
    error = refusal(tmp_path, SOIL, {"layers": layers})
    assert f"'{unknown[0]}' is not an input of a row of 'layers'" in str(error)
