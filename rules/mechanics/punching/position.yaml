format: 1
title: How far a column counts as one at an edge or corner
source: <code>
scope: support
bookkeeping: [edge_weight, corner_weight, w_1_near, w_2_near, centroid_1_near, centroid_2_near, beta_given]
steps:
  Eccentricity factor: [e_1_punching, e_2_punching, e_across_edge, e_along_edge, e_inwards]
rules:
  column_moment_1: {title: Moment that moves the column's upward force along axis 1, symbol: M_1, unit: kNm, input: forces}
  column_moment_2: {title: Moment that moves the column's upward force along axis 2, symbol: M_2, unit: kNm, input: forces}
  beta_given: {title: Eccentricity factor as specified, symbol: "β_{spec}", input: point}
  corner_skew_1: {title: Angle from axis 1 to the first edge's inward normal, symbol: α_1, unit: deg, input: point, internal: true}
  corner_skew_2: {title: Angle from axis 1 to the second edge's inward normal, symbol: α_2, unit: deg, input: point, internal: true}
  # Measured on the perimeters that end at one free edge and at two: across the edge (1) and along it (2).
  w_1_edge: {title: "Modulus of the edge perimeter about its centroid, across the edge", symbol: "W_{1,edge}", unit: m², for: [face], input: point, internal: true}
  centroid_1_edge: {title: "From the column's centre to the edge perimeter's centroid, across the edge", symbol: "e_{0,1,edge}", unit: mm, for: [face], input: point, internal: true}
  w_2_edge: {title: "Modulus of the edge perimeter about its centroid, along the edge", symbol: "W_{2,edge}", unit: m², for: [face], input: point, internal: true}
  centroid_2_edge: {title: "From the column's centre to the edge perimeter's centroid, along the edge", symbol: "e_{0,2,edge}", unit: mm, for: [face], input: point, internal: true}
  w_1_corner: {title: "Modulus of the corner perimeter about its centroid, across the edge", symbol: "W_{1,corner}", unit: m², for: [face], input: point, internal: true}
  centroid_1_corner: {title: "From the column's centre to the corner perimeter's centroid, across the edge", symbol: "e_{0,1,corner}", unit: mm, for: [face], input: point, internal: true}
  w_2_corner: {title: "Modulus of the corner perimeter about its centroid, along the edge", symbol: "W_{2,corner}", unit: m², for: [face], input: point, internal: true}
  centroid_2_corner: {title: "From the column's centre to the corner perimeter's centroid, along the edge", symbol: "e_{0,2,corner}", unit: mm, for: [face], input: point, internal: true}
  w_1_near:
    title: Modulus of the perimeter about its centroid, across the edge
    source: geometry
    basis: derived
    symbol: W_{1}
    unit: m²
    for: [face]
    formula: w_1_corner if edges_reached == 2 else w_1_edge
    examples: [{given: {edges_reached: 1, w_1_edge: 2 m²}, expect: 2 m²}]
  w_2_near:
    title: Modulus of the perimeter about its centroid, along the edge
    source: geometry
    basis: derived
    symbol: W_{2}
    unit: m²
    for: [face]
    formula: w_2_corner if edges_reached == 2 else w_2_edge
    examples: [{given: {edges_reached: 1, w_2_edge: 2 m²}, expect: 2 m²}]
  centroid_1_near:
    title: From the column's centre to the perimeter's centroid, across the edge
    source: geometry
    basis: derived
    symbol: e_{0,1}
    unit: mm
    for: [face]
    formula: centroid_1_corner if edges_reached == 2 else centroid_1_edge
    examples: [{given: {edges_reached: 1, centroid_1_edge: 2 mm}, expect: 2 mm}]
  centroid_2_near:
    title: From the column's centre to the perimeter's centroid, along the edge
    source: geometry
    basis: derived
    symbol: e_{0,2}
    unit: mm
    for: [face]
    formula: centroid_2_corner if edges_reached == 2 else centroid_2_edge
    examples: [{given: {edges_reached: 1, centroid_2_edge: 2 mm}, expect: 2 mm}]
  e_1_punching:
    title: Eccentricity along axis 1
    source: equilibrium
    basis: derived
    symbol: e_1
    unit: mm
    safe_at_zero: true
    formula: column_moment_1 / force_net_punching * (1 if column_force_up >= 0 else -1)
    examples: [{given: {column_moment_1: 30 kNm, reaction: -300 kN}, expect: -100 mm}]
  e_2_punching:
    title: Eccentricity along axis 2
    source: equilibrium
    basis: derived
    symbol: e_2
    unit: mm
    safe_at_zero: true
    formula: column_moment_2 / force_net_punching * (1 if column_force_up >= 0 else -1)
    examples: [{given: {column_moment_2: 30 kNm, reaction: 300 kN}, expect: 100 mm}]
  e_across_edge:
    title: Eccentricity away from the free edge
    internal: true
    source: geometry
    basis: derived
    symbol: e_{perp}
    unit: mm
    formula: e_1_punching * cos(edge_skew) + e_2_punching * sin(edge_skew) if given(edge_skew) else e_1_punching
    examples: [{given: &skew {e_1_punching: 100 mm, e_2_punching: 0 mm, edge_skew: 30 deg}, expect: 86.6 mm}]
  e_along_edge:
    title: Eccentricity along the free edge
    internal: true
    source: geometry
    basis: derived
    symbol: e_{par}
    unit: mm
    formula: e_2_punching * cos(edge_skew) - e_1_punching * sin(edge_skew) if given(edge_skew) else e_2_punching
    examples: [{given: *skew, expect: -50 mm}]
  e_inwards:
    title: Least eccentricity away from the edges that the perimeter ends at
    internal: true
    source: geometry
    basis: derived
    symbol: e_{in}
    unit: mm
    formula: >-
      e_across_edge if edges_reached < 2
      else min(e_1_punching * cos(corner_skew_1) + e_2_punching * sin(corner_skew_1),
      e_1_punching * cos(corner_skew_2) + e_2_punching * sin(corner_skew_2)) if given(corner_skew_1)
      else min(e_1_punching, e_2_punching)
    examples: [{given: {<<: *skew, edges_reached: 2, corner_skew_1: 0 deg, corner_skew_2: 120 deg}, expect: -50 mm}]
  k_near_edge:
    title: Ratio of the perimeters up to which an edge counts in full
    symbol: k_{edge}
    basis: inferred
    source: platecheck
    parameter: true
    value: 0.85
  edge_nearness:
    title: Share to which a free edge counts
    internal: true
    source: platecheck
    basis: inferred
    symbol: t_{edge}
    cases:
      - {when: not given(edge_1), value: 0}
      - {when: u_shortest_punching <= k_near_edge * u_closed_punching, value: 1}
      - title: it fades as the overhang grows
        formula: ((1 - u_shortest_punching / u_closed_punching) / (1 - k_near_edge))**2
    examples: [{given: &near {edge_1: 700 mm, u_edge_punching: 3700 mm, u_closed_punching: 4000 mm}, expect: 0.25}]
  corner_nearness:
    title: Share to which a second free edge counts
    internal: true
    source: platecheck
    basis: inferred
    symbol: t_{corner}
    cases:
      - {when: not given(edge_2), value: 0}
      - when: u_corner_punching <= k_near_edge * min(u_edge_punching, u_closed_punching) and corner_angle <= 130[deg]
        value: 1
      - title: it fades as the overhang grows, and as the corner opens to 135°
        formula: >-
          min((1 - u_shortest_punching / min(u_edge_punching, u_closed_punching)) / (1 - k_near_edge), 1)**2
          * min((135[deg] - corner_angle) / 5[deg], 1)
    examples:
      - {given: {<<: *near, edge_2: 0 mm, u_corner_punching: 2000 mm}, expect: 1}
      - {given: {<<: *near, edge_2: 0 mm, u_corner_punching: 2000 mm, corner_angle: 134 deg}, expect: 0.2}
  edge_weight:
    title: Share to which the column is one at an edge or corner
    internal: true
    source: platecheck
    basis: inferred
    symbol: w_{edge}
    formula: 1 if position in ["edge", "corner"] else edge_nearness
    examples: [{given: *near, expect: 0.25}, {given: {position: edge}, expect: 1}]
  corner_weight:
    title: Share to which the column is one at a corner
    internal: true
    source: platecheck
    basis: inferred
    symbol: w_{corner}
    formula: 1 if position == "corner" else corner_nearness
    examples: [{given: {position: corner}, expect: 1}]
