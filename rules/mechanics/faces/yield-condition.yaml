format: 1
title: The yield condition
source: Reinforcement for Plates, course CIE4180, 2017
bookkeeping: [as_resisting, t_resisting_sum]
steps:
  Share of the resistances that meets the yield condition: [yield_square, yield_linear, yield_constant, yield_root, unity_yield]
# A face is safe if its bars can carry more than the actions in every direction; the concrete takes the difference.
# The section model gives t_resisting and t_rd. Without them, each direction is compared with its own design.
rules:
  as_resisting:
    title: Steel that is checked
    symbol: A_{s,R}
    unit: mm²/m
    for: [face, direction]
    basis: derived
    note: A direction without a spacing counts with its required steel, if another one of the face has a spacing.
    above_zero: true
    formula: as_used if any(given(as_prov), over=direction) else as_prov
    examples: [{given: {as_prov: 565 mm²/m}, expect: 565 mm²/m}]
  t_resisting: {title: Action that the bars resist, symbol: "~_{R}", unit_of: t_x, for: [face, direction], input: argument}
  t_rd: {title: Largest compression that the concrete resists, symbol: "~_{Rd,c}", unit_of: t_x, for: [face], input: argument}
  yield_square:
    title: Factor of μ² in the yield condition
    symbol: A_μ
    for: [face]
    basis: derived
    note: >-
      For orthogonal bars the condition is (μ tR1 - tx)(μ tR2 - ty) = txy². For any bars it is A μ² - B μ + C = 0,
      here divided by the square of the resistances' sum.
    formula: >-
      (t_resisting[1] * t_resisting[2] * sin(angle[2] - angle[1])**2 if count(over=direction) == 2
      else sum(t_resisting * t_resisting[next] * sin(angle[next] - angle)**2, over=direction)) / t_resisting_sum**2
    examples: [{given: &mesh {"t_resisting[bottom,1]": 30 kNm/m, "t_resisting[bottom,2]": 10 kNm/m}, expect: 0.1875}]
  t_resisting_sum:
    title: Sum of the face's resistances
    symbol: "Σ~_{R}"
    unit_of: t_x
    for: [face]
    basis: derived
    formula: sum(t_resisting, over=direction)
    examples: [{given: *mesh, expect: 40 kNm/m}]
  yield_linear:
    title: Factor of μ in the yield condition
    symbol: B_μ
    for: [face]
    basis: derived
    formula: >-
      (t_resisting[1] * t_y + t_resisting[2] * t_x if count(over=direction) == 2 and along_axes else
      sum(t_resisting * (t_x * sin(angle)**2 + t_y * cos(angle)**2 - t_xy * sin(2 * angle)), over=direction))
      / t_resisting_sum**2
    examples:
      - given: &loaded {"t_resisting[bottom,1]": 30 kNm/m, "t_resisting[bottom,2]": 10 kNm/m, mx: 12 kNm/m, my: 4 kNm/m, mxy: 4 kNm/m}
        expect: 0.15
  yield_constant:
    title: Constant of the yield condition
    symbol: C_μ
    for: [face]
    basis: derived
    formula: (t_x * t_y - t_xy**2) / t_resisting_sum**2
    examples: [{given: *loaded, expect: 0.02}]
  yield_root:
    title: Root of the discriminant
    symbol: D_μ
    for: [face]
    basis: derived
    formula: sqrt(max(yield_linear**2 - 4 * yield_square * yield_constant, 0))
    examples: [{given: *loaded, expect: 0.0866}]
  unity_yield:
    title: Share of the resistances that meets the yield condition
    symbol: μ_{y}
    for: [face]
    cases:
      - when: yield_linear >= 0
        title: the larger root
        formula: (yield_linear + yield_root) / (2 * yield_square)
      - title: the same root, in the form that holds where a resistance vanishes
        formula: max(2 * yield_constant / (yield_linear - yield_root), 0)
    examples:
      - {given: *loaded, expect: 0.6309}
      - given: {"t_resisting[bottom,1]": 17 kNm/m, "t_resisting[bottom,2]": 0 kNm/m, mx: 13 kNm/m, my: -8 kNm/m, mxy: 5 kNm/m}
        expect: 0.9485
        source: "CIE4180, examples 3 and 4: 16.13 of 17"
      - at: [top]
        given: {"t_resisting[top,1]": 0 kNm/m, "t_resisting[top,2]": 10 kNm/m, mx: 13 kNm/m, my: -8 kNm/m, mxy: 5 kNm/m}
        expect: 0.9923
        source: "CIE4180, examples 3 and 4: 9.92 of 10"
  t_half:
    title: Mean component of a strut at full strength
    symbol: "~_{m}"
    unit_of: t_x
    for: [face]
    source: equilibrium
    basis: derived
    formula: t_rd / 2 + t_skew * cos(angle[2] - angle[1])
    examples:
      - {assumptions: {model: membrane}, given: {t_rd: 500 kN/m, t_skew: 100 kN/m, "angle[bottom,2]": 60 deg}, expect: 300 kN/m}
  t_unaided:
    title: Action that the other direction cannot take over without crushing the strut
    symbol: "~_{min}"
    unit_of: t_x
    for: [face, direction]
    source: equilibrium
    basis: derived
    formula: >-
      max(t_bar + t_half - sqrt(max(t_half**2 - t_skew**2, 0)), t_kept) if given(t_kept)
      else t_bar + t_half - sqrt(max(t_half**2 - t_skew**2, 0))
    examples:
      # A strut of 500 with 200 in shear has the components 400 and 100.
      - {assumptions: {model: membrane}, given: {nx: 100 kN/m, nxy: 400 kN/m, t_rd: 500 kN/m}, expect: 150 kN/m}
  unity_direct:
    title: Largest share of a direction's steel that the method's own design takes
    symbol: μ_{d}
    for: [face]
    source: equilibrium
    basis: derived
    formula: max(as_row / as_resisting, over=direction)
    examples: [{given: {as_row: 400 mm²/m, as_resisting: 500 mm²/m}, expect: 0.8}]
  directions_share:
    title: Spare steel in one direction can help the others
    symbol: sharing
    type: boolean
    for: [face]
    source: equilibrium
    basis: derived
    note: Not where the design rests on compression steel.
    value: true
  unity_factor:
    title: Unity factor of the face
    symbol: μ
    for: [face]
    cases:
      - when: not (given(t_resisting[1]) and given(t_rd) and directions_share)
        title: each direction on its own
        formula: unity_direct
      - when: count(over=direction) == 2
        title: the yield condition, as far as the strut allows
        formula: max(unity_yield, max(t_unaided / t_resisting, over=direction))
      - when: unity_yield * t_resisting_sum - t_x - t_y <= t_rd
        title: the yield condition
        formula: unity_yield
      - title: the yield condition would crush the strut, so each direction on its own
        formula: unity_direct
    examples:
      - given: {nx: 0 kN/m, nxy: 400 kN/m, "t_resisting[bottom,1]": 1600 kN/m, "t_resisting[bottom,2]": 50 kN/m, t_rd: 5000 kN/m}
        assumptions: {model: membrane}
        expect: 0.7071
      - given: {nx: 0 kN/m, nxy: 400 kN/m, "t_resisting[bottom,1]": 1600 kN/m, "t_resisting[bottom,2]": 50 kN/m, t_rd: 500 kN/m}
        assumptions: {model: membrane}
        expect: 2
  u_steel:
    title: Provided steel at the ultimate limit state
    source: <code>
    clause: <bending>
    for: [face]
    over: uls
    note: With three directions, the design itself is a second way for the steel to carry the actions.
    check:
      demand: >-
        unity_factor if count(over=direction) == 2 or unity_factor <= 1
        else min(unity_factor, max(as_uls / as_resisting, over=direction))
      capacity: 1
    otherwise: the provided steel is too little for the ultimate limit state. Add bars
    examples: [{given: {unity_factor: 0.8}, expect: 0.8}]
