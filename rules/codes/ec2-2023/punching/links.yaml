format: 1
title: Punching with links
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
scope: support
bookkeeping: [links_needed, links_placed, links_depth]
steps:
  Area of the links: [links_spacing_max, links_spacing, eta_c, eta_s, rho_w_punching, links_area_row, links_area]
  Perimeters of links: [links_extent, links_start, links_count, links_last]
rules:
  links_needed:
    title: The shear stress exceeds the resistance without links
    clause: 8.4.1(2)
    symbol: links
    type: boolean
    note: A footing gets no links, and fails instead.
    formula: links_allowed and v_ed_punching > v_rdc_punching
    examples: [{given: {v_ed_punching: 0.9 MPa, v_rdc_punching: 0.6 MPa}, expect: true}]
  links_placed:
    title: Some combination needs links
    clause: 8.4.1(2)
    symbol: any links
    type: boolean
    formula: any(links_needed, over=uls)
    examples: [{given: {links_needed: [false, true]}, expect: true}]
  eta_sys:
    title: Largest resistance with links over that of the concrete
    clause: 8.4.4(5), Formulas (8.110) and (8.111)
    symbol: η_{sys}
    national: true
    formula: >-
      max((0.7 if link_system == "studs" else 0.5)
      + 0.63 * ((b_face * perimeter_kept if perimeter_reduced else b_face) / d_punching)**0.25, 1)
    examples:
      - given: &column {reaction: 480 kN, column_1: 300 mm, column_2: 300 mm, d_punching: 197.5 mm, rho_punching: 0.0052, fck: 30 MPa, fyk: 500 MPa}
        expect: 1.49
        source: &blog henri421/blog
  u_punching_max:
    title: Largest punching resistance with links
    clause: 8.4.4(5), Formula (8.109)
    over: uls
    applies: links_needed or group_linked
    check: {demand: v_ed_punching, capacity: "max(eta_sys * v_concrete_punching, v_min_punching)"}
    otherwise: >-
      the shear stress exceeds τRd,max, whatever the links. Increase the thickness, the column or the tension steel, or
      set `link_system: studs`
    examples:
      - {given: *column, expect: 0.840, source: *blog}
      - {given: {<<: *column, link_system: studs}, expect: 0.741, source: "henri421/blog: τRd,max is 2.072"}
  links_have_depth:
    title: The slab is thick enough for links
    clause: 12.4.2(2)
    applies: links_placed
    condition: h >= 200[mm]
    otherwise: punching needs links, and a slab with links must be at least 200 mm thick. Increase the thickness
    examples: [{given: {links_placed: true, h: 180 mm}, expect: false}]
  links_depth:
    title: Least effective depth among the combinations that need links
    clause: 12.5.1
    symbol: d_v
    unit: mm
    formula: min(d_punching if links_needed else inf, over=uls) if links_placed else min(d_punching, over=uls)
    examples: [{given: {links_needed: [true, false], d_punching: [210 mm, 200 mm]}, expect: 210 mm}]
  links_spacing_max:
    title: Largest radial spacing of the links
    clause: 12.5.1(2)
    symbol: s_{1,max}
    unit: mm
    formula: 0.75 * links_depth
    examples: [{given: {links_depth: 200 mm}, expect: 150 mm}]
  links_spacing:
    title: Radial spacing of the links
    clause: 12.5.1(2)
    symbol: s_1
    unit: mm
    column: s_r
    applies: links_placed
    formula: either(links_spacing_given, links_spacing_max)
    examples: [{given: {links_placed: true, links_depth: 200 mm, links_spacing_given: 120 mm}, expect: 120 mm}]
  links_start:
    title: Distance of the first links from the column's face
    clause: 12.5.1(2)
    symbol: s_0
    unit: mm
    column: s_0
    applies: links_placed
    formula: either(links_first, 0.5 * links_depth)
    examples: [{given: {links_placed: true, links_depth: 200 mm}, expect: 100 mm}]
  links_diameter_max:
    title: Largest diameter of a leg
    clause: 12.5.1, Formulas (12.7) to (12.9)
    symbol: φ_{w,max}
    unit: mm
    column: phi_w_max
    applies: links_placed
    formula: (16[mm] if link_system == "studs" else 11[mm] if link_system == "closed-links" else 10[mm]) * sqrt(links_depth / 200[mm])
    examples: [{given: {links_placed: true, links_depth: 450 mm, link_system: studs}, expect: 24 mm}]
  eta_c:
    title: Share of its resistance that the concrete keeps
    clause: 8.4.4(1), Formula (8.105)
    symbol: η_c
    internal: true
    above_zero: true
    formula: v_concrete_punching / v_ed_punching
    examples: [{given: *column, expect: 0.799, source: *blog}]
  eta_s:
    title: Share of their strength that the links reach
    clause: 8.4.4(1), Formula (8.106)
    symbol: η_s
    internal: true
    note: Without a stated diameter, the largest is taken.
    formula: >-
      min(d_punching / (150 * either(links_diameter, links_diameter_max))
      + sqrt(15 * d_dg / d_punching) / (eta_c * k_pb)**1.5, 0.8)
    examples:
      - {given: {<<: *column, links_diameter: 10 mm}, expect: 0.8, source: *blog}
      - {given: {d_punching: 480 mm, links_diameter: 16 mm, d_dg: 32 mm, eta_c: 0.9, k_pb: 2.5}, expect: 0.4963}
  rho_w_punching:
    title: Ratio of links that the shear stress needs
    clause: 8.4.4(1), Formula (8.104)
    symbol: ρ_w
    internal: true
    formula: min((v_ed_punching - eta_c * v_concrete_punching) / eta_s, v_ed_punching) / fyd
    examples:
      - given: {v_ed_punching: 2.052 MPa, eta_c: 0.799, v_concrete_punching: 1.227 MPa, eta_s: 0.8, fyk: 500 MPa}
        expect: 0.003081
        source: "henri421/blog: ten legs of 10 mm in 140 × 1820 mm"
  links_area_row:
    title: Vertical links on each perimeter that one combination needs
    clause: 8.4.4(1), Formula (8.107)
    symbol: A_{sw}
    unit: mm²
    formula: rho_w_punching * max(links_start + links_spacing / 2, links_spacing) * u1
    examples: [{given: {rho_w_punching: 0.002, links_start: 100 mm, links_spacing: 150 mm, u1: 2 m, links_placed: true}, expect: 700 mm²}]
  links_area:
    title: Required links on each perimeter
    clause: 8.4.4(1)
    symbol: A_{sw,req}
    unit: mm²
    column: asw
    formula: max(links_area_row if links_needed else 0, over=uls)
    examples: [{given: {links_needed: [false, true], links_area_row: [900 mm², 830 mm²]}, expect: 830 mm²}]
  links_cover:
    title: Depth from the compressed face to the end of the links
    source: platecheck
    basis: inferred
    symbol: c_v
    internal: true
    unit: mm
    note: No source gives Figure 8.23. The links are taken to end at the middle of that face's bars.
    formula: h - (d_face_near[bottom] if top_punching else d_face_near[top])
    examples: [{given: {h: 240 mm, top_punching: true, "d_near[bottom]": 205 mm, "d_near[top]": 200 mm}, expect: 35 mm}]
  d_outer:
    title: Effective depth on the outer perimeter
    clause: 8.4.4(4), Formula (8.108)
    symbol: d_{v,out}
    internal: true
    unit: mm
    formula: d_punching - links_cover
    requires: [{that: d_punching > links_cover, otherwise: "one mesh in the middle cannot hold punching links. Give the slab bars at both faces"}]
    examples: [{given: {d_punching: 200 mm, links_cover: 35 mm}, expect: 165 mm}]
  links_outer_perimeter:
    title: Perimeter on which no links are needed
    clause: 8.4.4(7), Formula (8.112)
    symbol: b_{0.5,out}
    unit: mm
    column: uout
    applies: links_placed
    formula: max(u1 * (d_punching / (d_outer * eta_c))**2 if links_needed else 0, over=uls)
    examples: [{given: {links_needed: true, u1: 2 m, d_punching: 200 mm, d_outer: 160 mm, eta_c: 0.625}, expect: 8 m}]
  links_outer_distance:
    title: Distance of the outer perimeter from the face
    clause: 8.4.4(7)
    symbol: a_{out}
    unit: mm
    column: a_out
    applies: links_placed
    solve:
      least: >-
        links_outer_perimeter <= (u_shortest_punching(a_punching=links_outer_distance) * (1 - lost_outer_near)
        if given(lost_outer_near) else u_shortest_punching(a_punching=links_outer_distance))
      between: ["0", 30 * links_depth]
    otherwise: >-
      no perimeter within the slab is long enough to do without links (8.4.4(7)). Increase the thickness; across a narrow
      slab, declare the support as a wall
    examples: [{given: {links_placed: true, links_outer_perimeter: 5141.6 mm, column_1: 500 mm, column_2: 500 mm, links_depth: 200 mm}, expect: 500 mm}]
  links_extent:
    title: Least distance of the outermost links from the column's face
    source: EN 1992-1-1:2023 (one source)
    clause: 8.4.4(7)
    symbol: a_w
    unit: mm
    formula: links_outer_distance - 0.5 * min(d_outer, over=uls)
    examples: [{given: {links_outer_distance: 500 mm, d_outer: 160 mm}, expect: 420 mm}]
  links_count:
    title: Required perimeters of links
    source: platecheck
    basis: inferred
    symbol: n_{req}
    column: perimeters
    applies: links_placed
    note: No source gives a least number. It is taken as two.
    formula: max(ceil((links_extent - links_start) / links_spacing) + 1, 2)
    examples: [{given: {links_placed: true, links_extent: 420 mm, links_depth: 200 mm}, expect: 4}]
  links_last:
    title: Distance of the outermost links from the column's face
    source: geometry
    basis: derived
    symbol: a_{last}
    unit: mm
    formula: links_start + (either(links_perimeters, links_count) - 1) * links_spacing
    examples: [{given: {links_placed: true, links_count: 4, links_depth: 200 mm}, expect: 550 mm}]
  links_legs_min:
    title: Least number of legs on a perimeter, for their tangential spacing
    clause: 12.5.1(2)
    symbol: n_{legs,min}
    column: legs
    applies: links_placed
    note: That is 0.75 dv on the first perimeter and 1.5 dv within 2 dv. No source gives it further out, where 2 dv is taken.
    formula: >-
      ceil(max(u_shortest_punching(a_punching=links_start) / 0.75, u_shortest_punching(a_punching=min(links_last, 2 * links_depth)) / 1.5,
      u_shortest_punching(a_punching=links_last) / 2) / links_depth)
    examples:
      - {given: &square {column_1: 300 mm, column_2: 300 mm, links_last: 550 mm, links_depth: 200 mm, links_placed: true}, expect: 13}
      - {given: {<<: *square, links_last: 850 mm}, expect: 17}
