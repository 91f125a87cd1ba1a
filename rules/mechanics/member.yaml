format: 1
title: The member and its bars
source: geometry
basis: derived
bookkeeping: [cover_given, axis_distance, depth_taken, cover_before, first_layer, d_mean]
steps:
  The bars at this point: [cover, layer_area, axis_distance, d, d_mean, d_max, angle]
rules:
  along: {title: Angle of the section's normal, symbol: θ, unit: deg, input: argument}
  kind:
    title: Kind of member
    symbol: kind
    type: text
    input: member
    choices: [slab, wall, deep-beam, shell]
  h:
    title: Thickness
    symbol: h
    unit: mm
    input: member
    key: thickness
    range: [30 mm, 10 m]
    ask: add `thickness` to the member
  layer_angle: {title: Angle of the bars from x, symbol: α, unit: deg, for: [face, layer], input: layer, key: angle, range: [-360 deg, 360 deg]}
  layer_diameter: {title: Bar diameter, symbol: φ, unit: mm, for: [face, layer], input: layer, key: diameter, range: [3 mm, 60 mm]}
  layer_spacing:
    title: Spacing of the bars provided
    symbol: s
    unit: mm
    for: [face, layer]
    input: layer
    key: spacing
    range: [3 mm, 1000 m]
    ask: give the bars a `spacing`
  cover_given: {title: Cover as specified, symbol: "c_{spec}", unit: mm, for: [face, layer], input: layer, key: cover, range: [1 mm, 1 m]}
  in_zone: {title: The point is in the layer's zone, symbol: in zone, type: boolean, for: [face, layer], input: point}
  turn: {title: Direction of the radius that the bars' angles are measured from, symbol: α_r, unit: deg, input: point}
  central_mesh:
    title: The bars are one mesh in the middle
    symbol: one mesh
    type: boolean
    input: member
    default: false
    note: Each face counts with half of it, at mid-depth.
  cover:
    title: Cover to the layer
    symbol: c
    unit: mm
    for: [face, layer]
    cases:
      - when: central_mesh
        title: one mesh in the middle
        formula: (h - layer_diameter) / 2
      - when: given(cover_given)
        title: as specified
        formula: cover_given
      - when: given(in_zone) and layer > first_layer
        title: additional bars lie between those of the basic mesh
        formula: cover_before[previous](wanted_direction=direction)
      - when: layer > 1
        title: on the layers before it
        formula: depth_taken[previous]
      - when: given(c_nom)
        title: the nominal cover
        formula: c_nom
      - refuse: the outermost layer of a face has no cover. Give it a `cover`, or give the member an `exposure` to derive it from.
    examples:
      - {at: [bottom, 2], given: {"cover_given[bottom,1]": 25 mm, layer_diameter: 12 mm}, expect: 37 mm}
      - at: [bottom, 3]
        layers: [1, 2, 1]
        given: {"cover_given[bottom,1]": 25 mm, layer_diameter: 12 mm, "in_zone[bottom,3]": true}
        expect: 25 mm
  wanted_direction: {title: Direction looked for, symbol: i, input: argument}
  cover_before:
    title: Cover of the last layer so far in the direction looked for
    symbol: c_{mesh}
    unit: mm
    for: [face, layer]
    formula: cover if direction == wanted_direction else cover_before[previous]
    examples:
      - {at: [bottom, 2], given: {wanted_direction: 1, "cover[bottom,1]": 25 mm, "cover[bottom,2]": 37 mm}, expect: 25 mm}
  first_layer:
    title: Number of the direction's outermost layer
    symbol: L_{first}
    for: [face, direction]
    formula: min(layer, over=layer)
    examples:
      - {at: [bottom, 2], layers: [1, 1, 2, 2], expect: 3}
  depth_taken:
    title: Depth from the face that the layers so far take up
    symbol: c_{in}
    unit: mm
    for: [face, layer]
    formula: cover + layer_diameter if layer == 1 else max(cover + layer_diameter, depth_taken[previous])
    examples:
      - {at: [bottom, 2], given: {cover: 25 mm, "layer_diameter[bottom,1]": 16 mm, "layer_diameter[bottom,2]": 10 mm}, expect: 41 mm}
  layer_area:
    title: Area of the layer's bars
    symbol: A_s
    unit: mm²/m
    for: [face, layer]
    formula: >-
      (pi * layer_diameter**2 / (8 * layer_spacing) if central_mesh else pi * layer_diameter**2 / (4 * layer_spacing))
      if either(in_zone, true) else 0
    examples:
      - {given: {layer_diameter: 16 mm, layer_spacing: 120 mm}, expect: 1675.5 mm²/m, source: "CIE4180, example 1: 3351 for two faces"}
      - {given: {layer_diameter: 12 mm, layer_spacing: 150 mm, central_mesh: true}, expect: 377 mm²/m}
      - {given: {layer_diameter: 16 mm, layer_spacing: 120 mm, in_zone: false}, expect: 0 mm²/m}
  axis_distance:
    title: Distance from the face to the centre of the direction's bars
    symbol: a
    unit: mm
    for: [face, direction]
    formula: >-
      sum(layer_area * (cover + layer_diameter / 2), over=layer) / as_prov
      if count(over=layer) > 1 and given(as_prov) and as_prov > 0
      else max(cover + layer_diameter / 2, over=layer)
    note: Without spacings, several layers of one direction count as the innermost of them.
    examples:
      - {given: {cover: 20 mm, layer_diameter: 10 mm}, expect: 25 mm}
      - layers: [1, 2, 1]
        given: {"cover[bottom,1]": 20 mm, "cover[bottom,3]": 80 mm, layer_diameter: 20 mm, "layer_spacing[bottom,1]": 100 mm, "layer_spacing[bottom,3]": 200 mm}
        expect: 50 mm
  d:
    title: Effective depth
    symbol: d
    unit: mm
    for: [face, direction]
    formula: h - axis_distance
    examples:
      - {given: {h: 200 mm, cover: 20 mm, layer_diameter: 10 mm}, expect: 175 mm, source: Skibeli 4.2.3}
  d_mean:
    title: Mean effective depth of the face
    symbol: d_m
    unit: mm
    for: [face]
    formula: mean(d, over=direction)
    examples:
      - {given: {"d[bottom,1]": 175 mm, "d[bottom,2]": 165 mm}, expect: 170 mm, source: Skibeli (4.93)}
  d_max:
    title: Largest effective depth of the face
    symbol: d_{max}
    unit: mm
    for: [face]
    formula: max(d, over=direction)
    examples:
      - {given: {"d[bottom,1]": 175 mm, "d[bottom,2]": 165 mm}, expect: 175 mm}
  angle:
    title: Angle of the direction from x
    symbol: α
    unit: deg
    for: [face, direction]
    formula: max(layer_angle, over=layer) + turn if given(turn) else max(layer_angle, over=layer)
    examples:
      - {given: {layer_angle: 90 deg, turn: 30 deg}, expect: 120 deg}
  bars_within_half:
    title: The bars lie in their own half of the section
    for: [face, layer]
    condition: cover + layer_diameter / 2 <= h / 2
    outcome: refused
    otherwise: a layer of bars lies beyond mid-depth. Check the thickness, the covers and their units.
    examples:
      - {given: {cover: 100 mm, layer_diameter: 12 mm, h: 200 mm}, expect: false}
  bars_apart:
    title: The directions of a face are not nearly parallel
    for: [face, direction]
    condition: abs(sin(angle[next] - angle)) >= sin(14.99[deg])
    outcome: refused
    otherwise: two bar directions of a face are less than 15° apart. Check the angles, or give parallel layers the same angle.
    examples:
      - {given: {"angle[bottom,1]": 0 deg, "angle[bottom,2]": 175 deg}, expect: false}
  bars_do_not_overlap:
    title: The spacing is at least the diameter
    for: [face, layer]
    applies: given(layer_spacing)
    condition: layer_spacing >= layer_diameter
    outcome: refused
    otherwise: a layer's spacing is less than its bar diameter. Check both, and their units.
    examples:
      - {given: {layer_spacing: 15 mm, layer_diameter: 16 mm}, expect: false}
