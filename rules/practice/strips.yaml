format: 1
title: Column and middle strips
source: EN 1992-1-1:2004
scope: strip
bookkeeping: [strip_at_support, strip_crosses, strip_diameter]
# A bay is the stretch of a section that belongs to one column. Its strips are designed like points, for strip_moment.
rules:
  strip_code: {title: Code for the strips, symbol: code, type: text, input: point, choices: [ec2, bs8110, sans10100, tmh7]}
  strip_panel: {title: Width of the panels beside the column, symbol: l_2, unit: m, input: point}
  strip_span: {title: Span across the section, symbol: l_1, unit: m, input: point}
  strip_support: {title: Width of the column, symbol: "b_{col}", unit: mm, input: point}
  strip_gap: {title: Distance of the section from the column's face, symbol: a, unit: mm, input: point}
  strip_interior: {title: The column is an interior one, symbol: interior, type: boolean, input: point}
  strip_normal: {title: Direction across the section, symbol: α_n, unit: deg, input: point}
  strip_is_column: {title: This is the whole column strip, symbol: column, type: boolean, input: point}
  strip_is_inner: {title: This is the inner column strip, symbol: inner, type: boolean, input: point}
  strip_is_outer: {title: This is the outer column strip, symbol: outer, type: boolean, input: point}
  strip_column_width: {title: Width of slab in the column strip, symbol: b_c, unit: m, input: point}
  strip_inner_width: {title: Width of slab in the inner column strip, symbol: b_i, unit: m, input: point}
  strip_outer_width: {title: Width of slab in the outer column strip, symbol: b_o, unit: m, input: point}
  strip_middle_width: {title: Width of slab in the middle strip, symbol: b_m, unit: m, input: point}
  strip_total: {title: Total moment of the bay, symbol: M, unit: kNm, input: forces}
  strip_steel_mean: {title: Mean of the provided steel, symbol: "A_{s,prov,m}", unit: mm²/m, for: [face, direction], input: point, ask: give the bars a `spacing`}

  strip_share_support:
    title: Column strip's share over a support
    clause: Table I.1
    symbol: k_{sup}
    parameter: true
    note: The middle of the table's range.
    value: 0.7
  strip_share_span:
    title: Column strip's share in a span
    clause: Table I.1
    symbol: k_{span}
    parameter: true
    note: The middle of the table's range.
    value: 0.6
  strip_shares_allowed:
    title: The shares are within the code's ranges
    clause: Table I.1
    condition: 0.6 <= strip_share_support <= 0.8 and 0.5 <= strip_share_span <= 0.7
    outcome: refused
    otherwise: a column strip's share is outside Table I.1. Give 0.6 to 0.8 over a support, and 0.5 to 0.7 in a span.
    examples: [{given: {strip_share_support: 0.5}, expect: false}]
  strip_at_support:
    title: The section lies over the support
    symbol: at support
    type: boolean
    source: platecheck
    basis: inferred
    note: Within a thickness of the face, so that a footing's sagging counts like a floor's hogging.
    formula: strip_gap <= h
    examples: [{given: {strip_gap: 3 m, h: 280 mm}, expect: false}]
  strip_column_nominal:
    title: Width of the column strip
    clause: I.1.2(3), Figure I.1
    symbol: b_{c,nom}
    unit: m
    note: The other codes are as in Skorpen (2013), Table 2-1. Its text has 3h for TMH7, and its numbers 3d.
    cases:
      - {when: strip_code != "tmh7", title: half the shorter side of the panel, formula: "min(strip_panel, strip_span) / 2"}
      - when: strip_panel > 1.5 * (strip_support + 3 * support_depth)
        title: a wide pad
        clause: TMH7 Part 3, 3.7.3.1
        formula: strip_support + 3 * support_depth
      - {title: a narrow pad is not divided, clause: "TMH7 Part 3, 3.7.3.1", formula: 2 * strip_panel}
    examples:
      - {given: {strip_code: ec2, strip_panel: 7 m, strip_span: 6 m}, expect: 3 m}
      - {given: {strip_code: tmh7, strip_panel: 1.2 m, strip_support: 250 mm, d: 117 mm}, expect: 0.6 m, tolerance: 0.5 %, source: "Skorpen (2013), 3.2"}
  strip_inner_nominal:
    title: Width of the inner column strip
    clause: 9.4.1(2)
    symbol: b_{i,nom}
    unit: m
    cases:
      - {when: not strip_at_support or (strip_code == "ec2" and not strip_interior), title: none, value: 0 m}
      - {when: strip_code == "ec2", title: 0.125 panels either side, formula: "min(0.25 * strip_panel, strip_column_nominal)"}
      - {title: half the column strip, clause: "SANS 10100-1, 4.6.5.4", formula: "min(strip_column_nominal, strip_panel) / 2"}
    examples:
      - {given: {strip_code: ec2, strip_at_support: true, strip_interior: true, strip_panel: 6 m, strip_span: 7 m}, expect: 1.5 m}
      - {given: {strip_code: bs8110, strip_at_support: true, strip_panel: 7 m, strip_span: 6 m}, expect: 1.5 m}
  strip_code_share:
    title: Column strip's share by the code
    clause: Table I.1
    symbol: k_{code}
    basis: second-hand
    cases:
      - {when: strip_code == "ec2", title: EN 1992-1-1, formula: strip_share_support if strip_at_support else strip_share_span}
      - {when: strip_code == "tmh7", title: TMH7, clause: "TMH7 Part 3, 3.7.3.1", formula: 2 / 3}
      - {title: BS 8110 and SANS 10100, clause: "BS 8110-1, 3.7", formula: 0.75 if strip_at_support else 0.55}
    examples: [{given: {strip_code: sans10100, strip_at_support: true}, expect: 0.75, source: "Skorpen (2013), Table 2-1"}]
  strip_column_share:
    title: Column strip's share, at least that of its width
    symbol: k_c
    source: equilibrium
    basis: derived
    formula: >-
      max(strip_code_share, strip_column_width / (strip_column_width + strip_middle_width))
      if strip_column_width > 0 else 0
    examples: [{given: {strip_code_share: 0.7, strip_column_width: 2 m, strip_middle_width: 0 m}, expect: 1}]
  strip_inner_share:
    title: Inner column strip's share
    clause: 9.4.1(2)
    symbol: k_i
    note: The clause shares the steel; here it shares the moment, which gives the inner strip a little more.
    cases:
      - {when: "strip_inner_width <= 0", title: there is none, value: 0}
      - {when: strip_code == "ec2", title: half the total, formula: "max(0.5, strip_column_share * strip_inner_width / strip_column_width)"}
      - title: two thirds of the column strip's
        clause: SANS 10100-1, 4.6.5.4
        formula: strip_column_share * max(2 / 3, strip_inner_width / strip_column_width)
    examples:
      - {given: {strip_code: ec2, strip_column_share: 0.7, strip_inner_width: 1.5 m, strip_column_width: 3 m}, expect: 0.5}
      - {given: {strip_code: bs8110, strip_column_share: 0.6, strip_inner_width: 1.5 m, strip_column_width: 3 m}, expect: 0.4}
  strip_width:
    title: Width of the strip
    symbol: b
    unit: m
    column: width
    formula: >-
      strip_column_width if strip_is_column else strip_inner_width if strip_is_inner
      else strip_outer_width if strip_is_outer else strip_middle_width
    examples:
      - given: {strip_is_column: false, strip_is_inner: true, strip_inner_width: 1.5 m}
        expect: 1.5 m
  strip_share:
    title: The strip's share of the bay's moment
    symbol: k
    column: share
    source: equilibrium
    basis: derived
    cases:
      - {when: strip_is_column, title: column strip, formula: strip_column_share}
      - {when: strip_is_inner, title: inner column strip, formula: strip_inner_share}
      - {when: strip_is_outer, title: outer column strip, formula: strip_column_share - strip_inner_share}
      - {title: middle strip, formula: 1 - strip_column_share}
    examples:
      - {given: {strip_is_column: false, strip_is_inner: false, strip_is_outer: false, strip_column_share: 0.7}, expect: 0.3}
  strip_total_governing:
    title: Largest total moment of the bay
    symbol: M_{Ed}
    unit: kNm
    column: m_total
    formula: at_max(strip_total, abs(strip_total), over=uls)
    examples: [{given: {strip_total: [-300 kNm, 200 kNm]}, expect: -300 kNm}]
  strip_moment:
    title: Design moment of the strip
    clause: I.1.2(3)
    symbol: m_{Ed}
    unit: kNm/m
    column: m
    formula: strip_share * strip_total_governing / strip_width
    examples:
      - {given: {strip_share: 0.6667, strip_total: 29.78 kNm, strip_width: 0.6 m}, expect: 33.1 kNm/m, source: "Skorpen (2013), 3.3"}

  strip_crosses:
    title: These bars cross the section
    symbol: across
    type: boolean
    for: [face, direction]
    source: geometry
    basis: derived
    formula: abs(sin(angle - strip_normal)) < 0.01
    examples: [{given: {strip_normal: 180 deg}, expect: true}]
  strip_steel:
    title: Required steel across the section
    symbol: A_{s,strip}
    unit: mm²/m
    for: [face]
    column: as_req
    formula: sum(as_req if strip_crosses else 0, over=direction)
    examples: [{given: {strip_normal: 90 deg, "as_req[bottom,1]": 900 mm²/m, "as_req[bottom,2]": 400 mm²/m}, expect: 400 mm²/m}]
  strip_diameter:
    title: Diameter of the strip's bars
    symbol: φ
    unit: mm
    for: [face]
    column: diameter
    formula: max(max(layer_diameter, over=layer) if strip_crosses else 0, over=direction)
    examples: [{given: {strip_normal: 0 deg, layer_diameter: 16 mm}, expect: 16 mm}]
  strip_spacing_most:
    title: Largest spacing that gives the strip's steel
    source: <code>
    symbol: s_{lim}
    unit: mm
    for: [face]
    formula: >-
      min(pi * strip_diameter**2 / ((8 if central_mesh else 4) * strip_steel), min(s_max if strip_crosses else inf, over=direction))
    examples:
      - {given: &sixteen {strip_normal: 0 deg, layer_diameter: 16 mm, strip_steel: 1300 mm²/m, s_max: 250 mm}, expect: 154.7 mm}
      - {given: {<<: *sixteen, central_mesh: true}, expect: 77.33 mm}
  strip_spacing:
    title: Spacing of the strip's bars, in steps of 5 mm
    symbol: s
    unit: mm
    for: [face]
    column: spacing
    applies: strip_steel > 0
    formula: 5[mm] * max(floor(strip_spacing_most / 5[mm]), 1)
    examples: [{given: {strip_steel: 1300 mm²/m, strip_spacing_most: 154.7 mm}, expect: 150 mm}]
  strip_bars:
    title: Number of bars in the strip
    symbol: n
    for: [face]
    column: bars
    formula: ceil(strip_width / strip_spacing) if strip_steel > 0 else 0
    examples: [{given: {strip_width: 1.6 m, strip_steel: 1300 mm²/m, strip_spacing: 150 mm}, expect: 11}]
  strip_bars_fit:
    title: The strip's bars have room
    source: <code>
    for: [face]
    applies: strip_steel > 0
    condition: strip_spacing - strip_diameter >= max(s_clear if strip_crosses else 0, over=direction)
    outcome: not-designable
    otherwise: the strip's bars lie too close together. Choose a larger diameter
    examples: [{given: {strip_steel: 6000 mm²/m, strip_normal: 0 deg, layer_diameter: 16 mm, strip_spacing: 30 mm}, expect: false}]
  u_strip:
    title: Provided steel in the strip
    clause: I.1.2 and 9.4.1(2)
    for: [face]
    check: {demand: strip_steel, capacity: "sum(strip_steel_mean if strip_crosses else 0, over=direction)"}
    otherwise: the strip has less steel than its share of the moment needs. Add bars
    examples: [{given: {strip_normal: 0 deg, strip_steel: 900 mm²/m, strip_steel_mean: 1000 mm²/m}, expect: 0.9}]
  strip_edges_not_checked:
    title: Largest moment that an edge or corner column takes from its strip
    clause: I.1.2(5)
    not_checked: limit it by hand
