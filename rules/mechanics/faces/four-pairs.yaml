format: 1
title: FEM-Design's four pairs of design moments
source: Skibeli (2017), 4.2.1
assumptions:
  transformation:
    variants:
      four-pairs:
        title: The valid one of four pairs of design moments, for two directions at any angle
        note: It gives the same actions as optimal-strut, by the program's published steps.
        rules:
          t_xi:
            title: Action along the first bars
            clause: (4.2)
            symbol: "~_ξ"
            unit_of: t_x
            for: [face]
            formula: t_x * cos(angle[1])**2 + t_y * sin(angle[1])**2 + t_xy * sin(2 * angle[1])
            examples:
              - {given: &turned {mx: 20 kNm/m, my: -10 kNm/m, mxy: 5 kNm/m, "angle[bottom,1]": 45 deg}, expect: 10 kNm/m}
          t_theta:
            title: Action at right angles to the first bars
            clause: (4.3)
            symbol: "~_ϑ"
            unit_of: t_x
            for: [face]
            formula: t_x * sin(angle[1])**2 + t_y * cos(angle[1])**2 - t_xy * sin(2 * angle[1])
            examples: [{given: *turned, expect: 0 kNm/m, tolerance: 0.000001 kNm/m}]
          t_xi_theta:
            title: Shear component on these axes
            clause: (4.4)
            symbol: "~_{ξϑ}"
            unit_of: t_x
            for: [face]
            formula: (t_y - t_x) / 2 * sin(2 * angle[1]) + t_xy * cos(2 * angle[1])
            examples: [{given: *turned, expect: -15 kNm/m}]
          mesh_cos:
            title: Cosine of the angle between the two bar directions
            symbol: cos ψ
            for: [face]
            formula: cos(angle[2] - angle[1])
            examples: [{given: {"angle[bottom,2]": 60 deg}, expect: 0.5}]
          t_pair_a:
            title: Pair a
            clause: (4.8) and (4.9)
            symbol: "~_a"
            unit_of: t_x
            for: [face, direction]
            formula: >-
              t_xi - t_theta * mesh_cos / (1 + mesh_cos) + t_xi_theta * (1 - 2 * mesh_cos) / two_directions
              if direction == 1 else t_theta / (1 + mesh_cos) + t_xi_theta / two_directions
            examples:
              - given: &skew {mx: 20 kNm/m, my: -10 kNm/m, mxy: 5 kNm/m, "angle[bottom,2]": 75 deg, "angle[top,2]": 75 deg}
                expect: 24.55 kNm/m
                source: Skibeli (4.44)
              - {given: *skew, at: [bottom, 2], expect: -2.76 kNm/m, tolerance: 0.01 kNm/m, source: Skibeli (4.45)}
          t_pair_b:
            title: Pair b
            clause: (4.10) and (4.11)
            symbol: "~_b"
            unit_of: t_x
            for: [face, direction]
            formula: >-
              t_xi + t_theta * mesh_cos / (1 - mesh_cos) - t_xi_theta * (1 + 2 * mesh_cos) / two_directions
              if direction == 1 else t_theta / (1 - mesh_cos) - t_xi_theta / two_directions
            examples:
              - {given: *skew, expect: 8.65 kNm/m, source: Skibeli (4.46)}
              - {given: *skew, at: [bottom, 2], expect: -18.67 kNm/m, source: Skibeli (4.47)}
          t_pair_ab:
            title: Of pairs a and b, the one that leaves the concrete in compression
            symbol: "~_{ab}"
            unit_of: t_x
            for: [face, direction]
            basis: derived
            formula: t_pair_a if t_pair_a[2] >= t_pair_b[2] else t_pair_b
            examples: [{given: *skew, at: [top, 2], expect: 18.67 kNm/m}]
          t_pair_single:
            title: Pair ξ or η, in which these bars act alone
            clause: (4.12) and (4.15)
            symbol: "~_{ξη}"
            unit_of: t_x
            for: [face, direction]
            formula: >-
              t_xi - t_xi_theta**2 / t_theta if direction == 1 else (t_xi * t_theta - t_xi_theta**2)
              / (t_xi * two_directions**2 + t_theta * mesh_cos**2 - t_xi_theta * sin(2 * (angle[2] - angle[1])))
            examples:
              - {given: *skew, expect: 22.5 kNm/m, source: Skibeli (4.48)}
              - {given: *skew, at: [top, 2], expect: 14.53 kNm/m, source: Skibeli (4.51)}
          t_d:
            cases:
              - {when: t_pair_ab <= 0, title: these bars are not needed, formula: "0"}
              - when: t_pair_ab[next] >= 0
                title: pair a or b is valid
                formula: t_pair_ab
              - {title: the other bars are not needed, formula: "max(t_pair_single, 0)"}
            examples:
              - {given: *skew, expect: 22.5 kNm/m, source: Skibeli (4.48)}
              - {given: *skew, at: [bottom, 2], expect: 0 kNm/m, source: Skibeli (4.49)}
              - {given: {mx: 30 kNm/m}, expect: 30 kNm/m, source: Skibeli (5.10)}
