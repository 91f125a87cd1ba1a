format: 1
title: Minimum steel
source: EN 1992-1-1:2004
bookkeeping: [as_min_bent, as_min_slab, as_min_wall, as_main]
steps:
  Minimum steel: [as_min_tension, as_main, as_transverse, as_min_slab, as_min_vertical, as_min_horizontal, as_min_wall,
    as_min_bent, as_min]
rules:
  as_min_tension:
    title: Minimum tension steel
    clause: 9.2.1.1(1), Expression (9.1N)
    symbol: A_{s,min,t}
    unit: mm²/m
    for: [face, direction]
    national: true
    formula: max(0.26 * fctm / fyk, 0.0013) * d
    examples:
      - {given: {fctm: 2.2 MPa, fyk: 500 MPa, d: 215 mm}, expect: 279.5 mm²/m, source: "Hobst, plate benchmark"}
      - {given: {fctm: 2.9 MPa, fyk: 500 MPa, d: 200 mm}, expect: 301.6 mm²/m}
  as_main:
    title: Steel of the direction as main reinforcement
    symbol: A_{s,main}
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: tension_share == 1, title: in tension, formula: "max(as_uls, as_min_tension)"}
      - {when: in_tension, title: a trace of tension, formula: "max(as_uls, tension_share * as_min_tension)"}
      - {title: no tension in these bars, value: 0 mm²/m}
    examples: [{given: {in_tension: true, tension_share: 1, as_uls: 100 mm²/m, as_min_tension: 300 mm²/m}, expect: 300 mm²/m}]
  as_transverse:
    title: Secondary steel across the main reinforcement
    clause: 9.3.1.1(2)
    symbol: A_{s,sec}
    unit: mm²/m
    for: [face, direction]
    note: The clause speaks of one-way slabs. It is applied at every point, since a point does not know how the slab spans.
    formula: 0.2 * (as_main[next] if count(over=direction) == 2 else max(as_main[next], as_main[previous]))
    examples: [{given: {"as_main[bottom,2]": 2000 mm²/m}, expect: 400 mm²/m}]
  as_min_slab:
    title: Minimum steel of a slab
    clause: 9.3.1.1
    symbol: A_{s,min,slab}
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: tension_share == 1, title: main reinforcement, formula: "max(as_min_tension, as_transverse)"}
      - when: in_tension
        title: a trace of tension
        clause: 9.2.1.1(1), Expression (9.1N)
        formula: max(tension_share * as_min_tension, as_transverse)
      - {title: no tension in these bars, formula: as_transverse}
    examples:
      - {given: {tension_share: 1, as_min_tension: 300 mm²/m, as_transverse: 100 mm²/m}, expect: 300 mm²/m}
      - {given: {tension_share: 0, in_tension: false, as_transverse: 100 mm²/m}, expect: 100 mm²/m}
  as_min_vertical:
    title: Minimum vertical steel of a wall, half at each face
    clause: 9.6.2(1) and (2)
    symbol: A_{s,vmin}
    unit: mm²/m
    national: true
    formula: 0.002 * h / 2
    examples: [{given: {h: 100 mm}, expect: 100 mm²/m, source: "Hobst, wall benchmark: 200 for two faces"}]
  as_vertical:
    title: Vertical steel of the face
    symbol: A_{s,vert}
    unit: mm²/m
    for: [face]
    formula: max(max(as_standing, either(as_prov, 0), as_min_vertical) if is_vertical else 0, over=direction)
    examples: [{given: {"as_uls[bottom,1]": 900 mm²/m, "as_uls[bottom,2]": 600 mm²/m, h: 200 mm}, expect: 600 mm²/m}]
  as_min_horizontal:
    title: Minimum horizontal steel of a wall, half at each face
    clause: 9.6.3(1)
    symbol: A_{s,hmin}
    unit: mm²/m
    for: [face]
    national: true
    note: The clause does not say whether 0.001 Ac is for each face. It is read like 9.6.2(2), as for both together.
    formula: max(0.25 * as_vertical, 0.001 * h / 2)
    examples:
      - {given: {as_vertical: 600 mm²/m, h: 200 mm}, expect: 150 mm²/m}
      - {given: {as_vertical: 200 mm²/m, h: 200 mm}, expect: 100 mm²/m}
  as_min_wall:
    title: Minimum steel of a wall
    symbol: A_{s,min,wall}
    unit: mm²/m
    for: [face, direction]
    formula: as_min_vertical if is_vertical else as_min_horizontal
    examples: [{at: [top, 2], given: {h: 300 mm}, expect: 300 mm²/m}]
  as_min_squeezed:
    title: Minimum steel of a compressed shell, as of a wall
    clause: 9.6.2(1) and 9.6.3(1)
    basis: inferred
    symbol: A_{s,min,n}
    unit: mm²/m
    for: [face, direction]
    applies: given(nx)
    note: Bars along the compression count as vertical, and those across it as horizontal.
    formula: >-
      max(squeeze_share(along=angle) * as_min_vertical,
      squeeze_share(along=angle + 90[deg]) * as_min_horizontal(as_vertical=as_min_vertical))
    examples:
      - {given: &squeezed {ny: -4500 kN/m, nx: 0 kN/m, h: 250 mm, fck: 30 MPa}, at: [top, 2], expect: 250 mm²/m}
      - {given: *squeezed, expect: 125 mm²/m}
  as_min_deep_beam:
    title: Minimum mesh of a deep beam, at each face
    clause: 9.7(1)
    symbol: A_{s,dbmin}
    unit: mm²/m
    national: true
    formula: max(0.001 * h, 150[mm²/m])
    examples: [{given: {h: 100 mm}, expect: 150 mm²/m, source: "Hobst, wall benchmark: 300 for two faces"}]
  as_min_bent:
    title: Minimum steel of a wall that is bent like a slab
    clause: 9.6.1(1)
    symbol: A_{s,min,m}
    unit: mm²/m
    for: [face, direction]
    internal: true
    formula: as_min_slab if bending_share == 1 else bending_share * as_min_slab
    examples: [{given: {bending_share: 0.5, as_min_slab: 390 mm²/m}, expect: 195 mm²/m}]
  as_min:
    title: Minimum steel
    symbol: A_{s,min}
    unit: mm²/m
    for: [face, direction]
    cases:
      - {when: kind == "slab", title: slab, formula: as_min_slab}
      - when: kind == "deep-beam"
        title: deep beam
        formula: max(as_min_deep_beam, as_min_bent) if bending_share > 0 else as_min_deep_beam
      - when: kind == "shell"
        title: a shell has no rules of its own, and follows those for slabs and walls
        formula: max(as_min_slab, as_min_squeezed) if given(as_min_squeezed) else as_min_slab
      - {when: bending_share > 0, title: wall bent like a slab, formula: "max(as_min_wall, as_min_bent)"}
      - {title: wall, formula: as_min_wall}
    examples:
      - {given: {kind: deep-beam, h: 300 mm}, expect: 300 mm²/m}
      - {given: {kind: wall, bending_share: 1, as_min_wall: 150 mm²/m, as_min_slab: 390 mm²/m}, expect: 390 mm²/m}
