format: 1
title: Provided steel
source: <code>
bookkeeping: [spacing_share]
steps:
  The bars at this point: [as_prov, spacing]
rules:
  as_prov:
    title: Provided steel
    symbol: A_{s,prov}
    unit: mm²/m
    for: [face, direction]
    column: as_prov
    formula: sum(layer_area, over=layer)
    examples: [{given: {layer_diameter: 12 mm, layer_spacing: 200 mm}, expect: 565.5 mm²/m}]
  as_add:
    title: Steel still to add
    symbol: A_{s,add}
    unit: mm²/m
    for: [face, direction]
    column: as_add
    formula: max(as_req - as_prov, 0)
    examples: [{given: {as_req: 700 mm²/m, as_prov: 565 mm²/m}, expect: 135 mm²/m}]
  spacing:
    title: Mean spacing of the direction's outermost bars
    symbol: s
    unit: mm
    for: [face, direction]
    source: geometry
    basis: derived
    note: Layers in one plane are taken as evenly interleaved. Layers behind that plane do not count.
    safe_at_zero: true
    formula: >-
      min(layer_spacing, over=layer) if count(over=layer) == 1 else
      1 / sum(1 / layer_spacing if layer_area > 0 and cover < cover_outer + layer_diameter / 2 else 0, over=layer)
    examples:
      - {given: {layer_spacing: 150 mm}, expect: 150 mm}
      - {layers: [1, 2, 1], given: {layer_spacing: 300 mm, layer_diameter: 12 mm, cover: 25 mm}, expect: 150 mm}
      - {layers: [1, 2, 1], given: {layer_spacing: 300 mm, layer_diameter: 12 mm, "cover_given[bottom,1]": 25 mm}, expect: 300 mm}
  spacing_share:
    title: Degree to which the face needs its bars
    source: platecheck
    basis: inferred
    symbol: ζ_{sp}
    for: [face]
    internal: true
    safe_at_zero: true
    note: It is whole from a third of a slab's minimum, so that a trace of force cannot call for closer bars.
    formula: min(max(3 * as_req / as_min_tension, over=direction), 1) if kind in ["slab", "shell"] else 1
    examples: [{given: {kind: slab, as_req: 30 mm²/m, as_min_tension: 300 mm²/m}, expect: 0.3}]
  steel_mass_prov:
    title: Mass of the provided bars, without laps
    symbol: g_{s,prov}
    unit: kg/m²
    column: steel_mass_prov
    source: geometry
    basis: derived
    formula: steel_density * sum(as_prov, over=[face, direction])
    examples: [{given: {as_prov: 500 mm²/m}, expect: 15.7 kg/m²}]
