format: 1
title: Eccentricity in punching
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
scope: support
bookkeeping: [beta_near_edge, beta_moments]
steps:
  Eccentricity factor: [e_b_across, e_b_along, beta_closed, beta]
rules:
  beta_interior: {title: Approximate βe of an interior column, clause: &table "8.4.2(6), Table 8.3", symbol: "β_{int}", parameter: true, value: 1.15}
  beta_edge: {title: Approximate βe of an edge column, clause: *table, symbol: "β_{edge}", parameter: true, value: 1.4}
  beta_corner: {title: Approximate βe of a corner column, clause: *table, symbol: "β_{corner}", parameter: true, value: 1.5}
  beta_wall_end: {title: βe at the end of a wall, clause: *table, symbol: "β_{end}", parameter: true, value: 1.4}
  beta_wall_corner: {title: βe at the corner of a wall, clause: *table, symbol: "β_{wall}", parameter: true, value: 1.2}
  e_b_across:
    title: Eccentricity from the perimeter's centroid, across the edge
    clause: *table
    symbol: e_{b,x}
    internal: true
    unit: mm
    formula: e_across_edge - (centroid_1_near[top] if top_punching else centroid_1_near[bottom])
    examples: [{given: &edge {top_punching: true, e_1_punching: 200 mm, e_2_punching: -40 mm, centroid_1_near: 100 mm, centroid_2_near: 0 mm, column_1: 400 mm, column_2: 300 mm, edge_1: 0 mm, edge_2: 100 mm, d_punching: 200 mm}, expect: 100 mm}]
  e_b_along:
    title: Eccentricity from the perimeter's centroid, along the edge
    clause: *table
    symbol: e_{b,y}
    internal: true
    unit: mm
    formula: e_along_edge - (centroid_2_near[top] if top_punching else centroid_2_near[bottom])
    examples: [{given: *edge, expect: -40 mm}]
  beta_closed:
    title: βe of an interior column
    clause: *table
    symbol: β_{e,int}
    note: &widths The root is bb, the geometric mean of the control perimeter's overall widths.
    formula: 1 + 1.1 * sqrt(e_1_punching**2 + e_2_punching**2) / sqrt((column_1 + 2 * a_punching) * (column_2 + 2 * a_punching))
    examples: [{given: {column_1: 300 mm, column_2: 300 mm, d_punching: 200 mm, e_1_punching: 30 mm, e_2_punching: 40 mm}, expect: 1.11}]
  beta_to_edge:
    title: βe of an edge column
    clause: *table
    symbol: β_{e,edge}
    internal: true
    note: *widths
    formula: >-
      1 + 1.1 * (0.5 * abs(e_b_across(edges_reached=1)) + abs(e_b_along(edges_reached=1)))
      / sqrt((column_side_1 + edge_1 + a_punching) * (column_side_2 + 2 * a_punching))
    examples: [{given: *edge, expect: 1.198}]
  beta_to_corner:
    title: βe of a corner column
    clause: *table
    symbol: β_{e,corner}
    internal: true
    note: *widths
    formula: >-
      1 + 1.1 * 0.27 * (abs(e_b_across(edges_reached=2)) + abs(e_b_along(edges_reached=2)))
      / sqrt((column_side_1 + edge_1 + a_punching) * (column_side_2 + edge_2 + a_punching))
    examples: [{given: *edge, expect: 1.0832}]
  beta_near_edge:
    title: βe from the moments, leaving a second free edge aside
    clause: *table
    symbol: β_e
    internal: true
    cases:
      - {when: edge_onset == 0, title: no free edge counts, formula: beta_closed}
      - {when: edge_onset == 1, title: at a free edge, formula: beta_to_edge}
      - {title: near a free edge, formula: beta_closed + edge_onset * (beta_to_edge - beta_closed)}
    examples: [{given: {edge_onset: 0.25, beta_closed: 1.1, beta_to_edge: 1.9}, expect: 1.3}]
  beta_moments:
    title: βe from the column's moments
    clause: *table
    symbol: β_e
    internal: true
    cases:
      - {when: corner_onset == 0, title: no second free edge counts, formula: beta_near_edge}
      - {when: corner_onset == 1, title: at a corner, formula: beta_to_corner}
      - {title: near a corner, formula: beta_near_edge + corner_onset * (beta_to_corner - beta_near_edge)}
    examples: [{given: {corner_onset: 0.5, beta_near_edge: 1.2, beta_to_corner: 1.6}, expect: 1.4}]
  beta:
    title: Factor for the concentration of the shear force
    clause: *table
    symbol: β_e
    cases:
      - {when: given(beta_given), title: as specified, formula: beta_given}
      - {when: position == "wall end", title: the end of a wall, formula: beta_wall_end}
      - {when: position == "wall corner", title: the corner of a wall, formula: beta_wall_corner}
      - {when: given(column_moment_1), title: from the column's moments, formula: "max(beta_moments, 1.05)"}
      - {when: position == "corner" or corner_onset == 1, title: corner column, formula: beta_corner}
      - {when: 'corner_onset == 0 and (position == "edge" or edge_onset == 1)', title: edge column, formula: beta_edge}
      - {when: corner_onset == 0 and edge_onset == 0, title: interior column, formula: beta_interior}
      - title: between these
        formula: >-
          corner_onset * beta_corner
          + (1 - corner_onset) * (beta_edge if position == "edge" else beta_interior + edge_onset * (beta_edge - beta_interior))
    examples:
      - {given: {position: edge}, expect: 1.4}
      - {given: {column_moment_1: 0 kNm, beta_moments: 1}, expect: 1.05}
      - {given: {corner_onset: 0, edge_onset: 0.4}, expect: 1.25}
  beta_conditions_not_checked:
    title: Conditions for the approximate βe in punching
    clause: *table
    applies: not given(beta_given) and not given(column_moment_1) and not at_wall
    not_checked: >-
      the structure must be braced, the load distributed, and adjacent spans within 25 %; else give the columns' moments
