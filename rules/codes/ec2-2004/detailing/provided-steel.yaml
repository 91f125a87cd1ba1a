format: 1
title: Detailing of the provided steel
source: EN 1992-1-1:2004
rules:
  u_min_steel:
    title: Provided steel against the minimum
    clause: 9.2.1.1, 9.3.1.1, 9.6 and 9.7
    for: [face, direction]
    applies: given(as_uls) or kind in ["wall", "deep-beam"]
    check: {demand: as_min, capacity: as_prov}
    otherwise: the provided steel is less than the minimum. Add bars
    examples: [{given: {as_uls: 0 mm²/m, as_min: 400 mm²/m, as_prov: 320 mm²/m}, expect: 1.25}]
  minimum_not_checked:
    title: Minimum steel of a slab
    clause: 9.3.1.1
    applies: not given(as_uls[bottom, 1]) and kind in ["slab", "shell"]
    not_checked: "add a combination with limit_state: uls"
  u_spacing:
    title: Largest spacing
    clause: 9.3.1.1(3), 9.6 and 9.7
    for: [face, direction]
    applies: as_prov > 0 and as_req > 0
    check: {demand: spacing if spacing_share == 1 else spacing_share * spacing, capacity: s_max}
    otherwise: the bars are too far apart. Use smaller bars, closer together
    examples: [{given: {layer_spacing: 300 mm, layer_diameter: 16 mm, as_req: 500 mm²/m, spacing_share: 1, s_max: 250 mm}, expect: 1.2}]
  bars_clear:
    title: Clear distance between the bars
    clause: 8.2(2)
    for: [face, direction]
    applies: given(as_prov) and as_prov > 0
    condition: spacing >= phi_eq + s_clear
    outcome: warning
    otherwise: the bars are too close to place the concrete (8.2(2)). Use larger bars, further apart, or a second layer
    examples: [{given: {layer_spacing: 40 mm, layer_diameter: 16 mm}, expect: false}]
  steel_density: {title: Density of the steel, clause: 3.2.7(3), symbol: ρ_s, unit: kg/m³, value: 7850 kg/m³}
