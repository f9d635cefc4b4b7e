"""Methods as folders and with includes, and what every shipped method must have."""

import pytest
from support import refusal, run, values, write_method

import calcdoc
from calcdoc.method.citations import citations
from calcdoc.method.entries import Input
from calcdoc.method.loader import load_method


def test_a_folder_reads_its_files_in_the_order_of_their_names(tmp_path):
    write_method(tmp_path / "m", "include: [../common.yaml]", "method.yaml")
    (tmp_path / "common.yaml").write_text("rules: {a: {formula: 2}}")
    (tmp_path / "m/2.yaml").write_text("section: Second\nrules: {c: {formula: a*b}}")
    (tmp_path / "m/1.yaml").write_text(
        "section: First\ninclude: ../common.yaml\nrules: {b: {formula: 3}}"
    )
    method = load_method(tmp_path / "m")
    assert [method.definitions[name].section for name in method.graph.order] == [
        "",
        "First",
        "Second",
    ]
    assert values(run(tmp_path, "m"))["c"] == 6


@pytest.mark.parametrize(
    ("key", "kind"),
    [("calculations", "a project"), ("given", "a one-off sheet"), ("catalogue", "a catalogue")],
)
def test_another_kind_of_file_is_refused_once_and_named(tmp_path, key, kind):
    (tmp_path / "other.yaml").write_text(f"format: 1\nclient: Works\n{key}: {{}}\n")
    with pytest.raises(calcdoc.CalcdocError) as raised:
        calcdoc.verify(tmp_path / "other.yaml")
    (problem,) = raised.value.problems
    assert problem.cause == f"this file has '{key}', so it is {kind} and not a rule file"
    assert problem.place.line == 3


def test_a_project_may_share_its_methods_folder(tmp_path):
    write_method(tmp_path, "rules: {a: {formula: 2}}", "method.yaml")
    assert values(run(tmp_path, "method.yaml")) == {"a": 2}


def test_a_users_method_can_use_a_shipped_group(tmp_path):
    rules = """
    include: [common/creep-shrinkage.yaml]
    inputs: {f_ck: {unit: MPa}, RH: {unit: "%"}, h_0: {unit: mm}, t_0: {unit: day}, t: {unit: day}}
    use: [{group: creep}]
    """
    inputs = {"f_ck": "25 MPa", "RH": "50", "h_0": "1000 mm", "t_0": "32 day", "t": "1e12 day"}
    # EN 1992-1-1 B.2 to B.5: (1 + 0.5/(0.1*10)) * 16.8/sqrt(33) / (0.1 + 2)
    assert values(run(tmp_path, rules, inputs))["phi_cr"] == pytest.approx(12 / 33**0.5)


def test_a_fault_names_its_own_file_and_line(tmp_path):
    (tmp_path / "part.yaml").write_text("rules:\n  a: {formula: 1}\n  b: {formula: a + z}\n")
    place = refusal(tmp_path, "include: [part.yaml]").problems[0].place
    assert (place.file.name, place.line) == ("part.yaml", 3)


def test_an_unknown_method_or_include_is_named(tmp_path):
    assert "Did you mean 'ring-base'" in str(refusal(tmp_path, "ringbase"))
    assert "nowhere.yaml" in str(refusal(tmp_path, "include: [nowhere.yaml]"))


def test_a_later_format_is_refused(tmp_path):
    (tmp_path / "m.yaml").write_text("format: 2\ntitle: Later\n")
    assert "cannot read format '2'" in str(refusal(tmp_path, "m.yaml"))


@pytest.fixture(scope="module", params=calcdoc.methods())
def shipped(request):
    return load_method(request.param)


def entries(method):
    tables = (method.definitions, method.checks, method.limits, method.warnings)
    return [entry for table in tables for entry in table.values()]


def test_every_shipped_entry_has_a_title_and_a_reference(shipped):
    assert [e.name for e in entries(shipped) if e.title == e.name] == []
    assert [e.name for e in entries(shipped) if not e.refs and not isinstance(e, Input)] == []


def test_every_numbered_equation_and_table_is_cited_or_excused(shipped):
    mapped = list(citations(shipped))
    assert mapped or "paper" not in shipped.sources  # a method may follow a standard alone
    text = calcdoc.describe(shipped.name)
    for source, item, names in mapped:
        assert bool(names) != (item in shipped.sources[source].uncited), item
        assert item in text


def test_a_shipped_method_states_its_basis(shipped):
    assert all((shipped.signs, shipped.assumptions, shipped.not_checked, shipped.verification))
    assert any(check.essential for check in shipped.checks.values())
