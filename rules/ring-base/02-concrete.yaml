section: Components of a slice

tables:
  T_3:
    title: Settlement coefficient of a rigid strip
    ref: paper, Table 3
    errata: [E16]
    interpolation: linear
    rows: {symbol: y, at: [1, 2, 3, 4, 5, 6, 7, 8]}
    columns: {symbol: x, at: [1, 1.5, 2, 3, 4, 5, 6, 7, 8], above: hold}
    values:
      - [0.95, 0.72, 0.66, 0.63, 0.63, 0.63, 0.63, 0.63, 0.63]
      - [1.95, 1.36, 1.16, 1.04, 1.02, 1.02, 1.02, 1.01, 1.01]
      - [2.93, 2.00, 1.65, 1.36, 1.28, 1.25, 1.25, 1.25, 1.24]
      - [3.90, 2.64, 2.14, 1.69, 1.52, 1.45, 1.43, 1.42, 1.42]
      - [4.88, 3.28, 2.63, 2.02, 1.76, 1.64, 1.59, 1.56, 1.55]
      - [5.86, 3.92, 3.12, 2.34, 2.01, 1.84, 1.75, 1.70, 1.68]
      - [6.84, 4.56, 3.61, 2.66, 2.25, 2.04, 1.91, 1.84, 1.80]
      - [7.82, 5.20, 4.10, 2.99, 2.49, 2.23, 2.08, 1.98, 1.92]
  T_4:
    title: Rotation coefficient of a rigid strip
    ref: paper, Table 4
    interpolation: linear
    rows: {symbol: x, at: [1, 1.5, 2, 3, 4], above: hold}
    values: [5.95, 4.46, 4.18, 4.03, 3.89]

rules:
  c:
    title: Rigid overhang of the repartition plate
    formula: 0.663*(E_s/E_c)^(1/3)*t_p
    unit: mm
    ref: paper, eq. 7
    errata: [E3]
  w_r1:
    title: Width of the rigid strip under the bolt
    formula: 2*min(min(e_2, t_b + d_w/2) + c, e_2 + a_2)
    unit: mm
    ref: paper, Table 2
    errata: [E15]
  w_r2:
    title: Width of the rigid strip under the prying force
    formula: 2*min(c, a_2)
    unit: mm
    ref: paper, Table 2
    errata: [E2]
  L_c1:
    title: Width of concrete centred on the bolt
    formula: 2*min(a_f, a_w)
    unit: mm
    ref: paper, Table 8
  L_c2:
    title: Width of concrete centred on the prying force
    formula: 2*min(a_f - e_02, a_w + e_02)
    unit: mm
    ref: paper, Table 8
  alpha_theta:
    title: Rotation coefficient of the concrete
    formula: T_4(L_c1/w_r1)
    ref: paper, Table 4
  k_theta_c:
    title: Rotational stiffness of the concrete
    formula: E_c*w_r1^2*b/alpha_theta
    unit: kN*m
    ref: paper, eq. 9
    errata: [E1]

groups:
  concrete_strip:
    rules:
      y_c:
        title: Relative depth of the concrete
        formula: H_c/w_r
        ref: paper, Table 3
      x_c:
        title: Relative width of the concrete
        formula: L_c/w_r
        ref: paper, Table 3
      alpha_Delta:
        title: Settlement coefficient
        cases:
          - {when: y_c <= 8, formula: "T_3(y_c, x_c)"}
          - otherwise: T_3(8, x_c) + 0.977*(y_c - 8)/min(x_c, 8)
            title: below the table, continued at the rate of its last rows (an addition)
        ref: paper, Table 3
        errata: [E16, E17]
      k_Delta_c:
        title: Axial stiffness of the concrete
        formula: E_c*b/alpha_Delta
        unit: kN/mm
        ref: paper, eq. 8
    limits:
      V1_table:
        title: The concrete is at least as wide and as deep as the strip
        require: min(x_c, y_c) >= 1
        otherwise: Table 3 starts at these proportions.
        ref: paper, Table 3
    warnings:
      table_depth:
        title: The concrete lies within Table 3
        require: y_c <= 8
        otherwise: >-
          The settlement coefficient is extrapolated. Computed plane-strain values agree within 1 %
          for relative widths up to 8 and depths up to 24; at 16 by 16 it is 23 % too high.
        ref: paper, Table 3

use:
  - group: concrete_strip
    suffix: 1
    title: under the bolt
    with: {w_r: w_r1, L_c: L_c1, alpha_Delta: alpha_Delta1, k_Delta_c: k_Delta_c1}
  - group: concrete_strip
    suffix: 2
    title: under the prying force
    with: {w_r: w_r2, L_c: L_c2, alpha_Delta: alpha_Delta2, k_Delta_c: k_Delta_c2}

limits:
  V4_plate:
    title: The rigid strip lies within the repartition plate
    when: defined(e_x) and defined(a_1)
    require: w_r1/2 <= e_1 + e_x + a_1
    otherwise: The plate is narrower than the strip on which the model rests it. Widen it on the wall side.
    ref: paper, Table 2
  V6_concrete:
    title: The modulus is that of a normal concrete
    require: 18[GPa] <= E_c <= 53[GPa]
    otherwise: No strength class and aggregate give this modulus.
    ref: ec2, 3.1.3(2), Table 3.1

warnings:
  V4_wall:
    title: The wall stands over the rigid strip
    require: e_1 <= w_r1/2
    otherwise: The wall stands beyond the rigid strip, so the stiffness in compression is overstated.
    ref: paper, Table 7
  V5_block:
    title: The concrete is wide or shallow
    require: L_c1 >= 2*w_r1 or H_c <= 2*w_r1
    otherwise: >-
      The concrete is narrow and deep, and Table 4 ignores the depth. For a block of 1.5 by 4 strip
      widths with free sides, a computed coefficient is 6.0 where the table has 4.46.
    ref: paper, Table 4
