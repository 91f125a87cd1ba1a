format: 1
title: Control perimeters for punching
source: EN 1992-1-1:2004
scope: support
citations:
  punching_depth: 6.4.2(1), Expression (6.32)
  punching_steel: 6.4.4(1)
  control_perimeter: 6.4.2, Figures 6.13 and 6.15
  punching_openings: 6.4.2(3)
  punching_force: 6.4.3(3)
  punching_footings: 6.4.4(2)
  shear_near_supports: 6.2.1(8)
bookkeeping: [face_is_checked, u0_whole, column_is_blade]
steps:
  Control perimeter: [a_punching, u1_whole, u1]
  Stress and strength at the column's face: [u0_edge, u0_corner, u0_whole, u0]
rules:
  k_control: {title: Distance of the basic control perimeter in effective depths, clause: 6.4.2(1), symbol: "k_{u1}", value: 2.0}
  k_outer:
    title: Distance of the outermost links inside the outer perimeter, in effective depths
    clause: 6.4.5(4)
    symbol: k_{out}
    national: true
    value: 1.5
  a_steel_near:
    title: Distance from the column's face within which the steel is averaged
    clause: 6.4.4(1)
    symbol: a_ρ
    unit: mm
    for: [face]
    formula: 3 * d_face_near
    examples: [{given: {d_near: 200 mm}, expect: 600 mm}]
  a_openings_near:
    title: Distance from the column's face within which openings count
    clause: 6.4.2(3)
    symbol: a_{open}
    unit: mm
    for: [face]
    formula: 6 * d_face_near
    examples: [{given: {d_near: 200 mm}, expect: 1200 mm}]
  opening_width:
    title: Width of the opening that the tangents enclose
    clause: 6.4.2(3), Figure 6.14
    symbol: l_o
    unit: mm
    formula: sqrt(opening_along * opening_across) if opening_along > opening_across else opening_across
    examples:
      - {given: {opening_along: 900 mm, opening_across: 400 mm}, expect: 600 mm}
      - {given: {opening_along: 400 mm, opening_across: 900 mm}, expect: 900 mm}
  a_punching:
    title: Distance of the control perimeter from the column's face
    clause: 6.4.2
    symbol: a
    unit: mm
    formula: footing_critical if footing else k_control * d_punching
    examples: [{given: {d_punching: 164 mm}, expect: 328 mm}]
  column_compact:
    title: The support is a column, not a wall
    clause: 9.5.1(1)
    applies: plain_column and not given(head_depth)
    condition: max(column_1, column_2) <= 4 * min(column_1, column_2)
    outcome: warning
    otherwise: >-
      a column is over four times as long as wide, so shear gathers at its ends, and the middle of its long sides may
      not count. Declared as a wall, with `from`, `to` and `width`, it has its ends checked for the slab's own shear
    examples: [{given: {column_1: 200 mm, column_2: 1000 mm}, expect: false}]
  column_is_blade:
    title: The middle of the column's long sides does not count
    source: platecheck
    basis: inferred
    note: Shear gathers at the ends of what 9.5.1(1) calls a wall. On a pad, the check of one-way shear covers that.
    symbol: blade
    type: boolean
    internal: true
    formula: plain_column and not given(head_depth) and not given(footing_1) and max(column_1, column_2) > 4 * min(column_1, column_2)
    examples: [{given: &blade {column_1: 200 mm, column_2: 1000 mm, d_punching: 200 mm}, expect: true}]
  blade_kept:
    title: Share of the control perimeter that counts at a long column
    source: platecheck
    basis: inferred
    note: A long side counts for four times the short one, or for 1.5 d from each end, as at a wall.
    symbol: η_{blade}
    internal: true
    formula: >-
      1 - 2 * max(max(column_1, column_2) - max(4 * min(column_1, column_2), 3 * d_punching), 0)
      / u_closed_punching(a_punching=k_control * d_punching)
    examples: [{given: *blade, expect: 0.9186}]
  r_control_head:
    title: Radius of the control section outside a small rectangular head
    clause: 6.4.2(8), Expressions (6.34) and (6.35)
    symbol: r_{cont}
    unit: mm
    formula: a_punching + min(0.56 * sqrt(column_1 * column_2), 0.69 * min(column_1, column_2))
    examples: [{given: {column_1: 1000 mm, column_2: 1000 mm, d_punching: 200 mm}, expect: 960 mm}]
  u1_whole:
    title: Control perimeter
    clause: 6.4.2
    symbol: u
    unit: mm
    internal: true
    cases:
      - when: not column_round and head_reach < 2 * head_depth
        title: outside a small rectangular head
        clause: 6.4.2(8)
        formula: u_shortest_punching * min(2 * pi * r_control_head / u_closed_punching, 1)
      - {title: outside a head or drop panel, clause: 6.4.2(8) to (11), formula: u_shortest_punching}
    examples:
      - {given: {column_1: 1000 mm, column_2: 1000 mm, d_punching: 200 mm, head_reach: 300 mm, head_depth: 200 mm}, expect: 6031.9 mm}
  u1:
    title: Effective control perimeter
    clause: 6.4.2
    symbol: u_1
    unit: mm
    formula: >-
      u_shortest_punching * blade_kept * (perimeter_kept if perimeter_reduced else 1) if column_is_blade
      else (u1_whole if given(head_depth) else u_shortest_punching) * perimeter_kept if perimeter_reduced
      else u1_whole if given(head_depth) else u_shortest_punching
    examples:
      - {given: {u_shortest_punching: 4000 mm, lost_near: 0.1, top_punching: true, column_is_blade: false}, expect: 3600 mm}
      - {given: *blade, expect: 4513.3 mm}
  face_is_checked:
    title: Crushing is checked at this face
    clause: 6.4.5(3)
    note: For a group or a head, it is checked at the columns themselves.
    symbol: face
    type: boolean
    internal: true
    formula: not column_group and not given(head_depth)
    examples: [{given: {column_group: true}, expect: false}]
  u0_edge:
    title: Perimeter at the face of an edge column
    clause: 6.4.5(3)
    symbol: u_{0,edge}
    unit: mm
    cases:
      - when: edge_unknown
        title: turned the less favourable way
        formula: min(column_1, column_2) + min(3 * d_punching, column_1 + column_2)
      - formula: column_side_2 + min(3 * d_punching, 2 * column_side_1)
    examples:
      - {given: &corner {column_1: 300 mm, column_2: 400 mm, edge_1: 50 mm, edge_2: 0 mm, d_punching: 200 mm}, expect: 1000 mm}
      - {given: {<<: *corner, edge_unknown: true}, expect: 900 mm}
  u0_corner:
    title: Perimeter at the face of a corner column
    clause: 6.4.5(3)
    symbol: u_{0,corner}
    unit: mm
    formula: min(3 * d_punching, column_side_1 + column_side_2)
    examples: [{given: *corner, expect: 600 mm}]
  u0_whole:
    title: Perimeter at the column's face
    clause: 6.4.5(3)
    symbol: u_0
    unit: mm
    cases:
      - {when: at_wall, title: the faces that count, formula: edge_outline}
      - {when: corner_weight == 1, title: corner column, formula: u0_corner}
      - {when: edge_weight == 1 and corner_weight == 0, title: edge column, formula: u0_edge}
      - {when: edge_weight == 0, title: interior column, formula: column_outline}
      - title: between these
        formula: column_outline + edge_weight * (u0_edge - column_outline) + corner_weight * (u0_corner - u0_edge)
    examples:
      - {given: *corner, expect: 600 mm}
      - {given: {<<: *corner, edge_2: 2 m}, expect: 1000 mm}
      - {given: {<<: *corner, edge_weight: 0.5, corner_weight: 0}, expect: 1200 mm}
  u0:
    title: Effective perimeter at the column's face
    clause: 6.4.5(3)
    symbol: u_{0,eff}
    unit: mm
    formula: u0_whole * max(1 - lost_u0_near, 0.001) if given(lost_u0_near) else u0_whole
    examples: [{given: {u0_whole: 2000 mm, lost_u0_near: 0.25}, expect: 1500 mm}]
