format: 1
title: Punching without links
source: EN 1992-1-1:2004
scope: support
bookkeeping: [k_punching, v_min_punching, sigma_cp_punching, v_concrete_punching]
steps:
  Steel ratio at the column: [rho_punching]
  Shear resistance without links: [k_punching, v_min_punching, v_concrete_punching, sigma_cp_punching,
    v_rdc_punching]
  Stress and strength at the column's face: [v_ed_u0, v_rdmax_punching]
rules:
  v_ed_punching:
    title: Shear stress on the control perimeter
    clause: 6.4.3(3), Expression (6.38)
    symbol: v_{Ed}
    unit: MPa
    formula: beta * force_net_punching / (u1 * d_punching)
    examples:
      - given: &jrc {reaction: 705 kN, column_1: 500 mm, column_2: 500 mm, d_punching: 164 mm, fck: 25 MPa}
        expect: 1.22 MPa
        tolerance: 1 %
        source: JRC worked examples
  rho_max_punching: {title: Largest steel ratio that counts, clause: 6.4.4(1), symbol: "ρ_{max}", value: 0.02}
  rho_punching:
    title: Ratio of the tension steel
    clause: 6.4.4(1)
    symbol: ρ_l
    formula: min(rho_face_near[top] if top_punching else rho_face_near[bottom], rho_max_punching)
    examples: [{given: {top_punching: true, rho_face_near: 0.03}, expect: 0.02}]
  k_punching:
    title: Size factor
    clause: 6.4.4(1)
    symbol: k
    formula: k(d_v=d_punching)
    examples: [{given: {d_punching: 800 mm}, expect: 1.5}]
  c_rdc_punching:
    title: Coefficient of the punching resistance
    clause: 6.4.4(1)
    symbol: C_{Rd,c}
    national: true
    formula: 0.18 / gamma_concrete
    examples: [{expect: 0.12}]
  k1_punching: {title: Coefficient of the axial stress in punching, clause: 6.4.4(1), symbol: k_1, national: true, value: 0.1}
  v_min_punching:
    title: Lower bound of the punching resistance
    clause: 6.4.4(1), Expression (6.3N)
    symbol: v_{min}
    unit: MPa
    national: true
    formula: v_min(d_v=d_punching)
    examples: [{given: {d_punching: 200 mm, fck: 25 MPa}, expect: 0.495 MPa}]
  sigma_cp_punching:
    title: Mean axial stress, compression positive
    clause: 6.4.4(1)
    symbol: σ_{cp}
    unit: MPa
    note: Compression is limited as in 6.2.2(1).
    formula: sigma_cp(n_v=n_near / 2)
    examples: [{given: {n_near: -400 kN/m, h: 200 mm, fck: 30 MPa}, expect: 1 MPa}]
  v_concrete_punching:
    title: Punching resistance at 2d without axial stress
    clause: 6.4.4(1), Expression (6.47)
    symbol: v_{c}
    unit: MPa
    empirical: {fck_shear: MPa}
    formula: max(c_rdc_punching * k_punching * (100 * rho_punching * fck_shear)**(1 / 3) * 1[MPa], v_min_punching)
    examples: [{given: {<<: *jrc, rho_punching: 0.0083}, expect: 0.66 MPa, tolerance: 1 %, source: JRC worked examples}]
  v_rdc_punching:
    title: Punching resistance without links
    clause: 6.4.4(1), Expression (6.47)
    symbol: v_{Rd,c}
    unit: MPa
    cases:
      - when: footing
        clause: 6.4.4(2), Expression (6.50)
        formula: >-
          max(v_concrete_punching + k1_punching * min(sigma_cp_punching, 0), 0) * footing_gain if given(n_near)
          else v_concrete_punching * footing_gain
      - {when: given(n_near), formula: "max(v_concrete_punching + k1_punching * sigma_cp_punching, 0)"}
      - formula: v_concrete_punching
    examples:
      - {given: {v_concrete_punching: 0.6 MPa, n_near: 400 kN/m, h: 200 mm, fck: 30 MPa}, expect: 0.5 MPa}
      - {given: {v_concrete_punching: 0.6 MPa, footing: true, footing_gain: 2}, expect: 1.2 MPa}
  u_punching:
    title: Punching without links
    clause: 6.4.3(2)
    over: uls
    applies: not links_placed and not group_linked
    check: {demand: v_ed_punching, capacity: v_rdc_punching}
    otherwise: the concrete punches, and gets no links in a footing or around a group. Increase the thickness, the tension steel or the column
    examples: [{given: {v_ed_punching: 0.3 MPa, v_rdc_punching: 0.6 MPa}, expect: 0.5}]
  v_ed_u0:
    title: Shear stress at the column's face
    clause: 6.4.5(3), Expression (6.53)
    symbol: v_{Ed,0}
    unit: MPa
    formula: >-
      (beta(a_punching=k_control * d_punching, force_net_punching=force_punching) if footing else beta)
      * force_punching / (u0 * d_punching)
    examples: [{given: *jrc, expect: 2.47 MPa, source: JRC worked examples}]
  v_rdmax_punching:
    title: Shear stress that crushes the concrete at the column's face
    source: EN 1992-1-1:2004/AC:2010
    clause: 6.4.5(3)
    symbol: v_{Rd,max}
    unit: MPa
    national: true
    formula: 0.4 * nu * fcd_shear
    examples: [{given: {fck: 25 MPa}, expect: 3.6 MPa, source: JRC worked examples}]
  u_punching_face:
    title: Punching at the column's face
    clause: 6.4.5(3)
    over: uls
    applies: face_is_checked
    check: {demand: v_ed_u0, capacity: v_rdmax_punching}
    otherwise: the concrete is crushed at the column's face. Increase the column, the thickness or the concrete class
    examples: [{given: {v_ed_u0: 1.8 MPa, fck: 25 MPa}, expect: 0.5}]
  near_loads_not_checked:
    title: Perimeters within 2d, for a concentrated load or a wall that close to a column
    clause: 6.4.2(2)
    not_checked: check any such place by hand
  integrity_not_checked:
    title: Bottom bars through interior columns, and the steel for moments at edge columns
    clause: 9.4.1(3) and 9.4.2
    applies: not footing and plain_column and not detailed
    not_checked: detail these separately
