format: 1
title: Punching with links
source: EN 1992-1-1:2004
scope: support
bookkeeping: [links_needed, links_placed, links_depth, links_area_inner, v_rdc_outer]
steps:
  Area of the links: [links_spacing_max, links_spacing, links_strength, links_area_row, links_area]
  Perimeters of links: [links_extent, links_start, links_count, links_last, links_last_perimeter]
rules:
  links_needed:
    title: The shear stress exceeds the resistance without links
    clause: 6.4.3(2)
    symbol: links
    type: boolean
    note: A footing gets no links, and fails instead.
    formula: links_allowed and v_ed_punching > v_rdc_punching
    examples: [{given: &needed {v_ed_punching: 0.9 MPa, v_rdc_punching: 0.6 MPa}, expect: true}]
  links_placed:
    title: Some combination needs links
    clause: 6.4.3(2)
    symbol: any links
    type: boolean
    formula: any(links_needed, over=uls)
    examples: [{given: {links_needed: [false, true]}, expect: true}]
  k_max_punching:
    title: Largest resistance with links over that without
    source: EN 1992-1-1:2004/A1:2014
    basis: second-hand
    clause: 6.4.5(1)
    symbol: k_{max}
    national: true
    value: 1.5
  u_punching_max:
    title: Largest punching resistance with links
    source: EN 1992-1-1:2004/A1:2014
    basis: second-hand
    clause: 6.4.5(1)
    over: uls
    applies: links_needed or group_linked
    check: {demand: v_ed_punching, capacity: k_max_punching * v_rdc_punching}
    otherwise: the shear stress exceeds kmax times vRd,c, whatever the links. Increase the thickness, the column or the tension steel
    examples: [{given: *needed, expect: 1}]
  links_have_depth:
    title: The slab is thick enough for links
    clause: 9.3.2(1)
    applies: links_placed
    condition: h >= 200[mm]
    otherwise: punching needs links, and a slab with links must be at least 200 mm thick. Increase the thickness
    examples: [{given: {links_placed: true, h: 180 mm}, expect: false}]
  links_depth:
    title: Least effective depth among the combinations that need links
    clause: 9.4.3
    symbol: d_w
    unit: mm
    formula: min(d_punching if links_needed else inf, over=uls) if links_placed else min(d_punching, over=uls)
    examples: [{given: {links_needed: [true, false], d_punching: [210 mm, 200 mm]}, expect: 210 mm}]
  links_spacing_max:
    title: Largest radial spacing of the links
    clause: 9.4.3(1)
    symbol: s_{r,max}
    unit: mm
    formula: 0.75 * links_depth
    examples: [{given: {links_depth: 164 mm}, expect: 123 mm, source: JRC worked examples}]
  links_spacing:
    title: Radial spacing of the links
    clause: 9.4.3(1)
    symbol: s_r
    unit: mm
    column: s_r
    applies: links_placed
    formula: either(links_spacing_given, links_spacing_max)
    examples: [{given: {links_placed: true, links_depth: 200 mm, links_spacing_given: 120 mm}, expect: 120 mm}]
  links_strength:
    title: Effective design strength of the links
    clause: 6.4.5(1)
    symbol: f_{ywd,ef}
    unit: MPa
    formula: min(250[MPa] + 0.25[MPa/mm] * d_punching, fyd)
    examples: [{given: {d_punching: 164 mm, fyk: 500 MPa}, expect: 291 MPa}, {given: {d_punching: 900 mm, fyd: 435 MPa}, expect: 435 MPa}]
  links_area_row:
    title: Vertical links on each perimeter that one combination needs
    clause: 6.4.5(1), Expression (6.52)
    symbol: A_{sw}
    unit: mm²
    formula: (v_ed_punching - 0.75 * v_rdc_punching) * u1 * links_spacing / (1.5 * links_strength)
    examples:
      - given: {v_ed_punching: 1.22 MPa, v_rdc_punching: 0.66 MPa, u1: 4061 mm, d_punching: 164 mm, fyk: 500 MPa}
        expect: 830 mm²
        source: JRC worked examples
  links_area:
    title: Required links on each perimeter
    clause: 6.4.5(1)
    symbol: A_{sw,req}
    unit: mm²
    column: asw
    formula: max(links_area_row if links_needed else 0, over=uls)
    examples: [{given: {links_needed: [false, true], links_area_row: [900 mm², 830 mm²]}, expect: 830 mm²}]
  links_area_inner:
    title: Largest area of links on one perimeter
    clause: 6.4.5(1)
    symbol: A_{sw,max}
    unit: mm²
    formula: links_area
    examples: [{given: {links_area: 830 mm²}, expect: 830 mm²}]
  v_rdc_outer:
    title: Resistance on the outer perimeter
    clause: 6.4.5(4)
    symbol: v_{Rd,c,out}
    unit: MPa
    formula: v_rdc_punching
    examples: [{given: {v_rdc_punching: 0.66 MPa}, expect: 0.66 MPa}]
  links_outer_perimeter:
    title: Perimeter on which no links are needed
    clause: 6.4.5(4), Expression (6.54)
    symbol: u_{out}
    unit: mm
    column: uout
    applies: links_placed
    formula: max(beta * force_punching / (v_rdc_outer * d_punching) if links_needed else 0, over=uls)
    examples:
      - {given: {links_needed: true, reaction: 705 kN, v_rdc_outer: 0.66 MPa, d_punching: 164 mm}, expect: 7490 mm, source: JRC worked examples}
  links_outer_distance:
    title: Distance of the outer perimeter from the face
    clause: 6.4.5(4)
    symbol: a_{out}
    unit: mm
    column: a_out
    applies: links_placed
    note: Across a narrow slab the links reach to where a perimeter runs out of it. Beyond them, shear is one-way.
    solve:
      least: >-
        (u_shortest_punching(a_punching=links_across + k_outer * links_depth) if slab_is_narrow else links_outer_perimeter)
        <= (u_shortest_punching(a_punching=links_outer_distance) * (1 - lost_outer_near)
        if given(lost_outer_near) and not slab_is_narrow else u_shortest_punching(a_punching=links_outer_distance))
      between: ["0", 30 * links_depth]
    otherwise: >-
      no perimeter within the slab is long enough to do without links (6.4.5(4)). Increase the thickness; across a narrow
      slab, give vx and vy in the force table, or declare the support as a wall
    examples:
      - {given: {links_placed: true, links_outer_perimeter: 7490 mm, column_1: 500 mm, column_2: 500 mm, links_depth: 164 mm}, expect: 873.8 mm}
      - {given: {links_placed: true, links_across: 500 mm, column_1: 500 mm, column_2: 500 mm, links_depth: 200 mm}, expect: 800 mm}
  links_extent:
    title: Least distance of the outermost links from the column's face
    clause: 6.4.5(4)
    symbol: a_{w}
    unit: mm
    formula: links_outer_distance - k_outer * links_depth
    examples: [{given: {links_outer_distance: 874 mm, links_depth: 164 mm}, expect: 628 mm}]
  links_start:
    title: Distance of the first links from the column's face
    clause: 9.4.3(4)
    symbol: s_{0}
    unit: mm
    column: s_0
    applies: links_placed
    formula: either(links_first, 0.5 * links_depth)
    examples: [{given: {links_placed: true, links_depth: 164 mm}, expect: 82 mm}]
  links_count:
    title: Required perimeters of links
    clause: 9.4.3(1)
    symbol: n_{req}
    column: perimeters
    applies: links_placed
    formula: max(ceil((links_extent - links_start) / links_spacing) + 1, 2)
    examples: [{given: {links_placed: true, links_extent: 628 mm, links_depth: 164 mm}, expect: 6}]
  links_last:
    title: Distance of the outermost links from the column's face
    clause: 9.4.3(1)
    symbol: a_{last}
    unit: mm
    formula: links_start + (either(links_perimeters, links_count) - 1) * links_spacing
    examples: [{given: {links_placed: true, links_count: 6, links_depth: 164 mm}, expect: 697 mm}]
  links_last_perimeter:
    title: Length of the outermost perimeter of links
    clause: 9.4.3(1)
    symbol: u_{last}
    unit: mm
    formula: u_shortest_punching(a_punching=links_last)
    examples: [{given: &square {column_1: 500 mm, column_2: 500 mm, links_last: 697 mm, links_depth: 164 mm, links_placed: true}, expect: 6379.4 mm}]
  links_legs_min:
    title: Least number of legs on the outer perimeters, for their tangential spacing
    clause: 9.4.3(1)
    symbol: n_{legs,min}
    column: legs
    applies: links_placed
    formula: >-
      ceil(max(u_shortest_punching(a_punching=min(links_last, k_control * links_depth)) / (1.5 * links_depth),
      links_last_perimeter / (2 * links_depth)))
    examples: [{given: *square, expect: 20}, {given: {<<: *square, links_last: 328 mm}, expect: 17}]
  links_leg_min:
    title: Least area of one vertical leg
    clause: 9.4.3(2), Expression (9.11)
    symbol: A_{sw,min}
    unit: mm²
    column: asw_leg_min
    applies: links_placed
    empirical: {fck: MPa, fyk: MPa}
    formula: 0.08 * sqrt(fck) * links_spacing * links_last_perimeter / (1.5 * fyk * either(links_legs, links_legs_min))
    examples: [{given: {<<: *square, fck: 25 MPa, fyk: 500 MPa}, expect: 20.92 mm²}]
