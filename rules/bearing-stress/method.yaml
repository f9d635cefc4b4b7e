format: 1
title: Bearing stress under a column base plate (not a Eurocode check)
description: >-
  A column base under an axial force and a moment, with a row of bolts outside each flange. Under a large
  moment, the pressure is a skewed catenary arch on an elastic layer, cut off flat where the concrete
  yields. The source's equations have no solution as printed: this is a repaired model, and it has not
  been compared with tests. Where it has no root, and under uplift, a rigid plate with linear pressure
  takes its place. Each load case names its model, and the same checks judge both.

sources:
  paper:
    short: Sophianopoulos
    title: >-
      D. S. Sophianopoulos, P. G. Asteris, G. T. Michaltsos, Equilibrium based evaluation of stress
      distribution under steel column base plates. I: Governing equations, Electronic Journal of
      Structural Engineering 5 (2005)
    items: [eq. 1, eq. 2, eq. 3, eq. 4, eq. 5, eq. 6, eq. 7, eq. 8, eq. 9, eq. 10, eq. 11, eq. 12,
            eq. 13, eq. 14, eq. 15, eq. 16a, eq. 16b, eq. 17, eq. 18a, eq. 18b, eq. 19a, eq. 19b,
            eq. 20, eq. 21a, eq. 21b, eq. 21c, eq. 21d, eq. 22, eq. 23, eq. 24a, eq. 24b, eq. 24c,
            eq. 24d, eq. 24e, eq. 24f, eq. 25, eq. 26a, eq. 26b, eq. 27, eq. 28, eq. 29a, eq. 29b,
            eq. 30a, eq. 31a, eq. 31b, eq. 31c]
    uncited:
      eq. 1: The series for the layer's displacements, from which eq. 8 is derived
      eq. 2: The same series without horizontal movement, a step towards eq. 8
      eq. 4: A virtual displacement, a step towards eq. 8
      eq. 5: Virtual work in the layer, a step towards eq. 8
      eq. 6: Hooke's law in the layer, a step towards eq. 8
      eq. 7: The layer's differential equation, which eq. 9 solves
      eq. 10: The decaying part of eq. 9, a step towards eq. 13
      eq. 11: The shear beside a line load, a step towards eq. 13
      eq. 12: The same shear from the slope, a step towards eq. 13
  ec3_8:
    title: "EN 1993-1-8:2005, Design of steel structures: design of joints"
    short: EN 1993-1-8
  ec2:
    title: "EN 1992-1-1:2004, Design of concrete structures: general rules and rules for buildings"
    short: EN 1992-1-1
  aisc:
    short: AISC Manual
    title: AISC Steel Construction Manual, Design of beam bearing plates and column base plates

signs:
  - The axial force `P` is positive in compression. Only the size of the moment `M` counts.
  - "`y` runs along the plate from its compressed edge. Contact starts at `d_1` and ends at `d_2`, the
    compressed flange is at `f`, and the bolts in tension are at `y_E`."
  - Pressure and settlement are positive downwards. The bolt force `Z` is positive in tension, and is
    that of the whole row.

assumptions:
  - "Repair R1 is calcdoc's, not the authors': the external work includes that of the axial force."
  - "Repair R2 is calcdoc's, not the authors': of the system's several roots, the one with `c > 0`
    and the smallest `d_1` is taken."
  - "Repair R3 is calcdoc's, not the authors': where that root would lie off the plate, contact
    starts at the edge, and `d_1 = 0` takes the place of the balance of work."
  - The column stands on the centre of an unstiffened plate. The bolts have no preload.
  - The pressure is the same across the plate's width. While any part of the plate bears, only the far
    row of bolts is counted on.
  - The loads are static design values. Typed values of `sigma_cd`, `f_yd` and `F_tRd` already hold
    their partial factors.

not_checked:
  - The column, the foundation and its reinforcement.
  - Shear, bending about the other axis, and fatigue.

verification:
  - The catenary model has not been compared with tests or with finite elements. The source has no worked
    example, and its announced second part was not found. Every reference value is computed.
  - Each closed form agrees with the integral that defines it. Each catenary case also shows what is left
    of every equation, with equilibrium integrated anew from the pressure curve.
  - The rigid plate agrees with a separate solution for the lift and rotation of a plate on springs.
  - The forces of both models are in equilibrium, but they are estimates. The catenary's elastic peak is
    mostly 0.6 to 1.6 times the linear edge stress, and at times under half or over twice. Its bolt force
    is mostly the higher, but can be 40 % below the linear one.
  - The source was read as extracted text without its figures. The geometry and the three anchorages
    are inferred from its equations, and an erratum may be a fault of the extraction.
  - The source has no design checks. All of them are additions, and their clauses were not compared with
    the standards' own text.

inputs:
  L_p: {title: "Plate length, in the plane of the moment", unit: mm, range: positive, group: Plate}
  B_p: {title: Plate width, unit: mm, range: positive, group: Plate}
  t_p: {title: Plate thickness, unit: mm, range: positive, group: Plate}
  f: {title: Plate edge to column flange, unit: mm, range: 0 < f < L_p/2, group: Plate}
  f_b: {title: Plate edge to bolt row, unit: mm, range: 0 < f_b < f, group: Plate}
  b_c: {title: Width of the column's flanges, unit: mm, range: 0 < b_c <= B_p, optional: yes, group: Plate}
  plate_steel:
    title: Steel grade of the plate, with a partial factor of 1.0
    catalogue: steel
    fills: {f_yd: f_y, f_y_max: f_y}
    given: {t: t_p}
    group: Plate
  f_yd: {title: Design yield stress of the plate, unit: MPa, range: positive, group: Plate}
  f_y_max:
    title: Highest credible yield strength
    unit: MPa
    default: 700 MPa
    range: 0 < f_y_max <= 960[MPa]
    group: Plate
  E_s: {title: Modulus of plate and bolts, unit: MPa, default: 210000 MPa, range: positive, group: Plate}

  n_b: {title: Number of bolts in each row, type: whole, range: positive, group: Bolts}
  bolt: {title: Bolt size, catalogue: bolts, fills: {A_s: A_s, A_s_max: A_s, d_0_min: d, d_0: d_0}, group: Bolts}
  A_s: {title: Tensile stress area of one bolt, unit: mm^2, range: positive, group: Bolts}
  A_s_max: {title: Stress area of that size, unit: mm^2, range: positive, optional: yes, group: Bolts}
  d_0_min: {title: Nominal diameter of that size, unit: mm, range: positive, optional: yes, group: Bolts}
  d_0: {title: Hole diameter, unit: mm, range: pi*d_0^2/4 > A_s, optional: yes, group: Bolts}
  bolt_class: {title: Bolt class, catalogue: bolt-classes, fills: {f_ub: f_ub, f_ub_max: f_ub}, group: Bolts}
  f_ub: {title: Ultimate strength of the bolts, unit: MPa, range: positive, optional: yes, group: Bolts}
  f_ub_max:
    title: Highest credible ultimate strength
    unit: MPa
    default: 1000 MPa
    range: 0 < f_ub_max <= 1200[MPa]
    group: Bolts
  k_thr:
    title: Thread factor, 0.85 for cut threads that do not comply with EN 1090
    default: 1
    range: 0 < k_thr <= 1
    ref: ec3_8, 3.6.1(3)
    group: Bolts
  L_b: {title: Embedded length of the bolts, unit: mm, range: positive, group: Bolts}
  anchorage:
    title: Anchorage of the bolts
    choices:
      unbonded: "type (a), an unbonded shank with an end plate"
      bonded: "type (b), a bonded straight bar"
      angle: "type (c), a bonded bar with an angle at its end"
    aliases: {1: unbonded, 2: bonded, 3: angle, a: unbonded, b: bonded, c: angle}
    group: Bolts
  F_L:
    title: Bearing area of the end angle, for the whole row
    unit: mm^2
    default: 0 mm^2
    range: F_L > 0 or F_L == 0 and anchorage != "angle"
    group: Bolts
  F_tRd:
    title: Design tension resistance of one bolt, in place of its class's
    symbol: F_t_Rd
    unit: kN
    range: positive
    optional: yes
    group: Bolts

  concrete:
    title: Concrete class
    catalogue: concrete
    fills: {E_c: E_cm, f_ck: f_ck, f_ck_max: f_ck}
    group: Concrete
  f_ck: {title: Cylinder strength of the concrete, unit: MPa, range: positive, optional: yes, group: Concrete}
  f_ck_max:
    title: Highest credible cylinder strength
    unit: MPa
    default: 90 MPa
    range: 0 < f_ck_max <= 100[MPa]
    group: Concrete
  E_c: {title: Modulus of the concrete, unit: MPa, range: positive, group: Concrete}
  nu_c: {title: Poisson's ratio of the concrete, default: 0.2, range: 0 <= nu_c < 0.5, group: Concrete}
  H: {title: Depth of the concrete, unit: mm, range: positive, group: Concrete}
  sigma_f:
    title: Bearing stress at which the concrete yields, if not the allowable one
    unit: MPa
    range: positive
    optional: yes
    group: Concrete
  sigma_cd:
    title: Allowable bearing stress, in place of the design strength
    unit: MPa
    range: positive
    optional: yes
    group: Concrete

  gamma_M2: {title: Partial factor for bolts, default: 1.25, range: gamma_M2 >= 1, group: Factors}
  gamma_c: {title: Partial factor for concrete, default: 1.5, range: gamma_c >= 1, group: Factors}
  alpha_cc:
    title: Long-term factor on the concrete strength
    default: 1.0
    range: 0 < alpha_cc <= 1
    ref: ec2, 3.1.6(1)
    group: Factors

  gamma:
    title: Decay of the settlement with depth
    unit: m^-1
    default: 2 m^-1
    range: positive
    errata: [E1]
    group: Constants of the model
  k_s:
    title: Scale of the pressure curve (no material property)
    unit: kN/m^3
    default: 1 kN/m^3
    range: positive
    errata: [E6]
    group: Constants of the model

  P: {title: Axial force (compression positive), unit: kN, load: yes, group: Loads}
  M: {title: Bending moment (either sign), unit: kN*m, load: yes, group: Loads}

results: [model, status, sigma_Ed, Z_Ed, plastic, edge, d_1, d_2, c, p_1, p_2, Z, y_c, sigma_max, u_bearing, phi,
          R_18, R_19, R_20, R_22, R_26a, R_26b, x_lin, Z_lin, sigma_lin, x_blk, Z_blk]

starter:
  inputs:
    L_p: 600 mm
    B_p: 400 mm
    t_p: 40 mm
    f: 150 mm
    f_b: 75 mm
    b_c: 300 mm
    plate_steel: S355
    n_b: 2
    bolt: M30
    bolt_class: 8.8
    L_b: 500 mm
    anchorage: unbonded
    concrete: C25/30
    H: 800 mm
  loads:
    ULS 1: {P: 300 kN, M: 150 kN*m}
    ULS 2: {P: 120 kN, M: 140 kN*m}
    ULS 3: {P: 900 kN, M: 20 kN*m}
