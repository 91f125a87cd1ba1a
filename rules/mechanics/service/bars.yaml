format: 1
title: The bars that control cracks
source: <code>
bookkeeping: [cover_outer, bar_area]
steps:
  The bars at this point: [cover_outer, phi_eq, bar_area, s_service]
rules:
  cover_outer:
    title: Cover to the direction's outermost bars
    clause: <crack_spacing>
    symbol: c
    unit: mm
    for: [face, direction]
    formula: >-
      min(cover if layer_area > 0 or as_prov == 0 else inf, over=layer)
      if count(over=layer) > 1 and given(as_prov) else min(cover, over=layer)
    examples: [{layers: [1, 1, 2], given: {"cover[bottom,1]": 25 mm, "cover[bottom,2]": 60 mm}, expect: 25 mm}]
  phi_eq:
    title: Bar diameter, or the equivalent one of several layers
    clause: <equivalent_diameter>
    symbol: φ_{eq}
    unit: mm
    for: [face, direction]
    formula: >-
      as_prov / sum(layer_area / layer_diameter, over=layer)
      if count(over=layer) > 1 and given(as_prov) and as_prov > 0 else max(layer_diameter, over=layer)
    examples:
      - layers: [1, 1, 2]
        given: {"layer_diameter[bottom,1]": 10 mm, "layer_diameter[bottom,2]": 20 mm, layer_spacing: 200 mm}
        expect: 16.667 mm
  bar_area:
    title: Steel for each bar of the outermost plane
    symbol: A_φ
    unit: mm²
    for: [face, direction]
    source: geometry
    basis: derived
    note: Without spacings, several layers of one direction count as lying one behind the other, with as many bars in each.
    formula: >-
      (pi * phi_eq**2 / 8 if central_mesh else pi * phi_eq**2 / 4) if count(over=layer) == 1 else
      as_prov * spacing if given(as_prov) and as_prov > 0 else
      sum(pi * layer_diameter**2 / 8 if central_mesh else pi * layer_diameter**2 / 4, over=layer)
    examples:
      - {given: {layer_diameter: 12 mm}, expect: 113.1 mm²}
      - {given: {layer_diameter: 12 mm, central_mesh: true}, expect: 56.55 mm²}
  s_service:
    title: Spacing of the bars in service
    symbol: s
    unit: mm
    for: [face, direction]
    source: geometry
    basis: derived
    formula: bar_area / as_service
    examples: [{given: {bar_area: 113 mm², as_service: 565 mm²/m}, expect: 200 mm}]
