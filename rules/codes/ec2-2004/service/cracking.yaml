format: 1
title: Crack control
source: EN 1992-1-1:2004
bookkeeping: [w_allowed, crack_ratio]
steps:
  The tensile zone before cracking: [k_c_bending, k_c]
rules:
  crack_combination:
    title: Combination for crack control
    clause: 7.3.1(5), Table 7.1N
    symbol: combination
    type: text
    for: [face]
    national: true
    value: quasi-permanent
  w_max:
    title: Largest crack width
    clause: 7.3.1(5), Table 7.1N
    symbol: w_{max}
    unit: mm
    for: [face]
    national: true
    note: Class XD3 may need special measures as well (7.3.1(7)).
    formula: 0.4[mm] if exposure in ["X0", "XC1"] else 0.3[mm]
    examples: [{given: {exposure: XC1}, expect: 0.4 mm}, {given: {exposure: XS3}, expect: 0.3 mm}]
  w_allowed:
    title: Crack width that is allowed
    clause: 7.3.1(5)
    symbol: w_{adm}
    unit: mm
    for: [face, direction]
    internal: true
    formula: w_limit if holds_liquid and tightness_class == 1 else w_max
    examples: [{given: {w_max: 0.3 mm}, expect: 0.3 mm}]
  k_size:
    title: Coefficient of self-equilibrating stresses
    clause: 7.3.2(2)
    symbol: k
    table:
      rows: {by: h, at: [300 mm, 800 mm], between: linear, below: hold, above: hold}
      values: [1.0, 0.65]
    examples: [{given: {h: 550 mm}, expect: 0.825}]
  k_c_bending:
    title: Coefficient of the stress distribution in bending with axial force
    internal: true
    clause: 7.3.2(2), Expression (7.2)
    symbol: k_{c,M}
    for: [face, direction]
    cases:
      - {when: n_service > 0, title: tension, formula: "min(0.4 * (1 + n_service / h / (2 / 3 * fct_eff)), 1)"}
      - {title: compression, formula: "max(0.4 * (1 + n_service / h / (1.5 * max(h / 1[m], 1) * fct_eff)), 0)"}
    examples:
      - {given: {nx: -450 kN/m, mx: 60 kNm/m, h: 200 mm, d: 170 mm, fctm: 3 MPa}, expect: 0.2}
      - {given: {nx: 200 kN/m, mx: 60 kNm/m, h: 200 mm, d: 170 mm, fctm: 3 MPa}, expect: 0.6}
  k_c:
    title: Coefficient of the stress distribution before cracking
    clause: 7.3.2(2)
    symbol: k_c
    for: [face, direction]
    note: The clause gives bending and pure tension. Eccentric tension lies between them.
    cases:
      - {when: not with_membrane_forces, title: bending alone, value: 0.4}
      - when: strip_in_tension
        title: wholly in tension
        formula: k_c_bending + membrane_weight * evenness * (1 - k_c_bending)
      - {title: bending with axial force, formula: k_c_bending}
    examples:
      - {given: {nx: 200 kN/m, h: 200 mm, d: 170 mm, fctm: 3 MPa}, expect: 1}
      - {given: {nx: 200 kN/m, mx: 60 kNm/m, h: 200 mm, d: 170 mm, fctm: 3 MPa}, expect: 0.6}
  sigma_s_min_crack:
    title: Steel stress that is allowed just after the first crack
    clause: 7.3.2(2)
    symbol: σ_{s,cr}
    unit: MPa
    for: [face, direction]
    formula: fyk
    examples: [{given: {fyk: 500 MPa}, expect: 500 MPa}]
  as_first_crack:
    title: Steel that carries the force which the first crack releases
    clause: 7.3.2(2), Expression (7.1)
    symbol: A_{s,cr}
    unit: mm²/m
    for: [face, direction]
    cases:
      - when: tension_expected > 0
        title: tension is expected
        formula: tension_expected * share_of_face * k_c * k_size * fct_eff * h_cr / sigma_s_min_crack
      - {title: no tension, value: 0 mm²/m}
    examples:
      - {given: {mx: 10 kNm/m, h: 200 mm, fctm: 2.9 MPa, fyk: 500 MPa}, expect: 232 mm²/m}
      - {given: {nx: 400 kN/m, h: 200 mm, d: 170 mm, fctm: 2.9 MPa, fyk: 500 MPa}, expect: 580 mm²/m}
  as_min_crack:
    title: Minimum steel for crack control
    clause: 7.3.2
    symbol: A_{s,min,cr}
    unit: mm²/m
    for: [face, direction]
    column: as_min_crack
    applies: given(crack_inputs) or crack_inputs
    formula: max(max(as_first_crack, over=crack_combination), either(max(as_first_crack, over=characteristic), 0))
    examples: [{given: {as_first_crack: [0 mm²/m, 232 mm²/m], exposure: XC1, creep: 2}, expect: 232 mm²/m}]
  u_min_crack_steel:
    title: Minimum steel for crack control
    clause: 7.3.2
    for: [face, direction]
    applies: given(as_prov)
    check: {demand: as_min_crack, capacity: as_prov}
    otherwise: the steel would yield at the first crack. Add bars
    examples: [{given: {as_min_crack: 232 mm²/m, as_prov: 200 mm²/m}, expect: 1.16}]
  crack_ratio:
    title: Crack width over its limit
    clause: 7.3.1(5)
    symbol: u_w
    for: [face, direction]
    note: The width holds for elastic bars only. Bars that yield fail, however narrow the calculated crack.
    formula: wk_open / w_allowed if sigma_s_cracked <= fyk else max(wk_open / w_allowed, sigma_s_cracked / fyk)
    examples:
      - {given: {wk_open: 0.15 mm, exposure: XC3, sigma_s_cracked: 400 MPa, fyk: 500 MPa}, expect: 0.5}
      - {given: {wk_open: 0.15 mm, exposure: XC3, sigma_s_cracked: 600 MPa, fyk: 500 MPa}, expect: 1.2}
  u_crack:
    title: Crack control
    clause: "7.3"
    for: [face, direction]
    over: crack_combination
    applies: given(crack_inputs) or crack_inputs
    check: {demand: (crack_ratio if crack_open else 0) if may_govern else 0, capacity: "1"}
    otherwise: the cracks are too wide, or the bars yield at them. Add bars, or use smaller ones closer together
    examples: [{given: {face_cracked: true, crack_open: true, crack_ratio: 0.8, crack_inputs: true}, expect: 0.8}]
  turned_cracks_narrow:
    title: Cracks that turn between oblique bars
    clause: 7.3.4(4)
    basis: derived
    internal: true
    for: [face]
    over: crack_combination
    applies: oblique_mesh and not by_strips and given(crack_inputs)
    condition: >-
      max(crack_ratio(crack_turning=1, as_service=everywhere(as_service)) if crack_open else 0, over=direction) <= 1
      if may_govern else true
    outcome: warning
    otherwise: >-
      the bars are far from a right angle, and cracks that turn across the wide gap between them would exceed the limit.
      Bars at right angles, or a third direction, avoid that
    examples: [{given: {"angle[bottom,2]": 55 deg, crack_inputs: true, crack_open: true, crack_ratio: 1.5}, expect: false}]
