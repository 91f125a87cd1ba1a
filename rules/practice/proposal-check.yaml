format: 1
title: The member with the proposed bars
source: platecheck
basis: derived
bookkeeping: [as_counted]
# Larger bars than those of the specification have less depth, which the concrete feels too.
rules:
  u_concrete: {title: "Compression from bending and twisting together, if the model checks it", for: [face], value: 0}
  u_section:
    title: Largest utilisation of the concrete, the links and the slenderness
    symbol: u_{other}
    for: [face, direction]
    formula: >-
      max(either(max(max(u_strut, u_concrete), over=uls), 0), either(max(u_concrete_stress, over=characteristic), 0),
      either(max(u_creep_stress, over=quasi_permanent), 0), either(u_links, 0), either(u_span_depth if carries_span else 0, 0))
    examples: [{given: {u_strut: 0.4, u_concrete: 0.5, u_creep_stress: 0.7}, expect: 0.7}]
  section_holds:
    title: The section passes with these bars
    symbol: holds
    type: boolean
    note: Where links are needed, it must also be possible to design them.
    formula: max(u_section, over=[face, direction]) <= 1 and either(asw >= 0 if shear_applies else true, true)
    examples: [{given: {u_section: 1.1}, expect: false}]
  steel_unrounded: {title: The bars are on trial, symbol: trial, type: boolean, input: point, internal: true}
  as_counted:
    title: Steel of the proposed bars
    symbol: A_{s,fit}
    unit: mm²/m
    for: [face, direction]
    internal: true
    note: A trial counts only the steel that is asked for, so that its verdict does not depend on the listed spacings.
    formula: either(as_prov, steel_raised * as_req) if either(steel_unrounded, false) else as_fitting
    examples: [{given: {steel_unrounded: true, steel_raised: 1.1, as_req: 500 mm²/m}, expect: 550 mm²/m}]
  section_holds_fitted:
    title: The section passes with the steel that the listed spacings give
    symbol: holds, fitted
    type: boolean
    formula: section_holds(as_used=everywhere(as_counted))
    examples: [{given: {u_section: 0.9, as_fitting: 500 mm²/m}, expect: true}]
  proposal_holds:
    title: The section passes with the proposed bars
    applies: propose
    condition: section_holds_fitted(layer_diameter=everywhere(phi_chosen))
    otherwise: >-
      with the proposed bars, a check of the concrete, the links or the span/depth ratio fails. Give the bars back as
      provided to see which, and list smaller diameters or increase the thickness
    examples: [{given: {propose: true, phi_chosen: 12 mm, section_holds_fitted: false}, expect: false}]
