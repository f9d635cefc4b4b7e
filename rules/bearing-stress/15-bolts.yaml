section: Bolts in tension

rules:
  f_u:
    title: Ultimate strength that sets the bolts' resistance
    unit: MPa
    cases:
      - {when: defined(f_ub), formula: f_ub}
      - {when: defined(F_tRd), formula: f_ub_max, title: the highest class bounds the typed resistance}
      - {otherwise: "400[MPa]", title: the lowest class is taken}
    ref: ec3_8, Table 3.1
    added: &unchecked The source has no checks.
  F_u_Rd:
    title: Tension resistance of a bolt of that strength
    formula: 0.9*k_thr*f_u*A_s/gamma_M2
    unit: kN
    ref: ec3_8, Table 3.4, 3.6.1(3)
    added: *unchecked
  F_Rd:
    title: Design resistance of one bolt
    unit: kN
    cases:
      - {when: defined(F_tRd), formula: "min(F_tRd, F_u_Rd)", title: a resistance is typed}
      - {otherwise: F_u_Rd}
    ref: ec3_8, Table 3.4
    added: *unchecked
  u_bolt:
    title: Utilisation of the bolts
    formula: Z_Ed/(n_b*F_Rd)
    ref: paper, eq. 18a
    added: *unchecked
  d_s:
    title: Diameter of the stress area
    formula: sqrt(4*A_s/pi)
    unit: mm
    ref: Geometry
    added: *unchecked
  L_e:
    title: Length of bolt that stretches
    unit: mm
    cases:
      - {when: anchorage == "unbonded", formula: L_b + t_p, title: the shank is unbonded}
      - {otherwise: "min(L_b/2, 8*d_s) + t_p", title: the shank is bonded}
    ref: ec3_8, Table 6.11
    added: &prying >-
      Both models leave out prying. The overhang is taken as an elastic cantilever from the flange, which
      the bolts hold by a spring, and whose tip may bear on the concrete.
  n_e:
    title: Distance from the bolts to the prying force
    formula: min(f_b, 1.25*m)
    unit: mm
    ref: ec3_8, Table 6.2
    added: *prying
  V_e:
    title: Flexibility of the bolts, times the bending stiffness of the overhang
    formula: L_e*min(B_p/n_b, l_eff)*t_p^3/(12*A_s)
    unit: mm^3
    ref: &spring Cantilever on a spring
    added: *prying
  k_Q:
    title: Prying factor
    cases:
      - when: V_e < m^2*n_e/2
        formula: 1 + (m^2*n_e/2 - V_e)/(m*n_e^2 + n_e^3/3 + V_e)
        title: the tip of the overhang bears on the concrete
      - {otherwise: 1, title: the tip of the overhang lifts clear}
    ref: *spring
    added: *prying
  F_Ed:
    title: Tension in one bolt, with any prying
    formula: k_Q*Z_Ed/n_b
    unit: kN
    ref: ec3_8, 6.2.6.11(2)
    added: *prying

checks:
  ok_bolt:
    title: Bolt tension
    require: u_bolt <= 1
    essential: yes
    ref: paper, eq. 18a
    added: *unchecked
  ok_prying:
    title: Bolt tension with prying
    when: k_Q > 1
    require: F_Ed <= F_Rd
    ref: ec3_8, 6.2.6.11(2)
    added: *prying

limits:
  bolt_area:
    title: The stress area is no larger than that of the bolt named
    when: defined(A_s_max)
    require: A_s <= A_s_max
    otherwise: The typed `A_s` is more than this bolt has. Remove it, or leave out the bolt's name.
    ref: ISO 898-1
    added: &typed A typed value must be one that such a bolt can have.
  bolt_fits:
    title: The bolt passes through its hole
    when: defined(d_0) and defined(d_0_min)
    require: d_0 >= d_0_min
    otherwise: The hole is narrower than the bolt, so the spacings are judged for too small a hole.
    ref: Geometry
    added: *typed
  bolt_strength:
    title: The bolts are no stronger than their class
    when: defined(f_ub)
    require: f_ub <= f_ub_max
    otherwise: The typed `f_ub` is above its class, or above class 10.9. Remove it, or name the class that has it.
    ref: ec3_8, Table 3.1
    added: *typed
  bolt_resistance:
    title: Such a bolt can have the typed resistance
    when: defined(F_tRd)
    require: F_tRd <= 1.005*F_u_Rd
    otherwise: >-
      The typed `F_tRd` is more than a bolt of this size and class has. Remove it and name the bolts' class,
      so that the resistance follows from both.
    note: The margin lets a value be rounded to three digits. It is never used as resistance.
    ref: ec3_8, Table 3.4
    added: *typed
  embedment:
    title: Bolts that pull are embedded for eight diameters
    when: Z_Ed > 0
    require: L_b >= 8*d_s
    otherwise: The bolts are too short for this method. Embed them deeper.
    ref: ec3_8, Table 6.11
    added: The standard counts on so much of an anchor bolt to stretch. Shorter ones tear out the concrete first.
