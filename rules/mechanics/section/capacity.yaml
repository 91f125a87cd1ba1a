format: 1
title: The whole section under all its resultants
source: <code>
# Whatever chose the steel, the section must carry the six resultants at once, with the bars where they lie.
bookkeeping: [takes_n, takes_m, as_designed, as_bare, as_balanced, bar_level]
rules:
  diagram_allowance:
    title: Allowance for the difference between the stress diagrams that the code permits
    source: platecheck
    basis: inferred
    symbol: k_σ
    parameter: true
    note: The section is analysed with the rectangular block. The other diagrams give up to 3 % more.
    value: 1.03
  takes_n:
    title: The membrane forces are designed for
    symbol: with n
    type: boolean
    internal: true
    value: true
  takes_m:
    title: The moments are designed for
    symbol: with m
    type: boolean
    internal: true
    value: true
  bar_level:
    title: Depth of the bars below mid-depth
    source: geometry
    basis: derived
    symbol: z_s
    unit: mm
    for: [face, direction]
    internal: true
    formula: d - h / 2 if face == "bottom" else h / 2 - d
    examples: [{at: [top], given: {h: 200 mm, d: 160 mm}, expect: -60 mm}]
  f_block:
    title: Stress of the rectangular block
    clause: <stress_block>
    symbol: f_{c}
    unit: MPa
    internal: true
    formula: eta * fcd
    examples: [{given: {eta: 0.8, fcd: 60 MPa}, expect: 48 MPa}]
  eps_block:
    title: Compressive strain at which the block begins
    clause: <stress_block>
    symbol: ε_{c,0}
    unit: ‰
    internal: true
    formula: (1 - lambda_c) * eps_cu3
    examples: [{given: {lambda_c: 0.8, eps_cu3: 3.5 ‰}, expect: 0.7 ‰}]
  eps_squashed:
    title: Limit on the strain of a section that is wholly compressed
    clause: <compression>
    symbol: ε_{c,N}
    unit: ‰
    internal: true
    formula: sigma_sc / Es
    examples: [{given: {sigma_sc: 350 MPa}, expect: 1.75 ‰}]
  block_plastic:
    title: Depth of the block up to which the bars yield in any direction
    source: platecheck
    basis: inferred
    symbol: h_{c,pl}
    unit: mm
    internal: true
    note: So shallow a zone, well within the limit on x/d, allows a plastic state without a check of the strains.
    formula: lambda_c * min(xi_ductile - 0.2, 0.25) * min(d, over=[face, direction])
    examples: [{given: {lambda_c: 0.8, xi_ductile: 0.45, d: 200 mm}, expect: 40 mm}]
  as_bare:
    title: Steel that a bare direction counts with
    source: platecheck
    basis: inferred
    symbol: A_{s,tr}
    unit: mm²/m
    internal: true
    note: Concrete without any tensile strength could not carry even a trace of force. This stands for about 1 kPa of it.
    formula: h / 500000
    examples: [{given: {h: 250 mm}, expect: 0.5 mm²/m}]
  section_use:
    title: Load over the capacity of the whole section, in the worst combination
    clause: <plane_sections>
    symbol: η_{sec}
    over: uls
    analysis:
      solver: section-capacity
      with: &section
        nx: nx if takes_n else 0
        ny: ny if takes_n else 0
        nxy: nxy if takes_n else 0
        mx: mx if takes_m else 0
        my: my if takes_m else 0
        mxy: mxy if takes_m else 0
        h: h
        area: max(as_used, as_bare)
        angle: angle
        offset: bar_level
        fc: f_block
        fc_bottom: f_block
        fc_top: f_block
        fy: fyd
        Es: Es
        eps_start: eps_block
        eps_ultimate: eps_cu3
        eps_uniform: eps_squashed
        block_plastic: block_plastic
    otherwise: the analysis of the section did not converge, so its capacity is not known. Change the steel or the thickness a little
    examples:
      # 500 kN/m of steel on a block of 25 mm resist 500 (0.160 - 0.0125) = 73.75 kNm/m.
      - given: {<<: &strip {h: 200 mm, d: 160 mm, fck: 30 MPa, fyd: 500 MPa}, mx: [59 kNm/m, 20 kNm/m], as_used: 0 mm²/m, "as_used[bottom,1]": 1000 mm²/m}
        expect: 0.8
      # 4000 kN/m in the concrete, and 2000 mm²/m at 350 MPa.
      - {given: {<<: *strip, ny: -2350 kN/m, as_used: 1000 mm²/m}, expect: 0.5}
  section:
    title: The whole section under all its resultants
    clause: <plane_sections>
    symbol: u_{section}
    check: {demand: section_use, capacity: diagram_allowance}
    otherwise: the section cannot carry all its resultants at once. Add bars, or increase the thickness
    examples: [{given: {section_use: 0.824}, expect: 0.8}]
  as_designed:
    title: Steel for the ultimate limit state and the minimum
    symbol: A_{s,des}
    unit: mm²/m
    for: [face, direction]
    internal: true
    formula: max(as_uls, as_min)
    examples: [{given: {as_uls: 300 mm²/m, as_min: 350 mm²/m}, expect: 350 mm²/m}]
  as_lacking:
    title: Steel that the whole section lacks, in all directions together
    clause: <plane_sections>
    symbol: ΔA_{s}
    unit: mm²/m
    over: uls
    internal: true
    note: >-
      It has 0.3 % to spare, as steel that is added later changes the strains. A bare direction that lacks a sliver gets
      some mm²/m more, so that a trace of force does not use the section up.
    analysis:
      solver: least-steel
      with: {<<: *section, area: as_designed, area_least: 15 * as_bare, allowance: diagram_allowance / 1.002, eps_ductile: fyd / Es}
    otherwise: the concrete is crushed by all the resultants together, whatever the steel. Increase the thickness or the concrete class
    examples:
      # 1.03 x 73.75 kNm/m need 1000 mm²/m.
      - {given: &short {<<: *strip, mx: 75.96 kNm/m, as_designed: 0 mm²/m, "as_designed[bottom,1]": 800 mm²/m}, expect: 200 mm²/m, tolerance: 4 mm²/m}
  as_balanced:
    title: Steel with which the whole section is in equilibrium
    clause: <plane_sections>
    symbol: A_{s,section}
    unit: mm²/m
    for: [face, direction]
    column: as_section
    result: {of: as_lacking, name: area}
    examples: [{given: *short, expect: 1000 mm²/m, tolerance: 4 mm²/m}]
assumptions:
  section_steel:
    title: Steel for the whole section
    order: 75
    default: added
    for_programs: {variant: none, inferred: a reconstruction keeps the steel that the program would give}
    variants:
      added:
        title: What the method's steel lacks for equilibrium is added
      none:
        title: None is added; a point that lacks steel fails
        rules:
          as_balanced: {value: 0 mm²/m, applies: false}
          section:
            check: {demand: section_use, capacity: diagram_allowance}
            otherwise: >-
              the steel falls short, as the section cannot carry all its resultants at once. Add bars, or set
              `section_steel: added` under `assumptions` to design what the method leaves out
            examples: [{given: {section_use: 1.133}, expect: 1.1}]
