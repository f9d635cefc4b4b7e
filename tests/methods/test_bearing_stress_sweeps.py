"""Seeded sweeps, each as one load table. Expected values: `catenary`, `rigid_plate`, statics."""

from dataclasses import replace
from math import cos, sin

import numpy as np
import pytest
from catenary import Base, random_bases
from rigid_plate import ordinary_cases, prying_factor, settle
from support import load_once, write_project

from calcdoc.evaluate.record import VERDICTS
from calcdoc.evaluate.run import evaluate
from calcdoc.project.loader import load_project


def table(folder, bases):
    return table_of_inputs(folder, [base.inputs() for base in bases])


def table_of_inputs(folder, rows):
    """The record, and each value as a column in its declared unit."""
    loads = {f"base {number}": row for number, row in enumerate(rows)}
    project = load_project(write_project(folder, "bearing-stress", loads=loads), load_once)
    record = evaluate(project, traced=False).calculations["c"]
    definitions = record.calculation.method.definitions
    return record, {
        name: np.broadcast_to(definitions[name].unit.from_base(values), len(rows))
        for name, values in record.values.items()
    }


def assert_like_the_reference(bases, columns):
    for row, base in enumerate(bases):
        expected = base.solve()
        found = {name: columns[name][row] for name in expected}
        assert found == pytest.approx(expected, rel=1e-6), base


@pytest.fixture(scope="module")
def sweep(tmp_path_factory):
    bases = list(random_bases(seed=1, count=150))
    return bases, *table(tmp_path_factory.mktemp("sweep"), bases)


def test_each_base_is_solved_or_else_judged_as_a_rigid_plate(sweep):
    _, record, v = sweep
    solved = v["status"] == 0
    assert set(v["status"]) == {0, 2, 3}
    assert set(zip(v["plastic"][solved], v["edge"][solved], strict=True)) == {
        (plastic, edge) for plastic in (0, 1) for edge in (0, 1)
    }
    assert {gap.name for gap in record.gaps} <= {"embedment"}
    assert (v["Z_Ed"] == np.where(solved, v["Z"], v["Z_lin"])).all()
    assert np.isnan(v["Z"][~solved]).all()
    assert np.isfinite(v["sigma_lin"]).all()


def test_each_solution_meets_the_equations(sweep):
    solved = sweep[2]["status"] == 0
    v = {name: column[solved] for name, column in sweep[2].items()}
    edge, plastic = v["edge"] == 1, v["plastic"] == 1
    assert np.abs([v["R_18"], v["R_19"], v["R_20"]]).max() < 1e-8
    assert np.abs(v["R_22"][~edge]).max() < 1e-8
    assert (v["R_22"][edge] >= 0).all()
    assert np.abs([v["R_26a"][plastic], v["R_26b"][plastic]]).max() < 1e-8
    assert ((v["d_1"] >= 0) & (v["d_1"] < v["f"]) & (v["f"] < v["d_2"]) & (v["c"] > 0)).all()
    assert ((v["sigma_peak"] > v["sigma_f"]) == plastic).all()
    # A block at the edge has the longest lever arm, and so the least bolt force.
    assert (v["Z"] > np.nan_to_num(v["Z_blk"])).all()


def test_roots_and_their_absence_agree_with_an_independent_scan(sweep):
    bases, _, columns = sweep
    assert_like_the_reference(bases[:20], columns)


def test_a_base_gives_the_same_digits_alone_as_in_a_table(sweep, tmp_path):
    bases, _, columns = sweep
    row = int(np.flatnonzero((columns["plastic"] == 1) & (columns["edge"] == 0))[0])
    _, alone = table(tmp_path, bases[row : row + 1])
    for name in ("d_1", "d_2", "c", "Z"):
        assert alone[name][0] == pytest.approx(columns[name][row], rel=1e-12)


def test_unusual_bases_agree_with_the_reference(tmp_path):
    bases = [
        Base(sigma_f=11.3, sigma_cd=11.3, k_s=0.005),  # c is near 4, so it has its own search
        Base(sigma_f=12.961, sigma_cd=12.961),  # the elastic peak is 12.9612 MPa
        Base(H=80, sigma_f=40, sigma_cd=40),  # the searches cross the pole at alpha*d = 4
        Base(P=0),
    ]
    _, columns = table(tmp_path, bases)
    assert columns["status"].tolist() == [0, 0, 0, 0]
    assert columns["plastic"].tolist() == [1, 1, 0, 0]
    assert_like_the_reference(bases, columns)


@pytest.fixture(scope="module")
def all_round(tmp_path_factory):
    """Each base under a load in another direction, from pure compression to pure uplift."""
    angles = np.linspace(0, np.pi, 120).tolist()
    bases = [
        replace(base, P=round(400e3 * cos(angle)), M=round(200e3 * base.L_p * sin(angle)))
        for base, angle in zip(random_bases(seed=3, count=120), angles, strict=True)
    ]
    return bases, table(tmp_path_factory.mktemp("round"), bases)[1]


def test_the_rigid_plate_agrees_with_a_plate_on_springs(all_round):
    bases, v = all_round
    seen = set()
    for row, base in enumerate(bases):
        springs = settle(base)
        regime = (
            springs.contact == base.L_p,
            springs.contact > 0,
            springs.Z > 0,
            springs.Z_near > 0,
        )
        seen.add(regime)
        if springs.contact and springs.Z_near:
            # The method leaves out the near row here, or the contact. That loads the far row more.
            assert 1 - 1e-6 < v["Z_lin"][row] * 1e3 / springs.Z < 1.05
            continue
        expected = {"Z_lin": springs.Z / 1e3, "sigma_lin": springs.sigma_edge}
        expected["sigma_lin_C"] = springs.sigma_flange
        if v["status"][row]:
            expected["M_C"] = springs.M_C / 1e6
        else:
            del expected["sigma_lin_C"]
        assert {name: v[name][row] for name in expected} == pytest.approx(expected, abs=1e-4), base
        assert v["x_lin"][row] == pytest.approx(springs.contact, abs=0.06)
    assert len(seen) == 5  # whole plate, slack bolts, one row, both rows with contact, lifted


def test_the_rigid_plate_is_in_equilibrium_wherever_the_bolts_pull(all_round):
    v = {name: column[all_round[1]["Z_lin"] > 0] for name, column in all_round[1].items()}
    bearing = v["B_p"] * v["x_lin"] * v["sigma_lin"] / 2e3
    near = bearing - v["P"] - v["Z_lin"]
    assert (near > -1e-6).all() and (near <= v["Z_lin"] + 1e-6).all()
    moment = bearing * (v["L_p"] / 2 - v["x_lin"] / 3) + (v["Z_lin"] - near) * (
        v["L_p"] / 2 - v["f_b"]
    )
    assert moment / 1e3 == pytest.approx(np.abs(v["M"]), abs=1e-6)


def test_the_prying_factor_agrees_with_beam_elements(sweep):
    bases, _, v = sweep
    expected = [
        prying_factor(
            m=base.f - base.f_b,
            n=v["n_e"][row],
            bending=base.EJ * min(1, base.n_b * v["l_eff"][row] / base.B_p),
            spring=base.E_s * base.n_b * base.A_s / v["L_e"][row],
        )
        for row, base in enumerate(bases)
    ]
    assert v["k_Q"] == pytest.approx(expected)
    assert max(expected) > 1.2


def test_the_models_differ_as_much_as_the_note_says(tmp_path):
    """The method of the figures under `verification`. Strong concrete keeps the bases elastic."""
    bases = [replace(base, sigma_f=55, sigma_cd=55) for base in random_bases(seed=2, count=1500)]
    _, v = table(tmp_path, bases[:200])
    elastic = (v["status"] == 0) & (v["plastic"] == 0)
    peak = v["sigma_peak"][elastic] / v["sigma_lin"][elastic]
    assert np.mean((peak > 0.6) & (peak < 1.6)) > 0.8
    assert peak.min() < 0.5 and peak.max() > 2
    assert np.mean(v["Z"][elastic] > v["Z_lin"][elastic]) > 0.5
    lowest = bases[1049]  # of the 1500, the one whose bolt force is furthest below the linear one
    assert lowest.solve()["Z"] * 1e3 / settle(lowest).Z == pytest.approx(0.6, abs=0.01)


def test_ordinary_load_cases_are_covered(tmp_path):
    """Of 1000 such cases all were covered, 242 by the catenary, and 682 passed."""
    record, v = table_of_inputs(tmp_path, list(ordinary_cases(seed=1, count=200)))
    uncovered = {case for gap in record.gaps for case in gap.cases.tolist()}
    assert len(uncovered) <= 0.05 * 200
    assert set(v["status"]) >= {0, 1, 2}
    assert 0.5 < np.mean(record.case_verdicts == VERDICTS.index("pass")) < 0.95


def test_no_base_passes_under_a_load_that_is_a_multiple_of_one_that_fails(tmp_path):
    """The model changes on the way, where the plastic system loses its root."""
    scales = np.linspace(0.5, 2, 10).tolist()
    bases = [
        replace(base, P=base.P * scale, M=base.M * scale)
        for base in random_bases(seed=4, count=12)
        for scale in scales
    ]
    record, v = table(tmp_path, bases)
    passes = (record.case_verdicts == VERDICTS.index("pass")).reshape(12, 10)
    assert (passes[:, :-1] >= passes[:, 1:]).all()
    assert any({0, 3} <= set(ladder) for ladder in v["status"].reshape(12, 10)[passes[:, 0]])
