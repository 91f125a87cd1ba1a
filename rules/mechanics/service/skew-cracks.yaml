format: 1
title: Cracks that are skew to the bars
source: cracked elastic section
basis: derived
internal: true
steps:
  Strains of the cracked section: [eps_mesh_x, eps_mesh_y, gamma_mesh]
  Direction of the crack, and the strain across it: [eps_1, strain_angle, stress_angle, tau_crack, sigma_middle, tau_interlock,
    crack_turning, crack_angle, eps_along_crack, eps_formed, kappa_across, x_across]
  Widening of a skew crack: [skew_share, strain_gain]
rules:
  skew_share:
    title: Degree to which the cracks are skew to the bars
    symbol: η_θ
    for: [face]
    source: platecheck
    basis: inferred
    note: >-
      It grows with the share of the bars' force that the strut causes, and is 1 from 0.2, which a tension 14° off the bars
      reaches. A little shear crosses cracks that are normal to the bars without turning them.
    safe_at_zero: true
    cases:
      - {when: by_strips, value: 0}
      - formula: min(min(abs(m_oblique_shear), over=direction) / (0.2 * max(abs(m_face), over=direction)), 1)
    examples:
      - {given: {mx: 90 kNm/m, mxy: 10 kNm/m}, expect: 0.5}
      - {given: {mx: 10 kNm/m, mxy: 10 kNm/m}, expect: 1}
  eps_mesh_x:
    title: Strain along x at the face's outer bars
    symbol: ε_{x,s}
    unit: ‰
    for: [face]
    formula: eps_x + kappa_x * side * (d_max - h / 2)
    examples: [{given: {eps_x: 1 ‰, kappa_x: 0.01 1/m, h: 200 mm, d: 160 mm}, expect: 1.6 ‰}]
  eps_mesh_y:
    title: Strain along y at the face's outer bars
    symbol: ε_{y,s}
    unit: ‰
    for: [face]
    formula: eps_y + kappa_y * side * (d_max - h / 2)
    examples: [{at: [top], given: {eps_y: 1 ‰, kappa_y: 0.01 1/m, h: 200 mm, d: 160 mm}, expect: 0.4 ‰}]
  gamma_mesh:
    title: Shear strain at the face's outer bars
    symbol: γ_{xy,s}
    unit: ‰
    for: [face]
    formula: gamma_xy + kappa_xy * side * (d_max - h / 2)
    examples: [{given: {gamma_xy: 1 ‰, kappa_xy: 0.01 1/m, h: 200 mm, d: 160 mm}, expect: 1.6 ‰}]
  eps_1:
    title: Principal strain at the outer bars
    symbol: ε_1
    unit: ‰
    for: [face]
    formula: (eps_mesh_x + eps_mesh_y + sqrt((eps_mesh_x - eps_mesh_y)**2 + gamma_mesh**2)) / 2
    examples: [{given: &mesh {eps_mesh_x: 1 ‰, eps_mesh_y: 1 ‰, gamma_mesh: 2.8 ‰}, expect: 2.4 ‰}]
  strain_angle:
    title: Angle of the principal strain from x
    symbol: θ_ε
    unit: deg
    for: [face]
    formula: atan2(gamma_mesh, eps_mesh_x - eps_mesh_y) / 2
    examples: [{given: *mesh, expect: 45 deg}]
  stress_angle:
    title: Angle of the uncracked principal tension from x
    symbol: θ_σ
    unit: deg
    for: [face]
    formula: atan2(2 * tau_face, sigma_face_x - sigma_face_y) / 2
    examples: [{given: {mx: 0 kNm/m, mxy: 10 kNm/m, h: 200 mm}, expect: 45 deg}]
  oblique_mesh:
    title: The face has two bar directions, more than 10° off a right angle
    symbol: oblique
    type: boolean
    for: [face]
    formula: count(over=direction) == 2 and abs(cos(angle[2] - angle[1])) > cos(80[deg])
    examples: [{expect: false}, {given: {"angle[bottom,2]": 55 deg}, expect: true}]
  tau_crack:
    title: Mean shear on a crack that stays normal to the uncracked principal tension
    symbol: τ_{cr}
    unit: MPa
    for: [face]
    source: equilibrium across the crack
    note: The nearest bars take the tension of the face's half of the depth. Their force along the crack is left to the concrete.
    formula: (sigma_principal + max(sigma_middle, 0)) / 2 * min(abs(tan(stress_angle - angle)), over=direction)
    examples: [{given: {mx: 0 kNm/m, mxy: 20 kNm/m, h: 200 mm}, expect: 1.5 MPa}, {given: {nx: 0 kN/m, nxy: 400 kN/m, h: 200 mm}, expect: 2 MPa}]
  sigma_middle:
    title: Uncracked stress at mid-depth along the face's principal tension
    symbol: σ_{1,0}
    unit: MPa
    for: [face]
    formula: >-
      (nx * cos(stress_angle)**2 + ny * sin(stress_angle)**2 + nxy * sin(2 * stress_angle)) / h if with_membrane_forces else 0
    examples: [{given: {nx: 400 kN/m, mx: 10 kNm/m, h: 200 mm}, expect: 2 MPa}]
  tau_interlock:
    title: Shear that the aggregate carries along a crack of the largest allowed width
    symbol: τ_{ci}
    unit: MPa
    for: [face]
    source: Vecchio and Collins (1986), as restated in open programs
    basis: second-hand
    note: Between 60 and 70 MPa the cracks begin to cut through the aggregate, whose size then no longer counts.
    empirical: {fck: MPa, w_max: mm, aggregate: mm}
    formula: 0.18 * sqrt(fck) / (0.31 + 24 * either(w_max, 0.4) / (16 + aggregate * min(max((70 - fck) / 10, 0), 1)))
    examples: [{given: {fck: 36 MPa, w_max: 0.3 mm}, expect: 2.118 MPa}]
  crack_turning:
    title: Degree to which the cracks turn with the strains
    symbol: η_r
    for: [face]
    source: platecheck
    basis: inferred
    note: >-
      Between bars at 60° or less, the principal strain lies across the wide gap almost whatever the load. The cracks are
      then taken where they form, normal to the principal tension. They turn all the same as the shear along them nears
      what the aggregate carries, or as the tension across them grows from 0.3 to 0.7 of the principal one.
    safe_at_zero: true
    cases:
      - {when: not oblique_mesh, value: 1}
      - formula: >-
          min(max((cos(60[deg]) - abs(cos(angle[2] - angle[1]))) / (cos(60[deg]) - cos(80[deg])),
          (0.7 - 2 * mohr_radius / sigma_principal) / 0.4, (tau_crack / tau_interlock - 0.75) / 0.25, 0), 1)
    examples:
      - {given: {"angle[bottom,2]": 55 deg, mx: 10 kNm/m, my: 5 kNm/m, h: 200 mm, fck: 30 MPa}, expect: 0.5}
      - {given: {"angle[bottom,2]": 55 deg, mx: 10 kNm/m, h: 200 mm, fck: 30 MPa}, expect: 0}
      - {given: {"angle[bottom,2]": 55 deg, mx: 10 kNm/m, h: 200 mm, tau_crack: 1.9 MPa, tau_interlock: 2 MPa}, expect: 0.8}
  crack_angle:
    title: Angle of the crack's normal from x
    symbol: θ
    unit: deg
    for: [face]
    formula: >-
      stress_angle + crack_turning * atan2(sin(2 * (strain_angle - stress_angle)), cos(2 * (strain_angle - stress_angle))) / 2
      if oblique_mesh else strain_angle
    examples: [{given: {"angle[bottom,2]": 55 deg, stress_angle: 80 deg, strain_angle: -80 deg, crack_turning: 0.25}, expect: 85 deg}]
  eps_along_crack:
    title: Shortening along a crack that does not turn, at the outer bars
    symbol: ε_c
    unit: ‰
    for: [face]
    formula: >-
      max(gamma_mesh * sin(stress_angle) * cos(stress_angle) - eps_mesh_x * sin(stress_angle)**2 - eps_mesh_y * cos(stress_angle)**2, 0)
    examples: [{given: {<<: *mesh, stress_angle: 45 deg}, expect: 0.4 ‰}]
  eps_formed:
    title: Strain across a crack that neither turns nor slips, under the bars' forces
    symbol: ε_n
    unit: ‰
    for: [face]
    source: equilibrium across the crack
    formula: >-
      sum(as_service * max(eps_bars + eps_along_crack * sin(stress_angle - angle)**2, 0) * cos(stress_angle - angle)**2, over=direction)
      / sum(as_service * cos(stress_angle - angle)**4, over=direction)
    examples: [{given: {as_service: 500 mm²/m, eps_bars: 1 ‰, eps_along_crack: 0.4 ‰, stress_angle: 45 deg}, expect: 2.4 ‰}]
  strain_gain:
    title: Strain across the crack over that of the most strained bars
    symbol: k_ε
    for: [face]
    safe_at_zero: true
    formula: >-
      (crack_turning * eps_1 + (1 - crack_turning) * eps_formed if oblique_mesh else eps_1) / max(eps_bars, over=direction)
    examples: [{given: {eps_1: 2.4 ‰, eps_bars: 1 ‰}, expect: 2.4}]
  kappa_across:
    title: Curvature across the crack
    symbol: κ_θ
    unit: 1/m
    for: [face]
    formula: >-
      side * (kappa_x * cos(strain_angle)**2 + kappa_y * sin(strain_angle)**2 + kappa_xy * sin(strain_angle) * cos(strain_angle))
    examples: [{given: {kappa_x: 0.01 1/m, kappa_y: 0.01 1/m, kappa_xy: 0.02 1/m, strain_angle: 45 deg}, expect: 0.02 1/m}]
  x_across:
    title: Depth of the compression zone across the crack
    symbol: x_θ
    unit: mm
    for: [face]
    safe_at_zero: true
    formula: max(d_max - max(eps_1, 0) / kappa_across, 0) if kappa_across > 0 else 0
    examples: [{given: {eps_1: 2 ‰, kappa_across: 0.02 1/m, d: 160 mm}, expect: 60 mm}]
