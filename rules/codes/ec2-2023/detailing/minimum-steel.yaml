format: 1
title: Minimum steel
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
bookkeeping: [n_along_bars, m_along_bars, as_min_slab, as_min_wall, as_main]
steps:
  Minimum steel: [as_min_tension, as_main, as_transverse, as_min_slab, as_min_wall, as_min]
rules:
  as_min_bending:
    title: Steel that carries the cracking moment
    clause: 12.2(2), Formula (12.1)
    symbol: A_{s,min,m}
    internal: true
    unit: mm²/m
    for: [face, direction]
    note: The lever arm is taken as 0.9 d. Compression, which would lessen it, is not counted.
    formula: fctm * h**2 / 6 / (0.9 * d * fyk)
    examples: [{given: {fck: 25 MPa, fyk: 500 MPa, h: 200 mm, d: 172 mm}, expect: 221 mm²/m, source: henri421/blog}]
  n_along_bars:
    title: Membrane force along the bars
    source: equilibrium
    basis: derived
    symbol: n_α
    internal: true
    unit: kN/m
    for: [face, direction]
    formula: nx * cos(angle)**2 + ny * sin(angle)**2 + nxy * sin(2 * angle)
    examples: [{given: {nxy: 50 kN/m, angle: 45 deg}, expect: 50 kN/m}]
  m_along_bars:
    title: Moment along the bars
    source: equilibrium
    basis: derived
    symbol: m_α
    internal: true
    unit: kNm/m
    for: [face, direction]
    formula: mx * cos(angle)**2 + my * sin(angle)**2 + mxy * sin(2 * angle)
    examples: [{given: {mxy: 50 kNm/m, angle: 45 deg}, expect: 50 kNm/m}]
  tie_share:
    title: Axial tension at the first crack, over the force that cracks the whole section
    source: platecheck
    basis: inferred
    symbol: ζ_N
    internal: true
    for: [face, direction]
    safe_at_zero: true
    note: A strip counts as a tie as far as its stress is even, from a mean stress of 0.075 fctm and fully at twice that.
    formula: >-
      min(max(n_along_bars / (fctm * h), min(max(n_along_bars / (0.075 * fctm * h) - 1, 0), 1)
      * (1 - 6 * abs(m_along_bars) / (max(n_along_bars, 0) * h)), 0), 1)
    examples:
      - {given: &pulled {nx: 150 kN/m, fctm: 3 MPa, h: 200 mm}, expect: 1}
      - {given: {<<: *pulled, mx: 20 kNm/m}, expect: 0.25}
      - {given: {<<: *pulled, nx: 1 kN/m}, expect: 0.001667}
  as_min_tension:
    title: Minimum tension steel
    clause: 12.2(2), Formulas (12.1) and (12.2)
    symbol: A_{s,min,t}
    unit: mm²/m
    for: [face, direction]
    note: It grows in line with the axial tension, from that for bending to half of that for a tie.
    formula: >-
      as_min_bending + either(max(tie_share, over=uls), 0) * max(h * fctm / (2 * fyk) - as_min_bending, 0)
      if given(nx) and not ignore_membrane_forces else as_min_bending
    examples:
      - {given: {<<: *pulled, fyk: 500 MPa, d: 170 mm}, expect: 600 mm²/m}
      - {given: {as_min_bending: 221 mm²/m}, expect: 221 mm²/m}
  as_main:
    title: Steel of the direction as main reinforcement
    source: platecheck
    basis: derived
    symbol: A_{s,main}
    unit: mm²/m
    for: [face, direction]
    formula: max(as_uls, tension_share * as_min_tension) if in_tension else 0
    examples: [{given: {in_tension: true, tension_share: 1, as_uls: 100 mm²/m, as_min_tension: 300 mm²/m}, expect: 300 mm²/m}]
  as_transverse:
    title: Secondary steel across the main reinforcement
    clause: Table 12.2
    symbol: A_{s,sec}
    unit: mm²/m
    for: [face, direction]
    national: true
    note: The table takes the steel of the span. Here it is that of each point.
    formula: 0.2 * (as_main[next] if count(over=direction) == 2 else max(as_main[next], as_main[previous]))
    examples: [{given: {"as_main[bottom,2]": 2000 mm²/m}, expect: 400 mm²/m}]
  as_min_slab:
    title: Minimum steel of a slab
    clause: Table 12.2
    symbol: A_{s,min,slab}
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: tension_share == 1, title: main reinforcement, formula: "max(as_min_tension, as_transverse)"}
      - {when: in_tension, title: a trace of tension, formula: "max(tension_share * as_min_tension, as_transverse)"}
      - {title: no tension in these bars, formula: as_transverse}
    examples: [{given: {tension_share: 1, as_min_tension: 300 mm²/m, as_transverse: 100 mm²/m}, expect: 300 mm²/m}]
  as_min_in_plane:
    title: Minimum steel of a wall loaded in its plane, each way at each face
    clause: Table 12.4
    symbol: A_{s,min,n}
    unit: mm²/m
    national: true
    formula: 0.25 * h * fctm / fyk
    examples: [{given: {h: 200 mm, fctm: 3 MPa, fyk: 500 MPa}, expect: 300 mm²/m}]
  as_min_vertical:
    title: Minimum vertical steel at each face of a wall with only vertical compression and bending
    source: EN 1992-1-1:2023 (one source)
    clause: Table 12.4
    symbol: A_{s,min,v}
    unit: mm²/m
    national: true
    formula: 0.001 * h
    examples: [{given: {h: 200 mm}, expect: 200 mm²/m}]
  as_vertical:
    title: Vertical steel of the face
    source: platecheck
    basis: derived
    symbol: A_{s,vert}
    unit: mm²/m
    for: [face]
    formula: max(max(as_standing, either(as_prov, 0), as_min_vertical) if is_vertical else 0, over=direction)
    examples: [{given: {"as_uls[bottom,1]": 900 mm²/m, "as_uls[bottom,2]": 600 mm²/m, h: 200 mm}, expect: 600 mm²/m}]
  as_min_horizontal:
    title: Minimum horizontal steel at each face of a wall with only vertical compression and bending
    clause: Table 12.4
    symbol: A_{s,min,h}
    unit: mm²/m
    for: [face]
    national: true
    formula: 0.25 * as_vertical
    examples: [{given: {as_vertical: 600 mm²/m}, expect: 150 mm²/m}]
  in_plane_share:
    title: Degree to which the wall has more in its plane than vertical compression
    source: platecheck
    basis: inferred
    symbol: ζ_w
    internal: true
    note: It is whole once the other membrane forces are more than negligible.
    formula: >-
      min(either(max(sqrt(max(n_size**2 - min(nx * cos(vertical)**2 + ny * sin(vertical)**2 + nxy * sin(2 * vertical), 0)**2, 0)),
      over=uls), inf) / (negligible_stress * fctm * h), 1)
    examples:
      - {given: &standing {ny: -900 kN/m, h: 200 mm, fctm: 3 MPa}, expect: 0}
      - {given: {<<: *standing, nx: -3 kN/m}, expect: 0.5}
  as_min_standing:
    title: Minimum steel of a wall with only vertical compression and bending
    clause: Table 12.4
    symbol: A_{s,min,0}
    internal: true
    unit: mm²/m
    for: [face, direction]
    formula: as_min_vertical if is_vertical else as_min_horizontal
    examples: [{at: [top, 2], given: {h: 300 mm}, expect: 300 mm²/m}]
  as_min_wall:
    title: Minimum steel of a wall
    clause: Table 12.4
    symbol: A_{s,min,wall}
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: not given(nx) or in_plane_share == 0, title: only vertical compression and bending, formula: as_min_standing}
      - {when: in_plane_share == 1, title: loaded in its plane, formula: as_min_in_plane}
      - {title: between these, formula: as_min_standing + in_plane_share * (as_min_in_plane - as_min_standing)}
    examples: [{given: {<<: *standing, nx: 100 kN/m, fyk: 500 MPa, as_vertical: 0 mm²/m}, expect: 300 mm²/m}]
  as_min_squeezed:
    title: Minimum steel of a compressed shell, as of a wall
    source: platecheck
    basis: inferred
    symbol: A_{s,min,c}
    unit: mm²/m
    for: [face, direction]
    applies: given(nx)
    formula: max(squeeze_share(along=angle), squeeze_share(along=angle + 90[deg])) * as_min_in_plane
    examples: [{given: {ny: -4500 kN/m, nx: 0 kN/m, h: 250 mm, fck: 27 MPa, fyk: 500 MPa}, expect: 337.5 mm²/m}]
  as_min:
    title: Minimum steel
    clause: 12.2 and Tables 12.2 and 12.4
    symbol: A_{s,min}
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: kind == "slab", title: slab, formula: as_min_slab}
      - {when: kind == "deep-beam", title: deep beam, formula: "max(as_min_in_plane, bending_share * as_min_slab) if bending_share > 0 else as_min_in_plane"}
      - when: kind == "shell"
        title: a shell follows the rules for slabs and walls
        formula: max(as_min_slab, as_min_squeezed) if given(as_min_squeezed) else as_min_slab
      - {when: bending_share > 0, title: wall bent like a slab, formula: "max(as_min_wall, bending_share * as_min_slab)"}
      - {title: wall, formula: as_min_wall}
    examples:
      - {given: {kind: deep-beam, h: 300 mm, fctm: 3 MPa, fyk: 500 MPa}, expect: 450 mm²/m}
      - {given: {kind: wall, bending_share: 1, as_min_wall: 150 mm²/m, as_min_slab: 390 mm²/m}, expect: 390 mm²/m}
