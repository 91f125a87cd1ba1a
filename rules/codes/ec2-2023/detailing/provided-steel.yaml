format: 1
title: Spacing, and the provided steel
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
rules:
  s_max:
    title: Largest spacing of the bars
    symbol: s_{max}
    unit: mm
    for: [face, direction]
    national: true
    column: s_max
    cases:
      - {when: 'kind in ["slab", "shell"]', title: slab, clause: Table 12.2, formula: "min(3 * h, 400[mm])"}
      - {when: is_vertical or in_bending, title: "vertical bars, or bent like a slab", clause: Table 12.4, formula: "min(3 * h, 400[mm])"}
      - {title: horizontal bars, clause: Table 12.4, value: 400 mm}
    examples: [{given: {kind: slab, h: 120 mm}, expect: 360 mm}, {given: {kind: wall, h: 120 mm}, expect: 400 mm}]
  s_clear:
    title: Least clear distance between the bars
    clause: 11.2(2)
    symbol: s_{clear}
    unit: mm
    for: [face, direction]
    formula: max(phi_eq, aggregate + 5[mm], 20[mm])
    examples: [{given: {layer_diameter: 12 mm}, expect: 25 mm}, {given: {layer_diameter: 32 mm}, expect: 32 mm}]
  u_min_steel:
    title: Provided steel against the minimum
    clause: 12.2 and Tables 12.2 and 12.4
    for: [face, direction]
    applies: given(as_uls) or kind in ["wall", "deep-beam"]
    check: {demand: as_min, capacity: as_prov}
    otherwise: the provided steel is less than the minimum. Add bars
    examples: [{given: {as_uls: 0 mm²/m, as_min: 400 mm²/m, as_prov: 320 mm²/m}, expect: 1.25}]
  minimum_not_checked:
    title: Minimum steel of a slab
    clause: "12.2"
    applies: not given(as_uls[bottom, 1]) and kind in ["slab", "shell"]
    not_checked: "add a combination with limit_state: uls"
  u_spacing:
    title: Largest spacing
    clause: Tables 12.2 and 12.4
    for: [face, direction]
    applies: as_prov > 0 and as_req > 0
    check: {demand: spacing if spacing_share == 1 else spacing_share * spacing, capacity: s_max}
    otherwise: the bars are too far apart. Use smaller bars, closer together
    examples: [{given: {layer_spacing: 300 mm, layer_diameter: 16 mm, as_req: 500 mm²/m, spacing_share: 1, s_max: 250 mm}, expect: 1.2}]
  bars_clear:
    title: Clear distance between the bars
    clause: 11.2(2)
    for: [face, direction]
    applies: given(as_prov) and as_prov > 0
    condition: spacing >= phi_eq + s_clear
    outcome: warning
    otherwise: the bars are too close to place the concrete (11.2(2)). Use larger bars, further apart, or a second layer
    examples: [{given: {layer_spacing: 40 mm, layer_diameter: 16 mm}, expect: false}]
