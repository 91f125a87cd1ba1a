format: 1
title: Lever arms
source: <code>
steps:
  Relative moment and lever arm: [mu, z]
rules:
  z_alone:
    title: Lever arm of the direction on its own, where z is a mean over the face
    symbol: z_i
    unit: mm
    for: [face, direction]
    input: argument
assumptions:
  lever_arm:
    title: Lever arm
    order: 20
    default: block
    only_with: {model: [plate, layers]}
    variants:
      block:
        title: Rectangular stress block, each layer at its own depth
        rules:
          mu:
            title: Relative moment
            clause: <stress_block>
            symbol: μ
            for: [face, direction]
            formula: t_d / (eta * fcd * d**2)
            examples: [{given: {t_d: 80 kNm/m, fck: 30 MPa, d: 200 mm}, expect: 0.1}]
          z:
            title: Lever arm
            clause: <stress_block>
            symbol: z
            unit: mm
            for: [face, direction]
            formula: d / 2 * (1 + sqrt(1 - 2 * mu))
            examples:
              - {given: {t_d: 22.5 kNm/m, fcd: 17 MPa, eta: 1, d: 175 mm}, expect: 171.135 mm, source: "Skibeli (4.33): λx = 7.73 mm"}
      0.9d:
        title: 0.9 times each layer's own depth
        rules:
          z:
            title: Lever arm
            clause: <lever_arm>
            symbol: z
            unit: mm
            for: [face, direction]
            formula: 0.9 * d
            examples: [{given: {d: 160 mm}, expect: 144 mm}]
      strain-compatibility:
        title: Falls from 0.95 d to 0.83 d as the compression zone is used up
        source: Skibeli (2017), 3.2 and 5.2
        rules:
          xi_lim:
            title: Limit on x/d of a normally reinforced section
            clause: (3.6) and 5.7
            note: The steel's strain is 5 ‰ at failure.
            formula: min(xi_ductile, eps_cu3 / (eps_cu3 + 5[‰]))
            examples: [{given: {fck: 30 MPa}, expect: 0.4118}]
          z_cap: {title: Largest ratio of lever arm to depth, clause: (3.7), symbol: "ζ_{max}", parameter: true, value: 0.95}
          z:
            title: Lever arm
            clause: (3.7)
            symbol: z
            unit: mm
            for: [face, direction]
            formula: min(1 - 0.17 * t_d / m_lim, z_cap) * d
            examples:
              - {given: {t_d: 30 kNm/m, d: 160 mm, fck: 30 MPa, alpha_cc: 0.85}, expect: 152 mm}
              - {given: {t_d: 30 kNm/m, d: 160 mm, fck: 30 MPa, alpha_cc: 0.85, z_cap: 1}, expect: 153.18 mm, source: Skibeli (5.2)}
