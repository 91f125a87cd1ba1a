format: 1
title: Crack width
source: EN 1992-1-1:2004
bookkeeping: [s_r_close, s_r_crossing]
steps:
  Effective tension area: [hc_eff, rho_p_eff]
  Crack spacing: [s_close, k2_eccentric, k2_crack, s_r_close, s_r, s_r_crossing, s_r_across]
  Widening of a skew crack: [skew_factor]
rules:
  s_close:
    title: Spacing up to which the bars count as close
    clause: 7.3.4(3)
    symbol: s_{close}
    unit: mm
    for: [face, direction]
    formula: 5 * (cover_outer + phi_eq / 2)
    examples: [{given: {cover_outer: 25 mm, phi_eq: 12 mm}, expect: 155 mm}]
  hc_eff:
    title: Depth of the effective tension area
    clause: 7.3.2(3), Figure 7.1
    symbol: h_{c,ef}
    unit: mm
    for: [face, direction]
    cases:
      - {when: no_compression_zone, title: member in tension, formula: "min(2.5 * (h - d), h / 2)"}
      - {title: bending, formula: "min(2.5 * (h - d), (h - x_service) / 3)"}
    examples:
      - {given: {h: 200 mm, d: 170 mm, x_service: 50 mm}, expect: 50 mm}
      - {given: {h: 200 mm, d: 170 mm, no_compression_zone: true}, expect: 75 mm}
  rho_p_eff:
    title: Steel ratio of the effective tension area
    clause: 7.3.4(2), Expression (7.10)
    symbol: ρ_{p,eff}
    for: [face, direction]
    formula: as_service / hc_eff
    examples: [{given: {as_service: 1000 mm²/m, hc_eff: 50 mm}, expect: 0.02}]
  k_t: {title: "Factor for the duration of the load, here long", clause: 7.3.4(2), symbol: k_t, parameter: true, value: 0.4}
  eps_crack:
    title: Mean strain of the steel less that of the concrete
    clause: 7.3.4(2), Expression (7.9)
    symbol: Δε_{m}
    unit: ‰
    for: [face, direction]
    note: Tension stiffening counts on no more than fctm (7.1(2)).
    formula: >-
      max(sigma_s_cracked - k_t * min(fct_eff, fctm) / rho_p_eff * (1 + Es / Ecm * rho_p_eff), 0.6 * sigma_s_cracked) / Es
    examples:
      - {given: {sigma_s_cracked: 300 MPa, fctm: 3 MPa, rho_p_eff: 0.02, Ecm: 40 GPa}, expect: 1.17 ‰}
      - {given: {sigma_s_cracked: 100 MPa, fctm: 3 MPa, rho_p_eff: 0.02, Ecm: 40 GPa}, expect: 0.3 ‰}
  k2_eccentric:
    title: Coefficient of the strain distribution in eccentric tension
    clause: 7.3.4(3), Expression (7.13)
    symbol: k_{2,t}
    for: [face, direction]
    formula: max((eps_near + eps_far) / (2 * max(eps_near, eps_far)), 0.5)
    examples: [{given: {eps_near: 1.4 ‰, eps_far: 0.4 ‰}, expect: 0.6429}]
  k2_crack:
    title: Coefficient of the strain distribution
    clause: 7.3.4(3)
    symbol: k_2
    for: [face, direction]
    cases:
      - {when: no_compression_zone, title: wholly in tension, formula: k2_eccentric}
      - {title: bending, value: 0.5}
    examples: [{expect: 0.5}]
  k1_crack: {title: Coefficient of the bond of ribbed bars, clause: 7.3.4(3), symbol: k_1, parameter: true, value: 0.8}
  k3_crack: {title: Coefficient of the cover, clause: 7.3.4(3), symbol: k_3, for: [face, direction], national: true, value: 3.4}
  k4_crack: {title: Coefficient of the bond length, clause: 7.3.4(3), symbol: k_4, national: true, value: 0.425}
  s_r_close:
    title: Largest crack spacing with close bars
    clause: 7.3.4(3), Expression (7.11)
    symbol: s_{r,close}
    unit: mm
    for: [face, direction]
    formula: k3_crack * cover_outer + k1_crack * k2_crack * k4_crack * phi_eq / rho_p_eff
    examples: [{given: {cover_outer: 25 mm, phi_eq: 12 mm, rho_p_eff: 0.02}, expect: 187 mm}]
  s_r:
    title: Largest spacing of cracks normal to the bars
    symbol: s_{r,max}
    unit: mm
    for: [face, direction]
    cases:
      - {when: "s_service <= s_close", title: close bars, clause: 7.3.4(3), formula: s_r_close}
      - {title: bars far apart, clause: "7.3.4(3), Expression (7.14)", formula: 1.3 * (h - x_service)}
    examples: [{given: {s_service: 200 mm, s_close: 155 mm, h: 200 mm, x_service: 50 mm}, expect: 195 mm}]
  s_r_crossing:
    title: Largest crack spacing of the bars, with the compression zone of a skew crack
    clause: 7.3.4(4)
    symbol: s_{r,max,θ}
    unit: mm
    for: [face, direction]
    internal: true
    formula: s_r(x_service=x_across, as_service=as_service, sigma_s_cracked=max(sigma_s_cracked, Es * eps_1), k2_crack=k2_crack)
    examples: [{given: {s_service: 200 mm, s_close: 155 mm, h: 200 mm, x_across: 50 mm, as_service: 500 mm²/m, sigma_s_cracked: 0 MPa, eps_1: 1 ‰}, expect: 195 mm}]
  s_r_across:
    title: Largest spacing of cracks that are skew to the bars
    clause: 7.3.4(4), Expression (7.15)
    symbol: s_{r,θ}
    unit: mm
    for: [face]
    internal: true
    note: The expression is for orthogonal bars. In any other mesh, each direction counts by its angle to the crack alike.
    formula: 1 / sum(abs(cos(crack_angle - angle)) / s_r_crossing, over=direction)
    examples: [{given: {crack_angle: 36.87 deg, "s_r_crossing[bottom,1]": 200 mm, "s_r_crossing[bottom,2]": 100 mm}, expect: 100 mm}]
  skew_factor:
    title: Width of a skew crack over that of one normal to the bars
    internal: true
    clause: 7.3.4(4)
    symbol: k_θ
    for: [face, direction]
    basis: derived
    note: A skew crack opens by the strain across it, which exceeds that of the bars. A normal crack can form as well.
    safe_at_zero: true
    cases:
      - {when: skew_share == 0, title: the cracks are normal to the bars, value: 1}
      - {title: skew cracks, formula: "1 + skew_share * max(strain_gain * s_r_across / s_r - 1, 0)"}
    examples: [{given: {skew_share: 1, strain_gain: 2.4, s_r_across: 150 mm, s_r: 200 mm}, expect: 1.8}]
  wk_open:
    title: Width of the cracks that these bars control
    symbol: w_k
    unit: mm
    for: [face, direction]
    cases:
      - when: service_model == "strips" and square_mesh and cos_2_skew < cos(30[deg])
        title: the principal stresses are more than 15° off the bars
        clause: 7.3.4(1) and (4), Expression (7.8)
        formula: max(s_r_skew, share_normal * s_r) * eps_crack
      - {clause: "7.3.4(1), Expression (7.8)", formula: skew_factor * s_r * eps_crack}
    examples:
      - {given: {s_r: 200 mm, eps_crack: 1 ‰, skew_factor: 1.5}, expect: 0.3 mm}
      - assumptions: {service_model: strips}
        given: {cos_2_skew: 0, s_r: 200 mm, s_r_cross: 200 mm, eps_crack: 1 ‰, mxy: 10 kNm/m}
        expect: 0.1414 mm
  wk:
    title: Crack width
    clause: 7.3.4
    symbol: w_{k,max}
    unit: mm
    for: [face]
    column: wk
    formula: max(max(wk_open if crack_open else 0, over=direction) if may_govern else 0, over=crack_combination)
    examples: [{given: {wk_open: [0.3 mm, 0.2 mm], crack_open: [false, true]}, expect: 0.2 mm}]
