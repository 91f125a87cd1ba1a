format: 1
title: Where minimum steel applies
source: <code>
bookkeeping: [tension_share, in_tension]
rules:
  in_tension:
    title: The bars are needed in tension
    symbol: in tension
    type: boolean
    for: [face, direction]
    basis: derived
    note: A need below 0.01 mm²/m is rounding.
    formula: either(max(as_tension, over=uls) > 0, false)
    examples: [{given: {as_tension: [0 mm²/m, 12 mm²/m]}, expect: true}]
  vertical:
    title: Angle of the vertical from x, in a wall
    symbol: α_{vert}
    unit: deg
    input: member
    default: 90 deg
  is_vertical:
    title: The direction is the one nearest to the vertical
    symbol: vertical
    type: boolean
    for: [face, direction]
    basis: derived
    formula: cos(angle - vertical)**2 >= max(cos(angle - vertical)**2, over=direction)
    examples: [{at: [top, 2], expect: true}, {at: [top, 1], expect: false}]
  tension_share:
    title: Degree to which the bars count as tension steel
    source: platecheck
    basis: inferred
    symbol: ζ_t
    internal: true
    for: [face, direction]
    note: The minimum grows to its full value while the need grows to about 10 mm²/m, so that a trace of force cannot call for it.
    formula: min(either(max(as_tension, over=uls), 0) * fyk / (negligible_stress * fctm * h / 2), 1)
    examples: [{given: {as_tension: [0 mm²/m, 3 mm²/m], fyk: 500 MPa, fctm: 3 MPa, h: 200 mm}, expect: 0.5}]
  bending_share:
    title: Degree to which a wall is bent like a slab
    clause: <bent_walls>
    basis: inferred
    symbol: ζ_m
    internal: true
    for: [face, direction]
    safe_at_zero: true
    note: >-
      The clause gives no measure. Here bending predominates once its elastic stress reaches the membrane stress, and
      begins to count at half of that.
    formula: >-
      either(max(min(12 * m_size / (n_size * h) - 1, 6 * m_size / (negligible_stress * fctm * h**2),
      as_tension * fyk / (negligible_stress * fctm * h / 2), 1), over=uls), 0) if given(mx) and not ignore_moments else 0
    examples:
      - {given: {<<: &wall {as_tension: 50 mm²/m, ny: -300 kN/m, h: 300 mm, fck: 30 MPa, fyk: 500 MPa}, mx: 11.25 kNm/m}, expect: 0.5}
  in_bending:
    title: Bending is the main cause of tension in the bars
    clause: <bent_walls>
    symbol: in bending
    type: boolean
    for: [face, direction]
    basis: inferred
    formula: bending_share == 1
    examples:
      - {given: {<<: *wall, mx: 20 kNm/m}, expect: true}
      - {given: {<<: *wall, mx: 10 kNm/m}, expect: false}
  squeeze_share:
    title: Degree to which a shell is compressed like a wall, across a section
    source: platecheck
    basis: inferred
    symbol: ζ_n
    internal: true
    note: From a mean stress of 0.05 fcd, and fully at 0.1 fcd.
    formula: >-
      min(max(max(-(nx * cos(along)**2 + ny * sin(along)**2 + nxy * sin(2 * along)) / (0.05 * fcd * h), over=uls) - 1, 0), 1)
    examples: [{given: {ny: -300 kN/m, along: 90 deg, h: 200 mm, fck: 30 MPa}, expect: 0.5}]
  as_standing:
    title: Steel that the minimum across it is measured by
    source: platecheck
    basis: derived
    symbol: A_{s,ref}
    unit: mm²/m
    for: [face, direction]
    internal: true
    formula: as_static
    examples: [{given: {as_static: 300 mm²/m}, expect: 300 mm²/m}]
assumptions:
  minimum_steel:
    title: Minimum steel
    order: 70
    default: code
    variants:
      code:
        title: The code's, in every direction that has tension
      none:
        title: None, to compare the statically required steel
        rules:
          as_min: {value: 0 mm²/m, source: platecheck}
          minimum_left_out:
            title: Minimum steel
            source: platecheck
            condition: false
            outcome: warning
            otherwise: minimum steel is left out, so this is not a design to build from
            examples: [{expect: false}]
