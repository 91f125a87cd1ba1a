format: 1
title: One-way shear across a narrow footing, or along a row of columns
source: <code>
scope: support
indices:
  beside: {symbol: section, unit: deg, values: [0 deg, 90 deg, 180 deg, 270 deg]}
bookkeeping: [top_beside, steel_beside, depth_beside]
rules:
  shear_beside: {title: Mean shear force over the section at d from the face, symbol: "v_{Ed,d}", unit: kN/m, for: [beside], input: forces}
  moment_beside: {title: Mean moment over the section at d from the face, symbol: "m_{Ed,d}", unit: kNm/m, for: [beside], input: forces, internal: true}
  angle_beside: {title: Angle of the section's normal from x, symbol: α_v, unit: deg, for: [beside], input: point, internal: true}
  top_beside:
    title: The top is the section's tension face
    internal: true
    source: equilibrium
    basis: derived
    symbol: top
    type: boolean
    for: [beside]
    formula: moment_beside < 0 if given(moment_beside) and moment_beside != 0 else top_punching
    examples: [{given: {moment_beside: 20 kNm/m, top_punching: true}, expect: false}]
  steel_beside_face:
    title: The face's steel across the section
    source: EN 1992-2:2005
    clause: Annex LL
    basis: second-hand
    symbol: A_{s,v}
    unit: mm²/m
    for: [face, beside]
    internal: true
    formula: sum(as_near * cos(angle - angle_beside)**2, over=direction)
    examples: [{given: {"as_near[bottom,1]": 900 mm²/m, "as_near[bottom,2]": 500 mm²/m, angle_beside: 45 deg}, expect: 700 mm²/m}]
  steel_beside:
    title: Tension steel across the section
    clause: <shear_near_supports>
    symbol: A_{sl}
    unit: mm²/m
    for: [beside]
    formula: steel_beside_face[top] if top_beside else steel_beside_face[bottom]
    examples: [{given: {top_beside: true, "steel_beside_face[top]": 700 mm²/m, "steel_beside_face[bottom]": 1 mm²/m}, expect: 700 mm²/m}]
  depth_beside:
    title: Effective depth of the section
    clause: <shear_near_supports>
    symbol: d_v
    unit: mm
    for: [beside]
    formula: d_face_near[top] if top_beside else d_face_near[bottom]
    examples: [{given: {top_beside: true, "d_near[top]": 200 mm, "d_near[bottom]": 210 mm}, expect: 200 mm}]
  beside_linked:
    title: The section is left to the links of its points
    internal: true
    source: platecheck
    basis: derived
    symbol: links
    type: boolean
    for: [beside]
    formula: not footing and given(moment_beside) and abs(shear_beside) > v_rdc_beside
    examples: [{given: {moment_beside: 0 kNm/m, shear_beside: 120 kN/m, v_rdc_beside: 100 kN/m}, expect: true}]
  u_shear_beside:
    title: One-way shear across the footing, or along the row
    clause: <shear_near_supports>
    for: [beside]
    over: uls
    applies: given(shear_beside) and not beside_linked
    check: {demand: abs(shear_beside), capacity: v_rdc_beside}
    otherwise: >-
      the section at d from the face fails in one-way shear. Increase the thickness or the tension steel. Without vx and vy
      in the force table, the force errs on the safe side, and a row gets no links
    examples: [{given: {shear_beside: -137 kN/m, v_rdc_beside: 100 kN/m}, expect: 1.37}]
  row_without_links:
    title: The row needs no links for one-way shear
    internal: true
    clause: <shear_near_supports>
    for: [beside]
    over: uls
    applies: given(shear_beside)
    condition: not beside_linked
    outcome: warning
    otherwise: one-way shear along the row is too much for the slab without links; the points beside it have them in `asw`
    examples: [{given: {shear_beside: 1 kN/m, beside_linked: true}, expect: false}]
