"""Designs that bearing-stress must not pass. Expected values are worked out in each test."""

import absurd
import numpy as np
import pytest
from support import refusal, run, values, write_project

import calcdoc

SOUND = {
    "L_p": "600 mm",
    "B_p": "400 mm",
    "t_p": "50 mm",
    "f": "150 mm",
    "f_b": "75 mm",
    "b_c": "300 mm",
    "plate_steel": "S355",
    "n_b": 3,
    "bolt": "M24",
    "bolt_class": "8.8",
    "L_b": "450 mm",
    "anchorage": "unbonded",
    "concrete": "C25/30",
    "H": "800 mm",
}
WIND = {"P": "20 kN", "M": "-160 kN*m"}
GRAVITY = {"P": "1500 kN", "M": "30 kN*m"}
UPLIFT = {"P": "-600 kN", "M": "20 kN*m"}


def changed(**changes):
    """The sound design. None leaves an input out."""
    return {name: value for name, value in (SOUND | changes).items() if value is not None}


def judged(folder, load=WIND, **changes):
    return run(folder, "bearing-stress", changed(**changes) | load)


def failing(results):
    return {name for name, check in results["checks"].items() if check["status"] == "fail"}


def broken_limits(results):
    return {gap["name"] for gap in results["not_covered"]}


def test_resistances_follow_the_bolt_its_class_and_the_concrete(tmp_path):
    found = values(judged(tmp_path, GRAVITY, alpha_cc=0.85, k_thr=0.85))
    assert found["F_Rd"] == pytest.approx(0.85 * 0.9 * 800 * 353 / 1.25 / 1e3)
    assert found["f_jd"] == found["sigma_y"] == pytest.approx(0.85 * 25 / 1.5)


def test_m12_fails_where_m24_is_needed(tmp_path):
    results = judged(tmp_path, bolt="M12")
    # The pressure cannot act beyond the plate's edge, and a short way inside it is the most likely.
    least = (160e6 + 20e3 * 225) / 525 - 20e3
    assert "ok_bolt" in failing(results)
    assert 1 < values(results)["u_bolt"] / (least / (3 * 0.9 * 800 * 84.3 / 1.25)) < 1.2


def test_size_does_not_lend_the_typed_resistance_of_m24_to_a_smaller_bolt(tmp_path):
    inputs = changed(bolt_class=None, F_tRd="203 kN") | WIND
    project = write_project(tmp_path, "bearing-stress", inputs)
    sizing = calcdoc.size(project, {"bolt": ["M12", "M16", "M20", "M24"]})
    assert sizing.chosen == {"bolt": "M24"}


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"bolt_class": "4.6", "F_tRd": "203 kN"}, "bolt_resistance"),
        ({"bolt_class": None, "F_tRd": "256 kN"}, "bolt_resistance"),  # 10.9 has 254.2 kN
        ({"bolt_class": "4.6", "f_ub": "800 MPa"}, "bolt_strength"),
        ({"bolt_class": None, "f_ub": "1343 MPa"}, "bolt_strength"),
        ({"bolt": "M20", "A_s": "353 mm^2"}, "bolt_area"),
        ({"sigma_cd": "51 MPa"}, "allowable_stress"),  # 3*25/1.5 = 50
        ({"concrete": None, "E_c": "31 GPa", "sigma_cd": "213 MPa"}, "allowable_stress"),
        ({"sigma_f": "76 MPa"}, "yield_stress"),
        ({"f_ck": "40 MPa"}, "concrete_strength"),
        ({"plate_steel": "S235", "f_yd": "355 MPa"}, "plate_strength"),
        ({"plate_steel": None, "f_yd": "3550 MPa"}, "plate_strength"),
        ({"E_c": "310 GPa"}, "concrete_modulus"),
        ({"gamma": "2 mm^-1", "H": "100 mm", "L_b": "100 mm"}, "depth_decay"),
        ({"L_b": "150 mm"}, "embedment"),
    ],
)
def test_a_typed_value_that_the_material_cannot_have_is_not_covered(changes, limit, tmp_path):
    results = judged(tmp_path, UPLIFT, **changes)
    assert results["verdict"] == "not-covered"
    assert limit in broken_limits(results)


def test_a_typed_resistance_may_be_rounded_up_but_gains_nothing(tmp_path):
    results = judged(tmp_path, UPLIFT, F_tRd="204 kN")
    assert results["verdict"] == "pass"
    assert values(results)["F_Rd"] == pytest.approx(203.328)


@pytest.mark.parametrize(
    ("name", "value"), [("gamma_M2", 0.75), ("gamma_c", 0.9), ("alpha_cc", 1.2), ("k_thr", 1.1)]
)
def test_a_factor_that_adds_strength_is_refused(name, value, tmp_path):
    inputs = changed(**{name: value}) | WIND
    assert f"{name} = {value} is out of range" in str(refusal(tmp_path, "bearing-stress", inputs))


@pytest.mark.parametrize(
    ("check", "load", "changes"),
    [
        # 3600 kN give 15 MPa: within the allowable stress, but the concrete yields before it.
        ("ok_bearing", {"P": "3600 kN", "M": "0 kN*m"}, {"sigma_f": "14 MPa", "t_p": "60 mm"}),
        # 40 MPa are 2.4 f_cd, which needs a depth of 1.4*600 mm.
        ("ok_depth", {"P": "9600 kN", "M": "0 kN*m"}, {"sigma_cd": "45 MPa", "t_p": "100 mm"}),
        ("ok_bolt", {"P": "-1230 kN", "M": "0 kN*m"}, {"t_p": "60 mm"}),  # six have 1220 kN
        (
            "ok_prying",
            {"P": "-400 kN", "M": "0 kN*m"},  # four have 407 kN
            {"n_b": 2, "bolt_class": "4.6", "anchorage": "bonded", "t_p": "27 mm"},
        ),
        ("ok_plate", UPLIFT, {"t_p": "30 mm", "b_c": "400 mm"}),
        ("plate_width", UPLIFT, {"B_p": "1200 mm", "b_c": "1100 mm", "t_p": "22 mm"}),
        ("ok_panel", GRAVITY, {"f": "65 mm", "f_b": "35 mm", "t_p": "22 mm"}),
        ("ok_sides", GRAVITY, {"B_p": "1000 mm", "t_p": "30 mm"}),
        ("edge_distance", GRAVITY, {"f_b": "30 mm"}),
        ("spacing", GRAVITY, {"n_b": 7}),
        ("washer_room", GRAVITY, {"f_b": "130 mm"}),
        ("bolt_depth", GRAVITY, {"H": "400 mm"}),
    ],
)
def test_each_check_is_the_only_one_to_catch_some_design(check, load, changes, tmp_path):
    assert failing(judged(tmp_path, load, **changes)) == {check}


@pytest.mark.parametrize("depth", [200, 300, 500, 1000])
def test_the_plate_between_the_flanges_is_checked_below_its_collapse(depth, tmp_path):
    """Yield lines in the panel beside the web, which is hinged at the flanges and free outside."""
    load = {"P": f"{10 * 300 * (depth + 300)} N", "M": "0 kN*m"}  # 10 MPa
    results = judged(tmp_path, load, L_p=f"{depth + 300} mm", B_p="300 mm")
    x, y, c = np.linspace(1, depth / 2), np.linspace(1, 150), 150
    to_the_edge = (c * (depth - 2 * x) / 2 + 2 * c * x / 3) / ((2 * x + depth) / c + 2 * c / x)
    meeting = (depth * y / 3 + depth * (c - y) / 2) / (2 * depth / y + 4 * c / depth)
    collapse = 10 * max(*to_the_edge, *meeting) / (335 * 50**2 / 4)
    assert collapse < results["checks"]["ok_panel"]["utilisation"] < 3 * collapse


def test_shear_and_punching_cannot_govern_a_plate_that_passes(tmp_path):
    """Why the method has neither check. Each plate is the thinnest that its bending allows."""
    for d, d_0, area, across_flats in [(12, 13, 84.3, 18), (30, 33, 561, 46), (64, 67, 2676, 95)]:
        for f_y, f_u in [(175, 340), (355, 470), (700, 750)]:
            force, arm = 0.9 * 1000 * area / 1.25, d_0  # a smaller force is further from both
            for width in np.linspace(2.4, 20) * d_0:
                t = max(
                    np.sqrt(6 * force * arm / (width * f_y)), np.sqrt(4 * force / (np.pi * f_y))
                )
                assert force < width * t * f_y / np.sqrt(3), d
                assert force < 0.6 * np.pi * across_flats * t * f_u / 1.25, d


def test_what_no_input_describes_is_demanded_with_its_value(tmp_path):
    unnamed = {"bolt_class": None, "concrete": None, "E_c": "31 GPa", "b_c": None}
    typed = {"F_tRd": "203 kN", "sigma_cd": "20 MPa"}
    results = judged(tmp_path, {"P": "2400 kN", "M": "0 kN*m"}, **unnamed, **typed)
    found = values(results)
    assert results["verdict"] == "pass"
    assert {"bolt_steel", "concrete_class", "flange_width", "welds"} <= {*results["provided"]}
    assert found["f_ub_req"] == pytest.approx(203e3 * 1.25 / (0.9 * 353))
    assert found["f_ck_req"] == pytest.approx(30)
    assert found["b_c_req"] == pytest.approx(400 - 2 * 50 * (335 / (3 * 10)) ** 0.5)
    assert found["F_f_c"] == pytest.approx(1200)


def test_without_a_class_or_a_typed_value_the_lowest_class_is_taken_and_demanded(tmp_path):
    results = judged(tmp_path, UPLIFT, n_b=4, bolt_class=None, concrete=None, E_c="31 GPa")
    found = values(results)
    assert (found["f_ub_req"], found["f_ck_req"]) == pytest.approx((400, 12))
    assert found["F_Ed"] == pytest.approx((300 + 20 / 0.45) / 4)
    assert {"bolt_steel", "concrete_class", "anchored"} <= {*results["provided"]}


def test_an_office_entry_without_a_hole_or_a_strength_leaves_them_open(tmp_path):
    entries = {"bolts": "Rod: {A_s: 400}", "concrete": "Old: {E_cm: 30000}"}
    for name, entry in entries.items():
        text = f"format: 1\ncatalogue: {name}\nsource: Survey\nentries:\n  {entry}\n"
        (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
    inputs = changed(bolt="Rod", concrete="Old", sigma_cd="14 MPa") | GRAVITY
    top = {"catalogues": [f"{name}.yaml" for name in entries]}
    results = run(tmp_path, "bearing-stress", inputs, top)
    assert results["verdict"] == "pass" and "concrete_class" in results["provided"]


def test_a_hole_narrower_than_the_bolt_is_not_covered(tmp_path):
    """30 mm from the end is too near for M24's hole of 26 mm, and enough for one of 22 mm."""
    assert failing(judged(tmp_path, f_b="30 mm", f="105 mm")) == {"edge_distance"}
    results = judged(tmp_path, f_b="30 mm", f="105 mm", d_0="22 mm")
    assert (results["verdict"], broken_limits(results)) == ("not-covered", {"bolt_fits"})


def test_a_pressure_above_the_design_strength_demands_room_to_spread(tmp_path):
    results = judged(tmp_path, {"P": "6000 kN", "M": "0 kN*m"}, sigma_cd="30 MPa", t_p="80 mm")
    assert results["verdict"] == "pass" and "spreading" in results["provided"]
    assert values(results)["a_req"] == pytest.approx((25 / (25 / 1.5) - 1) * 600 / 2)


def test_no_absurd_input_passes(tmp_path):
    """Each design has a case for the catenary, and two for the rigid plate."""
    loads = {"Wind": WIND, "Gravity": GRAVITY, "Uplift": UPLIFT}
    typed = changed(F_tRd="200 kN", sigma_f="20 MPa", sigma_cd="16 MPa", anchorage="angle")
    either = ["f", "f_b", "L_p", "B_p", "L_b", "A_s", "d_0", "n_b", "b_c", "E_s", "E_c", "gamma"]
    either += ["f_yd", "f_ub", "f_ck", "F_tRd", "sigma_f", "sigma_cd", "k_thr", "alpha_cc"]
    either += ["gamma_M2", "gamma_c", "f_y_max", "f_ub_max", "f_ck_max"]
    faults = absurd.sweep(
        tmp_path,
        "bearing-stress",
        [absurd.Design(SOUND, loads), absurd.Design(typed | {"F_L": "4000 mm^2"}, loads)],
        too_small=[*either, "t_p", "H", "A_s_max"],
        too_large=[*either, "P", "M", "nu_c", "d_0_min"],
        exempt={
            "k_s": "The curve's parameter absorbs it. Where it no longer does, a limit is broken.",
            "F_L": "It only moves the bolts' stretch between that of the two other anchorages.",
        },
    )
    assert faults == []
