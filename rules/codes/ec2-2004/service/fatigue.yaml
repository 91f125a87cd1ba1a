format: 1
title: Fatigue, by the simplified checks
source: EN 1992-1-1:2004, as restated in open programs
basis: second-hand
bookkeeping: [fatigue_asked, fatigue_group, squeeze_most, squeeze_worst, shear_most, shear_worst]
indices:
  fatigue_turn: {symbol: Δθ, unit: deg, from: 0 deg, to: 345 deg, step: 15 deg}
rules:
  fatigue_given: {title: Fatigue is asked for, symbol: asked, type: boolean, input: member, key: fatigue}
  fatigue_asked:
    title: Fatigue is checked
    internal: true
    symbol: fatigue
    type: boolean
    source: platecheck
    basis: derived
    formula: either(fatigue_given, any(true, over=fatigue_loads), false)
    examples: [{given: {fatigue_given: false}, expect: false}]
  fatigue_named:
    title: Limit state of the combinations for fatigue
    symbol: combinations
    type: text
    input: member
    key: fatigue.combinations
    choices: [fatigue, frequent, characteristic]
  welded: {title: The bars are welded, symbol: welded, type: boolean, input: member, key: fatigue.welded, default: false}
  fatigue_group:
    title: Combinations between which the stresses range
    symbol: combinations
    type: text
    source: platecheck
    basis: derived
    internal: true
    cases:
      - {when: 'either(fatigue_named == "fatigue", any(true, over=fatigue_loads), false)', value: fatigue-loads}
      - formula: either(fatigue_named, "frequent")
    examples: [{given: {fatigue_named: frequent}, expect: frequent}]
  fatigue_has_range:
    title: There are combinations for a range
    source: platecheck
    basis: derived
    internal: true
    applies: fatigue_asked
    condition: either(sum(1, over=fatigue_group), 0) >= 2
    outcome: refused
    otherwise: >-
      `fatigue` needs at least two combinations, with and without the cyclic load. Add them with limit_state: fatigue,
      or name a limit state that has them in `fatigue.combinations`.
    examples: [{given: {mx: [1 kNm/m, 2 kNm/m]}, expect: true}]
  stress_range_limit:
    title: Range of stress that the bars bear without further checks
    clause: 6.8.6(1)
    symbol: Δσ_{s,lim}
    unit: MPa
    national: true
    formula: 35[MPa] if welded else 70[MPa]
    examples: [{expect: 70 MPa}, {given: {welded: true}, expect: 35 MPa}]
  fatigue_ratio:
    title: Range of the bars' stress over its limit
    internal: true
    clause: 6.8.6(1)
    symbol: u_{fat}
    for: [face, direction]
    applies: fatigue_asked
    formula: sigma_s_range / stress_range_limit
    examples: [{given: {sigma_s_range: 35 MPa}, expect: 0.5}]
  stress_range:
    title: Range of the bars' stress
    clause: 6.8.6(1)
    symbol: Δσ_s
    unit: MPa
    for: [face, direction]
    column: stress_range
    applies: fatigue_asked
    formula: sigma_s_range
    examples: [{given: {sigma_s_range: 35 MPa}, expect: 35 MPa}]
  sigma_s_range:
    title: Range between the largest and the least stress of the bars
    clause: 6.8.6(1)
    symbol: Δσ_s
    unit: MPa
    for: [face, direction]
    basis: derived
    internal: true
    note: The check is for bars in tension. Their compression counts in full once the tension reaches 10 MPa.
    formula: >-
      (1 if as_service > 0 else 0)
      * (max(sigma_s_peak, 0) - max(sigma_s_trough, 0) + min(max(sigma_s_peak / 10[MPa], 0), 1) * max(-sigma_s_trough, 0))
    examples:
      - {given: {sigma_s_peak: 150 MPa, sigma_s_trough: 100 MPa, as_service: 500 mm²/m}, expect: 50 MPa}
      - {given: {sigma_s_peak: 50 MPa, sigma_s_trough: -10 MPa, as_service: 500 mm²/m}, expect: 60 MPa}
      - {given: {sigma_s_peak: -5 MPa, sigma_s_trough: -90 MPa, as_service: 500 mm²/m}, expect: 0 MPa}
  sigma_s_peak:
    title: Largest stress of the bars
    symbol: σ_{s,max}
    unit: MPa
    for: [face, direction]
    basis: derived
    internal: true
    formula: max(sigma_s_cyclic if tried else -inf, over=fatigue_group)
    examples: [{given: {sigma_s_cyclic: &cycle [100 MPa, 150 MPa]}, expect: 150 MPa}]
  sigma_s_trough:
    title: Least stress of the bars
    symbol: σ_{s,min}
    unit: MPa
    for: [face, direction]
    basis: derived
    internal: true
    formula: min(sigma_s_cyclic if tried else inf, over=fatigue_group)
    examples: [{given: {sigma_s_cyclic: *cycle}, expect: 100 MPa}]
  u_fatigue_steel:
    title: Fatigue of the bars
    clause: 6.8.6(1)
    for: [face, direction]
    applies: fatigue_asked
    check: {demand: sigma_s_range, capacity: stress_range_limit}
    otherwise: the range of the bars' stress is too large for the simplified check of fatigue. Add bars
    examples: [{given: {sigma_s_range: 35 MPa}, expect: 0.5}]
  k1_fatigue: {title: Coefficient of the fatigue strength, clause: 6.8.7, symbol: k_1, national: true, value: 0.85}
  beta_cc_fatigue:
    title: Strength at the first cyclic load over that at 28 days
    clause: 6.8.7
    symbol: β_{cc}(t_0)
    parameter: true
    value: 1.0
  fcd_fatigue:
    title: Design fatigue strength of the concrete
    clause: 6.8.7, Expression (6.76)
    symbol: f_{cd,fat}
    unit: MPa
    formula: k1_fatigue * beta_cc_fatigue * fcd * (1 - fck / 250[MPa])
    examples: [{given: {fck: 30 MPa}, expect: 14.96 MPa, source: henri421/blog}]
  fatigue_cap:
    title: Largest share of the resistance under any range
    internal: true
    clause: 6.8.7
    symbol: k_{fat}
    formula: 0.9 if fck <= 50[MPa] else 0.8
    examples: [{given: {fck: 50 MPa}, expect: 0.9}, {given: {fck: 55 MPa}, expect: 0.8}]
  sigma_c_peak_along:
    title: Largest compression at the face along a direction
    symbol: σ_{c,max,θ}
    unit: MPa
    for: [face]
    basis: derived
    internal: true
    formula: max(sigma_c_cyclic_along, over=fatigue_group)
    examples: [{given: {sigma_c_cyclic_along: &squeezed [3 MPa, 8 MPa]}, expect: 8 MPa}]
  sigma_c_trough_along:
    title: Least compression at the face along a direction
    symbol: σ_{c,min,θ}
    unit: MPa
    for: [face]
    basis: derived
    internal: true
    formula: min(sigma_c_cyclic_along, over=fatigue_group)
    examples: [{given: {sigma_c_cyclic_along: *squeezed}, expect: 3 MPa}]
  sigma_c_fatigue_along:
    title: Compression that the concrete bears under its range of stress
    clause: 6.8.7, Expression (6.77)
    symbol: σ_{c,lim,θ}
    unit: MPa
    for: [face]
    internal: true
    formula: min(0.5 * fcd_fatigue + 0.45 * sigma_c_trough_along, fatigue_cap * fcd_fatigue)
    examples: [{given: {fck: 30 MPa, sigma_c_trough_along: 3 MPa}, expect: 8.83 MPa, source: henri421/blog}]
  squeeze_most:
    title: Angle of the largest compression from x
    symbol: θ_{c,max}
    unit: deg
    for: [face]
    basis: derived
    internal: true
    formula: at_max(squeeze_angle, sigma_c_cyclic, over=fatigue_group)
    examples: [{given: {squeeze_angle: [10 deg, 20 deg], sigma_c_cyclic: *squeezed}, expect: 20 deg}]
  squeeze_worst:
    title: Angle of the compression that governs fatigue
    symbol: θ_{c,fat}
    unit: deg
    for: [face]
    basis: derived
    internal: true
    note: A smaller compression in another direction can have the wider range.
    formula: >-
      squeeze_most + at_max(fatigue_turn / 2, sigma_c_peak_along(along=squeeze_most + fatigue_turn / 2)
      / sigma_c_fatigue_along(along=squeeze_most + fatigue_turn / 2), over=fatigue_turn)
    examples: [{given: {squeeze_most: 20 deg, sigma_c_cyclic_along: *squeezed, fck: 30 MPa}, expect: 20 deg}]
  u_fatigue_concrete:
    title: Fatigue of the concrete in compression
    clause: 6.8.7, Expression (6.77)
    for: [face]
    over: fatigue_group
    applies: fatigue_asked
    check: {demand: sigma_c_cyclic_along(along=squeeze_worst), capacity: sigma_c_fatigue_along(along=squeeze_worst)}
    otherwise: the concrete's stress is too high for the simplified check of fatigue. Increase the thickness or the concrete class
    examples: [{given: {fck: 30 MPa, squeeze_worst: 0 deg, sigma_c_trough_along: 3 MPa, sigma_c_cyclic_along: 8.83 MPa}, expect: 1, source: henri421/blog}]
  v_cyclic:
    title: Shear force on a section
    symbol: v_{Ed,θ}
    unit: kN/m
    source: equilibrium
    basis: derived
    internal: true
    formula: vx * cos(along) + vy * sin(along)
    examples: [{given: {vx: 60 kN/m, vy: 80 kN/m, along: 90 deg}, expect: 80 kN/m}]
  v_trough:
    title: Least shear force on the section
    clause: 6.8.7
    symbol: v_{Ed,min}
    unit: kN/m
    basis: derived
    internal: true
    note: It is negative if the shear force reverses.
    formula: min(v_cyclic, over=fatigue_group)
    examples: [{given: {v_cyclic: [60 kN/m, -10 kN/m]}, expect: -10 kN/m}]
  links_carry_shear:
    title: Links carry the shear force
    symbol: links
    type: boolean
    basis: derived
    internal: true
    formula: either(any(needs_links, over=uls), false)
    examples: [{given: {needs_links: [false, true]}, expect: true}]
  fatigue_shear_along:
    title: Shear force over what the concrete bears under its range
    symbol: u_{fat,v,θ}
    internal: true
    safe_at_zero: true
    cases:
      - {when: v_cyclic < -v_trough, title: another combination has the larger shear force, value: 0}
      - when: v_trough >= 0
        title: the shear force keeps its sign
        clause: 6.8.7, Expression (6.78)
        formula: v_cyclic / min(0.5 * v_rdc_least + 0.45 * v_trough, fatigue_cap * v_rdc_least)
      - title: the shear force reverses
        clause: 6.8.7, Expression (6.79)
        formula: (v_cyclic - v_trough) / (0.5 * v_rdc_least)
    examples:
      - {given: {v_cyclic: 59 kN/m, v_trough: 20 kN/m, v_rdc_least: 100 kN/m, fck: 30 MPa}, expect: 1}
      - {given: {v_cyclic: 30 kN/m, v_trough: -20 kN/m, v_rdc_least: 100 kN/m, fck: 30 MPa}, expect: 1}
  shear_most:
    title: Angle of the largest shear force from x
    symbol: θ_{v,max}
    unit: deg
    basis: derived
    internal: true
    formula: at_max(atan2(vy, vx), v_ed, over=fatigue_group)
    examples: [{given: {vx: [10 kN/m, 0 kN/m], vy: [0 kN/m, 20 kN/m]}, expect: 90 deg}]
  shear_worst:
    title: Angle of the section that governs fatigue in shear
    symbol: θ_{v,fat}
    unit: deg
    basis: derived
    internal: true
    formula: >-
      shear_most + at_max(fatigue_turn, max(fatigue_shear_along(along=shear_most + fatigue_turn), over=fatigue_group), over=fatigue_turn)
    examples: [{given: {vx: [10 kN/m, 10 kN/m], vy: [40 kN/m, -39 kN/m], v_rdc_least: 100 kN/m, fck: 30 MPa}, expect: 90 deg, tolerance: 2 deg}]
  fatigue_shear_ratio:
    title: Shear force over what the concrete bears under its range, on the governing section
    symbol: u_{fat,v}
    basis: derived
    internal: true
    formula: fatigue_shear_along(along=shear_worst)
    examples: [{given: {fatigue_shear_along: 0.8, shear_worst: 0 deg}, expect: 0.8}]
  u_fatigue_shear:
    title: Fatigue in shear without links
    clause: 6.8.7, Expressions (6.78) and (6.79)
    over: fatigue_group
    applies: fatigue_asked and shear_applies and not links_carry_shear
    check: {demand: fatigue_shear_ratio, capacity: "1"}
    otherwise: the shear force is too high for the simplified check of fatigue. Increase the thickness or the tension steel
    examples: [{given: {fatigue_shear_ratio: 0.8, links_carry_shear: false}, expect: 0.8}]
  links_spared_fatigue:
    title: Fatigue in shear with links
    clause: 6.8.7
    internal: true
    over: fatigue_group
    applies: fatigue_asked and shear_applies and links_carry_shear
    condition: fatigue_shear_ratio <= 1
    outcome: warning
    otherwise: the links carry cyclic shear, and their fatigue is not checked. Check them and their struts separately
    examples: [{given: {fatigue_shear_ratio: 1.2, links_carry_shear: true}, expect: false}]
  fatigue_not_checked:
    title: Fatigue
    clause: "6.8"
    source: EN 1992-1-1:2004
    basis: documented
    applies: not fatigue_asked
    not_checked: "add `fatigue: true` to a member under cyclic load"
  fatigue_details_not_checked:
    title: Fatigue of links, bends and couplers, and in punching
    clause: "6.8"
    applies: fatigue_asked
    not_checked: check these separately
