format: 1
title: Strength of cracked concrete
source: <code>
rules:
  eps_lateral:
    title: Tensile strain across a strut
    source: Mohr's circle of strain
    basis: inferred
    symbol: ε_1
    unit: ‰
    parameter: true
    note: A linear analysis gives no such strain. This is that of a strut at 45° and at its peak, when the bars yield.
    formula: 2 * fyd / Es + eps_c3
    examples: [{given: {fyd: 500 MPa, fck: 30 MPa}, expect: 6.75 ‰}]
  strut_softening:
    title: Share of the strength that is left under the lateral strain
    symbol: β_c
    input: argument
assumptions:
  strut_strength:
    title: Strut strength
    order: 40
    default: nu-fcd
    variants:
      nu-fcd:
        title: ν fcd where the concrete is cracked
      none:
        title: No reduction for cracking
        rules:
          f_strut:
            clause: <stress_block>
            formula: eta * fcd
            examples: [{given: {fck: 30 MPa}, expect: 20 MPa}]
          strut_unreduced:
            title: Lower strength of cracked concrete
            clause: <cracked_struts>
            not_checked: the assumption strut_strength leaves it out
      vecchio-collins-1993:
        title: Softened by the lateral strain, after Vecchio and Collins (1993)
        source: Vecchio and Collins, model B, from an open-source transcription of Response-2000
        basis: second-hand
        rules:
          strut_softening:
            note: Of their two forms, this one needs no strain along the strut. εc3 stands for the strain at the peak stress.
            formula: 1 / (1 + 0.27 * max(eps_lateral / eps_c3 - 0.37, 0))
            examples: [{given: {eps_lateral: 2.74 ‰, eps_c3: 2 ‰}, expect: 0.7874}]
          f_strut:
            formula: strut_softening * eta * fcd
            examples: [{given: {strut_softening: 0.6, fck: 30 MPa}, expect: 12 MPa}]
      multi-linear:
        title: Softened by the lateral strain, along the user's diagram
        source: Skibeli (2017), 4.4.1
        rules:
          f_strut:
            cases:
              - {when: given(strut_softening), formula: strut_softening * eta * fcd}
              - refuse: >-
                  the multi-linear strut strength has no diagram. Give the rule strut_softening as a table over
                  eps_lateral in a rule file of your own, as docs/methods.md shows.
            examples: [{given: {strut_softening: 0.5, fck: 90 MPa}, expect: 24 MPa}]
      biaxial:
        title: EN 1992-2, 6.109; by the ratio of the stresses if uncracked, else by the turn of the strut
        source: EN 1992-2:2005
        basis: second-hand
        needs: {model: [layers]}
        because: it is written for the stresses in a layer
        rules:
          stress_ratio:
            title: Smaller over larger principal compression
            clause: "6.109"
            symbol: α
            for: [face]
            safe_at_zero: true
            formula: max(q_2, 0) / q_1
            examples: [{given: {q_x: 100 kN/m, q_y: 40 kN/m, q_xy: 0 kN/m}, expect: 0.4}]
          strut_turn:
            title: Angle between the strut and the elastic principal compression, up to 15°
            clause: 6.109, Expression (6.112)
            symbol: Δθ
            unit: deg
            for: [face]
            safe_at_zero: true
            formula: >-
              atan(min(abs((q_x - q_y) * t_xy - (t_x - t_y) * q_xy)
              / ((q_y - q_x) * (t_x - t_y) / 2 - 2 * q_xy * t_xy), tan(30[deg]))) / 2
            examples:
              # A strut at 45°, and an elastic direction of atan(100 / 36.397) / 2 = 35°.
              - {given: {<<: &strut {q_x: 50 kN/m, q_y: 50 kN/m, q_xy: -50 kN/m, t_y: 0 kN/m, t_xy: 50 kN/m}, t_x: 36.397 kN/m}, expect: 10 deg}
              - {given: {<<: *strut, t_x: 500 kN/m}, expect: 15 deg}
          f_biaxial:
            title: Strength of uncracked concrete
            clause: 6.109, Expression (6.110)
            symbol: σ_{cd,max}
            unit: MPa
            for: [face]
            internal: true
            formula: 0.85 * fcd * (1 + 3.8 * stress_ratio) / (1 + stress_ratio)**2
            examples: [{given: {stress_ratio: 0, fck: 30 MPa}, expect: 17 MPa}]
          f_layer:
            cases:
              - when: layer_cracked and cracked_share == 1
                title: cracked, and the bars yield
                clause: 6.109, Expression (6.112)
                formula: f_strut * (1 - 0.032 * strut_turn / 1[deg])
              - when: layer_cracked
                title: the tension is too small to crack it fully
                clause: "6.109"
                formula: f_biaxial - cracked_share * (f_biaxial - f_strut * (1 - 0.032 * strut_turn / 1[deg]))
              - {title: wholly in compression, clause: "6.109, Expression (6.110)", formula: f_biaxial}
            examples:
              - {given: {layer_cracked: true, cracked_share: 1, strut_turn: 10 deg, f_strut: 10 MPa}, expect: 6.8 MPa}
              - {given: {layer_cracked: false, stress_ratio: 1, fck: 30 MPa}, expect: 20.4 MPa}
          directions_share:
            note: The strength holds for the strut of the design, and not for one that turns further.
            value: false
          strut_turn_unlimited:
            title: The limit of 15° on the turn of the strut from the elastic direction
            clause: "6.109"
            not_checked: the strut lies as <membranes> allows, and where it turns further it has the strength for 15°
