"""The ring base's design checks: against separate statics, and on designs that must not pass."""

import random

import absurd
import numpy as np
import pytest
from support import refusal, run, values

STACK = {"n": 72, "r_w": "1600 mm", "r_b": "1700 mm", "t_w": "16 mm", "t_b": "70 mm"}
STACK |= {"t_p": "40 mm", "e_2": "90 mm", "e_x": "30 mm", "a_1": "40 mm", "a_2": "60 mm"}
STACK |= {"a_w": "450 mm", "a_f": "350 mm", "H_c": "750 mm", "l_b": "900 mm", "bolt": "M42"}
STACK |= {"bolt_class": "8.8", "B_init": "520 kN", "concrete": "C35/45", "RH": "80 %"}
STACK |= {"h_0": "600 mm", "t_s": "7 day", "t_0": "28 day", "t": "18250 day"}
STACK |= {"gamma_Mf": 1.15, "n_cyc": 2000000}
GRADES = {"tube_steel": "S235", "plate_steel": "S355", "upper_steel": "S235"}
FACTORS = [f"gamma_{name}" for name in ("M0", "M2", "M3", "c", "Ff", "Mf")]
WELD = {"d_sigma_Cw": "112 MPa"}


def case(state, M, N, **others):
    return {"limit_state": state, "M": f"{M} kN*m", "N": f"{N} kN", **others}


LOADS = {
    "ULS": case("ultimate", 9300, 620),
    "SLS": case("service", 6200, 620),
    "FAT": case("fatigue", 4300, 700),
}


def stack(folder, changes=None, loads=None, without=(), **calculation):
    inputs = {k: v for k, v in (STACK | (changes or {})).items() if k not in without}
    return run(folder, "ring-base", inputs, loads=loads or LOADS, **calculation)


def failing(results):
    return {name for name, check in results["checks"].items() if check["status"] == "fail"}


def random_stack(seed, folder):
    """Each case's values in kN and mm, for a random base under loads on both sides of lift-off."""
    rng = random.Random(seed)
    changes = {"t_b": rng.uniform(45, 110), "t_p": rng.uniform(25, 50), "e_2": rng.uniform(60, 130)}
    changes |= {
        "r_b": 1600 + rng.choice([-1, 1]) * rng.uniform(70, 190),
        "t_w": rng.uniform(10, 30),
    }
    changes |= {"a_1": rng.uniform(100, 150), "a_2": rng.uniform(20, 90), "H_c": 800}
    loads = {
        str(M): case("ultimate", M, rng.randrange(-500, 1500), V="300 kN", M_t="-400 kN*m")
        for M in (3000, 7000, 22000)
    }
    results = stack(folder, {k: f"{v:.0f} mm" for k, v in changes.items()}, loads)
    assert not [gap for gap in results["not_covered"] if gap["name"].startswith("V")]
    scale = {"kN*m": 1e3, "MPa": 1e-3}
    return [
        {
            name: entry["value"] * scale.get(entry["unit"], 1)
            for name, entry in found["values"].items()
            if isinstance(entry["value"], int | float)
        }
        for found in results["cases"].values()
    ]


@pytest.fixture(scope="module", params=range(4))
def cases(request, tmp_path_factory):
    return random_stack(request.param, tmp_path_factory.mktemp("ring"))


def test_plate_and_wall_agree_with_a_beam_solved_by_its_displacements(cases):
    v = cases[0]
    assert 0 < v["F_t"] < v["F_1"]
    length = v["e_1"]
    shear = 12 * v["EI"] / (v["GA"] * length**2)
    a, near, far = 6 * length, (4 + shear) * length**2, (2 - shear) * length**2
    beam = np.array([[12, a, -12, a], [a, near, -a, far], [-12, -a, 12, -a], [a, far, -a, near]])
    beam *= v["EI"] / (length**3 * (1 + shear))
    springs = [0, v["k_w"], v["k_Delta_b"] + v["k_Delta_c1"], v["k_theta_b"] + v["k_theta_c"]]
    moved = np.linalg.solve(beam + np.diag(springs), [v["F_t"], 0, 0, 0])
    at_wall, at_bolt = np.abs(beam @ moved)[[1, 3]]
    assert v["M_p"] == pytest.approx(max(at_wall, at_bolt), rel=1e-8)
    arc, t = 2 * np.pi * 1600 / 72, v["t_w"]
    assert v["sigma_wt"] == pytest.approx(v["F_t"] / (arc * t) + at_wall / (arc * t**2 / 6))


def test_each_pressure_block_balances_its_slice_and_lies_under_the_plate(cases):
    for v in cases:
        # Forces press down. Places and moments count from the bolt towards the wall.
        sides = {
            "c": (v["B_rev"] + v["F_c"], v["F_c"] * v["e_1"]),
            "t": (v["B"] - v["F_t"], v["M_b"] + v["M_w"] - v["F_t"] * v["e_1"]),
        }
        for side, (force, moment) in sides.items():
            start, end = v[f"e_C_{side}"] + v[f"w_C_{side}"] * np.array([-0.5, 0.5])
            line_load = v[f"p_{side}"] * v["b"]
            assert line_load * (end - start) == pytest.approx(force)
            assert line_load * (end**2 - start**2) / 2 == pytest.approx(moment)
            assert -v["e_2"] - v["a_2"] - 1e-6 <= start < end <= v["e_1"] + v["e_x"] + v["a_1"]


def test_the_moment_in_the_compressed_plates_is_that_of_their_moment_diagram(cases):
    for v in cases:
        start, end = v["e_C_c"] + v["w_C_c"] * np.array([-0.5, 0.5])
        faces = [-v["d_w"] / 2, v["e_1"] + v["t_w"] / 2]
        x = np.concatenate([faces, np.linspace(0, v["e_1"], 2001)])
        loaded = np.clip(x, start, end) - start
        moment = v["p_c"] * v["b"] * loaded * (x - start - loaded / 2)
        moment -= v["B_rev"] * np.maximum(x, 0) + v["F_c"] * np.maximum(x - v["e_1"], 0)
        assert v["M_pc"] == pytest.approx(max(*moment[:2], -moment[2:].min()), rel=1e-5)


def test_no_slice_has_more_shear_or_less_friction_than_the_check_takes(cases):
    angle = 2 * np.pi * np.arange(72) / 72
    flow = 300 * np.sin(angle) / (np.sin(angle) ** 2).sum()  # its resultant is V
    for v in cases:
        assert v["V_s"] == pytest.approx(flow.max() + 400e3 / 72 / min(v["r_b"], 1600))
        # The bolt force runs from B_0 to B_1 at lift-off, and then in proportion to F.
        F = np.append(np.linspace(0, v["F_t"], 200), min(v["F_1"], v["F_t"]))
        knees = [v["B_0"], v["B_1"], v["B_1"] + 1e4 * v["lambda_2"]]
        contact = np.interp(F, [0, v["F_1"], v["F_1"] + 1e4], knees) - F
        assert v["V_sRd"] == pytest.approx(0.2 * contact.min() / 1.25)


def test_an_axial_force_alone_gives_the_stress_of_a_tube(tmp_path):
    v = values(stack(tmp_path, loads={"N": case("ultimate", 0, 9000)}), "N")
    assert v["n_w"] == pytest.approx(9000 / (2 * np.pi * 1.6))
    assert v["sigma_w"] == pytest.approx(v["n_w"] / 16 + 6e3 * v["m_w"] / 16**2)


def endurance(stress_range, category=50 * (30 / 42) ** 0.25):
    """The cycles that an M42 bolt, or another detail, bears: EN 1993-1-9 without the cut-off."""
    knee = category * (2 / 5) ** (1 / 3)
    if stress_range >= knee:
        return 2e6 * (category / stress_range) ** 3
    return 5e6 * (knee / stress_range) ** 5


@pytest.mark.parametrize(
    ("blocks", "verdict"),
    [
        ([(8500, 2e6)] * 3, "fail"),
        ([(8500, 1e6), (7500, 1e6)], "pass"),
        ([(10000, 4e5), (4500, 3e7), (4000, 5e7)], "fail"),
    ],
)
def test_the_damage_of_the_fatigue_cases_adds_up(blocks, verdict, tmp_path):
    fatigue = {f"F{k}": case("fatigue", M, 700, n_cyc=n) for k, (M, n) in enumerate(blocks)}
    results = stack(tmp_path, loads={"ULS": LOADS["ULS"]} | fatigue)
    found = [values(results, name) for name in fatigue]
    damages = [v["n_cyc"] / endurance(1.15 * max(v["d_sigma"], v["d_sigma_new"])) for v in found]
    assert max(damages) < 1
    assert found[0]["D_sum"] == pytest.approx(sum(damages))
    assert results["verdict"] == verdict
    assert failing(results) <= {"bolt_fatigue"}


def test_the_damage_at_the_weld_adds_up_too(tmp_path):
    fatigue = {"A": case("fatigue", 4300, 700), "B": case("fatigue", 2500, 700, n_cyc=3e7)}
    results = stack(tmp_path, WELD, {"ULS": LOADS["ULS"]} | fatigue)
    found = [values(results, name) for name in fatigue]
    damages = [v["n_cyc"] / endurance(1.15 * v["d_sigma_w"], 112) for v in found]
    assert max(damages) < 1
    assert results["checks"]["wall_fatigue"]["utilisation"] == pytest.approx(sum(damages))
    assert failing(results) == {"wall_fatigue"}


def test_a_plate_that_is_strong_enough_can_still_crack_at_its_holes(tmp_path):
    thin = GRADES | {"t_b": "42 mm", "t_w": "28 mm"}
    results = stack(tmp_path, thin | {"d_sigma_Cw": "125 MPa"})
    assert failing(results) == {"plate_fatigue"}
    v = values(results, "FAT")
    modulus = 0.85 * (2 * np.pi * 1700 / 72) * 42**2 / 6
    # By statics, the span of 100 mm shares the slice's moment between the bolt and the wall.
    at_bolt = v["F_t"] * 1e3 * 100 - v["M_w"] * 1e6
    reversed_at_wall = v["F_c"] * 1e3 * v["A_2_c"]
    stress_range = (at_bolt + reversed_at_wall) / modulus
    assert 2e6 / endurance(1.15 * at_bolt / modulus, 90) > 2  # the tension alone is too much
    damage = 2e6 / endurance(1.15 * stress_range, 90)
    assert results["checks"]["plate_fatigue"]["utilisation"] == pytest.approx(damage, rel=0.01)
    demanded = stack(tmp_path, thin)["provided"]["weld_fatigue"]["values"]["d_sigma_p"]
    assert demanded["value"] == pytest.approx(stress_range, rel=0.01)


def test_a_waiver_of_fatigue_needs_no_cycles_though_a_case_is_given(tmp_path):
    waive = {"bolt_fatigue": "Note 12"}
    assert stack(tmp_path, without=["n_cyc", "gamma_Mf"], waive=waive)["verdict"] == "pass"


def test_a_known_preload_needs_no_data_on_creep(tmp_path):
    results = stack(tmp_path, without=["RH", "h_0", "t_s", "t"], overrides={"B_0": "430 kN"})
    assert results["verdict"] == "pass"
    assert results["provided"]["preload_kept"]["value"] == 430


def test_cases_without_a_limit_state_add_their_damage_too(tmp_path):
    loads = {name: {"M": "8500 kN*m", "N": "700 kN"} for name in "AB"}
    assert failing(stack(tmp_path, loads=loads)) == {"bolt_fatigue"}


WEAK_PARTS = [
    ({"t_b": "25 mm"}, "plate_bending"),
    ({"t_w": "1 mm"}, "wall_stress"),
    ({"t_b": "12 mm", "t_p": "70 mm"}, "punching"),
    ({"d_w": "55 mm"}, "washer_bearing"),
    ({"d_0": "80 mm"}, "washer_bearing"),
    ({"concrete": "C12/15"}, "concrete_bearing"),
    ({"f_yp": "60 MPa"}, "upper_plate"),
    ({"t_b": "30 mm", "t_p": "10 mm", "r_b": "1790 mm"}, "plates_compressed"),
    ({"V": "2000 kN"}, "sliding"),
    ({"M_t": "-6500 kN*m"}, "sliding"),
    ({"r_b": "1610 mm"}, "washer_room"),
    ({"r_b": "1642 mm", "d_w": "66 mm"}, "washer_room"),  # the nut's corners are 71.3 mm apart
    ({"n": 104}, "bolt_spacing"),
    ({"e_2": "50 mm"}, "edge_distance"),
    ({"e_x": "5 mm"}, "wall_on_plate"),
    ({"a_f": "145 mm"}, "concrete_free_side"),
    ({"a_w": "160 mm"}, "concrete_wall_side"),
]


def test_a_weak_or_impossible_part_fails_its_check(tmp_path):
    loads = {str(k): LOADS["ULS"] | changes for k, (changes, _) in enumerate(WEAK_PARTS)}
    typed = {
        "d_w": "78 mm",
        "d_0": "45 mm",
        "f_yp": "225 MPa",
    }  # for the cases that do not vary them
    found = stack(tmp_path, typed, loads)["cases"]
    for name, (changes, check) in zip(loads, WEAK_PARTS, strict=True):
        assert found[name]["checks"][check]["status"] == "fail", changes


def test_a_hole_narrower_than_the_bolt_is_not_covered(tmp_path):
    """An M42 bolt does not pass through 40 mm, though its stress area would."""
    results = stack(tmp_path, {"d_0": "40 mm"})
    assert results["verdict"] == "not-covered"
    assert [gap["name"] for gap in results["not_covered"]] == ["bolt_fits"]


def test_a_crushing_force_fails_in_any_limit_state(tmp_path):
    loads = {state: case(state, 9300, 620000) for state in ("ultimate", "service", "fatigue")}
    found = stack(tmp_path, loads=loads)["cases"]
    for state in loads:
        assert failing(found[state]) >= {"bolt_slack", "wall_stress", "concrete_bearing"}


def test_bolts_far_apart_do_not_work_on_the_whole_slice(tmp_path):
    v = values(stack(tmp_path, {"n": 24}), "ULS")
    assert v["b_p"] == v["b_wt"] == 78 + 2 * 100


def test_a_partial_factor_below_one_is_refused(tmp_path):
    error = refusal(tmp_path, "ring-base", STACK | dict.fromkeys(FACTORS, 0.9), loads=LOADS)
    assert [name for name in FACTORS if f"{name} >= 1" not in str(error)] == []


def test_steel_without_a_grade_is_as_strong_as_the_catalogues_s235(tmp_path):
    thick = {str(t): LOADS["ULS"] | {"t_b": f"{t} mm"} for t in (16, 17, 41, 100, 101, 151, 250)}
    silent, named = (
        stack(tmp_path, grade, thick, without=["t_b"]) for grade in ({}, {"plate_steel": "S235"})
    )
    for name in thick:
        assert values(silent, name)["f_yd"] == values(named, name)["f_yd"]
        assert values(silent, name)["f_u"] <= values(named, name)["f_u"]


def test_page_one_demands_what_the_project_leaves_out(tmp_path):
    whole = stack(tmp_path, GRADES | WELD | {"V": "280 kN"})
    assert whole["verdict"] == "pass"
    assert set(whole["provided"]) == {
        *("free_shank", "plain_tube", "preload_kept", "weld", "weld_room"),
        *("anchorage", "reinforcement"),
    }
    typed = {"d_nom": "42 mm", "d": "37.8 mm", "A_s": "1121 mm^2", "d_w": "78 mm"}
    loads = {name: LOADS[name] for name in ("ULS", "FAT")}
    bare = stack(tmp_path, typed, loads, without=["bolt", "e_x", "a_1"])
    assert bare["verdict"] == "pass"
    more = set(bare["provided"]) - set(whole["provided"])
    assert more == {
        "service_loads",
        "steel_grade",
        "no_shear",
        "plate_reach",
        "hole",
        "weld_fatigue",
    }


@pytest.mark.parametrize("lacking", ["ULS", "FAT"])
def test_a_project_without_an_ultimate_or_a_fatigue_case_is_not_covered(lacking, tmp_path):
    loads = {name: given for name, given in LOADS.items() if name != lacking}
    assert stack(tmp_path, loads=loads)["verdict"] == "not-covered"


def test_no_absurd_input_passes(tmp_path):
    loads = LOADS | {"ULS": LOADS["ULS"] | {"V": "280 kN", "M_t": "150 kN*m"}}
    both = ["n", "r_w", "r_b", "t_w", "t_b", "t_p", "e_2", "e_x", "a_2", "H_c", "d", "A_s", "d_w"]
    both += ["d_0", "l_b", "B_init", "f_yb", "f_ub", "f_yw", "f_y", "f_yp", "f_u", "mu", "E_s"]
    both += ["E_b", "f_ck", "E_c", "RH", "alpha_cc", "k_thr", "d_sigma_Cw"]
    faults = absurd.sweep(
        tmp_path,
        "ring-base",
        [absurd.Design(STACK | GRADES | WELD, loads)],
        too_small=[*both, *FACTORS, "a_1", "a_w", "a_f", "d_nom", "t_0", "t"],
        too_large=[*both, "a_1", "nu_s", "h_0", "M", "N", "V", "M_t", "n_cyc"],
        exempt={
            "t/20": "a shorter life loses less preload, and page 1 demands that the rest is kept",
            "t_s": "the end of curing only moves the start of drying within the life",
        },
    )
    assert faults == []
