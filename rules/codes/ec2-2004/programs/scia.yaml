format: 1
title: SCIA Engineer's section design
source: Hobst, wall and plate benchmarks, in SCIA, Advanced Concept Training, 2D members (2017)
assumptions:
  lever_arm:
    variants:
      mean-ratio:
        title: One ratio z/d for the face, a mean over the bars and the strut with the bilinear diagram
        basis: inferred
        note: SCIA prints the ratio for two points, but not its formula.
        needs: {transformation: [optimal-strut, fixed-45, four-pairs, baumann, baumann-45]}
        because: the mean is taken within one combination
        rules:
          fullness:
            title: Mean stress of the bilinear compression zone, over its strength
            source: &bilinear EN 1992-1-1:2004
            clause: 3.1.7(2)
            basis: derived
            symbol: α_R
            formula: 1 - eps_c3 / eps_cu3 / 2
            examples: [{given: {fck: 20 MPa}, expect: 0.75}]
          centroid:
            title: Depth of the bilinear compression zone's resultant, over x
            source: *bilinear
            clause: 3.1.7(2)
            basis: derived
            symbol: k_a
            formula: (fullness - 1 / 2 + (eps_c3 / eps_cu3)**2 / 6) / fullness
            examples: [{given: {fck: 20 MPa}, expect: 0.3889}]
          mu_lim:
            source: *bilinear
            clause: 3.1.7(2)
            basis: derived
            note: Relative to η fcd, as for the rectangular block.
            formula: fullness * xi_lim * (1 - centroid * xi_lim) / eta
            examples: [{given: {fck: 20 MPa, xi_lim: 0.45}, expect: 0.2784}]
          mu_zone: {title: Relative moment of a compression zone, symbol: μ, input: argument}
          xi_zone:
            title: Relative depth of the bilinear compression zone
            source: *bilinear
            clause: 3.1.7(2)
            basis: derived
            symbol: ξ
            note: It is held at the limit on x/d; the checks of bending and of the strut deal with what lies beyond.
            formula: (1 - sqrt(1 - 4 * centroid * min(mu_zone, eta * mu_lim) / fullness)) / (2 * centroid)
            examples: [{given: {fck: 20 MPa, fyk: 500 MPa, mu_zone: 0.1}, expect: 0.14107}]
          xi_strut:
            title: Relative depth of the strut's compression zone
            symbol: ξ_{strut}
            for: [face]
            formula: xi_zone(mu_zone=t_c / (f_strut * d_mean[other]**2))
            examples:
              - assumptions: &strut {strut_strength: 0.8fcd}
                given: &corner
                  {mx: -2.7 kNm/m, my: -2.7 kNm/m, mxy: -33.1 kNm/m, fck: 20 MPa, fyk: 500 MPa, "d[bottom,1]": 215 mm,
                   "d[bottom,2]": 205 mm, "d[top,1]": 215 mm, "d[top,2]": 205 mm}
                expect: 0.204
                tolerance: 0.0005
                source: Hobst, plate benchmark C.2
          z_alone:
            formula: (1 - centroid * xi_zone(mu_zone=t_d / (fcd * d**2))) * d
            examples: [{given: {t_d: 80 kNm/m, fck: 30 MPa, fyk: 500 MPa, d: 200 mm}, expect: 189.03 mm}]
          zeta_mean:
            title: Mean ratio of lever arm to depth, weighted by the moments
            symbol: ζ_{mean}
            for: [face]
            formula: >-
              (sum(t_d * z_alone / d, over=direction) + t_c * (1 - centroid * xi_strut)) / (sum(t_d, over=direction) + t_c)
              if sum(t_d, over=direction) > 0 else 1
            examples:
              - {assumptions: *strut, given: *corner, at: [top], expect: 0.93936, tolerance: 1 %, source: "Hobst, plate benchmark C.2"}
          z:
            title: Lever arm
            symbol: z
            unit: mm
            for: [face, direction]
            basis: documented
            formula: zeta_mean * d
            examples: [{given: {zeta_mean: 0.96514, d: 215 mm}, expect: 207.51 mm, source: "Hobst, plate benchmark C.1"}]
  strut_strength:
    variants:
      0.8fcd:
        title: 0.8 fcd where the concrete is cracked
        rules:
          strut_factor: {title: Reduction of the strut's strength, symbol: "r_{fac}", parameter: true, value: 0.8}
          f_strut:
            clause: wall benchmark C.1
            formula: strut_factor * fcd
            examples: [{given: {fck: 12 MPa}, expect: 6.4 MPa, source: "Hobst, wall benchmark C.1: 640 kN/m on 100 mm"}]
  compression_steel:
    variants:
      by-direction:
        title: Each of two directions is a column of its own, and the strut is checked apart
        needs: {model: [membrane], transformation: [fixed-45, baumann-45]}
        because: it takes the forces along the bars of a wall whose strut bisects them
        rules:
          t_relief:
            title: Compression along the bars that the concrete cannot take
            formula: max(-t_45 - fcd * h / 2, 0) if count(over=direction) == 2 else 0
            examples:
              - given: &pressed {nx: -1019.7 kN/m, ny: -31.4 kN/m, nxy: -6.2 kN/m, h: 100 mm, fck: 12 MPa, fyk: 600 MPa}
                expect: 106.75 kN/m
          as_compression:
            title: Compression steel for the in-plane forces
            clause: wall benchmark C.2
            symbol: A_{s,c}
            unit: mm²/m
            for: [face, direction]
            formula: t_relief / sigma_sc
            examples: [{given: *pressed, expect: 305 mm²/m, source: "Hobst, wall benchmark C.2: 610 for two faces"}]
          as_row:
            formula: max(as_tension, as_compression)
            examples: [{given: *pressed, expect: 305 mm²/m}]
          directions_share:
            basis: derived
            formula: t_c <= t_rd
            examples: [{given: *pressed, expect: false}]
          u_strut:
            clause: wall benchmark C.1
            check:
              demand: t_twist if count(over=direction) == 2 else t_c
              capacity: f_strut * h / 2 if count(over=direction) == 2 else t_rd
            examples:
              - assumptions: *strut
                given: {nx: 174.5 kN/m, ny: 71.9 kN/m, nxy: -20.5 kN/m, h: 100 mm, fck: 12 MPa}
                expect: 0.06406
                source: "Hobst, wall benchmark C.1: 41 against 640"
          u_concrete:
            title: Compression along the bars and from the strut together
            source: EN 1992-1-1:2004
            clause: F.1(3)
            basis: inferred
            note: >-
              Not one of SCIA's checks. Its design counts on the concrete twice, along the bars and in the strut.
              The 1 % allowed here admits the published benchmark, whose concrete is at 1.008 fcd.
            for: [face]
            over: uls
            check: {demand: t_c_relieved, capacity: 1.01 * fcd * h / 2}
            outcome: not-designable
            otherwise: >-
              the compression along the bars and the strut together crush the concrete. Increase the thickness or the
              concrete class, or use the method annex-f
            examples: [{given: *pressed, expect: 0.9978}]
  minimum_steel:
    variants:
      scia:
        title: SCIA's; (9.1N) at the outer layer's depth in tension, 0.2 % in compressed directions of a wall
        rules:
          as_min_pulled:
            title: Minimum steel of bars in tension
            symbol: A_{s,min,pull}
            unit: mm²/m
            for: [face, direction]
            clause: 9.2.1.1(1), Expression (9.1N)
            formula: as_min_tension(d=d_max) if in_tension else 0
            examples:
              - given: {in_tension: true, fck: 20 MPa, fyk: 500 MPa, "d[bottom,1]": 215 mm, "d[bottom,2]": 205 mm}
                at: [bottom, 2]
                expect: 279.5 mm²/m
                source: Hobst, plate benchmark D
          as_min_pressed:
            title: Minimum steel of bars in compression
            symbol: A_{s,min,c}
            unit: mm²/m
            for: [face, direction]
            clause: 9.6.2(1)
            note: Bars count as compressed if some combination does not pull them.
            formula: as_min_vertical if either(min(as_tension, over=uls) <= 0, true) else 0
            examples:
              - {given: {as_tension: [0 mm²/m, 50 mm²/m], h: 100 mm}, expect: 100 mm²/m, source: "Hobst, wall benchmark D: 200 for two faces"}
          as_min:
            cases:
              - {when: kind == "slab", title: plate, formula: as_min_pulled}
              - {when: kind == "deep-beam", title: deep beam, formula: "max(as_min_pulled, as_min_pressed, as_min_deep_beam)"}
              - {when: kind == "wall", title: wall, formula: "max(as_min_pulled, as_min_pressed)"}
              - {title: "a shell, which the benchmarks do not cover, follows the code", formula: as_min_slab}
            examples:
              - {given: {kind: wall, as_min_pulled: 84.5 mm²/m, as_min_pressed: 0 mm²/m}, expect: 84.5 mm²/m, source: "Hobst, wall benchmark D: 169 for two faces"}
              - {given: {kind: deep-beam, as_min_pulled: 0 mm²/m, as_min_pressed: 100 mm²/m, h: 100 mm}, expect: 150 mm²/m}
          minimum_of_code_left_out:
            title: Secondary steel of slabs (9.3.1.1(2)), and the vertical and horizontal minimum of walls (9.6.2, 9.6.3)
            applies: kind != "shell"
            not_checked: "the program's benchmarks do not apply them as the code does. Set `minimum_steel: code` under `assumptions`"
