format: 1
title: Control perimeters for punching
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
scope: support
citations:
  punching_depth: 8.4.2, Formula (8.91)
  punching_steel: 8.4.3(1), Formula (8.95)
  control_perimeter: 8.4.2(2)
  punching_openings: 8.4.2(3)
  punching_force: 8.4.2(6)
  punching_footings: 8.4.2
bookkeeping: [edge_onset, corner_onset, b_inside, b_whole, b_sweep]
steps:
  Control perimeter: [a_punching, b_closed, b_edge, b_corner, b_whole, u1, b_face]
rules:
  k_control: {title: Distance of the control perimeter in effective depths, clause: 8.4.2(2), symbol: "k_{0.5}", value: 0.5}
  a_punching:
    title: Distance of the control perimeter from the column's face
    clause: 8.4.2(2)
    symbol: a
    unit: mm
    formula: min(k_control * d_punching, footing_room) if given(footing_room) else k_control * d_punching
    examples: [{given: {d_punching: 200 mm}, expect: 100 mm}]
  a_steel_near:
    title: Distance from the column's face within which the steel is averaged
    source: &earlier EN 1992-1-1:2004, for want of a source
    basis: inferred
    clause: 6.4.4(1)
    symbol: a_ρ
    unit: mm
    for: [face]
    formula: 3 * d_face_near
    examples: [{given: {d_near: 200 mm}, expect: 600 mm}]
  a_openings_near:
    title: Distance from the column's face within which openings count
    source: *earlier
    basis: inferred
    clause: 6.4.2(3)
    symbol: a_{open}
    unit: mm
    for: [face]
    formula: 6 * d_face_near
    examples: [{given: {d_near: 200 mm}, expect: 1200 mm}]
  opening_width:
    title: Width of the opening that the tangents enclose
    source: *earlier
    basis: inferred
    clause: 6.4.2(3)
    symbol: l_o
    unit: mm
    formula: max(sqrt(opening_along * opening_across), opening_across)
    examples: [{given: {opening_along: 900 mm, opening_across: 400 mm}, expect: 600 mm}]
  figures_not_checked:
    title: In punching, the width bs for the steel, openings, the perimeters at walls and heads, and the depth cv of links
    clause: Figures 8.18 to 8.23
    internal: true
    not_checked: no source gives these figures, so the first two are taken as under EN 1992-1-1:2004, and the others inferred

  # Each way round a column: closed, to one free edge, or to two. A straight side counts for 3 dv at most.
  b_closed:
    title: Control perimeter all round the column
    clause: &sides 8.4.2(2) and (3)
    symbol: b_{closed}
    internal: true
    unit: mm
    cases:
      - {when: "column_round or max(column_1, column_2) <= 3 * d_punching", formula: u_closed_punching}
      - title: a side is longer than 3 dv
        formula: >-
          column_outline * (min(column_1, 3 * d_punching) + min(column_2, 3 * d_punching)) / (column_1 + column_2)
          + 2 * pi * a_punching
    examples:
      - {given: {column_1: 300 mm, column_2: 300 mm, d_punching: 197.5 mm}, expect: 1820 mm, source: henri421/blog}
      - {given: {column_1: 1000 mm, column_2: 300 mm, d_punching: 200 mm}, expect: 2428.3 mm}
  b_edge:
    title: Control perimeter that ends at the free edge
    clause: *sides
    symbol: b_{edge}
    internal: true
    unit: mm
    cases:
      - {when: "at_wall or max(column_side_1 + edge_1, column_side_2) <= 3 * d_punching", formula: u_edge_punching}
      - title: a side is longer than 3 dv
        formula: >-
          u_edge_punching(a_punching=0) * (2 * min(column_side_1 + edge_1, 3 * d_punching) + min(column_side_2, 3 * d_punching))
          / (2 * (column_side_1 + edge_1) + column_side_2) + edge_angle / 1[rad] * a_punching
    examples: [{given: &corner {column_1: 700 mm, column_2: 300 mm, edge_1: 100 mm, edge_2: 0 mm, d_punching: 200 mm}, expect: 1814.2 mm}]
  b_corner:
    title: Control perimeter that ends at both free edges
    clause: *sides
    symbol: b_{corner}
    internal: true
    unit: mm
    cases:
      - {when: "max(column_side_1 + edge_1, column_side_2 + edge_2) <= 3 * d_punching", formula: u_corner_punching}
      - title: a side is longer than 3 dv
        formula: >-
          u_corner_punching(a_punching=0) * (min(column_side_1 + edge_1, 3 * d_punching) + min(column_side_2 + edge_2, 3 * d_punching))
          / (column_side_1 + edge_1 + column_side_2 + edge_2) + corner_angle / 1[rad] * a_punching
    examples: [{given: *corner, expect: 1057.1 mm}]
  edge_onset:
    title: Share to which the perimeter ends at a free edge
    source: platecheck
    basis: inferred
    symbol: t_{edge}
    internal: true
    note: &onset It is whole where that way round is the shortest, and fades while it grows by 15 %, so that nothing jumps.
    cases:
      - {when: not given(edge_1), value: 0}
      - {when: "at_wall or u_edge_punching <= u_closed_punching", value: 1}
      - {formula: "max(1 - (u_edge_punching / u_closed_punching - 1) / 0.15, 0)"}
    examples: [{given: {edge_1: 500 mm, u_edge_punching: 2150 mm, u_closed_punching: 2000 mm}, expect: 0.5}]
  corner_onset:
    title: Share to which the perimeter ends at two free edges
    source: platecheck
    basis: inferred
    symbol: t_{corner}
    internal: true
    note: *onset
    cases:
      - {when: at_wall or not given(edge_2), value: 0}
      - {when: edges_reached == 2, value: 1}
      - {formula: "max(1 - (u_corner_punching / u_shortest_punching - 1) / 0.15, 0)"}
    examples: [{given: *corner, expect: 1}]
  b_inside:
    title: Control perimeter, leaving a second free edge aside
    clause: *sides
    symbol: b_{1}
    internal: true
    unit: mm
    cases:
      - {when: edge_onset == 0, formula: b_closed}
      - {when: at_wall, formula: b_edge}
      - {when: edge_onset == 1, formula: "min(b_edge, b_closed)"}
      - {title: near a free edge, formula: "b_closed + edge_onset * min(b_edge - b_closed, 0)"}
    examples: [{given: *corner, expect: 1814.2 mm}]
  b_whole:
    title: Control perimeter
    clause: *sides
    symbol: b_{0.5}
    internal: true
    unit: mm
    cases:
      - {when: corner_onset == 0, formula: b_inside}
      - {when: corner_onset == 1, formula: b_corner}
      - {title: near a corner, formula: "b_inside + corner_onset * min(b_corner - b_inside, 0)"}
    examples: [{given: *corner, expect: 1057.1 mm}]
  u1:
    title: Effective control perimeter
    clause: *sides
    symbol: b_{0.5}
    unit: mm
    formula: b_whole * perimeter_kept if perimeter_reduced else b_whole
    examples: [{given: {b_whole: 2000 mm, lost_near: 0.1, top_punching: true}, expect: 1800 mm}]
  b_sweep:
    title: Angle through which the control perimeter turns
    source: geometry
    basis: derived
    symbol: θ_b
    internal: true
    unit: deg
    cases:
      - {when: corner_onset == 1, formula: corner_angle}
      - {when: corner_onset == 0 and edge_onset == 1, formula: edge_angle}
      - {when: corner_onset == 0 and edge_onset == 0, value: 360 deg}
      - title: between these
        formula: corner_onset * corner_angle + (1 - corner_onset) * (edge_onset * edge_angle + (1 - edge_onset) * 360[deg])
    examples: [{given: *corner, expect: 90 deg}, {given: {corner_onset: 0, edge_onset: 0.5}, expect: 270 deg}]
  b_face:
    title: Perimeter at the face, parallel to the control perimeter
    source: EN 1992-1-1:2023 (one source)
    clause: 8.4.3(1)
    symbol: b_0
    internal: true
    unit: mm
    formula: b_whole - b_sweep / 1[rad] * a_punching
    examples: [{given: *corner, expect: 900 mm}]
