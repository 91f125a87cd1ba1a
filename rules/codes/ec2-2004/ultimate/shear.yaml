format: 1
title: Shear without links
source: EN 1992-1-1:2004
bookkeeping: [shear_weight]
steps:
  Depth and tension steel for shear: [d_v, shear_weight, rho_l]
  Shear strength of the concrete: [k, v_concrete, v_min]
  Shear resistance without links: [sigma_cp, v_rdc, v_rd_crushing]
rules:
  d_v:
    title: Effective depth for shear
    clause: 6.2.2(1)
    symbol: d_v
    unit: mm
    cases:
      - {when: "d_mean[bottom] == d_mean[top]", title: both faces have one depth, formula: "d_mean[bottom]"}
      - when: bent_share < 1
        title: next to no moment, so the weaker face
        formula: (1 - bent_share) * min(d_mean, over=face) + bent_share * (d_mean[bottom] if m_v > 0 else d_mean[top])
      - {when: m_v > 0, title: the bottom is in tension, formula: "d_mean[bottom]"}
      - {title: the top is in tension, formula: "d_mean[top]"}
    examples: [{given: {m_v: 0 kNm/m, bent_share: 0, "d_mean[top]": 200 mm, "d_mean[bottom]": 210 mm}, expect: 200 mm}]
  shear_weight:
    title: Share of the bars that acts in the direction of the shear force
    source: EN 1992-2:2005
    clause: Annex LL
    basis: second-hand
    symbol: w_v
    for: [face, direction]
    internal: true
    formula: (cos_v * cos(angle) + sin_v * sin(angle))**2
    examples: [{given: {vx: 30 kN/m, vy: -40 kN/m}, expect: 0.36}]
  rho_l:
    title: Ratio of the tension steel
    clause: 6.2.2(1)
    symbol: ρ_l
    formula: min(as_v / d_v, 0.02)
    examples: [{given: {as_v: 1800 mm²/m, d_v: 360 mm}, expect: 0.005}, {given: {as_v: 9000 mm²/m, d_v: 360 mm}, expect: 0.02}]
  k:
    title: Size factor
    clause: 6.2.2(1)
    symbol: k
    formula: min(1 + sqrt(200[mm] / d_v), 2.0)
    examples: [{given: {d_v: 800 mm}, expect: 1.5}, {given: {d_v: 150 mm}, expect: 2}]
  fck_shear:
    title: Concrete strength for shear
    clause: 3.1.2(2)
    symbol: f_{ck,v}
    unit: MPa
    formula: fck
    examples: [{given: {fck: 60 MPa}, expect: 60 MPa}]
  fcd_shear:
    title: Design concrete strength for shear
    clause: 3.1.6(1)
    symbol: f_{cd,v}
    unit: MPa
    formula: fcd
    examples: [{given: {fck: 60 MPa}, expect: 40 MPa}]
  c_rdc:
    title: Coefficient of the shear resistance
    clause: 6.2.2(1)
    symbol: C_{Rd,c}
    national: true
    formula: 0.18 / gamma_concrete
    examples: [{expect: 0.12}]
  k1_shear: {title: Coefficient of the axial stress, clause: 6.2.2(1), symbol: k_1, national: true, value: 0.15}
  v_min:
    title: Lower bound of the shear resistance
    clause: 6.2.2(1), Expression (6.3N)
    symbol: v_{min}
    unit: MPa
    national: true
    empirical: {fck_shear: MPa}
    formula: 0.035 * k**1.5 * sqrt(fck_shear)
    examples: [{given: {k: 2, fck: 25 MPa}, expect: 0.495 MPa}]
  v_concrete:
    title: Shear stress that the reinforced concrete resists
    clause: 6.2.2(1), Expression (6.2a)
    symbol: v_{c}
    unit: MPa
    empirical: {fck_shear: MPa}
    formula: c_rdc * k * (100 * rho_l * fck_shear)**(1 / 3)
    examples: [{given: {k: 2, rho_l: 0.009, fck: 30 MPa}, expect: 0.72 MPa}]
  sigma_cp:
    title: Axial stress, compression positive
    clause: 6.2.2(1)
    symbol: σ_{cp}
    unit: MPa
    formula: min(-n_v / h, 0.2 * fcd_shear)
    examples:
      - {given: {n_v: -2000 kN/m, h: 200 mm, fck: 30 MPa}, expect: 4 MPa}
      - {given: {n_v: 2000 kN/m, h: 200 mm, fck: 30 MPa}, expect: -10 MPa}
  v_rdc:
    title: Shear resistance without links
    clause: 6.2.2(1), Expressions (6.2a) and (6.2b)
    symbol: v_{Rd,c}
    unit: kN/m
    formula: max(max(v_concrete, v_min) + k1_shear * sigma_cp, 0) * d_v if given(nx) else max(v_concrete, v_min) * d_v
    examples:
      - {given: {as_v: 1848 mm²/m, d_v: 360 mm, fck: 35 MPa}, expect: 198 kN/m, tolerance: 1 %, source: JRC worked examples}
      - {given: {as_v: 1848 mm²/m, d_v: 360 mm, fck: 35 MPa, nx: 0 kN/m, sigma_cp: -5 MPa}, expect: 0 kN/m}
  v_rd_crushing:
    title: Shear force that crushes a section without links
    clause: 6.2.2(6), Expression (6.5)
    symbol: v_{Rd,lim}
    unit: kN/m
    formula: 0.5 * d_v * nu * fcd_shear
    examples: [{given: {d_v: 200 mm, fck: 30 MPa}, expect: 1056 kN/m}]
  shear_applies:
    title: One-way shear is checked at the point
    symbol: one-way
    type: boolean
    clause: 6.4.1
    formula: not in_punching_zone if given(punched_distance) else true
    examples: [{expect: true}, {given: {punched_distance: 0 mm, in_punching_zone: true}, expect: false}]
  u_shear:
    title: Shear without links
    clause: 6.2.2
    over: uls
    applies: shear_applies and not needs_links
    check: {demand: v_ed, capacity: "min(v_rdc_least, v_rd_crushing)"}
    outcome: not-designable
    otherwise: the shear force crushes the concrete. Increase the thickness or the concrete class
    examples: [{given: {v_ed: 51 kN/m, v_rdc: 102 kN/m, v_rd_crushing: 700 kN/m}, expect: 0.5}]
