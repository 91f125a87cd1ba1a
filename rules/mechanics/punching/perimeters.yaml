format: 1
title: Perimeters around a loaded area
source: <code>
scope: support
bookkeeping: [perimeter_reduced, perimeter_kept_face, column_at_corner, column_at_edge, column_outline,
  u_shortest_punching]
steps:
  Control perimeter: [u_closed_punching, u_edge_punching, u_corner_punching, u_shortest_punching, perimeter_kept]
  Eccentricity factor: [column_side_1, column_side_2]
rules:
  edge_1: {title: From the column's face to the free edge, symbol: l_1, unit: mm, input: point}
  edge_2: {title: From the column's face to the second free edge, symbol: l_2, unit: mm, input: point}
  edge_unknown: {title: Either side may face the free edge, symbol: either side, type: boolean, input: point, default: false}
  # Measured where the shape is not one of the textbook's. A perimeter grows by its angle times its distance.
  loaded_outline: {title: Outline of the loaded area as measured, symbol: "u_{area}", unit: mm, input: point, internal: true}
  edge_outline: {title: "Perimeter to the free edge, at the face", symbol: "u_{edge,0}", unit: mm, input: point, internal: true}
  edge_angle: {title: Angle through which the perimeter to the edge turns, symbol: "θ_{edge}", unit: deg, input: point, default: 180 deg, internal: true}
  edge_skew: {title: Angle from axis 1 to the edge's inward normal, symbol: "α_{edge}", unit: deg, input: point, internal: true}
  corner_outline: {title: "Perimeter to both free edges, at the face", symbol: "u_{corner,0}", unit: mm, input: point, internal: true}
  corner_angle: {title: Angle between the free edges, symbol: "θ_{corner}", unit: deg, input: point, default: 90 deg, internal: true}
  opening_along: {title: Length of the opening towards the column, symbol: "l_{1,o}", unit: mm, input: argument}
  opening_across: {title: Width of the opening as the column sees it, symbol: "l_{2,o}", unit: mm, input: argument}
  lost_near:
    title: Share of the control perimeter that faces an opening or lies outside the slab
    clause: <punching_openings>
    symbol: η_{lost}
    for: [face]
    input: point
  shared_near:
    title: Share of the control perimeter that belongs to neighbouring columns
    internal: true
    source: geometry
    basis: derived
    symbol: η_{shared}
    for: [face]
    input: point
  lost_u0_near:
    title: Share of the column's face that has an opening within d
    basis: inferred
    note: The code reduces only the control perimeter.
    symbol: η_{lost,0}
    input: point
  a_basic_near:
    title: Distance of the basic control perimeter from the column's face
    clause: <control_perimeter>
    symbol: a_{u1}
    unit: mm
    for: [face]
    formula: k_control * d_face_near
    examples: [{given: {d_near: 164 mm, k_control: 2}, expect: 328 mm}]
  column_outline:
    title: Outline of the loaded area
    source: geometry
    basis: derived
    symbol: u_{col}
    unit: mm
    formula: loaded_outline if given(loaded_outline) else pi * column_1 if column_round else 2 * (column_1 + column_2)
    examples: [{given: {column_1: 300 mm, column_2: 400 mm}, expect: 1400 mm}]
  u_closed_punching:
    title: Perimeter all round the column
    clause: <control_perimeter>
    symbol: u_{closed}
    unit: mm
    formula: column_outline + 2 * pi * a_punching
    examples:
      - {given: {column_1: 500 mm, column_2: 500 mm, a_punching: 328 mm}, expect: 4061 mm, source: JRC worked examples}
      - {given: {column_round: true, column_1: 400 mm, a_punching: 300 mm}, expect: 3141.6 mm}
  u_edge_punching:
    title: Perimeter that ends at the free edge
    clause: <control_perimeter>
    symbol: u_{edge}
    unit: mm
    formula: >-
      edge_outline + edge_angle / 1[rad] * a_punching if given(edge_outline)
      else 2 * edge_1 + column_1 + pi * (column_1 / 2 + a_punching) if column_round
      else 2 * (edge_1 + column_1) + column_2 + pi * a_punching
    examples:
      - {given: &corner {column_1: 300 mm, column_2: 400 mm, edge_1: 50 mm, edge_2: 0 mm, a_punching: 400 mm}, expect: 2356.6 mm}
      - {given: {edge_outline: 1100 mm, a_punching: 400 mm}, expect: 2356.6 mm}
  u_corner_punching:
    title: Perimeter that ends at both free edges
    clause: <control_perimeter>
    symbol: u_{corner}
    unit: mm
    formula: >-
      corner_outline + corner_angle / 1[rad] * a_punching if given(corner_outline)
      else edge_1 + edge_2 + column_1 + pi / 2 * (column_1 / 2 + a_punching) if column_round
      else edge_1 + column_1 + edge_2 + column_2 + pi / 2 * a_punching
    examples:
      - {given: *corner, expect: 1378.3 mm}
      - {given: {corner_outline: 900 mm, corner_angle: 60 deg, a_punching: 300 mm}, expect: 1214.2 mm}
  u_shortest_punching:
    title: Shortest control perimeter
    clause: <control_perimeter>
    symbol: u
    unit: mm
    formula: >-
      u_edge_punching if at_wall else min(u_closed_punching, u_edge_punching, u_corner_punching) if given(edge_2)
      else min(u_closed_punching, u_edge_punching) if given(edge_1) else u_closed_punching
    examples: [{given: *corner, expect: 1378.3 mm}]
  edges_reached:
    title: Number of free edges at which the control perimeter ends
    clause: <control_perimeter>
    symbol: n_{edges}
    formula: >-
      2 if given(edge_2) and u_corner_punching <= u_shortest_punching
      else 1 if given(edge_1) and u_edge_punching <= u_shortest_punching else 0
    examples: [{given: *corner, expect: 2}, {given: {<<: *corner, edge_2: 2 m}, expect: 1}]
  column_at_corner:
    title: The column counts as a corner column
    clause: <control_perimeter>
    symbol: corner
    type: boolean
    formula: position == "corner" or edges_reached == 2
    examples: [{given: *corner, expect: true}]
  column_at_edge:
    title: The column counts as an edge column
    clause: <control_perimeter>
    symbol: edge
    type: boolean
    formula: position == "edge" or edges_reached == 1
    examples: [{given: {<<: *corner, edge_2: 2 m}, expect: true}]
  perimeter_reduced:
    title: Part of the control perimeter may not count
    source: geometry
    basis: derived
    symbol: reduced
    type: boolean
    formula: given(lost_near[top]) or given(shared_near[top])
    examples: [{expect: false}]
  perimeter_kept:
    title: Share of the control perimeter that counts
    clause: <punching_openings>
    symbol: η_{u}
    formula: perimeter_kept_face[top] if top_punching else perimeter_kept_face[bottom]
    requires:
      - that: min(perimeter_kept_face, over=face) > 0
        otherwise: openings, edges and neighbours leave nothing of the control perimeter. Check the column's `at` and the openings
    examples: [{given: {lost_near: 0.1, shared_near: 0.2, top_punching: true}, expect: 0.7}]
  perimeter_kept_face:
    title: Share that counts of this face's control perimeter
    clause: <punching_openings>
    symbol: η_{u}
    for: [face]
    internal: true
    formula: 1 - either(lost_near, 0) - either(shared_near, 0)
    examples: [{given: {lost_near: 0.1}, expect: 0.9}]
  perimeter_unshared:
    title: The column has its control perimeter to itself
    source: geometry
    basis: derived
    internal: true
    applies: given(shared_near[top])
    condition: max(shared_near, over=face) == 0
    outcome: note
    otherwise: its control perimeter overlaps a neighbour's, or nearly, so its whole force acts on its share alone
    examples: [{given: {shared_near: 0.2}, expect: false}]
  opening_is_no_edge:
    title: Openings leave an interior column most of its control perimeter
    source: platecheck
    basis: inferred
    internal: true
    applies: given(lost_near[top]) and not given(edge_1) and plain_column and not footing
    condition: max(lost_near, over=face) < 0.4
    outcome: warning
    otherwise: >-
      an interior column loses 40 % or more of its control perimeter. If it stands at the edge of a large opening,
      state `position: edge`, which has a higher β
    examples: [{given: {lost_near: 0.45}, expect: false}]
  column_side_1:
    title: Side of the column across the free edge
    source: geometry
    basis: inferred
    note: A round column counts as the square of equal perimeter, and a skew one as lying between its two square positions.
    symbol: c_{1,eq}
    unit: mm
    formula: >-
      pi / 4 * column_1 if column_round
      else column_1 * cos(edge_skew)**2 + column_2 * sin(edge_skew)**2 if given(edge_skew) else column_1
    examples:
      - {given: {column_round: true, column_1: 400 mm}, expect: 314.16 mm}
      - {given: {column_1: 400 mm, column_2: 800 mm, edge_skew: 30 deg}, expect: 500 mm}
  column_side_2:
    title: Side of the column along the free edge
    source: geometry
    basis: inferred
    symbol: c_{2,eq}
    unit: mm
    formula: column_side_1 if column_round else column_1 + column_2 - column_side_1 if given(edge_skew) else column_2
    examples: [{given: {column_round: true, column_1: 400 mm}, expect: 314.16 mm}]
