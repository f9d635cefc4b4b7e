"""Figures computed and laid out from projects, and seeded designs for each shipped method."""

import random
from itertools import combinations
from math import exp, log, pi, sin

from notes import plain
from support import load_once, write_project

from calcdoc.digits.values import printed_values_of
from calcdoc.document.blocks import TEXT_WIDTH
from calcdoc.document.drawing import Label, bounds_of
from calcdoc.evaluate.run import evaluate
from calcdoc.figures.arrangement import drawings
from calcdoc.figures.compute import geometries_of
from calcdoc.project.loader import load_project


class Figures:
    """Those of a project's first calculation: `geometry` and `drawings`, each by its name."""

    def __init__(self, project):
        whole = evaluate(load_project(project, load_once))
        name, self.record = next(iter(whole.calculations.items()))
        self.geometry = {found.figure.name: found for found in geometries_of(self.record)}
        drawn = drawings(self.record, printed_values_of(whole)[name], self.geometry.values())
        self.drawings = {drawing.name: drawing for drawing in drawn}

    def pieces(self, figure, kind, view=0, legend=None):
        return [
            piece
            for drawn in self.geometry[figure].views[view].drawn
            if drawn.shape.kind == kind and legend in (None, drawn.shape.legend)
            for piece in drawn.pieces
        ]

    def texts(self, figure):
        return [plain(label.box) for label in labels_of(self.drawings[figure])]


def figures(folder, method, inputs=None, top=None, **calculation):
    return Figures(write_project(folder, method, inputs, top, **calculation))


def labels_of(drawing):
    return [item for item in drawing.items if isinstance(item, Label)]


def faults_of(drawing):
    """Labels that overlap, and all that leaves the drawing's box or the page."""
    faults = [
        f"{plain(one.box)} overlaps {plain(other.box)}"
        for one, other in combinations(labels_of(drawing), 2)
        if one.bounds.overlaps(other.bounds)
    ]
    for box in map(bounds_of, drawing.items):
        if min(box) < 0 or box.right > drawing.width or box.top > drawing.height:
            faults.append(f"{box} leaves the box")
    if drawing.width > TEXT_WIDTH or drawing.height > 480:
        faults.append(f"{drawing.width} by {drawing.height} is too large")
    return faults


def design(method, seed):
    """The inputs and loads of a design, with proportions up to the edge of what gets built."""
    rng = random.Random(f"{method} {seed}")
    lengths, others, loads = _DESIGNS[method](rng, lambda a, b: exp(rng.uniform(log(a), log(b))))
    inputs = {name: f"{value:.0f} mm" for name, value in lengths.items()} | others
    return {"inputs": inputs, "loads": {f"Case {n}": loads() for n in range(1, 4)}}


def _ring(rng, u):
    size, r_w, inside = rng.choice([24, 30, 36, 42, 48]), u(600, 4000), rng.random() < 0.5
    e_1, e_2, a_2, depth = size * u(1.5, 4), size * u(1.3, 3), u(20, 120), u(300, 1500)
    n, r_b = max(int(2 * pi * r_w / (size * u(3, 12))), 8), r_w + (-e_1 if inside else e_1)
    lengths = {"r_w": r_w, "r_b": r_b, "t_w": u(8, 40), "t_b": u(30, 120), "t_p": u(20, 70)}
    lengths |= {"e_2": e_2, "a_2": a_2, "H_c": depth, "l_b": depth + 150, "h_0": 600}
    lengths |= {"a_w": e_1 + 180 + u(10, 900), "a_f": e_2 + a_2 + u(40, 900)}
    lengths |= {"e_x": u(20, 80), "a_1": u(5, 90)} if rng.random() < 0.7 else {}
    preload = 0.28 * size**2
    others = {"n": n, "bolt": f"M{size}", "bolt_class": "8.8", "B_init": f"{preload:.0f} kN"}
    others |= {"concrete": "C35/45", "RH": "80 %", "t_s": "7 day", "t_0": "28 day"}
    others |= {"t": "18250 day", "gamma_Mf": 1.15, "n_cyc": 2000000}
    moment, force = preload * n * r_w / 2000, preload * n / 10

    def loads():
        return {"M": f"{moment * u(0.05, 0.7):.0f} kN*m", "N": f"{force * u(0.05, 1):.0f} kN"}

    return lengths, others, loads


def _column(rng, u, eurocode):
    name, depth, width = rng.choice(
        [("HE 140 B", 140, 140), ("IPE 300", 300, 150), ("HE 300 B", 300, 300)]
        + [("IPE 600", 600, 220), ("HE 1000 B", 1000, 300)] * (rng.random() < 0.8)
    )
    size = rng.choice([20, 24, 30, 36] if depth > 200 else [16, 20])
    e_c, gauge, block = size * u(1.7, 4), max(width * u(0.5, 1.3), 3.5 * size), u(400, 2500)
    lengths = {"a": depth + 2 * (e_c + size * u(1.5, 3)), "t_p": u(12, 80), "a_w": u(4, 10)}
    lengths |= {"b": max(width, gauge + 3 * size) + u(2, 300), "e_c": e_c, "w": gauge}
    lengths |= {"h_f": block, "a_r": u(20, 1500), "b_r": u(20, 1500), "t_g": u(10, 28)}
    others = {"column": name, "column_steel": "S355", "plate_steel": "S275", "L_c": "6 m"}
    others |= {"anchor": f"M{size}", "anchor_class": "5.6", "concrete": "C30/37"}
    if eurocode:
        lengths |= {"h_ef": max(8 * size, block * u(0.3, 0.8)), "d_h": 2.5 * size}
        others |= {"n_v": 4, "V_Ed": "10 kN"}
    elif depth > 200 and rng.random() < 0.6:
        lengths["e_i"], others["n_rows"] = u(45, 90), 2
    force = depth * width / 60

    def loads():
        share = rng.uniform(-1, 0.1 if eurocode else 0)
        moment = rng.uniform(-1, 1) * size**2 * depth / 2000
        return {"N_Ed": f"{force * share:.0f} kN", "M_Ed": f"{moment:.1f} kN*m"}

    return lengths, others, loads


def _anchorage(rng, u):
    size = rng.choice([16, 20, 30])
    lengths = {"h_ef": size * u(5, 20), "d_h": 2.2 * size, "t_fix": size}
    lengths["h"], lines = lengths["h_ef"] + u(60, 600), {}
    for axis, side in (("x", "a_p"), ("y", "b_p")):
        count, gap, rim = rng.choice([1, 2, 2, 3]), size * u(5, 15), size * u(2, 5)
        lines[axis] = [f"{gap * (k - (count - 1) / 2):.1f} mm" for k in range(count)]
        lengths[side] = gap * (count - 1) + 2 * rim
        lengths[f"c_{axis}p"] = rim + u(10, 600)
        if rng.random() < 0.5:
            lengths[f"c_{axis}n"] = rim + u(10, 3000)
    others = {"anchor": f"M{size}", "anchor_class": "8.8", "concrete": "C30/37"}
    others |= {"no_clearance": "yes", **lines}

    def loads():
        forces = {name: f"{rng.uniform(-30, 30):.1f} kN" for name in ("N", "V_x", "V_y")}
        return forces | {name: f"{rng.uniform(-5, 5):.2f} kN*m" for name in ("M_x", "M_y")}

    return lengths, others, loads


def _end_plate(rng, u):
    diameter = u(90, 2000)
    size = rng.choice([16, 20] if diameter < 300 else [20, 24, 30, 36])
    lengths = {"D": diameter, "t": diameter / u(15, 80) + 2, "t_p": u(12, 70)}
    lengths |= {"e": lengths["t"] / 2 + size * u(1.2, 3), "e_edge": size * u(1.3, 3)}
    count = max(int(pi * (diameter + 2 * lengths["e"]) / (size * u(3, 9))), 4)
    others = {"n_b": count, "bolt": f"M{size}", "bolt_class": "8.8"}
    others |= {"tube_steel": "S355", "plate_steel": "S355"}
    angle, force = rng.uniform(-pi / 2, pi / 2), count * size**2 / 6

    def loads():
        moment = force * diameter / 4000 * (1.02 - abs(sin(angle))) * u(0.5, 1)
        return {"M_y": f"{moment:.2f} kN*m", "N_x": f"{force * sin(angle):.0f} kN"}

    return lengths, others, loads


def _bearing(rng, u):
    length, depth = u(300, 1400), u(250, 2500)
    overhang = length * u(0.12, 0.3)
    lengths = {"L_p": length, "B_p": length * u(0.5, 1), "t_p": length * u(0.04, 0.1)}
    lengths |= {"f": overhang, "f_b": overhang * u(0.3, 0.6), "H": depth}
    lengths["L_b"] = depth * u(0.4, 0.9)
    others = {"plate_steel": "S355", "n_b": 3, "bolt": "M24", "F_tRd": "200 kN"}
    others |= {"anchorage": rng.choice(["unbonded", "bonded"]), "concrete": "C25/30"}
    others |= {"sigma_f": "25 MPa", "sigma_cd": "16.7 MPa"}
    force, eccentricity = length**2 / 2500, length / 1000 * u(0.05, 1.5)

    def loads():
        return {"P": f"{force:.0f} kN", "M": f"{force * eccentricity * u(0.7, 1):.1f} kN*m"}

    return lengths, others, loads


_DESIGNS = {
    "ring-base": _ring,
    "column-base": lambda rng, u: _column(rng, u, eurocode=False),
    "column-base-en": lambda rng, u: _column(rng, u, eurocode=True),
    "anchorage-en": _anchorage,
    "end-plate": _end_plate,
    "bearing-stress": _bearing,
}
METHODS = list(_DESIGNS)
