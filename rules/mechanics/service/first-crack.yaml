format: 1
title: The strip just before its first crack
source: elastic concrete section
basis: derived
bookkeeping: [tension_expected, share_of_face, sigma_first]
steps:
  The tensile zone before cracking: [membrane_weight, sigma_first, tension_expected, evenness, h_pulled, h_cr, share_of_tie,
    share_of_face]
# The service forces are scaled up until the strip cracks. Where all of them are small, their ratio is noise, and must
# not decide between bending and tension.
rules:
  membrane_weight:
    title: Weight of the membrane force in the first crack
    internal: true
    symbol: η_N
    for: [face, direction]
    source: platecheck
    basis: inferred
    note: >-
      A strip cracks in bending while its membrane stress is below 0.075 fctm. From 0.15 fctm on, the moment and the
      axial force grow together.
    formula: min(max(min(abs(n_service), n_size) / (0.075 * fctm * h) - 1, 0), 1)
    examples:
      - {given: {nx: 40 kN/m, h: 200 mm, d: 170 mm, fctm: 3 MPa}, expect: 0}
      - {given: {nx: -67.5 kN/m, h: 200 mm, d: 170 mm, fctm: 3 MPa}, expect: 0.5}
  sigma_first:
    title: Tension that leads to the first crack
    internal: true
    symbol: σ_{ct,1}
    unit: MPa
    for: [face, direction]
    formula: >-
      sigma_strip - (1 - membrane_weight) * max(n_service, 0) / h if with_membrane_forces else sigma_strip
    examples:
      - {given: {membrane_weight: 0.5, nx: 100 kN/m, mx: 20 kNm/m, h: 200 mm, d: 170 mm}, expect: 3.25 MPa}
      - {given: {membrane_weight: 0.5, nx: -100 kN/m, mx: 20 kNm/m, h: 200 mm, d: 170 mm}, expect: 2.5 MPa}
  tension_expected:
    title: Degree to which tension is expected in the bars
    internal: true
    symbol: η_t
    for: [face, direction]
    source: platecheck
    basis: inferred
    note: It rises from 0 at a negligible stress to 1 at twice that stress.
    formula: min(max(sigma_first / (negligible_stress * fctm) - 1, 0), 1)
    examples: [{given: {sigma_first: 0.045 MPa, fctm: 3 MPa}, expect: 0.5}]
  evenness:
    title: Degree to which the strip is a tie
    internal: true
    symbol: η_e
    for: [face, direction]
    source: platecheck
    basis: inferred
    note: It is 0 while a face is compressed, and 1 once the lesser stress is a quarter of the greater.
    formula: >-
      min(4 * min(sigma_strip, sigma_strip_far) / max(sigma_strip, sigma_strip_far), 1) if strip_in_tension else 0
    examples: [{given: {nx: 180 kN/m, sigma_strip: 1.6 MPa, sigma_strip_far: 0.2 MPa}, expect: 0.5}]
  h_pulled:
    title: Depth of the tensile zone under the service forces
    internal: true
    symbol: h_t
    unit: mm
    for: [face, direction]
    safe_at_zero: true
    cases:
      - {when: strip_in_tension, title: wholly in tension, formula: h}
      - title: bending with axial force
        formula: h * max(sigma_strip, sigma_strip_far, 0) / abs(sigma_strip - sigma_strip_far)
    examples: [{given: {nx: 100 kN/m, mx: 20 kNm/m, h: 200 mm, d: 170 mm}, expect: 116.67 mm}]
  h_cr:
    title: Depth of the tensile zone just before cracking
    symbol: h_{cr}
    unit: mm
    for: [face, direction]
    cases:
      - {when: not with_membrane_forces or membrane_weight == 0, title: bending, formula: h / 2}
      - {title: with axial force, formula: h / 2 + membrane_weight * (h_pulled - h / 2)}
    examples: [{given: {nx: 60 kN/m, membrane_weight: 0.5, h_pulled: 120 mm, h: 200 mm}, expect: 110 mm}]
  share_of_tie:
    title: The face's share of the force that the first crack releases
    internal: true
    symbol: η_{f,N}
    for: [face, direction]
    source: equilibrium
    formula: >-
      (1 - evenness) * (1 if m_service > 0 else 0)
      + evenness * min(max(0.5 + 3 * m_service / (n_service * h) if bars_central else n_bars / n_service, 0), 1)
      if strip_in_tension else 1 if m_service > 0 else 0
    examples:
      - {given: {nx: 400 kN/m, h: 200 mm, d: 170 mm}, expect: 0.5}
      - {given: {nx: 400 kN/m, mx: 20 kNm/m, h: 200 mm, d: 170 mm}, expect: 1}
  share_of_face:
    title: The face's share of the tensile zone's steel
    symbol: η_f
    for: [face, direction]
    source: equilibrium
    note: The bars of both faces share it only where the whole depth is in tension.
    formula: 1 - membrane_weight * (1 - share_of_tie) if with_membrane_forces else 1
    examples: [{given: {nx: 60 kN/m, membrane_weight: 0.5, share_of_tie: 0.5}, expect: 0.75}]
