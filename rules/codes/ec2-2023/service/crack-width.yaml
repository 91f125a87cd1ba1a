format: 1
title: Crack width
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
steps:
  Effective tension area: [h_tension, h_tension_across, a_y, hc_eff, rho_p_eff]
  Crack spacing: [k_fl, k_b, s_r, s_r_across]
  Widening of a skew crack: [skew_factor]
  Width of the cracks: [k_curvature, wk_open]
rules:
  h_tension:
    title: Distance from the neutral axis to the face
    source: geometry
    basis: derived
    symbol: (h − x)
    internal: true
    unit: mm
    for: [face, direction]
    safe_at_zero: true
    cases:
      - {when: x_service > 0, formula: h - x_service}
      - {title: "wholly in tension, so the axis lies outside", formula: "h * max(eps_near / max(eps_near - eps_far, 0), 1)"}
    examples:
      - {given: {x_service: 55 mm, h: 220 mm}, expect: 165 mm}
      - {given: {x_service: 0 mm, h: 200 mm, eps_near: 1 ‰, eps_far: 0.5 ‰}, expect: 400 mm}
  a_y:
    title: Distance from the face to the centre of the outermost bars
    clause: 9.2.3
    symbol: a_y
    internal: true
    unit: mm
    for: [face, direction]
    formula: cover_outer + phi_eq / 2
    examples: [{given: &slab {h: 220 mm, cover: 24 mm, layer_diameter: 12 mm, as_service: 754 mm²/m, x_service: 55.2 mm, sigma_s_cracked: 193.2 MPa, fck: 25 MPa, kind: slab}, expect: 30 mm}]
  hc_eff:
    title: Depth of the effective tension area
    clause: 9.2.3, Figure 9.3
    symbol: h_{c,eff}
    unit: mm
    for: [face, direction]
    note: Further layers add twice the shift that they give the bars' centre.
    formula: >-
      min(min(a_y + 5 * phi_eq, 10 * phi_eq, 3.5 * a_y) + 2 * max(axis_distance - a_y, 0), h_tension, h / 2)
      if count(over=layer) > 1 else min(a_y + 5 * phi_eq, 10 * phi_eq, 3.5 * a_y, h_tension, h / 2)
    examples: [{given: *slab, expect: 90 mm, source: &blog henri421/blog}]
  rho_p_eff:
    title: Steel ratio of the effective tension area
    source: &differ EN 1992-1-1:2023 (sources differ)
    clause: 9.2.3, Formula (9.12)
    symbol: ρ_{eff}
    for: [face, direction]
    note: One source counts a width of 10 φ for each bar that is further from the next. The full width gives the wider crack.
    formula: as_service / hc_eff
    examples: [{given: *slab, expect: 0.008378}]
  k_t: {title: "Factor for the duration of the load, here long", clause: 9.2.3, symbol: k_t, parameter: true, value: 0.4}
  eps_crack:
    title: Mean strain of the steel less that of the concrete
    clause: 9.2.3, Formula (9.11)
    symbol: ε_{sm} − ε_{cm}
    unit: ‰
    for: [face, direction]
    formula: >-
      max(sigma_s_cracked - k_t * min(fct_eff, fctm) / rho_p_eff * (1 + Es / Ecm * rho_p_eff), (1 - k_t) * sigma_s_cracked) / Es
    examples: [{given: *slab, expect: 0.5796 ‰}]
  k_fl:
    title: Factor for the stress distribution before cracking
    clause: 9.2.3, Formulas (9.16) and (9.17)
    symbol: k_{fl}
    internal: true
    for: [face, direction]
    safe_at_zero: true
    cases:
      - {when: not with_membrane_forces, title: bending alone, formula: (h - hc_eff) / h}
      - {title: with axial force; it is 1 in a tie, formula: "max(1 - (1 - membrane_weight * evenness) * hc_eff / (2 * h_cr), 0.5)"}
    examples: [{given: *slab, expect: 0.5909}]
  k_b:
    title: Factor for the bond conditions
    clause: 9.2.3, Formula (9.18)
    symbol: k_b
    for: [face, direction]
    parameter: true
    formula: 0.9 if bond_good else 1.2
    examples: [{given: {bond_good: false}, expect: 1.2}]
  k_w:
    title: Calculated over mean crack width
    source: *differ
    clause: 9.2.3
    symbol: k_w
    national: true
    note: Three sources have 1.7, and one 1.3.
    value: 1.7
  s_r:
    title: Mean spacing of cracks normal to the bars
    clause: 9.2.3, Formula (9.15)
    symbol: s_{r,m,cal}
    unit: mm
    for: [face, direction]
    formula: min(1.5 * cover_outer + k_fl * k_b * phi_eq / (7.2 * rho_p_eff), 1.3 * h_tension / k_w)
    examples:
      - {given: {<<: *slab, rho_p_eff: 0.010472}, expect: 120.6 mm, source: "henri421/blog, with a width of 800 mm"}
      - {given: *slab, expect: 126 mm}
  k_curvature:
    title: Width at the face over that at the bars
    clause: 9.2.3, Formula (9.9)
    symbol: k_{1/r}
    internal: true
    for: [face, direction]
    safe_at_zero: true
    formula: h_tension / (h_tension - axis_distance)
    examples: [{given: *slab, expect: 1.223, source: *blog}]
  h_tension_across:
    title: Distance from the neutral axis of a skew crack to the face
    source: geometry
    basis: derived
    symbol: (h − x)_θ
    internal: true
    unit: mm
    for: [face]
    safe_at_zero: true
    formula: max(eps_1, 0) / max(kappa_across, 0) + h - d_max
    examples: [{given: {eps_1: 1 ‰, kappa_across: 0.008 1/m, h: 200 mm, d: 170 mm}, expect: 155 mm}]
  s_r_across:
    title: Mean spacing of cracks that are skew to the bars
    clause: G.5, Formula (G.22)
    symbol: s_{r,m,cal,θ}
    unit: mm
    for: [face]
    internal: true
    note: The formula is for orthogonal bars. In any other mesh, each direction counts by its angle to the crack alike.
    formula: 1 / sum(abs(cos(crack_angle - angle)) / s_r(h_tension=h_tension_across, as_service=as_service), over=direction)
    examples: [{given: {crack_angle: 45 deg, s_r: 200 mm, h_tension_across: 150 mm, as_service: 500 mm²/m}, expect: 141.4 mm}]
  skew_factor:
    title: Width of a skew crack over that of one normal to the bars
    source: *differ
    clause: G.5, Formulas (G.22) and (G.23)
    symbol: k_θ
    for: [face, direction]
    internal: true
    safe_at_zero: true
    note: >-
      A skew crack opens by the strain across it, which is the sum in (G.23); it is stiffened as these bars are. One
      source applies kw to it, and one does not. A normal crack can form as well.
    cases:
      - {when: skew_share == 0, title: the cracks are normal to the bars, value: 1}
      - {title: skew cracks, formula: "1 + skew_share * max(strain_gain * s_r_across / s_r - 1, 0)"}
    examples: [{given: {skew_share: 1, strain_gain: 2.2, s_r_across: 150 mm, s_r: 220 mm}, expect: 1.5}]
  wk_open:
    title: Width of the cracks that these bars control
    clause: 9.2.3, Formula (9.8)
    symbol: w_{k,cal}
    unit: mm
    for: [face, direction]
    formula: skew_factor * k_w * k_curvature * s_r * eps_crack
    examples: [{given: {<<: *slab, skew_share: 0, rho_p_eff: 0.010472}, expect: 0.145 mm, tolerance: 0.0005 mm, source: *blog}]
  wk:
    title: Crack width
    clause: 9.2.3
    symbol: w_{k,max}
    unit: mm
    for: [face]
    column: wk
    formula: max(max(wk_open if crack_open else 0, over=direction) if may_govern else 0, over=crack_combination)
    examples: [{given: {wk_open: [0.1 mm, 0.2 mm], crack_open: true}, expect: 0.2 mm}]
  section_is_layered:
    title: The section in service gives the strain across a skew crack
    source: platecheck
    basis: derived
    internal: true
    condition: service_model != "strips"
    outcome: refused
    otherwise: "`service_model: strips` has no strain across a skew crack, which G.5 of EN 1992-1-1:2023 needs. Set it to layered."
    examples: [{assumptions: {service_model: strips}, expect: false}]
