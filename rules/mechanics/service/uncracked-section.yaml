format: 1
title: Stresses in the uncracked section
source: elastic concrete section
basis: derived
bookkeeping: [sigma_strip]
steps:
  Stresses of the uncracked section: [sigma_face_x, sigma_face_y, tau_face, mohr_radius, sigma_principal, sigma_c_whole]
  The tensile zone before cracking: [sigma_strip, sigma_strip_far]
rules:
  sigma_face_x:
    title: Uncracked stress at the face along x
    symbol: σ_x
    unit: MPa
    for: [face]
    formula: 6 * side * mx / h**2 if not with_membrane_forces else nx / h + 6 * side * mx / h**2 if with_moments else nx / h
    examples:
      - given: &both {mx: 20 kNm/m, my: -10 kNm/m, mxy: 10 kNm/m, nx: 100 kN/m, ny: 200 kN/m, nxy: 0 kN/m, h: 200 mm}
        expect: 3.5 MPa
  sigma_face_y:
    title: Uncracked stress at the face along y
    symbol: σ_y
    unit: MPa
    for: [face]
    formula: 6 * side * my / h**2 if not with_membrane_forces else ny / h + 6 * side * my / h**2 if with_moments else ny / h
    examples: [{given: *both, expect: -0.5 MPa}]
  tau_face:
    title: Uncracked shear stress at the face
    symbol: τ_{xy}
    unit: MPa
    for: [face]
    formula: 6 * side * mxy / h**2 if not with_membrane_forces else nxy / h + 6 * side * mxy / h**2 if with_moments else nxy / h
    examples: [{at: [top], given: *both, expect: -1.5 MPa}]
  mohr_radius:
    title: Radius of Mohr's circle at the face
    symbol: τ_{max}
    unit: MPa
    for: [face]
    formula: sqrt(((sigma_face_x - sigma_face_y) / 2)**2 + tau_face**2)
    examples: [{given: *both, expect: 2.5 MPa}]
  sigma_principal:
    title: Principal tension at the uncracked face
    symbol: σ_1
    unit: MPa
    for: [face]
    formula: (sigma_face_x + sigma_face_y) / 2 + mohr_radius
    examples: [{given: *both, expect: 4 MPa}]
  sigma_c_whole:
    title: Principal compression at the uncracked face
    symbol: σ_{c,I}
    unit: MPa
    for: [face]
    internal: true
    formula: max(2 * mohr_radius - sigma_principal, 0)
    examples: [{given: *both, expect: 1 MPa}]
  cos_2_skew:
    title: Cosine of twice the angle from the bars to the nearest principal stress
    symbol: cos 2θ
    for: [face]
    note: It serves orthogonal bars, for which the angle is the same in both directions.
    cases:
      - {when: "mohr_radius == 0", title: every direction is a principal one, value: 1}
      - formula: >-
          abs(sigma_face_x - sigma_face_y) / (2 * mohr_radius) if mesh_on_axes else
          min(abs((sigma_face_x - sigma_face_y) / 2 * cos(2 * angle[1]) + tau_face * sin(2 * angle[1])) / mohr_radius, 1)
    examples: [{given: *both, expect: 0.8}, {given: {mx: 10 kNm/m, h: 200 mm, "angle[bottom,1]": 30 deg}, expect: 0.5}]
  sigma_strip:
    title: Uncracked stress in the strip at its own face
    symbol: σ_{ct}
    unit: MPa
    for: [face, direction]
    formula: n_service / h + 6 * m_service / h**2 if with_membrane_forces else 6 * m_service / h**2
    examples: [{given: &strip {nx: 100 kN/m, mx: 20 kNm/m, h: 200 mm, d: 170 mm}, expect: 3.5 MPa}]
  sigma_strip_far:
    title: Uncracked stress in the strip at the far face
    symbol: σ_{c,far}
    unit: MPa
    for: [face, direction]
    formula: 2 * n_service / h - sigma_strip
    examples: [{given: *strip, expect: -2.5 MPa}]
  strip_in_tension:
    title: The uncracked strip is wholly in tension
    symbol: tension only
    type: boolean
    for: [face, direction]
    formula: with_membrane_forces and min(sigma_strip, sigma_strip_far) > 0
    examples: [{given: *strip, expect: false}, {given: {nx: 100 kN/m, h: 200 mm, d: 170 mm}, expect: true}]
