format: 1
title: The search for steel with which the layered section passes in service
source: platecheck
basis: derived
internal: true
bookkeeping: [as_estimate, as_start, as_raised, as_spaced, as_tried, crack_use, stress_use]
# All directions are checked together, and those that fall short grow until the section passes. Among many combinations
# the leading ones go first, so that few steps need them all.
rules:
  as_estimate:
    title: Steel for the cracks and the stress, before the layered section is solved
    clause: <crack_control>
    source: <code>
    symbol: A_{s,est}
    unit: mm²/m
    for: [face, direction]
    note: A strip has the bars of one face, so it cannot stand for a mesh in the middle.
    formula: as_min_crack if bars_central else as_strip(by_strips=true)
    examples: [{given: {as_strip: 600 mm²/m, h: 200 mm, d: 170 mm, as_min_crack: 0 mm²/m}, expect: 600 mm²/m}]
  as_start:
    title: Steel with which the layered section is first tried
    symbol: A_{s,1}
    unit: mm²/m
    for: [face, direction]
    formula: max(as_base, as_estimate)
    examples: [{given: {as_base: 500 mm²/m, as_estimate: 600 mm²/m}, expect: 600 mm²/m}]
  crack_use:
    title: Largest utilisation of the cracks
    symbol: u_{w,max}
    for: [face, direction]
    formula: max((crack_ratio_most if crack_open else 0) if may_govern else 0, over=crack_combination)
    examples: [{given: {crack_open: [true, false], crack_ratio_most: [0.8, 1.44]}, expect: 0.8}]
  stress_use:
    title: Largest utilisation of the steel stress
    symbol: u_{σ,max}
    for: [face, direction]
    formula: either(max(sigma_s if may_govern else 0, over=characteristic) / sigma_s_limit, 0)
    examples: [{given: {sigma_s: [200 MPa, 440 MPa], sigma_s_limit: 400 MPa}, expect: 1.1}]
  as_ratio:
    title: Estimate of the steel that is needed, over the steel that is tried
    symbol: k_a
    for: [face, direction]
    note: A stress falls as the area grows, and a crack width nearly as its square.
    formula: max(sqrt(crack_use), stress_use, fatigue_ratio if fatigue_asked else 0)
    examples: [{given: {crack_open: true, crack_ratio_most: 1.44, sigma_s: 440 MPa, sigma_s_limit: 400 MPa, fatigue_asked: false}, expect: 1.2}]
  as_spaced:
    title: Steel that the bars give at no more than their largest spacing
    symbol: A_{s,s}
    unit: mm²/m
    for: [face, direction]
    source: geometry
    formula: max(as_service, bar_area / s_max) if as_service > 0 else 0
    examples: [{given: {as_service: 300 mm²/m, bar_area: 113 mm², s_max: 250 mm}, expect: 452 mm²/m}]
  shortfall:
    title: Steel that is needed over that tried, also for the section as it would be built
    symbol: k_{a,max}
    for: [face, direction]
    note: Stiffer bars elsewhere can widen a skew crack, so a section near its limit is also tried as it would be built.
    cases:
      - when: any(as_ratio > 0.9, over=[face, direction]) and any(as_spaced > as_service, over=[face, direction])
        formula: max(as_ratio, as_ratio(as_service=everywhere(as_spaced)))
      - formula: as_ratio
    examples: [{given: {as_ratio: 0.95, as_service: 500 mm²/m, as_spaced: 500 mm²/m}, expect: 0.95}]
  as_next:
    title: Steel that is tried next
    symbol: A_{s,next}
    unit: mm²/m
    for: [face, direction]
    note: A step goes up to 1 % beyond the estimate, so that the search ends on the safe side.
    formula: >-
      as_service + (min(shortfall**4, 1.01 * shortfall, 2) - 1) * max(sign(shortfall - 1), 0) * max(as_service, 50[mm²/m])
    examples:
      - {given: {as_service: 500 mm²/m, shortfall: 0.9}, expect: 500 mm²/m}
      - {given: {as_service: 500 mm²/m, shortfall: 1.2}, expect: 606 mm²/m}
  as_tried:
    title: Steel that is tried next, the same in both halves of a central mesh
    symbol: A_{s,try}
    unit: mm²/m
    for: [face, direction]
    formula: max(as_next, over=face) if central_mesh else as_next
    examples: [{given: {as_next: 500 mm²/m}, expect: 500 mm²/m}]
  as_for_leads:
    title: Steel with which the layered section passes under the leading combinations
    clause: <crack_control>
    source: <code>
    symbol: A_{s,lead}
    unit: mm²/m
    for: [face, direction]
    solve:
      iterate: min(as_tried(as_service=everywhere(as_for_leads), leads_only=true), max(as_max, as_start))
      from: as_start
    otherwise: &too_much >-
      no steel within the maximum controls the cracks and the steel stress (<crack_control>). Increase the thickness, or
      use smaller bars
    # Pure shear puts 400 kN/m into the bars of each direction, at 400 MPa at most.
    examples: &sheared
      - given: {nx: 0 kN/m, nxy: 400 kN/m, h: 200 mm, d: 160 mm, fyk: 500 MPa, Ec_eff: 10 GPa, face_cracked: true, as_start: 300 mm²/m,
                as_max: 4000 mm²/m, crack_ratio_most: 0, fatigue_asked: false, bar_area: 50 mm², s_max: 400 mm}
        expect: 505 mm²/m
  as_settled:
    title: Steel with which the layered section passes
    clause: <crack_control>
    source: <code>
    symbol: A_{s,lay}
    unit: mm²/m
    for: [face, direction]
    solve:
      iterate: min(as_tried(as_service=everywhere(as_settled)), max(as_max, as_start))
      from: as_for_leads if crowded else as_start
      meets:
        - crack_use(as_service=everywhere(as_settled)) <= 1
        - stress_use(as_service=everywhere(as_settled)) <= 1
        - (fatigue_ratio(as_service=everywhere(as_settled)) if fatigue_asked else 0) <= 1
    otherwise: *too_much
    examples: *sheared
  as_raised:
    title: Steel with which the layered section passes, within the maximum
    symbol: A_{s,lay}
    unit: mm²/m
    for: [face, direction]
    formula: as_settled
    requires: [{that: as_settled < as_max, otherwise: *too_much}]
    examples: [{given: {as_settled: 4000 mm²/m, as_max: 4000 mm²/m}, expect: not-designable}]
  as_cyclic:
    title: Fatigue of the bars
    symbol: A_{s,fat}
    unit: mm²/m
    for: [face, direction]
    formula: min(as_raised, as_max)
    examples: [{given: {as_raised: 700 mm²/m, as_max: 4000 mm²/m}, expect: 700 mm²/m}]
