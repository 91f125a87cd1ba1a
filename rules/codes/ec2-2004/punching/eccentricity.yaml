format: 1
title: Eccentricity in punching
source: EN 1992-1-1:2004
scope: support
bookkeeping: [column_ratio, beta_reduced, beta_to_edge, beta_to_corner, beta_near_edge, beta_moments]
steps:
  Eccentricity factor: [column_ratio, k_moment_punching, w_closed_punching, beta_one_axis, beta_other_axis, beta_closed,
    u1_reduced, beta]
rules:
  beta_interior: {title: Simplified β of an interior column, clause: &figure "6.4.3(6), Figure 6.21N", symbol: "β_{int}", national: true, value: 1.15}
  beta_edge: {title: Simplified β of an edge column, clause: *figure, symbol: "β_{edge}", national: true, value: 1.4}
  beta_corner: {title: Simplified β of a corner column, clause: *figure, symbol: "β_{corner}", national: true, value: 1.5}
  # This edition has no values for walls.
  beta_wall_end: {title: β at the end of a wall, source: &later "EN 1992-1-1:2023", clause: Table 8.3, basis: second-hand, symbol: "β_{end}", parameter: true, value: 1.4}
  beta_wall_corner: {title: β at the corner of a wall, source: *later, clause: Table 8.3, basis: second-hand, symbol: "β_{wall}", parameter: true, value: 1.2}
  column_ratio:
    title: Ratio of the column's sides
    clause: 6.4.3(3)
    symbol: c_1/c_2
    formula: column_1 / column_2
    examples: [{given: {column_1: 600 mm, column_2: 400 mm}, expect: 1.5}]
  k_moment_punching:
    title: Share of the moment that shear carries
    clause: 6.4.3(3), Table 6.1
    symbol: k_M
    table:
      rows: {by: column_ratio, at: [0.5, 1.0, 2.0, 3.0], between: linear, below: hold, above: hold}
      values: [0.45, 0.60, 0.70, 0.80]
    examples: [{given: {column_ratio: 1.5}, expect: 0.65}]
  w_closed_punching:
    title: Modulus of the closed perimeter
    clause: 6.4.3(3), Expression (6.41)
    symbol: W
    unit: m²
    note: Written for the distance a, which is 2d except on a footing.
    formula: >-
      column_1**2 / 2 + column_1 * column_2 + 2 * column_2 * a_punching + 4 * a_punching**2 + pi * a_punching * column_1
    examples: [{given: &column {column_1: 600 mm, column_2: 400 mm, d_punching: 200 mm}, expect: 2.13398 m²}]
  beta_one_axis:
    title: β of an interior column for the moment along one axis
    clause: 6.4.3(3), Expression (6.39), and 6.4.4(2), Expression (6.51)
    symbol: β_1
    formula: 1 + k_moment_punching * abs(e_1_punching) * u_closed_punching / w_closed_punching
    examples: [{given: {<<: *column, e_1_punching: 100 mm}, expect: 1.13747}]
  beta_other_axis:
    title: β of an interior column for the moment along the other axis
    clause: 6.4.3(3)
    symbol: β_2
    formula: beta_one_axis(column_1=column_2, column_2=column_1, e_1_punching=e_2_punching)
    examples: [{given: {column_1: 400 mm, column_2: 600 mm, d_punching: 200 mm, e_2_punching: 100 mm}, expect: 1.13747}]
  beta_closed:
    title: β of an interior column
    clause: 6.4.3(3)
    symbol: β_{M}
    note: With two moments, β is not taken less than for either alone.
    cases:
      - when: column_round
        clause: 6.4.3(3), Expression (6.42)
        formula: 1 + 0.6 * pi * sqrt(e_1_punching**2 + e_2_punching**2) / (column_1 + 2 * a_punching)
      - {when: "e_2_punching == 0", title: one moment, formula: beta_one_axis}
      - {when: "e_1_punching == 0", title: one moment, formula: beta_other_axis}
      - title: two moments
        clause: 6.4.3(3), Expression (6.43)
        formula: >-
          max(1 + 1.8 * sqrt((e_1_punching / (column_2 + 2 * a_punching))**2 + (e_2_punching / (column_1 + 2 * a_punching))**2),
          beta_one_axis, beta_other_axis)
    examples:
      - {given: {<<: *column, e_1_punching: 36 mm, e_2_punching: 56 mm}, expect: 1.09}
      - {given: {<<: *column, column_round: true, e_1_punching: 30 mm, e_2_punching: 40 mm}, expect: 1.06732}
  overhang_counted:
    title: Length that overhangs add to the reduced perimeter
    source: platecheck
    basis: inferred
    note: Figure 6.20 shows columns at the edge. An overhang counts only as far as it exceeds 1.5 d.
    symbol: Δu
    unit: mm
    internal: true
    formula: >-
      max(edge_1 - 1.5 * d_punching, 0) + max(edge_2 - 1.5 * d_punching, 0) if given(edge_2) and edges_reached == 2
      else 2 * max(edge_1 - 1.5 * d_punching, 0) if given(edge_1) else 0
    examples: [{given: {d_punching: 200 mm, edges_reached: 1, edge_1: 500 mm}, expect: 400 mm}]
  u1_reduced:
    title: Reduced basic control perimeter
    clause: 6.4.3(4) and (5), Figure 6.20
    symbol: u_{1*}
    unit: mm
    formula: >-
      min(1.5 * d_punching, column_side_1 / 2) + min(1.5 * d_punching, column_side_2 / 2) + corner_angle / 1[rad] * a_punching
      if edges_reached == 2
      else column_side_2 + 2 * min(1.5 * d_punching, column_side_1 / 2) + edge_angle / 1[rad] * a_punching
    examples:
      - {given: {<<: *column, edges_reached: 1}, expect: 2256.6 mm}
      - {given: {<<: *column, edges_reached: 2}, expect: 1128.3 mm}
  beta_reduced:
    title: Ratio of the control perimeter to the reduced one
    clause: 6.4.3(4) and (5)
    symbol: β_{*}
    internal: true
    cases:
      - {when: overhang_counted == 0, formula: "max(u_shortest_punching / u1_reduced, 1)"}
      - {title: with a long overhang, formula: "max(u_shortest_punching / (u1_reduced + overhang_counted), 1)"}
    examples: [{given: {u_shortest_punching: 3 m, u1_reduced: 2 m, overhang_counted: 400 mm}, expect: 1.25}]
  beta_inward:
    title: β of an edge or corner column whose force acts towards the interior
    clause: 6.4.3(4), Expression (6.44)
    symbol: β_{in}
    cases:
      - {when: edges_reached == 2, clause: "6.4.3(5), Expression (6.46)", formula: beta_reduced}
      - formula: >-
          beta_reduced + k_moment_punching(column_ratio=column_side_1 / (2 * column_side_2))
          * u_shortest_punching / (w_2_near[top] if top_punching else w_2_near[bottom]) * abs(e_along_edge)
    examples:
      - given: {<<: *column, edge_1: 0 mm, top_punching: true, w_2_near: 1 m², e_2_punching: 100 mm}
        expect: 1.41586
  beta_centroid:
    title: β about the centroid of a perimeter that ends at free edges
    clause: 6.4.3(4) and (5), Expression (6.39)
    basis: inferred
    note: The terms of both axes are added.
    symbol: β_{out}
    for: [face]
    formula: >-
      1 + u_shortest_punching * (
      k_moment_punching(column_ratio=column_side_1 / column_side_2) * abs(e_across_edge - centroid_1_near) / w_1_near
      + k_moment_punching(column_ratio=column_side_2 / column_side_1) * abs(e_along_edge - centroid_2_near) / w_2_near)
    examples:
      - given: {column_1: 400 mm, column_2: 400 mm, u_shortest_punching: 2 m, e_1_punching: -100 mm, e_2_punching: 0 mm,
                centroid_1_near: 300 mm, centroid_2_near: 0 mm, w_1_near: 0.5 m², w_2_near: 1 m²}
        expect: 1.96
  beta_outward_share:
    title: Share to which β about the centroid counts
    internal: true
    source: platecheck
    basis: inferred
    note: >-
      It is whole from an eccentricity towards a free edge of a twentieth of the column's side, so that a trace of moment
      changes β by a trace, and from overhangs of 2.5 d on every free side.
    symbol: t_{out}
    formula: >-
      min(max(-e_inwards / (0.05 * min(column_1, column_2)), 0,
      (min(edge_1, edge_2) if given(edge_2) and edges_reached == 2 else either(edge_1, 0)) / d_punching - 1.5), 1)
    examples: [{given: {e_inwards: -5 mm, d_punching: 200 mm, column_1: 400 mm, column_2: 400 mm}, expect: 0.25}]
  beta_open:
    title: β of an edge or corner column
    clause: 6.4.3(4) and (5)
    symbol: β_{M}
    cases:
      - {when: beta_outward_share == 0, title: towards the interior, formula: beta_inward}
      - title: towards a free edge, or with a long overhang
        formula: beta_inward + beta_outward_share * max((beta_centroid[top] if top_punching else beta_centroid[bottom]) - beta_inward, 0)
    requires:
      - that: not footing
        otherwise: moments at the edge of a footing are not covered (6.4.4(2)). State `beta`
    examples:
      - given: &inward {edges_reached: 2, top_punching: true, column_1: 400 mm, column_2: 400 mm, e_1_punching: 5 mm,
                        e_2_punching: 5 mm, d_punching: 200 mm, beta_inward: 1.3, beta_centroid: 2}
        expect: 1.3
      - {given: {<<: *inward, e_2_punching: -50 mm}, expect: 2}
  beta_to_edge:
    title: β on the perimeter that ends at one free edge
    clause: 6.4.3(4)
    symbol: β_{M,edge}
    internal: true
    formula: beta_open(edges_reached=1, u_shortest_punching=u_edge_punching)
    examples: [{given: {e_1_punching: 5 mm, u_edge_punching: 2 m, beta_inward: 1.3, beta_centroid: 2, beta_outward_share: 0, top_punching: true}, expect: 1.3}]
  beta_to_corner:
    title: β on the perimeter that ends at both free edges
    clause: 6.4.3(5)
    symbol: β_{M,corner}
    internal: true
    formula: beta_open(edges_reached=2, u_shortest_punching=u_corner_punching)
    examples: [{given: {<<: *inward, u_corner_punching: 1 m}, expect: 1.3}]
  beta_near_edge:
    title: β from the moments, with the nearest free edge
    clause: 6.4.3(3) and (4)
    symbol: β_{M}
    internal: true
    cases:
      - {when: edge_nearness == 0, title: no free edge counts, formula: beta_closed}
      - {when: edge_nearness == 1, title: at a free edge, formula: beta_to_edge}
      - {title: near a free edge, formula: beta_closed + edge_nearness * (beta_to_edge - beta_closed)}
    examples: [{given: {edge_nearness: 0.25, beta_closed: 1.1, beta_to_edge: 1.9}, expect: 1.3}]
  beta_moments:
    title: β from the column's moments
    clause: 6.4.3(3) to (5)
    symbol: β_{M}
    internal: true
    cases:
      - {when: corner_nearness == 0, title: no second free edge counts, formula: beta_near_edge}
      - {when: corner_nearness == 1, title: at a corner, formula: beta_to_corner}
      - {title: near a corner, formula: beta_near_edge + corner_nearness * (beta_to_corner - beta_to_edge)}
    examples: [{given: {corner_nearness: 0.5, beta_near_edge: 1.2, beta_to_edge: 1.2, beta_to_corner: 1.6}, expect: 1.4}]
  beta:
    title: Eccentricity factor
    clause: 6.4.3(3)
    symbol: β
    cases:
      - {when: given(beta_given), title: as specified, formula: beta_given}
      - {when: position == "wall end", title: the end of a wall, formula: beta_wall_end}
      - {when: position == "wall corner", title: the corner of a wall, formula: beta_wall_corner}
      - {when: given(column_moment_1), title: from the column's moments, formula: beta_moments}
      - {when: corner_weight == 1, clause: *figure, formula: beta_corner}
      - {when: edge_weight == 1 and corner_weight == 0, clause: *figure, formula: beta_edge}
      - {when: edge_weight == 0, clause: *figure, formula: beta_interior}
      - title: between these
        clause: *figure
        formula: beta_interior + edge_weight * (beta_edge - beta_interior) + corner_weight * (beta_corner - beta_edge)
    examples: [{given: {position: edge}, expect: 1.4}, {given: {beta_given: 1.25}, expect: 1.25}]
  beta_conditions_not_checked:
    title: Conditions for the simplified β in punching
    clause: 6.4.3(6)
    applies: not given(beta_given) and not given(column_moment_1) and not at_wall
    not_checked: >-
      stability must not rest on frame action, and adjacent spans may differ by 25 % at most; else give the columns' moments
