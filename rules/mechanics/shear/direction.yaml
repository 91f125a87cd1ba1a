format: 1
title: The section on which shear is checked
source: <code>
bookkeeping: [bent_share, v_rdc_least, as_face_v, shear_turn, v_rdc_turned, m_turn, m_fan]
steps:
  Shear force and its direction: [v_ed, cos_v, sin_v, shear_turn, turned_share]
  Other forces in that direction: [m_v, n_v]
  Depth and tension steel for shear: [as_face_v, bent_share, as_v]
  Shear resistance without links: [v_rdc_turned, v_rdc_least]
rules:
  v_ed:
    title: Principal shear force
    source: Skibeli (2017), (3.10)
    symbol: v_{Ed}
    unit: kN/m
    formula: sqrt(vx**2 + vy**2)
    examples: [{given: &shear {vx: 30 kN/m, vy: -40 kN/m}, expect: 50 kN/m}]
  cos_v:
    title: Cosine of the shear force's direction
    source: Skibeli (2017), (3.11)
    symbol: c_v
    formula: vx / v_ed if v_ed > 0 else 0
    examples: [{given: *shear, expect: 0.6}]
  sin_v:
    title: Sine of the shear force's direction
    source: Skibeli (2017), (3.11)
    symbol: s_v
    formula: vy / v_ed if v_ed > 0 else 0
    examples: [{given: *shear, expect: -0.8}]
  m_v:
    title: Moment in the direction of the shear force
    symbol: m_v
    unit: kNm/m
    source: equilibrium
    basis: derived
    formula: mx * cos_v**2 + my * sin_v**2 + 2 * mxy * (cos_v * sin_v)
    examples: [{given: {vx: 30 kN/m, vy: -40 kN/m, mx: 100 kNm/m, my: 50 kNm/m, mxy: 25 kNm/m}, expect: 44 kNm/m}]
  n_v:
    title: Membrane force in the direction of the shear force
    symbol: n_v
    unit: kN/m
    source: equilibrium
    basis: derived
    formula: nx * cos_v**2 + ny * sin_v**2 + 2 * nxy * (cos_v * sin_v)
    examples: [{given: {vx: 30 kN/m, vy: -40 kN/m, nx: 100 kN/m, ny: 50 kN/m, nxy: 25 kN/m}, expect: 44 kN/m}]
  as_face_v:
    title: The face's steel in the direction of the shear force
    clause: <shear>
    basis: derived
    symbol: A_{s,v}
    unit: mm²/m
    for: [face]
    formula: sum(as_used * shear_weight, over=direction)
    examples: [{given: {vx: 30 kN/m, vy: -40 kN/m, "as_used[bottom,1]": 1000 mm²/m, "as_used[bottom,2]": 500 mm²/m}, expect: 680 mm²/m}]
  bent_share:
    title: Degree to which the moment decides the face in tension
    source: platecheck
    basis: inferred
    symbol: ζ_v
    internal: true
    note: Under a trace of moment, the weaker face counts.
    formula: min(abs(m_v) / (negligible_stress * fctm * h**2 / 2), 1)
    examples: [{given: {m_v: -0.3 kNm/m, fctm: 3 MPa, h: 200 mm}, expect: 0.5}]
  as_v:
    title: Tension steel for shear
    clause: <shear>
    symbol: A_{sl}
    unit: mm²/m
    cases:
      - when: bent_share < 1
        title: next to no moment, so the weaker face
        formula: (1 - bent_share) * min(as_face_v, over=face) + bent_share * (as_face_v[bottom] if m_v > 0 else as_face_v[top])
      - {when: m_v > 0, title: the bottom is in tension, formula: "as_face_v[bottom]"}
      - {title: the top is in tension, formula: "as_face_v[top]"}
    examples:
      - {given: &faces {m_v: 5 kNm/m, bent_share: 1, "as_face_v[top]": 300 mm²/m, "as_face_v[bottom]": 900 mm²/m}, expect: 900 mm²/m}
      - {given: {<<: *faces, bent_share: 0.25}, expect: 450 mm²/m}
  shear_swing:
    title: Largest turn from the principal shear force that is tried
    source: platecheck
    basis: inferred
    symbol: Δφ_{max}
    unit: deg
    internal: true
    note: It shrinks with the membrane forces, from where their stress is a tenth of the tensile strength.
    formula: 89[deg] * min(n_size / (0.1 * fctm * h), 1)
    examples: [{given: &skew {vx: 110 kN/m, vy: 110 kN/m, nx: 900 kN/m, ny: -900 kN/m, h: 300 mm, fck: 30 MPa}, expect: 89 deg}]
  m_turn:
    title: Angle from the principal shear force to the larger principal moment
    source: Mohr's circle
    basis: derived
    symbol: φ_m
    unit: deg
    internal: true
    formula: atan2(2 * mxy, mx - my) / 2 - atan2(sin_v, cos_v)
    examples: [{given: {vx: 0 kN/m, vy: 50 kN/m, mxy: 10 kNm/m}, expect: -45 deg}]
  m_fan:
    title: Angle to either side of the larger principal moment within which the bottom is in tension
    source: Mohr's circle
    basis: derived
    symbol: Δφ_m
    unit: deg
    internal: true
    safe_at_zero: true
    formula: acos(min(max(-(mx + my) / sqrt((mx - my)**2 + 4 * mxy**2), -1), 1)) / 2
    examples: [{given: {mx: 30 kNm/m, my: -10 kNm/m}, expect: 60 deg}, {given: {mx: 30 kNm/m, my: 10 kNm/m}, expect: 90 deg}]
  shear_turn:
    title: Angle from the principal shear force to the section that governs
    source: equilibrium
    basis: derived
    symbol: Δφ
    unit: deg
    internal: true
    note: The face in tension changes at the edges of the moment's fan, which may be very narrow.
    solve:
      minimum: v_rdc_turned
      between: [-shear_swing, atan(tan(m_turn - m_fan)), atan(tan(m_turn + m_fan)), shear_swing]
      tolerance: 0.002
    examples:
      # The resistance is (0.55 - 0.45 sin 2|Δφ|) d, and over cos Δφ it is least at 42.1°.
      - {given: {<<: *skew, v_min: 0.55 MPa, as_used: 0 mm²/m, d_v: 250 mm}, expect: -42.1 deg, tolerance: 0.5 deg}
  turned_share:
    title: Share of the shear force on the turned section
    source: equilibrium
    basis: derived
    symbol: cos Δφ
    internal: true
    formula: 1 / sqrt(1 + tan(shear_turn)**2)
    examples: [{given: {shear_turn: -60 deg}, expect: 0.5}]
  v_rdc_turned:
    title: Principal shear force at which the turned section reaches its resistance
    source: equilibrium
    basis: derived
    symbol: v_{Rd,c,φ}
    unit: kN/m
    internal: true
    formula: >-
      v_rdc(cos_v=(cos_v - sin_v * tan(shear_turn)) * turned_share, sin_v=(sin_v + cos_v * tan(shear_turn)) * turned_share,
      v_ed=v_ed * turned_share) / turned_share
    examples: [{given: {<<: *skew, v_min: 0.55 MPa, as_used: 0 mm²/m, d_v: 250 mm, shear_turn: -45 deg}, expect: 35.36 kN/m}]
  v_rdc_least:
    title: Principal shear force that every section resists without links
    source: equilibrium
    basis: derived
    symbol: v_{Rd,c,min}
    unit: kN/m
    note: The steel is held still while the section turns, as its design may rest on the shear force.
    formula: (v_rdc_turned(as_used=everywhere(as_used)) if n_size > 0 else v_rdc) if given(nx) else v_rdc
    examples: [{given: {v_rdc: 100 kN/m}, expect: 100 kN/m}]
