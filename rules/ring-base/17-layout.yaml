section: Detailing

rules:
  d_s:
    title: Diameter of the stress area
    formula: sqrt(4*A_s/pi)
    unit: mm
    ref: Geometry
  d_h:
    title: Diameter of the hole
    cases:
      - {when: defined(d_0), formula: d_0}
      - {otherwise: "1.1*d_s + 3[mm]", title: "none is given, so about a normal hole is taken"}
    unit: mm
    ref: Geometry
  d_n:
    title: Width of the washer, or of the nut across its corners
    formula: max(d_w, 1.95*d_s)
    unit: mm
    ref: Geometry
    added: A nut to ISO 4032 measures up to about `1.95*d_s`. For a larger nut, give its washer's `d_w`.
  p_b:
    title: Distance between neighbouring bolts
    formula: 2*r_b*sin(pi/n)
    unit: mm
    ref: Geometry
  z_w:
    title: Room between the wall and the washer
    formula: e_1 - t_w/2 - d_n/2
    unit: mm
    ref: Geometry
  s_p:
    title: Bolt axis to the upper plate's edge on the wall side
    cases:
      - {when: defined(e_x) and defined(a_1), formula: e_1 + e_x + a_1}
      - {otherwise: "max(e_1 + t_w/2, w_r1/2)", title: "the edges are not given, so the least is taken"}
    unit: mm
    ref: Geometry

checks:
  washer_room:
    title: Room for the washers
    require: d_n <= min(2*e_1 - t_w, p_b)
    always: yes
    otherwise: The washers or nuts hit the wall or each other, so the base cannot be assembled.
    ref: paper, Fig. 1
    detailing: yes
  bolt_spacing:
    title: Hole spacing
    require: 2.4*d_h <= p_b
    always: yes
    ref: ec3_8, Table 3.3
    detailing: yes
  edge_distance:
    title: Edge distance
    require: max(1.2*d_h, d_w/2) <= e_2
    always: yes
    ref: ec3_8, Table 3.3
    detailing: yes
  wall_on_plate:
    title: Wall stands on plate
    when: defined(e_x)
    require: t_w/2 <= e_x
    always: yes
    ref: Geometry
    detailing: yes
  concrete_free_side:
    title: Concrete, free side
    require: e_2 + a_2 <= a_f
    always: yes
    otherwise: The plates stand out over the concrete's face.
    ref: Geometry
    detailing: yes
  concrete_wall_side:
    title: Concrete, wall side
    require: s_p <= a_w
    always: yes
    otherwise: The plates stand out over the concrete's face.
    ref: Geometry
    detailing: yes

limits:
  V2_ring:
    title: Plates inside the tube are rings
    when: r_b < r_w
    require: e_2 + a_2 < r_b
    otherwise: The plates would reach past the tube's axis.
    ref: paper, section 2
  bolt_fits:
    title: The bolt passes through its hole
    # Only a fatigue case needs `d_nom`, and a project without one may leave it out.
    when: defined(d_0) and (limit_state == "fatigue" or limit_state == "all")
    require: d_0 >= d_nom
    otherwise: The hole is narrower than the bolt, so the spacings are judged for too small a hole.
    ref: Geometry

provided:
  weld_room:
    title: The weld and the tightening tool fit into this gap between wall and washer
    show: z_w
    ref: Geometry
  hole:
    title: The holes in the base plate are no wider than this
    when: not defined(d_0)
    show: d_h
    ref: Geometry
