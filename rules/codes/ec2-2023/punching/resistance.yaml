format: 1
title: Punching without links
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
scope: support
steps:
  Steel ratio at the column: [rho_punching]
  Shear resistance without links: [k_pb, k_pp, a_p, a_pd, v_concrete_punching, v_min_punching, v_rdc_punching]
rules:
  v_ed_punching:
    title: Shear stress on the control perimeter
    clause: 8.4.2(6), Formula (8.92)
    symbol: τ_{Ed}
    unit: MPa
    formula: beta * force_net_punching / (u1 * d_punching)
    examples:
      - given: &column {reaction: 360 kN, column_1: 300 mm, column_2: 300 mm, d_punching: 197.5 mm, rho_punching: 0.0052, fck: 30 MPa, fyk: 500 MPa}
        expect: 1.151 MPa
        source: &blog henri421/blog
  rho_punching:
    title: Ratio of the tension steel
    clause: 8.4.3(1), Formula (8.95)
    symbol: ρ_l
    formula: rho_face_near[top] if top_punching else rho_face_near[bottom]
    examples: [{given: {top_punching: true, rho_face_near: 0.03}, expect: 0.03}]
  k_pb:
    title: Factor for the gradient of the shear force
    source: &differ EN 1992-1-1:2023 (sources differ)
    clause: 8.4.3(1), Formula (8.96)
    symbol: k_{pb}
    internal: true
    note: Three sources have the root, and two lack it.
    formula: min(max(3.6 * sqrt(1 - b_face / b_whole), 1), 2.5)
    examples: [{given: *column, expect: 2.10, source: *blog}]
  k_pp:
    title: Factor for axial tension
    clause: 8.4.3(4), Formulas (8.100) and (8.101)
    symbol: k_{pp}
    internal: true
    note: It takes the mean stress of both directions. The gain from compression is not counted.
    empirical: {fck: MPa}
    formula: 1 / sqrt(1 + 0.47 * max(n_near, 0) / (2 * h) / ((1 - b_face / b_whole) * sqrt(fck) * 1[MPa]))
    examples: [{given: {n_near: 400 kN/m, h: 200 mm, fck: 25 MPa, b_face: 1500 mm, b_whole: 2000 mm}, expect: 0.8525}]
  a_p:
    title: Distance from the column's centre to where the moments vanish
    clause: 8.4.3(2), Formula (8.98)
    symbol: a_p
    internal: true
    unit: mm
    note: In a pad that is at its edges, at the latest.
    formula: max(sqrt(footing_1 * footing_2) / 2, d_punching)
    examples: [{given: {footing_1: 1 m, footing_2: 4 m, d_punching: 500 mm}, expect: 1 m}]
  a_pd:
    title: Length that the crack's width grows with
    clause: 8.4.3(2), Formula (8.97)
    symbol: a_{pd}
    internal: true
    unit: mm
    formula: min(sqrt(a_p * d_punching / 8), d_punching) if given(a_p) else d_punching
    examples:
      - {given: {d_punching: 200 mm}, expect: 200 mm}
      - {given: {footing_1: 2 m, footing_2: 2 m, d_punching: 500 mm}, expect: 250 mm}
      - {assumptions: {shear_span: mechanical}, given: {span: 6 m, d_punching: 197.5 mm}, expect: 181 mm, tolerance: 0.5 mm, source: *blog}
  v_concrete_punching:
    title: Punching resistance of the concrete
    source: *differ
    clause: 8.4.3(1), Formula (8.94)
    symbol: τ_{Rd,c,0}
    unit: MPa
    note: Four sources take the smaller of the two terms, and one the larger.
    empirical: {fck: MPa}
    formula: >-
      min(0.6 / gamma_shear * (k_pp * k_pb if given(n_near) else k_pb) * (100 * rho_punching * fck * d_dg / a_pd)**(1 / 3),
      0.5 / gamma_shear * sqrt(fck))
    examples:
      - {given: *column, expect: 1.227 MPa, source: *blog}
      - {given: {<<: *column, a_pd: 180.5 mm}, expect: 1.264 MPa, source: *blog}
      - {given: {<<: *column, rho_punching: 0.03, fck: 25 MPa}, expect: 1.786 MPa}
  v_min_punching:
    title: Shear stress that needs no further check
    clause: 8.4.1(2), Formula (8.87)
    symbol: τ_{Rdc,min}
    unit: MPa
    formula: v_min(d_v=d_punching)
    examples: [{given: *column, expect: 0.831 MPa, source: *blog}]
  v_rdc_punching:
    title: Punching resistance without links
    clause: 8.4.1(2)
    symbol: τ_{Rd,c}
    unit: MPa
    formula: max(v_concrete_punching, v_min_punching)
    examples: [{given: {<<: *column, rho_punching: 0.001}, expect: 0.831 MPa}]
  u_punching:
    title: Punching without links
    clause: 8.4.1(2)
    over: uls
    applies: not links_placed and not group_linked
    check: {demand: v_ed_punching, capacity: v_rdc_punching}
    otherwise: >-
      the concrete punches, and gets no links in a footing or around a group. Increase the thickness, the tension steel or
      the column; the column's moments may give a smaller βe
    examples: [{given: *column, expect: 0.938, source: *blog}]
  near_loads_not_checked:
    title: Punching with a concentrated load or a wall within 3 dv of the control perimeter
    clause: 8.4.2, Formula (8.93)
    not_checked: check by hand where a load is that near
  footing_rows_not_checked:
    title: One-way shear within 2 d of a row of columns on a footing, unless their control perimeters overlap
    clause: 8.2.2
    internal: true
    applies: footing and not given(footing_1)
    not_checked: check the section at d along the row by hand where columns stand less than 4 d apart
  integrity_not_checked:
    title: Integrity bars that hold the slab after punching
    clause: 12.5.2
    applies: not footing and plain_column
    not_checked: design them for the accidental force in the column
