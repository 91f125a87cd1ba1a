format: 1
title: Shear with links
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
steps:
  Lever arm and struts: [cot_theta_flattest, cot_theta_max, v_web, v_rdmax, cot_theta]
rules:
  nu: {title: Strength reduction for concrete cracked in shear, clause: 8.2.3(6), symbol: ν, value: 0.5}
  cot_theta_flattest:
    title: Largest cot θ without axial force
    clause: 8.2.3(4), Formula (8.41)
    symbol: cot θ_0
    internal: true
    cases:
      - {when: steel_ductile, title: steel of class B or C, value: 2.5}
      - {title: steel of class A, value: 2.0}
    examples: [{given: {steel: B500A}, expect: 2}]
  cot_theta_max:
    title: Largest cot θ
    clause: 8.2.3(4), Formula (8.41)
    symbol: cot θ_{max}
    safe_at_zero: true
    note: The flatter struts that compression allows are not used.
    formula: max(cot_theta_flattest * (1 - 0.1 / 2.5 * max(n_v, 0) / v_ed), 1) if given(nx) else cot_theta_flattest
    examples:
      - {given: &pulled {steel: B500B, nx: 500 kN/m, vx: 100 kN/m, vy: 0 kN/m}, expect: 2}
      - {given: {<<: *pulled, steel: B500A}, expect: 1.6}
      - {given: {<<: *pulled, vx: 10 kN/m}, expect: 1}
  v_web:
    title: Strength of the struts over the lever arm
    clause: 8.2.3, Formula (8.44)
    symbol: v_w
    unit: kN/m
    formula: z_v * nu * fcd
    examples: [{given: {d_v: 200 mm, fck: 30 MPa}, expect: 1530 kN/m}]
  v_rdmax:
    title: Shear force that crushes the struts at 45°
    clause: 8.2.3, Formula (8.44)
    symbol: v_{Rd,max}
    unit: kN/m
    formula: v_web / 2
    examples: [{given: {d_v: 500 mm, fck: 30 MPa}, expect: 1913 kN/m, source: "bombaikos/PIHORMIGON_2026: 574 kN in 300 mm"}]
  cot_theta:
    title: Flattest strut that is not crushed
    clause: 8.2.3, Formulas (8.41) and (8.44)
    symbol: cot θ
    cases:
      - when: v_ed_strut * (cot_theta_max + 1 / cot_theta_max) <= v_web
        title: the flattest strut allowed is strong enough
        formula: cot_theta_max
      - when: v_ed_strut <= v_rdmax
        title: Formula (8.44) solved for cot θ
        formula: v_web / (2 * v_ed_strut) + sqrt(max((v_web / (2 * v_ed_strut))**2 - 1, 0))
      - {title: no strut is strong enough, value: 1}
    examples:
      - {given: {steel: B500B, d_v: 550 mm, fck: 30 MPa, v_ed: 1726 kN/m}, expect: 1.92, tolerance: 0.005, source: "henri421/blog: 517.8 kN in 300 mm"}
  rho_w:
    title: Ratio of vertical links that the shear force needs
    clause: 8.2.3, Formula (8.42)
    symbol: ρ_w
    unit: mm²/m²
    formula: v_ed / (z_v * fyd * cot_theta)
    examples: [{given: {v_ed: 400 kN/m, z_v: 200 mm, fyd: 400 MPa, cot_theta: 2}, expect: 2500 mm²/m²}]
  rho_w_min:
    title: Minimum ratio of links
    clause: 12.2(4), Formula (12.4)
    symbol: ρ_{w,min}
    parameter: true
    note: The reductions that are allowed for ductile steel are not made.
    empirical: {fck: MPa, fyk: MPa}
    formula: 0.08 * sqrt(fck) / fyk
    examples: [{given: {fck: 25 MPa, fyk: 500 MPa}, expect: 0.0008}]
  asw_row:
    title: Links that one combination needs
    clause: 8.2.3
    symbol: A_{sw}
    unit: mm²/m²
    formula: max(rho_w, rho_w_min)
    requires:
      - that: v_ed <= v_rdmax
        otherwise: &crushed >-
          the shear force crushes the struts, whatever the links (8.2.3). Increase the thickness or the concrete class;
          at a column, declare the support
      - that: h >= 200[mm]
        otherwise: shear needs links, and a slab with links must be at least 200 mm thick (12.4.2(2)). Increase the thickness or the tension steel
    examples:
      - {given: &light {v_ed: 100 kN/m, d_v: 200 mm, h: 200 mm, fck: 25 MPa, steel: B500B}, expect: 800 mm²/m²}
      - {given: {<<: *light, h: 180 mm}, expect: not-designable}
  u_shear_strut:
    title: Shear struts with links
    clause: 8.2.3, Formula (8.44)
    over: uls
    applies: needs_links
    check: {demand: v_ed, capacity: v_rdmax}
    outcome: not-designable
    otherwise: *crushed
    examples: [{given: {needs_links: true, v_ed: 405 kN/m, v_web: 1620 kN/m}, expect: 0.5}]
  s_links_along:
    title: Largest spacing of links along the shear force
    clause: Table 12.2
    symbol: s_{l,max}
    unit: mm
    national: true
    column: s_links_along
    applies: shear_applies and asw > 0
    formula: 0.75 * min(d_mean, over=face)
    examples: [{given: {asw: 900 mm²/m², d: 200 mm}, expect: 150 mm}]
  s_links_across:
    title: Largest spacing of links across the shear force
    clause: Table 12.2
    symbol: s_{tr,max}
    unit: mm
    national: true
    column: s_links_across
    applies: shear_applies and asw > 0
    formula: 1.5 * min(d_mean, over=face)
    examples: [{given: {asw: 900 mm²/m², d: 200 mm}, expect: 300 mm}]
