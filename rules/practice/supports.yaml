format: 1
title: Moments and shear at supports
source: <code>
bookkeeping: [support_depth, v_ed_strut]
rules:
  # Moments between the faces of a support
  support_size: {title: "Side of the support, or its diameter", symbol: c, unit: mm, input: point}
  support_round: {title: The support is round, symbol: round, type: boolean, input: point}
  support_side:
    title: Breadth of the support between its faces
    clause: <support_faces>
    symbol: t
    unit: mm
    basis: derived
    note: A round column counts as the square of the same area.
    formula: support_size * sqrt(pi) / 2 if support_round else support_size
    examples:
      - {given: {support_size: 500 mm, support_round: true}, expect: 443.1 mm}
  support_offset: {title: Distance from the centre line of the support, symbol: e, unit: mm, input: point}
  support_relief:
    title: Moment taken off for each unit of the reaction
    clause: <support_relief>
    symbol: ΔM/F
    unit: mm
    basis: derived
    note: The reaction is spread over the support's breadth, which gives t/8 on the centre line and nothing at the faces.
    formula: max(support_side / 2 - abs(support_offset), 0)**2 / (2 * support_side)
    examples:
      - {given: {support_side: 400 mm, support_offset: 0 mm}, expect: 50 mm}
      - {given: {support_side: 400 mm, support_offset: -200 mm}, expect: 0 mm}
  averaging_width:
    title: Width of a column zone that states none
    source: SCIA, Advanced Concept Training, 2D members (2017), averaging strips
    symbol: b_{av}
    unit: mm
    note: The source advises the support's width plus one to two thicknesses.
    formula: support_side + 2 * h
    examples: [{given: {support_side: 500 mm, h: 280 mm}, expect: 1060 mm}]
  support_face_value:
    title: The point's moments are those of a support's faces
    symbol: at face
    type: boolean
    input: point
  support_moment_note:
    title: The point lies outside the supports
    clause: <support_moments>
    applies: given(support_face_value)
    condition: not support_face_value
    outcome: note
    otherwise: between the faces of a support, so designed for the moment at the face, or the reduced one (<support_moments>)
    examples: [{given: {support_face_value: true}, expect: false}]
  support_face_reversed: {title: The other face bends the opposite way, symbol: reversed, type: boolean, input: point}
  support_one_face_governs:
    title: One face of the support has the largest moment of either sign
    clause: <support_faces>
    applies: given(support_face_reversed)
    condition: not support_face_reversed
    outcome: warning
    otherwise: >-
      the support's other face has a moment of the opposite sign, which the points between the faces are not designed for.
      Carry that face's bars through the support
    examples: [{given: {support_face_reversed: true}, expect: false}]

  # One-way shear beside a column that is checked for punching
  punched_distance: {title: Distance from the nearest column that is checked for punching, symbol: a_p, unit: mm, input: point}
  punched_links: {title: Reach of the nearest column's punching links, symbol: "a_{links}", unit: mm, input: point}
  punched_apart: {title: A separate wall or unchecked column is nearer than any checked column, symbol: other support, type: boolean, input: point}
  support_depth:
    title: Effective depth for distances from a support
    clause: <shear_near_supports>
    symbol: d_s
    unit: mm
    formula: min(d_mean, over=face)
    examples: [{given: {"d_mean[top]": 200 mm, "d_mean[bottom]": 210 mm}, expect: 200 mm}]
  punching_zone_note:
    title: The point lies outside the punching zones
    clause: <punching>
    condition: not in_punching_zone
    applies: given(punched_distance)
    outcome: note
    otherwise: shear here is covered by the column's punching check (<punching>), in punching.csv
    examples: [{given: {punched_distance: 0 mm, in_punching_zone: true}, expect: false}]

  # One-way shear beside walls and other columns
  support_shear_moved: {title: The point's shear force is that at d from a support's face, symbol: at d, type: boolean, input: point}
  vx_face_value: {title: Shear force on the x section at the support, symbol: "v_{x,face}", unit: kN/m, input: forces}
  vy_face_value: {title: Shear force on the y section at the support, symbol: "v_{y,face}", unit: kN/m, input: forces}
  v_ed_strut:
    title: Shear force on the struts
    clause: <shear_near_supports>
    symbol: v_{Ed,str}
    unit: kN/m
    formula: max(v_ed, sqrt(vx_face_value**2 + vy_face_value**2)) if given(vx_face_value) else v_ed
    examples: [{given: {v_ed: 40 kN/m, vx_face_value: 30 kN/m, vy_face_value: -40 kN/m}, expect: 50 kN/m}]
  support_shear_note:
    title: The point lies more than d from the supports
    clause: <shear_near_supports>
    applies: given(support_shear_moved)
    condition: not support_shear_moved
    outcome: note
    otherwise: within d of a support, so checked for the shear force at d from the face, and for crushing at the face (<shear_near_supports>)
    examples: [{given: {support_shear_moved: true}, expect: false}]
  support_loads_not_checked:
    title: Concentrated loads within d of a support, and supports that pull
    clause: <support_loads>
    applies: given(support_shear_moved)
    not_checked: the shear force is taken at d from the face, as for distributed loads on a direct support

  # Peaks that no support explains
  peak_radius:
    title: Least distance over which a peak is judged
    source: platecheck
    basis: inferred
    symbol: r_{peak}
    unit: mm
    formula: 2 * h
    examples: [{given: {h: 200 mm}, expect: 400 mm}]
  peak_drop:
    title: Share that a singular peak loses over that distance, in every direction
    source: platecheck
    basis: inferred
    symbol: k_{peak}
    parameter: true
    value: 0.15
