format: 1
title: Strength of cracked concrete
source: EN 1992-1-1:2023 (one source)
basis: second-hand
internal: true
rules:
  theta_cs:
    title: Least angle between a strut and bars in tension
    source: geometry
    basis: derived
    symbol: θ_{cs}
    unit: deg
    for: [face]
    note: The strut of Table G.1 comes nearest to the bars that it pulls when it bisects them.
    formula: min(acos(abs(cos(angle[next] - angle))), over=direction) / 2
    examples: [{expect: 45 deg}, {directions: 3, expect: 30 deg}]
  eps_strut:
    title: Principal tensile strain across a strut at 45°, when the bars yield
    clause: G.3(7), Formulas (G.10) and (G.11)
    symbol: ε_1
    unit: ‰
    formula: 2 * fyd / Es + 1[‰]
    examples: [{given: {fyd: 400 MPa}, expect: 5 ‰}]
  nu_turned: {title: Strength reduction for a strut at any angle that is allowed, clause: "G.3, Formula (G.8)", symbol: ν_0, value: 0.4}
  nu_strained:
    title: Strength reduction for the strain across the strut
    source: &two EN 1992-1-1:2023 (two sources)
    clause: Formulas (8.121) and (G.9)
    symbol: ν
    formula: 1 / (1 + 110 * eps_strut)
    examples: [{given: {fyd: 400 MPa}, expect: 0.6452}]
  nu_angle:
    title: Strength reduction for the angle between strut and bars
    source: *two
    clause: 8.5.2, Formula (8.119)
    symbol: ν_θ
    for: [face]
    formula: 1 / (1.11 + 0.22 / tan(theta_cs)**2)
    examples: [{expect: 0.7518, source: "henri421/blog: 12.78 of 17 MPa"}]
  f_strut:
    title: Strength of a strut in cracked concrete
    clause: G.3, Formula (G.5)
    symbol: σ_{Rd,max}
    internal: false
    unit: MPa
    for: [face]
    note: Annex G is for orthogonal bars. The angle governs only in a skew mesh.
    formula: nu_strained * fcd if square_mesh else min(nu_strained, nu_angle) * fcd
    examples:
      - {given: {fck: 30 MPa, eps_strut: 2 ‰}, expect: 13.93 MPa, source: henri421/blog}
      - {directions: 3, given: {fck: 30 MPa, fyk: 500 MPa}, expect: 9.605 MPa}

  # Spare steel in one direction helps the other by turning the strut.
  t_half_turned:
    title: Mean component of a turned strut at full strength
    source: equilibrium
    basis: derived
    symbol: "~_{half,0}"
    unit_of: t_x
    for: [face]
    formula: max(t_half - t_rd / 2 * max(1 - nu_turned * fcd / f_strut, 0), abs(t_skew))
    examples:
      - {assumptions: &wall {model: membrane}, given: &sheared {t_x: 0 kN/m, t_y: 0 kN/m, t_xy: 300 kN/m, t_rd: 1500 kN/m, fcd: 20 MPa, f_strut: 12 MPa}, expect: 500 kN/m}
  t_kept:
    title: Action that the bars must keep, however the strut turns
    clause: G.3, Formulas (G.6) to (G.8), and G.4(5)
    symbol: "~_{kept}"
    unit_of: t_x
    for: [face, direction]
    safe_at_zero: true
    note: Each direction has 0.4 to 2.5 times its optimum, and a strut that has turned has the lower strength.
    formula: >-
      min(max(0.4 * t_least, t_bar + t_skew**2 / (2.5 * t_least[next] - t_bar[next]),
      t_bar + t_half_turned - sqrt(t_half_turned**2 - t_skew**2)), t_least)
    examples:
      - {assumptions: *wall, given: *sheared, expect: 120 kN/m}
      - {assumptions: *wall, given: {<<: *sheared, t_xy: 400 kN/m}, expect: 200 kN/m}
      - {assumptions: *wall, given: {<<: *sheared, t_xy: 600 kN/m}, expect: 600 kN/m}
  strut_turn_not_checked:
    title: The limits on how far a strut turns from the optimum
    clause: Formulas (G.6) and (G.7)
    applies: given(as_uls[bottom, 1]) and not given(t_rd[bottom])
    not_checked: this method has no strut of Annex G; the method sandwich has
  sandwich_not_checked:
    title: The depth of the layers, and bars off their centres
    clause: G.4
    applies: given(n_design[bottom, 1]) and given(mx) and not ignore_moments
    not_checked: no source was found, so the method's own equilibrium stands in
assumptions:
  zone_strength:
    title: Strength of the layered section's cracked concrete
    order: 46
    default: annex-g
    only_with: {model: [layered]}
    variants:
      annex-g:
        title: By the strain across the strut of Annex G
        rules:
          t_pushed:
            title: Largest compression along the bars of the face's half
            source: equilibrium
            basis: derived
            symbol: n_c
            unit: kN/m
            for: [face]
            formula: max(-(t_x * cos(angle)**2 + t_y * sin(angle)**2 + t_xy * sin(2 * angle)), over=direction)
            examples: [{assumptions: &layered {model: layered}, given: &pushed {nx: -2000 kN/m, ny: 300 kN/m, nxy: 1000 kN/m, h: 200 mm, fck: 30 MPa, fyd: 400 MPa}, expect: 1000 kN/m}]
          eps_across:
            clause: G.3(7), Formulas (G.10) and (G.11)
            note: The strut is that of Table G.1, and the bars yield.
            formula: fyd / Es + (eps_strut - fyd / Es) * (t_turning / max(t_pushed, t_turning, negligible_stress * fctm * h))**2
            examples: [{assumptions: *layered, given: *pushed, expect: 2.75 ‰}]
          f_zone:
            basis: inferred
            clause: G.3, Formula (G.9)
            note: The formula's hyperbola, which here starts from the strength of the stress block and not from fcd.
            safe_at_zero: true
            formula: f_block / (1 + cracked_share * max(f_block / f_strut - 1, 0) * eps_across / eps_strut)
            examples: [{assumptions: *layered, given: {<<: *pushed, f_block: 17 MPa}, expect: 13.05 MPa}]
