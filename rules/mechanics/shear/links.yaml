format: 1
title: The need for links
source: <code>
steps:
  Shear resistance without links: [v_rdc_governing]
rules:
  needs_links:
    title: The shear force exceeds the resistance without links
    clause: <links_needed>
    symbol: links
    type: boolean
    formula: shear_applies and v_ed > v_rdc_least
    examples: [{given: {v_ed: 120 kN/m, v_rdc: 100 kN/m}, expect: true}]
  shear_rank:
    title: Rank of the combination for shear
    symbol: r_v
    source: platecheck
    basis: derived
    note: The combination that needs most links governs; without links, the one that comes nearest to needing them.
    safe_at_zero: true
    formula: 1 + rho_w if needs_links else v_ed / v_rdc_least
    examples: [{given: {v_ed: 50 kN/m, v_rdc: 100 kN/m, rho_w: 1000 mm²/m²}, expect: 0.5}]
  v_ed_governing:
    title: Shear force of the governing combination
    symbol: v_{Ed,gov}
    unit: kN/m
    column: v_ed
    formula: at_max(v_ed, shear_rank, over=uls)
    examples: [{given: {v_ed: [90 kN/m, 60 kN/m], shear_rank: [0.5, 0.7]}, expect: 60 kN/m}]
  v_rdc_governing:
    title: Shear resistance without links in the governing combination
    symbol: v_{Rd,c,gov}
    unit: kN/m
    column: v_rdc
    formula: at_max(v_rdc_least, shear_rank, over=uls)
    examples: [{given: {v_rdc: [180 kN/m, 86 kN/m], shear_rank: [0.5, 0.7]}, expect: 86 kN/m}]
  asw_needed:
    title: Links in one combination, if it needs any
    clause: <links>
    symbol: A_{sw,n}
    unit: mm²/m²
    internal: true
    cases:
      - {when: needs_links, title: the concrete alone is too weak, formula: asw_row}
      - {title: none, value: 0 mm²/m²}
    examples: [{given: {needs_links: false, asw_row: 1200 mm²/m²}, expect: 0 mm²/m²}]
  asw:
    title: Required links
    clause: <links>
    symbol: A_{sw,req}
    unit: mm²/m²
    column: asw
    applies: shear_applies
    formula: max(asw_needed, over=uls)
    examples: [{given: {needs_links: [false, true], asw_row: [1200 mm²/m², 900 mm²/m²]}, expect: 900 mm²/m²}]
  links:
    title: Provided links
    symbol: A_{sw,prov}
    unit: mm²/m²
    input: member
    range: [0 mm²/m², 50000 mm²/m²]
  u_links:
    title: Provided links
    clause: <links>
    applies: given(links) and shear_applies
    check: {demand: asw, capacity: links}
    otherwise: the shear force needs more links than are provided. Add links or tension steel, or increase the thickness
    examples: [{given: {asw: 900 mm²/m², links: 1000 mm²/m²}, expect: 0.9}]
  no_links:
    title: No links are needed
    clause: <links_needed>
    applies: given(vx) and not given(links) and shear_applies
    condition: asw == 0
    outcome: warning
    otherwise: shear links are needed, as in the column asw
    examples: [{given: {vx: 1 kN/m, asw: 900 mm²/m²}, expect: false}]
