format: 1
title: Bars at the columns of a flat slab
source: <code>
scope: column_bars
rules:
  column_across: {title: Width of the column across the bars, symbol: c, unit: mm, for: [face, direction], input: point, internal: true}
  column_inner: {title: From the nearer edge to the column's inner face, symbol: y, unit: mm, for: [face, direction], input: point, internal: true}
  column_overhang: {title: From the column's face to the nearer edge, symbol: a, unit: mm, for: [face, direction], input: point, internal: true}
  column_spacing: {title: Widest spacing of the bars in the column, symbol: s, unit: mm, for: [face, direction], input: point, internal: true}
  column_band: {title: Effective width that lies on the slab, symbol: b_e, unit: mm, for: [face, direction], input: point, internal: true}
  column_steel: {title: Mean steel provided in the effective width, symbol: "A_{s,prov,m}", unit: mm²/m, for: [face, direction], input: point, internal: true}
  column_hogging: {title: Hogging moment on the line of the column's inner face, symbol: M_t, unit: kNm, for: [face, direction], input: point, internal: true}
  column_ends_bars:
    title: The bars meet a free edge at the column
    symbol: at edge
    type: boolean
    for: [face, direction]
    source: platecheck
    basis: inferred
    note: The clause does not say how near the edge is. Beyond twice the thickness, the slab counts as a cantilever.
    formula: column_overhang <= 2 * h
    examples: [{given: {column_overhang: 250 mm, h: 280 mm}, expect: true}]
  column_threaded:
    title: These bars must pass through the column
    internal: true
    clause: <column_bars>
    symbol: through
    type: boolean
    for: [face, direction]
    formula: face == "bottom" and not any(column_ends_bars, over=direction)
    examples: [{given: {column_ends_bars: false}, expect: true}]
  column_spacing_max:
    title: Widest spacing that puts enough bars through the column, wherever the mesh starts
    internal: true
    clause: <column_bars>
    symbol: s_{max,col}
    unit: mm
    for: [face, direction]
    formula: column_across / column_bars_min
    examples: [{given: {column_across: 400 mm, column_bars_min: 2}, expect: 200 mm}]
  u_column_bars:
    title: Bottom bars through an interior column
    clause: <column_bars>
    for: [face, direction]
    applies: column_threaded
    check: {demand: column_spacing, capacity: column_spacing_max}
    otherwise: too few bottom bars pass through the column. Add bars there
    examples: [{given: {column_threaded: true, column_spacing: 250 mm, column_spacing_max: 200 mm}, expect: 1.25}]
  column_transfer_steel:
    title: Steel that takes the slab's moment into an edge or corner column
    clause: <edge_columns>
    symbol: A_{s,t}
    unit: mm²
    for: [face, direction]
    note: The moment is all the hogging on that line which is nearer to this support than to another.
    formula: >-
      column_hogging / (0.9 * d * min(fyd, over=uls)) if face == "top" and column_ends_bars else 0
    examples: [{at: [top, 1], given: {column_hogging: 90 kNm, d: 250 mm, fyd: 400 MPa, column_ends_bars: true}, expect: 1000 mm²}]
  u_edge_column:
    title: Top steel within the effective width of an edge or corner column
    clause: <edge_columns>
    for: [face, direction]
    applies: face == "top" and column_ends_bars
    check: {demand: column_transfer_steel, capacity: column_steel * column_band}
    otherwise: too little of the top steel lies close to the edge column. Add bars there
    examples:
      - at: [top, 1]
        given: {column_ends_bars: true, column_transfer_steel: 1000 mm², column_steel: 1000 mm²/m, column_band: 1250 mm}
        expect: 0.8
