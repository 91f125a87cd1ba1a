format: 1
title: Compression steel
source: equilibrium, within the limits of <code>, <membranes>
basis: derived
rules:
  t_helped:
    title: Force in the bars where they help the concrete, tension positive
    symbol: "~_{s,c}"
    unit_of: t_x
    for: [face, direction]
    cases:
      - when: not cracked
        title: the least steel that brings the principal compression down to the resistance
        formula: -t_least(t_x=-t_x - t_rd, t_y=-t_y - t_rd, t_xy=-t_xy)
      - when: t_bar < t_bar[next]
        title: the strut is at full strength, and nearer to these bars
        formula: t_bar + t_half + sqrt(t_half**2 - t_skew**2)
      - title: the strut is at full strength, and nearer to the other bars
        formula: t_bar + t_half - sqrt(t_half**2 - t_skew**2)
    requires:
      - that: t_twist <= t_rd
        otherwise: &crushed >-
          the in-plane shear crushes the concrete, and compression steel cannot help (<membrane_cracked>). Increase the thickness
          or the concrete class
    examples:
      - {assumptions: &wall {model: membrane}, given: {nx: -1000 kN/m, h: 100 mm, fck: 12 MPa}, expect: -100 kN/m}
      # A strut of 500 with 200 in shear has the components 400 and 100.
      - {assumptions: *wall, given: &strut {nx: -1200 kN/m, nxy: 400 kN/m, t_rd: 500 kN/m}, expect: -200 kN/m}
      - {assumptions: *wall, given: *strut, at: [bottom, 2], expect: 100 kN/m}
      - {assumptions: *wall, given: {nxy: 600 kN/m, t_rd: 500 kN/m}, expect: not-designable}
  t_relief: {title: Action that the bars take in compression, symbol: "~_{s2}", unit_of: t_x, for: [face, direction], input: argument}
  t_c_relieved:
    title: Principal compression that the compression steel leaves to the concrete
    symbol: "~_{c,net}"
    unit_of: t_x
    for: [face]
    formula: >-
      t_c(c_x=c_x - sum(t_relief * cos(angle)**2, over=direction), c_y=c_y - sum(t_relief * sin(angle)**2, over=direction),
      c_xy=c_xy - sum(t_relief * sin(2 * angle) / 2, over=direction))
    examples:
      - assumptions: *wall
        given: {nx: -1200 kN/m, ny: -200 kN/m, nxy: 400 kN/m, t_d: 0 kN/m, "t_relief[bottom,1]": 200 kN/m, "t_relief[bottom,2]": 0 kN/m}
        expect: 500 kN/m
assumptions:
  compression_steel:
    title: Compression steel
    order: 50
    default: none
    variants:
      none:
        title: None, unless the section model itself gives some
      in-plane:
        title: The bars take the in-plane compression that the concrete cannot
        needs: {model: [membrane]}
        because: it is written for sections without bending
        rules: &in_plane
          concrete_helped:
            title: The concrete needs compression steel, and the face has two directions to give it
            symbol: helped
            type: boolean
            for: [face]
            formula: count(over=direction) == 2 and t_c > t_rd
            examples: [{given: {nx: -1000 kN/m, h: 100 mm, fck: 12 MPa}, expect: true}]
          t_s:
            formula: t_helped if concrete_helped else t_d
            examples: [{given: {nx: -1000 kN/m, h: 100 mm, fck: 12 MPa}, expect: -100 kN/m}]
          directions_share:
            formula: not concrete_helped
            examples: [{given: {concrete_helped: true}, expect: false}]
          as_compression:
            title: Compression steel for the in-plane forces
            clause: <compression>
            symbol: A_{s,c}
            unit: mm²/m
            for: [face, direction]
            formula: max(-t_s, 0) / sigma_sc
            requires:
              - that: not concrete_helped or cracked or sum(t_s, over=direction) - t_x - t_y >= t_rd
                otherwise: *crushed
            examples:
              - {given: {nx: -1013.5 kN/m, h: 100 mm, fck: 12 MPa, fyk: 600 MPa}, expect: 305 mm²/m, source: "Hobst, wall benchmark C.2: 610 for two faces"}
          u_strut:
            check: {demand: "max(t_rd, t_twist) if concrete_helped else t_c", capacity: t_rd}
            otherwise: *crushed
            note: Where compression steel is needed, the concrete is fully used.
            examples: [{given: {nx: -1000 kN/m, h: 100 mm, fck: 12 MPa}, expect: 1}]
          as_row:
            formula: max(as_tension, as_compression)
            examples: [{given: {as_tension: 0 mm²/m, as_compression: 305 mm²/m}, expect: 305 mm²/m}]
      parallel-faces:
        title: As in-plane, but only if both faces have the same bar directions
        needs: {model: [membrane]}
        because: it is written for sections without bending
        rules:
          <<: *in_plane
          concrete_helped:
            title: The concrete needs compression steel, and the bars allow it
            symbol: helped
            type: boolean
            for: [face]
            source: Skibeli (2017), 4.5.1
            basis: documented
            formula: faces_parallel and count(over=direction) == 2 and t_c > t_rd
            examples: [{given: {nx: -1000 kN/m, h: 100 mm, fck: 12 MPa, "layer_angle[top,2]": 75 deg}, expect: false}]
