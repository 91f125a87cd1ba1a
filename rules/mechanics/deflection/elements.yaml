format: 1
title: Stiffness of the cracked plate's elements
source: <code>
scope: element
internal: true
# An element's axes run along the bottom's direction 1, and across it. Its moments are the plate's.
indices:
  element_axis: {symbol: axis, unit: deg, values: [0 deg, 90 deg]}
assumptions:
  tension_stiffening:
    title: Tension stiffening
    default: interpolated
    order: 91
    only_with: {deflection: [plate]}
    for_programs: {variant: interpolated, inferred: "the program's own deflection is not reconstructed, so the code's rule stands in"}
    variants:
      interpolated:
        title: Curvatures are interpolated between the uncracked and the cracked section
      branson:
        title: Stiffnesses are interpolated, by Branson's third power
        source: Branson (1963), as in Skorpen (2013), (2), with its misprint corrected
        rules:
          element_zeta_cracked:
            clause: ""
            formula: 1 - min(fct_eff / element_peak, 1)**3
            examples: [{given: {element_peak: 6 MPa, fctm: 3 MPa}, expect: 0.875}]
          element_ei_face:
            clause: ""
            formula: element_zeta * element_ei_cracked + (1 - element_zeta) * element_ei_whole
            examples: [{given: {element_zeta: 0.5, element_ei_cracked: 2000 kNm²/m, element_ei_whole: 8000 kNm²/m}, expect: 5000 kNm²/m}]
      none:
        title: A cracked element is fully cracked
        rules:
          element_zeta_cracked: {clause: "", value: 1}
rules:
  element_bars: {title: Steel that is there, symbol: "A_{s,i}", unit: mm²/m, for: [face, direction], input: point}
  bars_along:
    title: Steel that resists a crack across a direction
    source: equilibrium
    basis: derived
    symbol: A_{s,θ}
    unit: mm²/m
    for: [face]
    formula: sum(element_bars * cos(angle - along)**4, over=direction)
    examples: [{given: {element_bars: 500 mm²/m, along: 45 deg}, expect: 250 mm²/m}]
  depth_along:
    title: Effective depth of the steel along a direction
    source: geometry
    basis: derived
    symbol: d_θ
    unit: mm
    for: [face]
    formula: sum(d * cos(angle - along)**4, over=direction) / sum(cos(angle - along)**4, over=direction)
    examples: [{given: {"d[bottom,1]": 170 mm, "d[bottom,2]": 160 mm, along: 90 deg}, expect: 160 mm}]

  element_turn: {title: Angle of the first axis from x, symbol: θ_1, unit: deg, input: point}
  element_steel: {title: Steel along the axis, symbol: A_s, unit: mm²/m, for: [face, element_axis], input: point}
  element_depth: {title: Effective depth of the steel along the axis, symbol: d, unit: mm, for: [face, element_axis], input: point}
  element_early: {title: The partitions are just being built, symbol: early, type: boolean, input: point, default: false}
  element_angle:
    title: Angle of the axis from x
    source: geometry
    basis: derived
    symbol: θ
    unit: deg
    for: [element_axis]
    formula: element_turn + element_axis
    examples: [{given: {element_turn: 30 deg}, expect: 30 deg}]
  element_m:
    title: Moment along the axis
    source: equilibrium
    basis: derived
    symbol: m_θ
    unit: kNm/m
    for: [element_axis]
    formula: mx * cos(element_angle)**2 + my * sin(element_angle)**2 + mxy * sin(2 * element_angle)
    examples: [{given: &turned {mx: 20 kNm/m, my: 10 kNm/m, mxy: 4 kNm/m, element_turn: 45 deg}, expect: 19 kNm/m}]
  element_twist:
    title: Twisting moment in the element's axes
    source: equilibrium
    basis: derived
    symbol: m_t
    unit: kNm/m
    formula: abs((my - mx) / 2 * sin(2 * element_turn) + mxy * cos(2 * element_turn))
    examples: [{given: *turned, expect: 5 kNm/m}]
  element_opening:
    title: Moment that opens cracks across the bars, at most the principal one
    source: Wood and Armer (1968)
    basis: derived
    symbol: m_{op}
    unit: kNm/m
    for: [face, element_axis]
    formula: min(side * element_m + element_twist, side * (mx + my) / 2 + sqrt(((mx - my) / 2)**2 + mxy**2))
    examples: [{given: *turned, expect: 21.403 kNm/m}, {at: [top], given: *turned, expect: -14 kNm/m}]
  element_stress:
    title: Tension across the bars at the uncracked face
    source: elastic concrete section
    basis: derived
    symbol: σ_{ct}
    unit: MPa
    for: [face, element_axis]
    note: Membrane tension brings cracking forward. Compression is not counted on.
    formula: >-
      6 * element_opening / h**2 if not with_membrane_forces else 6 * element_opening / h**2
      + max(nx * cos(element_angle)**2 + ny * sin(element_angle)**2 + nxy * sin(2 * element_angle), 0) / h
    examples: [{given: {element_opening: 20 kNm/m, nx: 100 kN/m, element_angle: 0 deg, h: 200 mm}, expect: 3.5 MPa}]
  element_peak:
    title: Largest uncracked tension in service
    clause: <distribution>
    symbol: σ_{ct,max}
    unit: MPa
    for: [face, element_axis]
    note: Cracks do not heal. Without a characteristic combination, the ultimate ones stand in for it.
    formula: >-
      max(max(element_stress, over=quasi_permanent),
      either(max(element_stress, over=characteristic), either(max(element_stress, over=uls), 0)))
    examples: [{given: {element_stress: [2 MPa, 3 MPa]}, expect: 3 MPa}]
  element_zeta_cracked:
    title: Distribution coefficient once cracked
    clause: <distribution>
    symbol: ζ_{cr}
    for: [face, element_axis]
    formula: 1 - (1 if element_early else beta_duration) * min(fct_eff / element_peak, 1)**2
    examples: [{given: {element_peak: 6 MPa, fctm: 3 MPa}, expect: 0.875}]
  element_zeta:
    title: Distribution coefficient
    clause: <distribution>
    symbol: ζ
    for: [face, element_axis]
    note: Its jump at cracking is spread over the last 5 % below the tensile strength, which is on the safe side.
    cases:
      - {when: element_peak >= fct_eff, title: cracked, formula: element_zeta_cracked}
      - {when: element_peak > 0.95 * fct_eff, title: about to crack, formula: element_zeta_cracked * (element_peak / fct_eff - 0.95) / 0.05}
      - {title: uncracked, value: 0}
    examples: [{given: {element_peak: 2.925 MPa, fctm: 3 MPa}, expect: 0.25}, {given: {element_peak: 2.8 MPa, fctm: 3 MPa}, expect: 0}]
  element_modulus:
    title: Modulus of the concrete, with creep
    clause: <deflection>
    symbol: E_c
    unit: GPa
    formula: Ec_eff(creep=creep_early) if element_early else Ec_eff
    examples: [{given: {Ec_eff: 11 GPa}, expect: 11 GPa}]
  element_ei_whole:
    title: Stiffness of the uncracked concrete section
    clause: <deflection>
    symbol: EI_I
    unit: kNm²/m
    formula: element_modulus * h**3 / 12
    examples: [{given: {Ec_eff: 12 GPa, h: 200 mm}, expect: 8000 kNm²/m}]
  element_ratio:
    title: Steel ratio times the modular ratio
    source: cracked elastic section
    basis: derived
    symbol: α_eρ
    for: [face, element_axis]
    formula: Es / element_modulus * element_steel / element_depth
    examples: [{given: &section {Ec_eff: 10 GPa, element_steel: 1000 mm²/m, element_depth: 160 mm, h: 200 mm}, expect: 0.125}]
  element_x:
    title: Depth of the compression zone
    source: cracked elastic section
    basis: derived
    symbol: x
    unit: mm
    for: [face, element_axis]
    formula: element_depth * (sqrt(element_ratio**2 + 2 * element_ratio) - element_ratio)
    examples: [{given: *section, expect: 62.46 mm}]
  element_ei_cracked:
    title: Stiffness of the fully cracked section
    clause: <deflection>
    symbol: EI_{II}
    unit: kNm²/m
    for: [face, element_axis]
    note: Compressed bars are left out. A face without bars keeps a hundredth of EI_I, and is as good as a hinge.
    formula: >-
      min(max(Es * element_steel * (element_depth - element_x) * (element_depth - element_x / 3), element_ei_whole / 100),
      element_ei_whole)
    examples: [{given: *section, expect: 2715 kNm²/m}]
  element_ei_face:
    title: Stiffness where the face is pulled
    clause: <interpolation>
    symbol: EI_f
    unit: kNm²/m
    for: [face, element_axis]
    formula: 1 / (element_zeta / element_ei_cracked + (1 - element_zeta) / element_ei_whole)
    examples: [{given: {element_zeta: 0.5, element_ei_cracked: 2000 kNm²/m, element_ei_whole: 8000 kNm²/m}, expect: 3200 kNm²/m}]
  element_lasting:
    title: Largest lasting moment that opens the face's cracks
    source: equilibrium
    basis: derived
    symbol: m_{op,qp}
    unit: kNm/m
    for: [face, element_axis]
    formula: max(max(element_opening, over=quasi_permanent), 0)
    examples: [{given: {element_opening: [-5 kNm/m, -2 kNm/m]}, expect: 0 kNm/m}]
  element_open:
    title: Share of the face's cracks that count as open
    source: platecheck
    basis: inferred
    symbol: η_f
    for: [face, element_axis]
    note: The face that is pulled most counts in full. Twisting pulls both.
    safe_at_zero: true
    formula: element_lasting / max(element_lasting, over=face)
    examples: [{given: {"element_lasting[bottom,1]": 5 kNm/m, "element_lasting[top,1]": 20 kNm/m}, expect: 0.25}]
  element_added:
    title: Flexibility that the face's cracks add
    clause: <interpolation>
    symbol: Δf
    unit: m/kNm²
    for: [face, element_axis]
    formula: element_open * (1 / element_ei_face - 1 / element_ei_whole) if element_zeta > 0 else 0
    examples:
      - given: {element_zeta: 0.5, element_open: 1, element_ei_face: 2000 kNm²/m, element_ei_whole: 4000 kNm²/m}
        expect: 0.00025 m/kNm²
  element_ei:
    title: Stiffness along the axis
    clause: <interpolation>
    symbol: EI_{eff}
    unit: kNm²/m
    for: [element_axis]
    formula: 1 / (1 / element_ei_whole + sum(element_added, over=face))
    examples: [{given: {element_added: 0.000125 m/kNm², element_ei_whole: 4000 kNm²/m}, expect: 2000 kNm²/m}]
  poisson_uncracked:
    title: Poisson's ratio of uncracked concrete
    source: platecheck
    symbol: ν
    internal: false
    parameter: true
    note: Cracks add no lateral strain.
    value: 0.2
  element_bent:
    title: Bending over twisting in the bars, at most 1
    source: equilibrium
    basis: derived
    symbol: η_b
    for: [face, element_axis]
    safe_at_zero: true
    formula: min(max(max(side * element_m, over=quasi_permanent), 0) / max(element_twist, over=quasi_permanent), 1)
    examples: [{given: {element_m: 2 kNm/m, element_twist: 8 kNm/m}, expect: 0.25}]
  element_ei_twist:
    title: Stiffness in twisting
    source: complementary energy
    basis: derived
    symbol: EI_t
    unit: kNm²/m
    note: The twisting moment over the twist. Cracked bars carry it too, and it does more work on bars that are bent as well.
    formula: >-
      1 / ((1 + poisson_uncracked) / element_ei_whole + sum(element_added * (0.5 + element_bent), over=[face, element_axis]))
    examples: [{given: {element_added: 0.0001 m/kNm², element_ei_whole: 4000 kNm²/m, element_bent: 0}, expect: 2000 kNm²/m}]
  element_curl_whole:
    title: Shrinkage curvature of the uncracked section
    clause: <shrinkage_curvature>
    symbol: κ_{cs,I}
    unit: 1/m
    for: [element_axis]
    formula: shrinkage * Es * sum(side * element_steel * (element_depth - h / 2), over=face) / element_ei_whole
    examples:
      - given: {shrinkage: 0.5 ‰, element_steel: 0 mm²/m, "element_steel[bottom,1]": 1000 mm²/m, element_depth: 160 mm, h: 200 mm, Ec_eff: 9 GPa}
        expect: 0.001 1/m
  element_curl_cracked:
    title: Shrinkage curvature of the cracked section
    clause: <shrinkage_curvature>
    symbol: κ_{cs,II}
    unit: 1/m
    for: [face, element_axis]
    formula: side * shrinkage * Es * element_steel * (element_depth - element_x) / element_ei_cracked
    examples:
      - given: {shrinkage: 0.5 ‰, Ec_eff: 10 GPa, element_steel: 1000 mm²/m, element_depth: 160 mm, h: 200 mm}
        expect: 0.003592 1/m
  element_curl:
    title: Shrinkage curvature along the axis
    clause: <interpolation>
    symbol: κ_{cs}
    unit: 1/m
    for: [element_axis]
    formula: >-
      0 if element_early or not given(shrinkage) else element_curl_whole
      + sum(element_open * element_zeta * (element_curl_cracked - element_curl_whole) if element_zeta > 0 else 0, over=face)
    examples:
      - given: {shrinkage: 0.5 ‰, element_curl_whole: 0.001 1/m, element_curl_cracked: 0.003 1/m, element_open: 1, element_zeta: 0, "element_zeta[bottom,1]": 0.5}
        expect: 0.002 1/m
bookkeeping: [element_angle, element_modulus, element_lasting, element_open, element_bent]
