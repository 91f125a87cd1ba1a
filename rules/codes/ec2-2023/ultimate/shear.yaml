format: 1
title: Shear without links
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
bookkeeping: [cos2_shear, shear_weight]
steps:
  Depth and tension steel for shear: [cos2_shear, shear_weight, d_face_v, d_v, rho_l]
  Shear strength of the concrete: [a_cs, k_vp, a_v, v_concrete, v_min]
  Shear resistance without links: [v_rdc]
  Lever arm and struts: [z_v]
rules:
  cos2_shear:
    title: Square of the cosine from the shear force to the bars
    source: geometry
    basis: derived
    symbol: cos²α_v
    internal: true
    for: [face, direction]
    note: The code takes the depth and the steel along the principal shear force, whichever section governs.
    safe_at_zero: true
    formula: (vx * cos(angle) + vy * sin(angle))**2 / (vx**2 + vy**2) if v_ed > 0 else 0.5
    examples: [{given: {vx: 30 kN/m, vy: 40 kN/m}, expect: 0.36}]
  shear_weight:
    title: Share of the bars that counts for shear
    clause: 8.2.2, Formulas (8.38) to (8.40)
    symbol: w_v
    internal: true
    for: [face, direction]
    note: The code's steps at vy/vx = 0.5 and 2 are spread out, each to its safe side.
    cases:
      - {when: not square_mesh, title: "skew bars, which the code does not cover", formula: cos2_shear**2}
      - {when: cos2_shear >= 0.85, title: the shear runs along these bars, value: 1}
      - {when: cos2_shear > 0.8, title: nearly along them, formula: 0.64 + 0.36 * (cos2_shear - 0.8) / 0.05}
      - {when: cos2_shear >= 0.25, title: between the directions, formula: cos2_shear**2}
      - {when: cos2_shear > 0.2, title: nearly across them, formula: 0.0625 * (cos2_shear - 0.2) / 0.05}
      - {title: across them, value: 0}
    examples:
      - {given: {vx: 100 kN/m, vy: 30 kN/m}, expect: 1}
      - {given: {vx: 30 kN/m, vy: 100 kN/m}, expect: 0}
      - {given: {vx: 100 kN/m, vy: 100 kN/m}, expect: 0.25}
  d_face_v:
    title: The face's effective depth in the direction of the shear force
    clause: 8.2.1(5), Formula (8.25)
    symbol: d_α
    internal: true
    unit: mm
    for: [face]
    formula: sum(d * cos2_shear, over=direction) / sum(cos2_shear, over=direction)
    examples: [{given: {vx: 30 kN/m, vy: 40 kN/m, "d[bottom,1]": 200 mm, "d[bottom,2]": 175 mm}, expect: 184 mm}]
  d_v:
    title: Effective depth for shear
    clause: 8.2.1(5)
    symbol: d
    unit: mm
    cases:
      - when: bent_share < 1
        title: next to no moment, so the weaker face
        formula: (1 - bent_share) * min(d_face_v, over=face) + bent_share * (d_face_v[bottom] if m_v > 0 else d_face_v[top])
      - {when: m_v > 0, title: the bottom is in tension, formula: "d_face_v[bottom]"}
      - {title: the top is in tension, formula: "d_face_v[top]"}
    examples: [{given: {m_v: 0 kNm/m, bent_share: 0, "d_face_v[top]": 200 mm, "d_face_v[bottom]": 210 mm}, expect: 200 mm}]
  z_v:
    title: Lever arm for shear
    clause: 8.2.1(3)
    symbol: z
    unit: mm
    formula: 0.9 * d_v
    examples: [{given: {d_v: 200 mm}, expect: 180 mm}]
  rho_l:
    title: Ratio of the tension steel
    clause: 8.2.2(2), Formula (8.28)
    symbol: ρ_l
    formula: as_v / d_v
    examples: [{given: {as_v: 1800 mm²/m, d_v: 360 mm}, expect: 0.005}]
  v_min:
    title: Least shear resistance
    clause: 8.2.1(4), Formula (8.20)
    symbol: τ_{Rdc,min}
    unit: MPa
    empirical: {fck: MPa, fyd: MPa}
    formula: 11 / gamma_shear * sqrt(fck / fyd * d_dg / d_v)
    examples:
      - {given: &slab {fck: 25 MPa, fyk: 500 MPa, d_v: 190 mm, as_v: 754 mm²/m}, expect: 0.773 MPa, source: &blog henri421/blog}
  a_cs:
    title: Effective shear span
    clause: 8.2.2(3), Formula (8.30)
    symbol: a_{cs}
    internal: true
    unit: mm
    safe_at_zero: true
    formula: max(abs(m_v) / v_ed, d_v)
    examples: [{given: {m_v: -120 kNm/m, v_ed: 150 kN/m, d_v: 450 mm}, expect: 800 mm}]
  k_vp:
    title: Factor for the axial force
    clause: 8.2.2(4), Formula (8.31)
    symbol: k_{vp}
    internal: true
    safe_at_zero: true
    formula: max(1 + n_v / v_ed * d_v / (3 * a_cs), 0.1)
    examples: [{given: {m_v: 120 kNm/m, v_ed: 150 kN/m, n_v: -600 kN/m, d_v: 450 mm}, expect: 0.25, source: *blog}]
  a_v:
    title: Length that the crack's width grows with
    clause: 8.2.2(2)
    symbol: a_v
    internal: true
    unit: mm
    formula: d_v
    examples: [{given: {d_v: 200 mm}, expect: 200 mm}]
  v_concrete:
    title: Shear stress that the reinforced concrete resists
    clause: 8.2.2(2), Formula (8.27)
    symbol: τ_c
    unit: MPa
    empirical: {fck: MPa}
    formula: 0.66 / gamma_shear * (100 * rho_l * fck * d_dg / (k_vp * a_v if given(nx) else a_v))**(1 / 3)
    examples: [{given: *slab, expect: 0.559 MPa, source: *blog}]
  v_rdc:
    title: Shear resistance without links
    clause: 8.2.2(2), Formulas (8.19) and (8.27)
    symbol: v_{Rd,c}
    unit: kN/m
    formula: max(v_concrete, v_min) * z_v
    examples:
      - {given: *slab, expect: 132.22 kN/m, source: *blog}
      - {given: {fck: 30 MPa, fyk: 500 MPa, d_v: 450 mm, as_v: 4909 mm²/m}, expect: 253.02 kN/m, source: *blog}
  shear_applies:
    title: One-way shear is checked at the point
    symbol: one-way
    type: boolean
    clause: 8.4.1
    formula: not in_punching_zone if given(punched_distance) else true
    examples: [{expect: true}, {given: {punched_distance: 0 mm, in_punching_zone: true}, expect: false}]
  u_shear:
    title: Shear without links
    clause: 8.2.2
    over: uls
    applies: shear_applies and not needs_links
    check: {demand: v_ed, capacity: v_rdc_least}
    otherwise: the shear force needs links
    examples: [{given: {v_ed: 51 kN/m, v_rdc: 102 kN/m}, expect: 0.5}]
assumptions:
  shear_span:
    title: Length in the size effect of shear and punching
    order: 65
    default: depth
    variants:
      depth:
        title: The effective depth; in the punching of a pad, the shorter length that its edges give
      mechanical:
        title: The mechanical shear span, where it is shorter; in punching, for a regular and braced flat slab
        rules:
          a_v:
            clause: 8.2.2(3), Formula (8.29)
            note: Where the shear force is taken at d from a support, the moment there is not known.
            formula: min(sqrt(a_cs * d_v / 4), d_v) if given(mx) and not either(support_shear_moved, false) else d_v
            examples:
              - {given: {mx: 15 kNm/m, vx: 60 kN/m, vy: 0 kN/m, d_v: 190 mm}, expect: 109 mm, source: *blog}
              - {given: {mx: 250 kNm/m, vx: 100 kN/m, vy: 0 kN/m, d_v: 650 mm}, expect: 637 mm, source: *blog}
          a_p:
            cases:
              - {when: given(footing_1), title: at the pad's edges, formula: "max(sqrt(footing_1 * footing_2) / 2, d_punching)"}
              - {when: given(span) and not footing, title: at 0.22 times the span, formula: "max(0.22 * span, d_punching)"}
              - {title: "not known, so it brings no gain", formula: 8 * d_punching}
            examples: [{given: {span: 6 m, d_punching: 197.5 mm}, expect: 1320 mm, source: *blog}]
