format: 1
title: Tension in the longitudinal bars from transverse shear
source: <code>
steps:
  Tension that the shear force adds: [dn_v, dn_x, dn_y, dn_xy]
# The struts of the core push the faces apart along the principal shear force. Each model adds dn_x, dn_y and dn_xy,
# half at each face. The cap at the largest moment of the span is not applied: a point does not know that moment.
rules:
  with_shear_effect:
    title: The shear force adds tension to the longitudinal bars
    symbol: shear effect
    type: boolean
    value: false
  dn_v:
    title: Added tension along the shear force, both faces together
    clause: <shear_effect>
    symbol: Δn_v
    unit: kN/m
    note: Twice ΔFtd, for vertical links.
    formula: v_ed * cot_theta if with_shear_effect else 0
    examples:
      - {assumptions: {shear_effect: everywhere}, given: &shear {vx: 30 kN/m, vy: -40 kN/m, cot_theta: 2}, expect: 100 kN/m}
      - {given: *shear, expect: 0 kN/m}
  dn_x:
    title: Added membrane force along x
    symbol: Δn_x
    unit: kN/m
    source: &sandwich Skibeli (2017), 3.3
    formula: dn_v * cos_v**2 if given(vx) else 0
    examples: [{assumptions: {shear_effect: everywhere}, given: *shear, expect: 36 kN/m}]
  dn_y:
    title: Added membrane force along y
    symbol: Δn_y
    unit: kN/m
    source: *sandwich
    formula: dn_v * sin_v**2 if given(vx) else 0
    examples: [{assumptions: {shear_effect: everywhere}, given: *shear, expect: 64 kN/m}]
  dn_xy:
    title: Added in-plane shear force
    symbol: Δn_{xy}
    unit: kN/m
    source: *sandwich
    formula: dn_v * (cos_v * sin_v) if given(vx) else 0
    examples: [{assumptions: {shear_effect: everywhere}, given: *shear, expect: -48 kN/m}]
  has_shear_effect:
    title: The shear effect is taken into account
    symbol: with Δn
    type: boolean
    source: platecheck
    basis: derived
    value: false
  as_assured:
    title: Steel that is certain to be there, before the shear effect is known
    symbol: A_{s,sure}
    unit: mm²/m
    for: [face, direction]
    source: platecheck
    basis: derived
    note: >-
      Whether links are needed depends on the steel, which depends on the shear effect. The combination's own steel
      without that effect breaks the circle, on the safe side. More provided steel does not change the design.
    formula: min(as_prov, as_tension(with_shear_effect=false)) if given(as_prov) else as_tension(with_shear_effect=false)
    examples: [{given: {as_prov: 500 mm²/m, as_tension: 600 mm²/m}, expect: 500 mm²/m}]
assumptions:
  shear_effect:
    title: Shear effect
    order: 60
    default: none
    variants:
      none:
        title: None; the bars are to be extended by the shift rule in detailing
        rules:
          links_pull:
            title: No links add tension to the bars
            clause: <shear_effect>
            applies: given(vx) and shear_applies
            condition: asw == 0
            outcome: warning
            otherwise: >-
              the links add a tension of v_Ed cot θ / 2 to the bars of each face (<shear_effect>), which the steel does not
              include. Extend the bars by the shift rule, or set `shear_effect` to with-links or shift under `assumptions`
            examples: [{given: {vx: 1 kN/m, asw: 900 mm²/m²}, expect: false}]
      with-links:
        title: Added tension where links are needed
        rules:
          has_shear_effect: {formula: given(vx), examples: [{given: {vx: 1 kN/m}, expect: true}]}
          with_shear_effect:
            clause: <shear_effect>
            cases:
              - when: v_ed <= v_rdc_bare
                title: no links are needed even without tension steel
                value: false
              - {title: links are needed with the steel that is certain, formula: needs_links(as_used=everywhere(as_assured))}
            examples:
              - {given: {<<: &plate {vy: 0 kN/m, h: 240 mm, d: 200 mm, fck: 30 MPa}, vx: 150 kN/m, as_assured: 1000 mm²/m}, expect: true}
              - {given: {<<: *plate, vx: 140 kN/m, as_assured: 2000 mm²/m}, expect: false}
          v_rdc_bare:
            title: Least shear resistance of any section, without tension steel
            symbol: v_{Rd,c,0}
            unit: kN/m
            basis: derived
            internal: true
            formula: v_rdc(as_v=0, d_v=min(d, over=[face, direction]), n_v=(nx + ny) / 2 + sqrt(((nx - ny) / 2)**2 + nxy**2))
            # (0.542 - 0.15 x 1) MPa over 200 mm.
            examples: [{given: {<<: *plate, nx: 0 kN/m, nxy: 240 kN/m}, expect: 78.44 kN/m}]
      everywhere:
        title: Added tension with or without links
        rules:
          has_shear_effect: {formula: given(vx), examples: [{given: {vx: 1 kN/m}, expect: true}]}
          with_shear_effect:
            clause: <shear_effect>
            note: Without links the strut is taken as it would be with them. Around a column, punching takes its place.
            formula: shear_applies
            examples: [{expect: true}]
