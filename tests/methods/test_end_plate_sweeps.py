"""Seeded random joints as one load table, against two models written here in NumPy and SciPy.

`paper` scans the paper's compatibility condition in forces, where the rules use ratios. `section`
knows no regimes and no closed form: it turns a plane through a ring of fibres and the bolts until
their resultant has the direction of the load. All values are in N and mm.

With COUNT at 4000, each of the 1546 joints in part contact had one root, within 1e-12 of `xi`, and
`N_1` in the other states was within 2e-10 of `section`. The paper over `section` was:

                                    N_1             wall stress
    eccentricity of d or more       1.01 to 1.12    1.03 to 1.27
    less, in tension                1.00 to 1.04    1.02 to 1.23
    less, in compression            1.01 to 1.85    1.03 to 1.37

With the ring turned, the largest bolt force rose by up to 0.4 %. A search found 1.1 %, for 6 bolts
far from the wall.
"""

import random
from math import acos, atan2, cos, hypot, pi, sin
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq
from support import load_once, write_project

from calcdoc.evaluate.record import STATUSES
from calcdoc.evaluate.run import evaluate
from calcdoc.project.loader import load_project

COUNT = 400
FIBRES = np.cos(np.linspace(0, 2 * pi, 4000, endpoint=False))
TUBES = [114.3, 168.3, 219.1, 323.9, 406.4, 508, 610, 813, 1219]
BOLTS = [(16, 157, 25.4), (20, 245, 31.5), (24, 353, 37.8), (30, 561, 48.4), (36, 817, 57.9)]
UNITS = {"mm": "D t t_p e e_edge d_b d_m", "mm^2": "A_s", "MPa": "R R_ib", "N": "N_x"}
HEADINGS = {name: f"{name} [{unit}]" for unit, names in UNITS.items() for name in names.split()}
HEADINGS["M_y"] = "M_y [N*mm]"
REGIMES = ["closed", "full contact", "part contact", "no contact", "all bolts pull"]


def random_joint(rng):
    u, j = rng.uniform, SimpleNamespace()
    j.D, (j.d_b, j.A_s, j.d_m) = rng.choice(TUBES), rng.choice(BOLTS)
    j.t, j.R, j.R_ib = j.D / u(15, 70), rng.choice([235, 355]), rng.choice([576, 720])
    j.e, j.e_edge, j.t_p = j.t / 2 + j.d_b * u(1.2, 3), j.d_m * u(1.2, 2.5), u(12, 50)
    j.n_b = rng.randint(4, max(5, int(pi * (j.D + 2 * j.e) / (3 * j.d_b))))
    j.prying, j.plastic = rng.choice([0, 1]), rng.choice([0, 1])
    size, angle = u(0.02, 0.8) * area(j) * j.R, u(0, 2 * pi)
    j.N_x, j.M_y = size * cos(angle), size * sin(angle) * j.D / 4
    return j


def area(j):
    return pi * (j.D - j.t) * j.t


def heights(j):
    """Of the bolts above the tube's axis."""
    return ((j.D - j.t) / 2 + j.e) * np.cos(2 * pi * np.arange(j.n_b) / j.n_b)


def section(j):
    """The largest bolt force, the largest wall stress and the bolts' resultant."""
    r, bolts, A_b = (j.D - j.t) / 2, heights(j), pi * j.d_b**2 / 4

    def state(angle):
        pull = A_b * np.maximum(cos(angle) + sin(angle) * bolts / r, 0)
        push = np.minimum(cos(angle) + sin(angle) * FIBRES, 0)
        force = pull.sum() + area(j) * push.mean()
        moment = pull @ bolts / r + area(j) * (push * FIBRES).mean()
        return force, abs(moment), pull, push

    def direction(angle):
        force, moment, *_ = state(angle)
        return atan2(moment, force) - atan2(abs(j.M_y) / r, j.N_x)

    force, moment, pull, push = state(brentq(direction, 0, pi, xtol=1e-14))
    scale = hypot(j.N_x, j.M_y / r) / hypot(force, moment)
    return scale * pull.max(), -scale * push.min(), scale * pull.sum()


def turned(j, pitches):
    """The largest bolt force and wall stress with the ring turned, and a skew neutral axis."""
    r, A_b, count = (j.D - j.t) / 2, pi * j.d_b**2 / 4, 720
    angles = 2 * pi * np.r_[(np.arange(j.n_b) + pitches) / j.n_b, np.arange(count) / count]
    is_bolt = np.arange(len(angles)) < j.n_b
    radii, areas = np.where(is_bolt, 1 + j.e / r, 1), np.where(is_bolt, A_b, area(j) / count)
    shape = np.array([np.ones(len(angles)), radii * np.cos(angles), radii * np.sin(angles)])
    load = np.array([j.N_x, abs(j.M_y) / r, 0])
    plane = np.linalg.solve(shape * areas @ shape.T, load)

    def stresses(plane):
        stress = plane @ shape
        return stress * ((stress > 0) == is_bolt)

    def energy(plane):
        return areas @ stresses(plane) ** 2 / 2 - load @ plane

    for _ in range(100):
        stress = stresses(plane)
        residual = load - shape @ (areas * stress)
        if np.abs(residual).max() <= 1e-8 * np.abs(load).max():
            return A_b * stress.max(), -stress.min()
        step = np.linalg.solve(shape * areas * np.maximum(stress != 0, 1e-9) @ shape.T, residual)
        while energy(plane + step) > energy(plane) * (1 - 1e-12):
            step /= 2
        plane = plane + step
    raise AssertionError("the reference model did not settle")


def paper(j):
    """Each root of a scan from 0 to 1, with its largest bolt force and its wall stress."""
    d, M, A_b = j.D - j.t, abs(j.M_y), pi * j.d_b**2 / 4

    def state(xi):
        z = np.maximum(heights(j) + d / 2 - xi * d, 0)
        above, below = z @ z / z.sum() + xi * d - d / 2, (0.49 - 0.24 * xi) * d
        pull, push = (M + j.N_x * below) / (above + below), (M - j.N_x * above) / (above + below)
        A_0 = acos(1 - 2 * xi) / (2 * pi) * area(j)
        return pull / (A_b * z.sum()) * xi * d * A_0 - push, pull * z[0] / z.sum(), push, A_0

    points = np.linspace(0, 1, 21)
    signs = np.sign([state(xi)[0] for xi in points])
    steps = np.flatnonzero(signs[:-1] != signs[1:])
    roots = [brentq(lambda xi: state(xi)[0], *points[k : k + 2], xtol=1e-15) for k in steps]
    return [(xi, state(xi)[1], state(xi)[2] / state(xi)[3]) for xi in roots]


def computed(folder, joints):
    """What calcdoc finds for each joint."""
    rows = [[HEADINGS.get(name, name) for name in vars(joints[0])]]
    rows += [[f"{value:.17g}" for value in vars(j).values()] for j in joints]
    (folder / "joints.csv").write_text("\n".join(map(",".join, rows)))
    project = load_project(write_project(folder, "end-plate", loads="joints.csv"), load_once)
    record = evaluate(project, traced=False).calculations["c"]
    assert {gap.name for gap in record.gaps} <= {"slender_wall", "weldable_wall"}
    method, results = record.calculation.method, []
    for case in range(len(joints)):
        found = SimpleNamespace()
        for name, column in record.values.items():
            value, unit = column[..., case % column.shape[-1]], method.definitions[name].unit
            scale = {"kN": 1e3, "kN*m": 1e6}.get(str(unit), 1)
            setattr(found, name, unit.from_base(value) * scale)
        found.regime = method.words[int(found.regime)]
        found.status = {name: STATUSES[c.statuses[case]] for name, c in record.checks.items()}
        results.append(found)
    return results


@pytest.fixture(scope="module")
def sweep(tmp_path_factory):
    rng = random.Random(4)
    joints = [random_joint(rng) for _ in range(COUNT)]
    return list(zip(joints, computed(tmp_path_factory.mktemp("sweep"), joints), strict=True))


def test_the_sweep_reaches_every_regime(sweep):
    regimes = [found.regime for _, found in sweep]
    assert min(regimes.count(regime) for regime in REGIMES) >= 5


def test_the_root_is_the_only_one_of_an_independent_scan(sweep):
    for j, found in sweep:
        roots = paper(j)
        assert len(roots) == (found.regime == "part contact")
        for root in roots:
            assert (found.xi, found.N_1, found.n_c * j.R) == pytest.approx(root, rel=1e-6)
            assert abs(found.F) <= 1e-9 * (found.N_a + found.N_c)
            assert found.xi_new == pytest.approx(found.xi, rel=1e-6)


def test_the_added_regimes_are_the_plane_section(sweep):
    for j, found in sweep:
        if found.regime != "part contact":
            N_1, stress, N_a = section(j)
            assert (found.N_1, found.N_a) == pytest.approx((N_1, N_a), rel=1e-6, abs=1e-3)
            assert found.n_c * j.R == pytest.approx(stress, rel=1e-6, abs=1e-6)


def test_the_paper_never_gives_less_than_the_plane_section(sweep):
    for j, found in sweep:
        if found.regime == "part contact":
            N_1, stress, _ = section(j)
            assert found.N_1 >= N_1 * (1 - 1e-6)
            assert found.n_c * j.R >= stress * (1 - 1e-6)


@pytest.mark.parametrize(("pitches", "excess"), [(0.5, 1e-6), (0.15, 0.011)])
def test_a_turned_ring_stays_within_the_stated_assumption(sweep, pitches, excess):
    """Half a pitch is what a negative moment meets with an odd number of bolts.

    Between the symmetric positions, the stated assumption allows about 1 % more in a bolt.
    """
    for j, found in sweep[:200]:
        N_1, stress = turned(j, pitches)
        assert found.N_1 * (1 + excess) >= N_1
        assert stress / j.R <= max(found.n_c, found.u_m) * (1 + 1e-6)


def test_forces_and_moments_balance(sweep):
    for j, found in sweep:
        size = found.N_a + found.N_c
        assert abs(found.r_N) <= 1e-9 * size
        assert abs(found.r_M) <= 1e-9 * size * j.D
        assert np.nansum(found.N_b) == pytest.approx(found.N_a, rel=1e-9)
        assert np.nanmax(found.N_b) == pytest.approx(found.N_1, rel=1e-9)


def test_each_check_follows_from_the_forces(sweep):
    """The plate as a strip of width 2e + d_m under N_1*e, and the bolt by the lever rule."""
    seen = set()
    for j, found in sweep:
        if found.status["ok_member"] == "not-covered":
            assert j.D / j.t > 90 * 235 / j.R or j.t < 2.5
            continue
        N_1, stress = paper(j)[0][1:] if 0 < found.xi < 1 else section(j)[:2]
        d, width = j.D - j.t, 2 * j.e + j.d_m
        modulus = width * j.t_p**2 / (4 if j.plastic else 6)
        W = pi * (j.D**4 - (j.D - 2 * j.t) ** 4) / (32 * j.D)
        moment = N_1 * j.e / (2 if j.prying else 1)
        expected = {
            "ok_member": abs(j.N_x) / area(j) + abs(j.M_y) / W <= j.R,
            "ok_bolt": j.A_s * j.R_ib >= N_1,
            "ok_comp": stress <= j.R,
            "ok_e": d * sin(pi / j.n_b) <= width,
            "ok_edge": j.e_edge >= 1.25 * j.d_m,
            "ok_pitch": pi * (d + 2 * j.e) / j.n_b <= width,
            "ok_plate": moment / modulus <= j.R,
            "ok_strip": moment / modulus * max(1, width * j.n_b / (pi * (d + 2 * j.e))) <= j.R,
            "ok_prying": N_1 + j.prying * moment / min(j.e_edge, 1.25 * j.e) <= j.A_s * j.R_ib,
        }
        for name, holds in expected.items():
            assert found.status[name] == ("pass" if holds else "fail"), name
        seen |= set(expected.items())
    assert len(seen) == 18


def borders(j):
    """The axial force at each border between REGIMES: the statics of a section, fibre by fibre."""
    r, bolts, A_b = (j.D - j.t) / 2, heights(j), pi * j.d_b**2 / 4
    margins = (1, 1, 0.999999, 1)  # the paper's model ends just short of a wall without contact
    for axis, margin in zip((bolts[0], r, -r, min(bolts.min(), -r)), margins, strict=True):
        pull, push = A_b * np.maximum(bolts - axis, 0), area(j) * np.minimum(r * FIBRES - axis, 0)
        force, moment = pull.sum() + push.mean(), pull @ bolts + r * (push * FIBRES).mean()
        yield margin * abs(j.M_y) * force / moment


def at_borders(folder, joints, offsets=(-1e-7, 0, 1e-7)):
    """Results by joint, border and offset. An offset is a share of M/D, added to the force."""
    loaded = [
        SimpleNamespace(**vars(j) | {"N_x": force + offset * abs(j.M_y) / j.D})
        for j in joints
        for force in borders(j)
        for offset in offsets
    ]
    return np.array(computed(folder, loaded)).reshape(len(joints), 4, len(offsets))


def test_the_results_have_no_step_at_a_border(sweep, tmp_path):
    """None but that of the margin of 1e-6 in `borders`, which moves xi some twenty times as far."""
    joints = [j for j, _ in sweep[:60]]
    for j, results in zip(joints, at_borders(tmp_path, joints), strict=True):
        force = abs(j.M_y) / j.D
        for border, (below, on, above) in enumerate(results):
            assert REGIMES.index(below.regime) <= border < REGIMES.index(above.regime)
            for other in (on, above):
                assert pytest.approx(below.N_1, abs=1e-5 * force) == other.N_1
                assert other.n_c == pytest.approx(below.n_c, abs=1e-4 * below.u_m)
                assert other.xi == pytest.approx(below.xi, abs=1e-4)
