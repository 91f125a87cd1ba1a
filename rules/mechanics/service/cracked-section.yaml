format: 1
title: Stresses in the cracked section
source: cracked elastic section
basis: derived
bookkeeping: [x_bending]
steps:
  Strains of the cracked section: [eps_near, eps_far]
  Compression zone and steel stress: [alpha_rho, x_bending, cubic_p, cubic_q, cubic_y, x_service, sigma_s_cracked]
  Service forces on the bars: [m_steel, n_bars, z_bars]
# From the layered section, or from a strip of unit width along each bar direction, whose stress rests on its own steel
# alone. Compressed bars are left out of both.
rules:
  as_service:
    title: Steel in service
    symbol: A_{s,ser}
    unit: mm²/m
    for: [face, direction]
    note: Where there are no bars, a negligible area is used, so that any tension fails the check.
    above_zero: true
    formula: as_used
    examples: [{given: {as_used: 500 mm²/m}, expect: 500 mm²/m}]
  alpha_long:
    title: Modular ratio with creep
    symbol: α_{e,eff}
    formula: Es / Ec_eff
    examples: [{given: {Ecm: 30 GPa, creep: 2}, expect: 20}]
  d_facing:
    title: Effective depth of the face's bars nearest to a direction
    symbol: d_θ
    unit: mm
    for: [face]
    formula: at_max(d, cos(angle - along)**2, over=direction)
    examples: [{given: {"d[bottom,1]": 170 mm, "d[bottom,2]": 160 mm, along: 80 deg}, expect: 160 mm}]
  d_far:
    title: Effective depth of the far face's bars
    symbol: d_{far}
    unit: mm
    for: [face, direction]
    formula: d_facing[other](along=angle)
    examples: [{at: [bottom, 2], given: {"d[top,1]": 170 mm, "d[top,2]": 160 mm}, expect: 160 mm}]
  z_bars:
    title: Distance between the bars of the two faces
    symbol: z_s
    unit: mm
    for: [face, direction]
    note: One mesh at mid-depth counts as two that are 1 mm apart.
    formula: max(d + d_far - h, 1[mm])
    examples: [{given: {h: 200 mm, d: 170 mm}, expect: 140 mm}]
  bars_central:
    title: The bars lie in the middle third of the depth
    symbol: central
    type: boolean
    for: [face, direction]
    internal: true
    note: A trace of moment then tilts the strains widely, so the uncracked stresses tell a tie from a bent strip.
    formula: service_model == "layered" and z_bars < h / 3
    examples: [{given: {h: 200 mm, d: 105 mm}, expect: true}]
  m_steel:
    title: Service moment about the bars
    symbol: m_s
    unit: kNm/m
    for: [face, direction]
    formula: m_service - n_service * (d - h / 2) if with_membrane_forces else m_service
    examples: [{given: &bent {mx: 40 kNm/m, nx: 100 kN/m, h: 200 mm, d: 170 mm}, expect: 33 kNm/m}]
  no_compression_zone:
    title: The cracked strip has no compression zone
    symbol: all pulled
    type: boolean
    for: [face, direction]
    formula: with_membrane_forces and (bars_central and strip_in_tension or m_steel <= 0 and n_bars > 0)
    examples: [{given: &pulled {mx: 7 kNm/m, nx: 400 kN/m, h: 200 mm, d: 170 mm}, expect: true}]
  n_bars:
    title: Force in the bars if those of both faces carry the strip alone
    symbol: n_s
    unit: kN/m
    for: [face, direction]
    formula: n_service / 2 + (m_service + n_service * (d_far - d) / 2) / z_bars
    examples: [{given: *pulled, expect: 250 kN/m}]
  bars_pulled:
    title: The bars are in tension in the cracked section
    symbol: pulled
    type: boolean
    for: [face, direction]
    formula: >-
      eps_bars > 0 if not by_strips else m_service > 0 if not with_membrane_forces else
      n_bars > 0 if m_steel <= 0 else 3 * m_steel + 2 * n_service * d > 0
    examples:
      - {given: {eps_bars: -1 ‰}, expect: false}
      - {assumptions: &strips {service_model: strips}, given: *bent, expect: true}
      - {assumptions: *strips, given: {mx: 40 kNm/m, nx: -1000 kN/m, h: 200 mm, d: 170 mm}, expect: false}
  alpha_rho:
    title: Steel ratio times the modular ratio
    symbol: ω
    for: [face, direction]
    formula: alpha_long * as_service / d
    examples: [{given: &section {alpha_long: 20, as_service: 1000 mm²/m, d: 160 mm}, expect: 0.125}]
  x_bending:
    title: Depth of the compression zone in bending alone
    symbol: x_0
    unit: mm
    for: [face, direction]
    formula: d * (sqrt(alpha_rho**2 + 2 * alpha_rho) - alpha_rho)
    examples: [{given: *section, expect: 62.46 mm}]
  cubic_p:
    title: First coefficient of the cubic for the neutral axis
    symbol: p
    for: [face, direction]
    note: Equilibrium is y³ = 3 p y + 2 q, with y = d/x - 1/3.
    formula: 1 / 9 + (1 + n_service * d / m_steel) / (6 * alpha_rho)
    # x = d/2 at 10 MPa in the concrete: 400 kN/m in it, 200 kN/m in the bars, 133.3 mm apart
    examples:
      - given: &half {nx: 1 kN/m, n_service: -200 kN/m, m_steel: 53.3333 kNm/m, alpha_rho: 0.125, d: 160 mm}
        expect: 0.6444
  cubic_q:
    title: Second coefficient of the cubic
    symbol: q
    for: [face, direction]
    formula: 1 / 27 + 1 / (12 * alpha_rho)
    examples: [{given: *half, expect: 0.7037}]
  cubic_y:
    title: Largest root of the cubic
    symbol: y
    for: [face, direction]
    cases:
      - when: cubic_q**2 < cubic_p**3
        title: three real roots
        formula: 2 * sqrt(cubic_p) * cos(acos(min(cubic_q / cubic_p**1.5, 1)) / 3)
      - title: one real root
        formula: cbrt(cubic_q + sqrt(cubic_q**2 - cubic_p**3)) + cubic_p / cbrt(cubic_q + sqrt(cubic_q**2 - cubic_p**3))
    examples: [{given: *half, expect: 1.6667}, {given: {cubic_p: 2, cubic_q: 4.5}, expect: 3}, {given: {cubic_p: 5, cubic_q: 2}, expect: 4}]
  x_service:
    title: Depth of the compression zone in service
    symbol: x
    unit: mm
    for: [face, direction]
    cases:
      - {when: no_compression_zone, title: wholly in tension, value: 0 mm}
      - when: not by_strips
        formula: min(max(d - eps_bars / kappa_bars, 0), d) if kappa_bars > 0 else 0
      - {when: not with_membrane_forces or n_service == 0, title: bending alone, formula: x_bending}
      - {title: bending with axial force, formula: d / (cubic_y + 1 / 3)}
    examples:
      - {given: {eps_bars: 1 ‰, kappa_bars: 0.01 1/m, d: 160 mm}, expect: 60 mm}
      - {assumptions: *strips, given: {nx: 1 kN/m, n_service: -200 kN/m, m_steel: 53.3333 kNm/m, alpha_rho: 0.125, d: 160 mm}, expect: 80 mm}
  sigma_s_cracked:
    title: Steel stress in the cracked section
    symbol: σ_s
    unit: MPa
    for: [face, direction]
    cases:
      - {when: not by_strips, formula: Es * eps_bars}
      - {when: not with_membrane_forces, title: bending alone, formula: m_service / (as_service * (d - x_service / 3))}
      - {when: no_compression_zone, title: wholly in tension, formula: n_bars / as_service}
      - {title: bending with axial force, formula: (m_steel / (d - x_service / 3) + n_service) / as_service}
    examples:
      - given: &half_loaded {nx: -200 kN/m, mx: 41.3333 kNm/m, h: 200 mm, Ec_eff: 10 GPa, as_service: 1000 mm²/m, d: 160 mm,
                face_cracked: true}
        expect: 200 MPa
      - {assumptions: *strips, given: *half_loaded, expect: 200 MPa}
      - {assumptions: *strips, given: {as_service: 1000 mm²/m, mx: 7 kNm/m, nx: 400 kN/m, h: 200 mm, d: 170 mm}, expect: 250 MPa}
  sigma_c_cracked:
    title: Concrete stress at the far face of the cracked section
    symbol: σ_c
    unit: MPa
    for: [face, direction]
    formula: 0 if no_compression_zone else 2 * m_steel / (x_service * (d - x_service / 3))
    examples: [{given: *half_loaded, expect: 10 MPa}]
  as_facing:
    title: Steel in service of the face's bars nearest to a direction
    symbol: A_{s,θ}
    unit: mm²/m
    for: [face]
    formula: at_max(as_service, cos(angle - along)**2, over=direction)
    examples:
      - given: {"as_service[bottom,1]": 700 mm²/m, "as_service[bottom,2]": 600 mm²/m, along: 10 deg}
        expect: 700 mm²/m
  sigma_s_far:
    title: Stress of the far face's bars, in a strip that is wholly in tension
    symbol: σ_{s,far}
    unit: MPa
    for: [face, direction]
    formula: (n_service - n_bars) / as_facing[other](along=angle)
    examples: [{given: {n_service: 400 kN/m, n_bars: 250 kN/m, as_service: 1000 mm²/m}, expect: 150 MPa}]
  eps_near:
    title: Strain along the bars at their face
    symbol: ε_{near}
    unit: ‰
    for: [face, direction]
    formula: >-
      (sigma_s_cracked + (sigma_s_cracked - sigma_s_far) * (h - d) / z_bars) / Es if by_strips else
      eps_bars * sigma_strip * h / n_service if bars_central and strip_in_tension else eps_axial + kappa_bars * h / 2
    examples: [{assumptions: *strips, given: &eccentric {sigma_s_cracked: 250 MPa, sigma_s_far: 110 MPa, h: 200 mm, d: 170 mm}, expect: 1.4 ‰}]
  eps_far:
    title: Strain along the bars at the far face
    symbol: ε_{far}
    unit: ‰
    for: [face, direction]
    formula: >-
      eps_near - (sigma_s_cracked - sigma_s_far) * h / (z_bars * Es) if by_strips else
      2 * eps_bars - eps_near if bars_central and strip_in_tension else eps_axial - kappa_bars * h / 2
    examples: [{assumptions: *strips, given: *eccentric, expect: 0.4 ‰}]
