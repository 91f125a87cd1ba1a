format: 1
title: Crack control
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
bookkeeping: [as_base_facing, crack_ratio_most, as_crack_from, crack_ratio]
rules:
  crack_combination:
    title: Combination for crack control
    source: &one EN 1992-1-1:2023 (one source)
    clause: &tables 9.2.1, Tables 9.1 and 9.2
    symbol: combination
    type: text
    for: [face]
    national: true
    value: quasi-permanent
  k_surf:
    title: Factor for cover beyond the least
    source: *one
    clause: 9.2.1, Table 9.2
    symbol: k_{surf}
    internal: true
    for: [face]
    formula: min(max(min(cover, over=[direction, layer]) / (10[mm] + c_min_dur), 1), 1.5)
    examples: [{given: {cover: 36 mm, c_min_dur: 20 mm}, expect: 1.2}]
  w_max:
    title: Largest crack width
    source: *one
    clause: *tables
    symbol: w_{lim,cal}
    unit: mm
    for: [face]
    national: true
    cases:
      - {when: 'exposure in ["X0", "XC1"] and not frost and not given(exposure_xf)', title: for appearance, value: 0.4 mm}
      - {title: "for durability, and appearance", formula: "min(0.3[mm] * k_surf, 0.4[mm])"}
    examples: [{given: {exposure: XC1}, expect: 0.4 mm}, {given: {exposure: XC3, k_surf: 1.2}, expect: 0.36 mm}]
  k_size:
    title: Coefficient of self-equilibrating stresses
    clause: 9.2.2, Formula (9.5)
    symbol: k_h
    formula: min(max(0.8 - 0.6 * (h / 1[m] - 0.3), 0.5), 0.8)
    examples: [{given: {h: 500 mm}, expect: 0.68}]
  n_first_crack:
    title: Axial force at the first crack
    source: platecheck
    basis: inferred
    symbol: N_{Ed}
    internal: true
    unit: kN/m
    for: [face, direction]
    note: That in service, and in a tie at least the force that cracks it.
    formula: max(n_service, membrane_weight * evenness * k_size * fct_eff * h) if n_service > 0 else n_service
    examples: [{given: {n_service: 100 kN/m, membrane_weight: 1, evenness: 1, fctm: 3 MPa, h: 200 mm}, expect: 480 kN/m}]
  as_first_near:
    title: Steel that does not yield at the first crack, at the face with more tension
    clause: 9.2.2, Formulas (9.2) to (9.4)
    symbol: A_{s,min,w1}
    internal: true
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: not with_membrane_forces, title: bending alone, formula: 0.2 * k_size * fct_eff * h / fyk}
      - formula: min(max(0.3 * n_first_crack + 0.2 * k_size * fct_eff * h, 0), 0.5 * k_size * fct_eff * h) / fyk
    examples: [{given: {fck: 25 MPa, fyk: 500 MPa, h: 200 mm}, expect: 164 mm²/m, tolerance: 0.5 mm²/m, source: henri421/blog}]
  as_first_crack:
    title: Steel that does not yield at the first crack
    clause: 9.2.2
    symbol: A_{s,cr}
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: tension_expected == 0, title: no tension, value: 0 mm²/m}
      - {when: share_of_face >= 0.5, title: the face with more tension, formula: tension_expected * as_first_near}
      - title: the face with less tension, by one source
        formula: tension_expected * min(max(n_first_crack / fyk - as_first_near, 2 * share_of_face * as_first_near), as_first_near)
    examples:
      - given: {tension_expected: 1, share_of_face: 0, n_first_crack: 250 kN/m, as_first_near: 400 mm²/m, fyk: 500 MPa}
        expect: 100 mm²/m
  as_min_crack:
    title: Minimum steel for crack control
    clause: 9.2.2
    symbol: A_{s,min,w}
    unit: mm²/m
    for: [face, direction]
    column: as_min_crack
    applies: given(crack_inputs) or crack_inputs
    formula: max(max(as_first_crack, over=crack_combination), either(max(as_first_crack, over=characteristic), 0))
    examples: [{given: {as_first_crack: [100 mm²/m, 300 mm²/m], creep: 2, exposure: XC1}, expect: 300 mm²/m}]
  u_min_crack_steel:
    title: Minimum steel for crack control
    clause: 9.2.2
    for: [face, direction]
    applies: given(as_prov)
    check: {demand: as_min_crack, capacity: as_prov}
    otherwise: the steel would yield at the first crack. Add bars
    examples: [{given: {as_min_crack: 200 mm²/m, as_prov: 400 mm²/m}, expect: 0.5}]
  crack_ratio:
    title: Crack width over its limit
    clause: *tables
    symbol: r_w
    for: [face, direction]
    note: Bars that yield fail, however narrow the calculated crack.
    formula: wk_open / w_max if sigma_s_cracked <= fyk else max(wk_open / w_max, sigma_s_cracked / fyk)
    examples: [{given: &wide {wk_open: 0.2 mm, w_max: 0.4 mm, sigma_s_cracked: 600 MPa, fyk: 500 MPa}, expect: 1.2}]
  as_base_facing:
    title: Steel before the design for cracking, in the bars nearest to a direction
    source: geometry
    basis: derived
    symbol: A_{s,0,θ}
    unit: mm²/m
    for: [face]
    formula: at_max(as_base, cos(angle - along)**2, over=direction)
    examples: [{given: {"as_base[bottom,1]": 900 mm²/m, "as_base[bottom,2]": 500 mm²/m, along: 80 deg}, expect: 500 mm²/m}]
  crack_ratio_most:
    title: Crack utilisation that the design holds to
    source: platecheck
    basis: derived
    symbol: r_{w,max}
    for: [face, direction]
    cases:
      - {when: not bars_pulled, value: 0}
      - {when: not by_strips, formula: crack_ratio}
      - title: the far bars are not yet designed for cracks
        formula: crack_ratio(sigma_s_far=min((n_service - n_bars) / as_base_facing[other](along=angle), sigma_s_cracked))
    examples: [{given: {<<: *wide, bars_pulled: false}, expect: 0}]
  as_crack_from:
    title: Lower bound of the steel for crack control
    clause: 9.2.2
    symbol: A_{s,w,0}
    unit: mm²/m
    for: [face, direction]
    formula: as_min_crack
    examples: [{given: {as_min_crack: 200 mm²/m}, expect: 200 mm²/m}]
  u_crack:
    title: Crack control
    clause: "9.2"
    for: [face, direction]
    over: crack_combination
    applies: given(crack_inputs) or crack_inputs
    check: {demand: (crack_ratio if crack_open else 0) if may_govern else 0, capacity: "1"}
    otherwise: the cracks are too wide, or the bars yield at them. Add bars, or use smaller ones closer together
    examples: [{given: {<<: *wide, crack_open: true, creep: 2}, expect: 1.2}]
  turned_cracks_narrow:
    title: Cracks that turn between oblique bars
    source: platecheck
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
  restraint_not_checked:
    title: Cracks from restrained shrinkage and temperature, and tightness
    clause: Annexes D and H
    applies: given(as_crack[bottom, 1])
    not_checked: no source was found; restraint counts only as far as the force table holds its forces
assumptions:
  crack_control:
    title: Crack control
    order: 80
    default: direct
    variants:
      direct:
        title: The crack width is calculated (9.2.3)
      tables:
        title: The tables of 2004, which this edition does not have
        rules:
          crack_tables_exist:
            title: The edition has tables for crack control
            source: platecheck
            basis: derived
            internal: true
            condition: false
            outcome: refused
            otherwise: "`crack_control: tables` is 7.3.3 of EN 1992-1-1:2004, and EN 1992-1-1:2023 has no such tables. Set it to direct."
            examples: [{expect: false}]
