format: 1
title: Columns, and the slab around them
source: <code>
scope: support
steps:
  Steel ratio at the column: [rho_near]
indices:
  wall_part: {symbol: part, unit: deg, values: [0 deg, 90 deg, 180 deg, 270 deg]}
bookkeeping: [plain_column, at_wall, bars_square, column_force_up, force_punching, rho_face_near, d_face_near]
rules:
  # A column's axis 1 is the nearest to square to its free edge. Both axes point away from the edges.
  position: {title: Position of the column, symbol: position, type: text, input: point, default: interior}
  column_round: {title: The column is round, symbol: round, type: boolean, input: point, default: false}
  column_above: {title: The column stands on the top face, symbol: above, type: boolean, input: point, default: false}
  column_group: {title: The support stands for a group of close columns, symbol: group, type: boolean, input: point, default: false}
  head_depth: {title: Depth of the head or drop panel beyond the slab, symbol: h_H, unit: mm, input: point}
  head_reach: {title: From the column's face to the edge of its head, symbol: l_H, unit: mm, input: point}
  wall_shear: {title: Shear force through this quarter of the perimeter, symbol: V, unit: kN, for: [wall_part], input: forces, internal: true}
  column_1: {title: Width of the column along axis 1, symbol: c_1, unit: mm, input: point}
  column_2: {title: Width of the column along axis 2, symbol: c_2, unit: mm, input: point}
  column_angle: {title: Angle of the column's axis 1 from x, symbol: α_c, unit: deg, input: point}
  column_gap: {title: Clear distance to the next column, symbol: "l_{clear}", unit: mm, input: point}
  reaction: {title: "Force in the column, compression positive", symbol: "N_{Ed}", unit: kN, input: forces}
  m_near: {title: Mean of mx + my around the column, symbol: "m_{x+y}", unit: kNm/m, input: forces}
  n_near: {title: Mean of nx + ny around the column, symbol: "n_{x+y}", unit: kN/m, input: forces}
  shear_near: {title: Shear force that crosses a loop around the column, symbol: "V_{loop}", unit: kN, input: forces}
  d_near: {title: Effective depth at the column, symbol: d, unit: mm, for: [face, direction], input: point}
  as_near: {title: Mean steel at the column, symbol: A_s, unit: mm²/m, for: [face, direction], input: point}
  at_wall:
    title: The support is the end or corner of a wall
    source: geometry
    basis: derived
    symbol: wall
    type: boolean
    formula: position in ["wall end", "wall corner"]
    examples: [{given: {position: wall end}, expect: true}]
  plain_column:
    title: The support is one column
    source: geometry
    basis: derived
    symbol: column
    type: boolean
    internal: true
    formula: not at_wall and not column_group
    examples: [{given: {column_group: true}, expect: false}]
  d_face_near:
    title: Mean effective depth of the face
    clause: <punching_depth>
    symbol: d_{eff}
    unit: mm
    for: [face]
    formula: mean(d_near, over=direction)
    examples: [{given: {"d_near[bottom,1]": 172 mm, "d_near[bottom,2]": 156 mm}, expect: 164 mm, source: JRC worked examples}]
  rho_near:
    title: Steel ratio at the column
    clause: <punching_steel>
    symbol: ρ
    for: [face, direction]
    formula: as_near / d_near
    examples: [{given: {as_near: 1500 mm²/m, d_near: 200 mm}, expect: 0.0075}]
  bars_square:
    title: The face has two directions at right angles
    source: geometry
    basis: derived
    symbol: orthogonal
    type: boolean
    for: [face]
    formula: count(over=direction) == 2 and cos(angle[2] - angle[1]) == 0
    examples: [{expect: true}, {directions: 3, expect: false}]
  rho_face_near:
    title: Mean steel ratio of the face
    clause: <punching_steel>
    symbol: ρ_m
    for: [face]
    cases:
      - {when: bars_square, formula: "sqrt(rho_near[1] * rho_near[2])"}
      - title: skew bars, by the principal values of their ratio, which the code does not cover
        formula: >-
          sqrt(sum(rho_near * rho_near[next] * sin(angle[next] - angle)**2, over=direction)
          / (2 if count(over=direction) == 2 else 1))
    examples:
      - {given: {"rho_near[bottom,1]": 0.009, "rho_near[bottom,2]": 0.004}, expect: 0.006}
      - {given: {rho_near: 0.01, "angle[bottom,2]": 30 deg}, expect: 0.005}
      - {directions: 3, given: {rho_near: 0.004}, expect: 0.006}
  column_force_up:
    title: Upward force of the column on the slab
    source: equilibrium
    basis: derived
    symbol: F_z
    unit: kN
    formula: -reaction if column_above else reaction
    examples: [{given: {reaction: 300 kN, column_above: true}, expect: -300 kN}]
  top_punching:
    title: The top is the tension face
    clause: <punching_steel>
    symbol: top
    type: boolean
    formula: m_near < 0 if given(m_near) and m_near != 0 else column_force_up >= 0
    examples:
      - {given: {reaction: -50 kN}, expect: false}
      - {given: {reaction: 50 kN, m_near: 20 kNm/m}, expect: false}
  d_punching:
    title: Effective depth for punching
    clause: <punching_depth>
    symbol: d
    unit: mm
    formula: d_face_near[top] if top_punching else d_face_near[bottom]
    examples: [{given: {reaction: 1 kN, "d_near[top]": 200 mm, "d_near[bottom]": 210 mm}, expect: 200 mm}]
  force_punching:
    title: Punching force
    clause: <punching_force>
    symbol: V_{Ed}
    unit: kN
    cases:
      - when: at_wall
        title: from the slab's shear, whose parts do not cancel
        formula: sum(abs(wall_shear), over=wall_part)
      - formula: abs(reaction)
    examples:
      - {given: {reaction: -80 kN}, expect: 80 kN}
      - {given: {position: wall end, wall_shear: 30 kN, "wall_shear[4]": -10 kN}, expect: 100 kN}
  column_compressed:
    title: The column is in compression
    source: platecheck
    applies: plain_column
    condition: min(reaction, over=uls) >= 0
    outcome: warning
    otherwise: >-
      a column is in tension. Punching is checked for the reversed force; the anchorage of its bars is not.
      A reaction is positive in compression
    examples: [{given: {reaction: [80 kN, -5 kN]}, expect: false}]
  column_fits_moments:
    title: The moments around the column fit its force
    source: platecheck
    applies: given(m_near) and plain_column
    condition: at_max(m_near * column_force_up, force_punching, over=uls) <= 0
    outcome: warning
    otherwise: >-
      the moments around a column pull the other face than its reaction implies, and punching takes that face's steel.
      Check `stands`, the reaction's sign and `positive_moment`
    examples: [{given: {reaction: 80 kN, m_near: 30 kNm/m}, expect: false}]
  a_loop_near:
    title: Distance from the column's face at which the slab's shear is summed
    internal: true
    source: platecheck
    basis: inferred
    note: Nearer to a support, a mesh's shear forces are unreliable.
    symbol: a_{loop}
    unit: mm
    formula: 2 * min(d_face_near, over=face)
    examples: [{given: {d_near: 200 mm}, expect: 400 mm}]
  k_reaction:
    title: Most by which the shear around a column may exceed its reaction, as a factor
    source: platecheck
    basis: inferred
    symbol: k_{R}
    note: It allows for the error of a mesh's shear forces.
    parameter: true
    value: 1.3
  column_fits_shears:
    title: The reaction accounts for the shear around the column
    source: equilibrium
    basis: derived
    applies: given(shear_near)
    condition: max(abs(shear_near), over=uls) <= k_reaction * max(force_punching, over=uls)
    outcome: not-designable
    otherwise: >-
      the force table brings much more shear to the column than its reaction, so punching does not cover the points
      around it. Check the column's `reaction` and `at`, and whether another support lies within 2d
    examples: [{given: {shear_near: [-600 kN, 100 kN], reaction: [400 kN, 100 kN]}, expect: false}]
  column_alone:
    title: The control perimeter is clear of the next column's
    clause: <control_perimeter>
    basis: inferred
    over: uls
    applies: given(column_gap)
    condition: column_gap >= 2 * a_punching
    outcome: not-designable
    otherwise: >-
      the control perimeter overlaps that of the next column, and cannot be shared out. Declare columns that touch as one,
      and state `edges` where no mesh shows them
    examples: [{given: {column_gap: 700 mm, a_punching: 400 mm}, expect: false}]
