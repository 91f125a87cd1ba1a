format: 1
title: Shear with links
source: EN 1992-1-1:2004
steps:
  Lever arm and struts: [z_v, v_web, cot_theta, v_rdmax]
rules:
  z_v:
    title: Lever arm for shear
    clause: 6.2.3(1)
    symbol: z_v
    unit: mm
    formula: 0.9 * d_v
    examples: [{given: {d_v: 200 mm}, expect: 180 mm}]
  nu_1:
    title: Strength reduction for concrete cracked in shear
    clause: 6.2.3(3)
    symbol: ν_1
    national: true
    formula: nu
    examples: [{given: {fck: 25 MPa}, expect: 0.54}]
  cot_theta_min: {title: Least cot θ, clause: "6.2.3(2), Expression (6.7N)", symbol: "cot θ_{min}", national: true, value: 1.0}
  cot_theta_max: {title: Largest cot θ, clause: "6.2.3(2), Expression (6.7N)", symbol: "cot θ_{max}", national: true, value: 2.5}
  v_web:
    title: Strength of the struts over the lever arm
    clause: 6.2.3(3)
    symbol: v_w
    unit: kN/m
    note: αcw is 1, as for members without prestress.
    formula: z_v * nu_1 * fcd_shear
    examples: [{given: {d_v: 200 mm, fck: 25 MPa}, expect: 1620 kN/m}]
  v_rdmax:
    title: Shear force that crushes the struts at their steepest
    clause: 6.2.3(3), Expression (6.9)
    symbol: v_{Rd,max}
    unit: kN/m
    formula: v_web / (max(cot_theta_min, 1) + 1 / max(cot_theta_min, 1))
    examples: [{given: {v_web: 1620 kN/m}, expect: 810 kN/m}]
  cot_theta:
    title: Flattest strut that is not crushed
    clause: 6.2.3(2) and (3)
    symbol: cot θ
    cases:
      - when: v_ed_strut * (cot_theta_max + 1 / cot_theta_max) <= v_web
        title: the flattest strut allowed is strong enough
        formula: cot_theta_max
      - when: v_ed_strut <= v_rdmax
        title: Expression (6.9) solved for cot θ
        formula: min(v_web / (2 * v_ed_strut) + sqrt(max((v_web / (2 * v_ed_strut))**2 - 1, 0)), cot_theta_max)
      - title: no strut is strong enough
        formula: cot_theta_min
    examples:
      - {given: {v_web: 1000 kN/m, v_ed: 300 kN/m}, expect: 2.5}
      - {given: {v_web: 1000 kN/m, v_ed: 400 kN/m}, expect: 2}
  rho_w:
    title: Ratio of vertical links that the shear force needs
    clause: 6.2.3(3), Expression (6.8)
    symbol: ρ_w
    unit: mm²/m²
    formula: v_ed / (z_v * fyd * cot_theta)
    examples: [{given: {v_ed: 400 kN/m, z_v: 200 mm, fyd: 400 MPa, cot_theta: 2}, expect: 2500 mm²/m²}]
  rho_w_min:
    title: Minimum ratio of links
    clause: 9.3.2(2) and 9.2.2(5), Expression (9.5N)
    symbol: ρ_{w,min}
    national: true
    empirical: {fck: MPa, fyk: MPa}
    formula: 0.08 * sqrt(fck) / fyk
    examples: [{given: {fck: 25 MPa, fyk: 500 MPa}, expect: 0.0008}]
  asw_row:
    title: Links that one combination needs
    clause: 6.2.3
    symbol: A_{sw}
    unit: mm²/m²
    formula: max(rho_w, rho_w_min)
    requires:
      - that: v_ed <= v_rdmax
        otherwise: &crushed >-
          the shear force crushes the struts, whatever the links (6.2.3(3)). Increase the thickness or the concrete class;
          at a column, declare the support
      - that: h >= 200[mm]
        otherwise: shear needs links, and a slab with links must be at least 200 mm thick (9.3.2(1)). Increase the thickness or the tension steel
    examples:
      - {given: {v_ed: 100 kN/m, d_v: 200 mm, h: 240 mm, fck: 25 MPa, fyk: 500 MPa}, expect: 800 mm²/m²}
      - {given: {v_ed: 100 kN/m, d_v: 150 mm, h: 180 mm, fck: 25 MPa, fyk: 500 MPa}, expect: not-designable}
  u_shear_strut:
    title: Shear struts with links
    clause: 6.2.3(3)
    over: uls
    applies: needs_links
    check: {demand: v_ed, capacity: v_rdmax}
    outcome: not-designable
    otherwise: *crushed
    examples: [{given: {needs_links: true, v_ed: 405 kN/m, v_web: 1620 kN/m}, expect: 0.5}]
  s_links_along:
    title: Largest spacing of links along the shear force
    clause: 9.3.2(4), Expression (9.9)
    symbol: s_{l,max}
    unit: mm
    column: s_links_along
    applies: shear_applies and asw > 0
    formula: 0.75 * min(d_mean, over=face)
    examples: [{given: {asw: 900 mm²/m², d: 200 mm}, expect: 150 mm}]
  s_links_across:
    title: Largest spacing of links across the shear force
    clause: 9.3.2(5)
    symbol: s_{t,max}
    unit: mm
    column: s_links_across
    applies: shear_applies and asw > 0
    formula: 1.5 * min(d_mean, over=face)
    examples: [{given: {asw: 900 mm²/m², d: 200 mm}, expect: 300 mm}]
