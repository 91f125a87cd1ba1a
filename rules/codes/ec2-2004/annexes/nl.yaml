format: 1
annex: {name: nl, title: The Netherlands}
source: NEN-EN 1992-1-1/NB, from Dutch open-source transcriptions
basis: second-hand
rules:
  gamma_c: {value: 1.5}
  gamma_s: {value: 1.15}
  alpha_cc: {value: 1.0}

  # Shear
  c_rdc: {as_recommended: true}
  k1_shear: {value: 0.15}
  cot_theta_min: {value: 1.0}
  cot_theta_max: {value: 2.5}

  # Punching
  v_rdmax_punching: {as_recommended: true}

  # Detailing
  as_cracking_moment:
    title: Steel that carries the cracking moment
    clause: 9.2.1.1(1)
    symbol: A_{s,min1}
    unit: mm²/m
    for: [face, direction]
    basis: inferred
    note: The moment is fctm h²/6, without axial force, and is carried with the rectangular block at design strengths.
    formula: eta * fcd * d / fyd * (1 - sqrt(1 - fctm * h**2 / (3 * eta * fcd * d**2)))
    # 19.33 kNm/m at z = 164.1 mm
    examples: [{given: {fctm: 2.9 MPa, h: 200 mm, d: 167 mm, fck: 30 MPa, fyk: 500 MPa}, expect: 271.0 mm²/m}]
  as_min_tension:
    clause: 9.2.1.1(1)
    formula: min(as_cracking_moment, 1.25 * as_static)
    examples: [{given: {as_cracking_moment: 271 mm²/m, as_uls: 100 mm²/m}, expect: 125 mm²/m}]

  # Cover
  structural_class:
    source: &blueprints NEN-EN 1992-1-1/NB:2016+A1:2020, as transcribed in Blueprints-org/blueprints
    formula: >-
      (6 if working_life > 75[years] else 5 if working_life > 50[years] else 4)
      - (1 if fck >= fck_durable and exposure != "X0" else 0) - (1 if kind == "slab" else 0) - (1 if quality_control else 0)
    examples: [{given: {exposure: X0, fck: 30 MPa, kind: wall, working_life: 75 years}, expect: 5}]
  c_min_dur:
    source: *blueprints
    table:
      rows: {by: structural_class, at: [1, 2, 3, 4, 5, 6], between: exact}
      columns: {by: exposure, at: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3], between: exact}
      values:
        - [10, 10, 10, 10, 15, 20, 25, 25, 20, 25, 25]
        - [10, 10, 15, 15, 20, 25, 30, 30, 25, 30, 30]
        - [10, 10, 20, 20, 25, 30, 35, 35, 30, 35, 35]
        - [10, 15, 25, 25, 30, 35, 40, 40, 35, 40, 40]
        - [15, 20, 30, 30, 35, 40, 45, 45, 40, 45, 45]
        - [20, 25, 35, 35, 40, 45, 50, 50, 45, 50, 50]
    examples: [{given: {exposure: XD3, structural_class: 4}, expect: 40 mm}]
  delta_c_dev: {value: 5 mm}

  # Combinations
  uls_expressions:
    source: &en1990 NEN-EN 1990/NB, as transcribed in OpenAEC-Foundation/Open-Calculations-Studio
    input: point
    choices: ["6.10", 6.10a+b]
    default: 6.10a+b
  gamma_g_sup: {value: 1.35, source: *en1990}
  gamma_g_inf: {value: 0.9, source: *en1990}
  gamma_q: {value: 1.5, source: *en1990}
  xi_g:
    source: *en1990
    note: The source gives the factor on G in (6.10b) as 1.1, 1.2 and 1.3 in CC1, CC2 and CC3.
    formula: (1.1 if consequence_class == "CC1" else 1.3 if consequence_class == "CC3" else 1.2) / (1.35 * k_fi)
    examples: [{expect: 0.8889}]
  psi_0:
    source: *en1990
    note: &not_found The source has none for temperature or for snow above 1000 m, which keep the recommended values.
    table:
      rows: {by: psi_category, at: [A, B, C, D, E, F, G, H, snow, snow-high, wind, temperature], between: exact}
      values: [0.4, 0.5, 0.4, 0.4, 1.0, 0.7, 0.7, 0, 0, 0.7, 0, 0.6]
    examples: [{given: {load_category: A}, expect: 0.4}]
  psi_1: {as_recommended: true, source: *en1990, note: *not_found}
  psi_2: {as_recommended: true, source: *en1990, note: *not_found}

  # Service
  crack_combination: {value: frequent}
  w_max:
    clause: 7.3.1(5)
    formula: 0.4[mm] if exposure in ["X0", "XC1"] else 0.3[mm] if exposure in ["XC2", "XC3", "XC4"] else 0.2[mm]
    examples: [{given: {exposure: XD1}, expect: 0.2 mm}]
  s_r_close:
    empirical: {fck: MPa}
    formula: >-
      min(k3_crack * cover_outer + k1_crack * k2_crack * k4_crack * phi_eq / rho_p_eff, max(50 - 0.8 * fck, 15) * phi_eq)
    examples: [{given: {cover_outer: 30 mm, k2_crack: 0.5, phi_eq: 10 mm, rho_p_eff: 0.005, fck: 30 MPa}, expect: 260 mm}]
