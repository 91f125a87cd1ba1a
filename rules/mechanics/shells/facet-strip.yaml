format: 1
title: A strip across a facet, designed for N and M
source: Capra and Maury, as in code_aster
basis: second-hand
steps:
  Tension that the mean depth leaves out: [facet_n, facet_m, d_facet, d_tie, facet_tie, facet_shortfall]
# The facet's normal is at the angle `along`.
rules:
  xi_shell:
    title: Limit on x/d under a moment and a membrane force
    source: <code>
    basis: documented
    symbol: ξ_{max}
    cases:
      - {when: kind == "slab", title: "a slab, which must be ductile", clause: <ductility>, formula: xi_lim}
      - {title: "a wall or shell, whose steel must yield", clause: <plane_sections>, formula: eps_cu3 / (eps_cu3 + fyd / Es)}
    examples:
      - {given: {kind: slab, fck: 30 MPa, fyd: 500 MPa}, expect: 0.45}
      - {given: {kind: shell, fck: 30 MPa, fyd: 500 MPa}, expect: 0.5833}
  facet_n:
    title: Membrane force on the facet
    symbol: n_θ
    unit: kN/m
    formula: (nx + dn_x) * cos(along)**2 + (ny + dn_y) * sin(along)**2 + (nxy + dn_xy) * sin(2 * along)
    examples: [{given: {nx: 300 kN/m, ny: 100 kN/m, nxy: 200 kN/m, along: 45 deg}, expect: 400 kN/m}]
  facet_m:
    title: Moment on the facet that pulls the face
    symbol: m_θ
    unit: kNm/m
    for: [face]
    formula: side * (mx * cos(along)**2 + my * sin(along)**2 + mxy * sin(2 * along))
    examples: [{at: [top], given: {mx: 20 kNm/m, my: -10 kNm/m, mxy: 8 kNm/m, along: 135 deg}, expect: 3 kNm/m}]
  d_facet:
    title: Effective depth on a facet
    source: platecheck
    basis: inferred
    symbol: d_θ
    unit: mm
    for: [face]
    note: The method has one depth for a face. In bending, that of the inner bars is safe for all facets.
    formula: min(d, over=direction)
    examples: [{given: &stacked {"d[bottom,1]": 175 mm, "d[bottom,2]": 165 mm}, expect: 165 mm}]
  d_tie:
    title: Effective depth on a facet that is wholly in tension
    source: platecheck
    basis: inferred
    symbol: d_{t,θ}
    unit: mm
    for: [face]
    note: Too small a depth at one face would leave the other short of steel, so each direction counts at its own.
    formula: sum(d * cos(angle - along)**2, over=direction) / sum(cos(angle - along)**2, over=direction)
    examples: [{given: {<<: *stacked, along: 60 deg}, expect: 167.5 mm}]
  facet_tie:
    title: Force at the face if the bars of both faces carry the strip alone
    source: equilibrium
    basis: derived
    symbol: F_{t,θ}
    unit: kN/m
    for: [face]
    cases:
      - when: d_tie + d_tie[other] - h > 0
        title: moments about the bars of the other face
        formula: max(facet_m + facet_n * (d_tie[other] - h / 2), 0) / (d_tie + d_tie[other] - h)
      - {title: one mesh at mid-depth, formula: facet_n / 2 if facet_m == 0 else 0}
    examples: [{given: {facet_m: 0 kNm/m, facet_n: 1000 kN/m, h: 200 mm, "d_tie[bottom]": 140 mm, "d_tie[top]": 160 mm}, expect: 600 kN/m}]
  facet_m_s:
    title: Moment about the face's bars
    symbol: m_{s,θ}
    unit: kNm/m
    for: [face]
    formula: facet_m - facet_n * (d_facet - h / 2)
    examples: [{given: {facet_m: 30 kNm/m, facet_n: -100 kN/m, d: 160 mm, h: 200 mm}, expect: 36 kNm/m}]
  facet_unpulled:
    title: The face needs no steel on the facet
    symbol: no steel
    type: boolean
    for: [face]
    note: The other face is the one in tension, or a stress block centred on the force carries it alone.
    formula: facet_n <= 0 and (facet_m < 0 or facet_n**2 / (eta * fcd) + 2 * facet_m <= -facet_n * h)
    examples:
      - {given: {facet_n: -2000 kN/m, facet_m: 99 kNm/m, h: 200 mm, fck: 30 MPa}, expect: true}
      - {given: {facet_n: -2000 kN/m, facet_m: 101 kNm/m, h: 200 mm, fck: 30 MPa}, expect: false}
  facet_block:
    title: Force of the stress block
    source: <code>
    clause: <stress_block>
    basis: documented
    symbol: F_{c,θ}
    unit: kN/m
    for: [face]
    formula: eta * fcd * (d_facet - sqrt(max(d_facet**2 - 2 * facet_m_s / (eta * fcd), 0)))
    examples: [{given: {facet_m_s: 112 kNm/m, d: 160 mm, fck: 30 MPa}, expect: 800 kN/m}]
  facet_force:
    title: Force that the face's steel carries across the facet
    symbol: F_{s,θ}
    unit: kN/m
    for: [face]
    cases:
      - {when: facet_unpulled, title: no steel is needed, value: 0 kN/m}
      - {when: facet_m_s > 0, title: the other face is compressed, formula: "max(facet_block + facet_n, 0)"}
      - {title: the other face is not compressed, formula: facet_tie}
    examples:
      - {given: {<<: &section {d: 160 mm, h: 200 mm, fck: 30 MPa, along: 0 deg}, mx: 100 kNm/m, nx: -200 kN/m}, expect: 600 kN/m}
      - {at: [top], given: {<<: *section, mx: 30 kNm/m, nx: 1000 kN/m}, expect: 250 kN/m}
  d_nearest:
    title: Effective depth of the face's bars that are nearest to a direction
    source: geometry
    basis: derived
    symbol: d_{near}
    unit: mm
    for: [face]
    formula: at_max(d, abs(cos(angle - along)), over=direction)
    examples: [{given: {<<: *stacked, along: 100 deg}, expect: 165 mm}]
  facet_shortfall:
    title: Force that the strip needs at the true depths, beyond that at the mean depths
    source: equilibrium
    basis: derived
    symbol: ΔF_θ
    unit: kN/m
    for: [face]
    formula: >-
      max(min(facet_tie(d_tie=everywhere(d_nearest)), facet_force(d_facet=d_nearest, d_tie=everywhere(d_nearest)))
      - facet_tie(d_tie=everywhere(d_mean)), 0) if facet_n > 0 else 0
    examples:
      # The bars along x lie 60 and 70 mm from mid-depth.
      - given: {nx: 1300 kN/m, along: 0 deg, h: 200 mm, fck: 30 MPa, d_mean: 165 mm, "d_nearest[bottom]": 160 mm, "d_nearest[top]": 170 mm}
        expect: 50 kN/m
