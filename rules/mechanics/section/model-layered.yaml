format: 1
title: Any member as a layered section
source: <code>
bookkeeping: [t_turning, layered_use, zone_use, turning_twist, crack_slope, second_share, turning_strain]
assumptions:
  model:
    variants:
      layered:
        title: Layered section; the least steel with which plane sections carry all six resultants
        rules:
          method_applies: {title: The model carries all eight resultants, symbol: shell, type: boolean, value: true}
          t_x:
            title: Force on the face's half along x
            source: equilibrium
            basis: derived
            symbol: n_x
            unit: kN/m
            for: [face]
            formula: (nx + dn_x) / 2 + 2 * side * mx / h
            examples: [{given: {nx: 100 kN/m, mx: 10 kNm/m, h: 200 mm}, expect: 150 kN/m}]
          t_y:
            title: Force on the face's half along y
            source: equilibrium
            basis: derived
            symbol: n_y
            unit: kN/m
            for: [face]
            formula: (ny + dn_y) / 2 + 2 * side * my / h
            examples: [{at: [top], given: {ny: 100 kN/m, my: 10 kNm/m, h: 200 mm}, expect: -50 kN/m}]
          t_xy:
            title: In-plane shear on the face's half
            source: equilibrium
            basis: derived
            symbol: n_{xy}
            unit: kN/m
            for: [face]
            formula: (nxy + dn_xy) / 2 + 2 * side * mxy / h
            examples: [{given: {nxy: -100 kN/m, mxy: 10 kNm/m, h: 200 mm}, expect: 50 kN/m}]

          # The concrete
          t_shear:
            title: Shear on the face's half, along the bars that are nearest to the principal forces
            source: Mohr's circle
            basis: derived
            symbol: n_{xy,α}
            unit: kN/m
            for: [face]
            internal: true
            formula: min(abs(t_xy * cos(2 * angle) - (t_x - t_y) / 2 * sin(2 * angle)), over=direction)
            examples: [{given: {nx: 400 kN/m, nxy: 100 kN/m, h: 200 mm}, expect: 50 kN/m}]
          t_square:
            title: Least force on the face's half, square to a direction of bars
            source: Mohr's circle
            basis: derived
            symbol: n_{2}
            unit: kN/m
            for: [face]
            internal: true
            formula: min(t_x * sin(angle)**2 + t_y * cos(angle)**2 - t_xy * sin(2 * angle), over=direction)
            examples: [{given: {nx: 800 kN/m, ny: -400 kN/m, nxy: 200 kN/m, h: 200 mm}, expect: -200 kN/m}]
          t_crossed:
            title: Half the strut between two directions of bars that are both in tension
            source: equilibrium
            basis: derived
            symbol: n_{xy,2}
            unit: kN/m
            for: [face]
            internal: true
            note: Skew bars need a strut even for a tension that is square to one of them.
            formula: >-
              max(abs(t_x * sin(angle[1]) * sin(angle[2]) + t_y * cos(angle[1]) * cos(angle[2]) - t_xy * sin(angle[1] + angle[2]))
              + min(t_square, 0), 0) / sin(angle[2] - angle[1])**2
            examples:
              # The bars at 60° pull 200 / 0.75 kN/m and more, and a strut of 2 x 200 cos 60° / 0.75 balances them.
              - {given: {ny: 400 kN/m, h: 200 mm, "angle[bottom,2]": 60 deg}, expect: 133.33 kN/m}
          t_turning:
            title: Shear that turns the strut off the bars
            source: equilibrium
            basis: derived
            symbol: n_{xy,θ}
            unit: kN/m
            for: [face]
            internal: true
            formula: >-
              max(t_shear, t_crossed) if count(over=direction) == 2 and abs(cos(angle[2] - angle[1])) > 0 else t_shear
            examples: [{given: {t_shear: 20 kN/m, t_crossed: 50 kN/m, "angle[bottom,2]": 60 deg}, expect: 50 kN/m}]
          eps_across:
            title: Tensile strain across the strut, once the concrete is cracked
            source: Mohr's circle of strain
            basis: inferred
            symbol: ε_{⊥}
            internal: true
            unit: ‰
            for: [face]
            note: Across a strut that follows the bars, it is their yield strain. It rises as the strut turns to 45°.
            formula: >-
              fyd / Es + (eps_lateral - fyd / Es) * t_turning**2
              / max(((t_x - t_y) / 2)**2 + t_xy**2, t_turning**2, (negligible_stress * fctm * h)**2)
            examples:
              - {given: {<<: &panel {h: 200 mm, fck: 30 MPa, fyd: 500 MPa}, nxy: 400 kN/m}, expect: 6.75 ‰}
              - {given: {<<: *panel, nx: 400 kN/m, ny: -900 kN/m}, expect: 2.5 ‰}
          f_zone:
            title: Strength of a compression zone at the face
            clause: <cracked_struts>
            basis: inferred
            symbol: f_{c,z}
            internal: true
            unit: MPa
            for: [face]
            note: >-
              A hyperbola from the full strength to the code's for a strut at 45°. It begins at 1.2 ‰, as does that of
              Vecchio and Collins, 1 / (0.8 + 170 ε).
            safe_at_zero: true
            formula: >-
              f_block / (1 + cracked_share * max(f_block / f_strut - 1, 0) * max(eps_across - 1.2[‰], 0) / (eps_lateral - 1.2[‰]))
            examples:
              - {given: {<<: *panel, nxy: 400 kN/m}, expect: 10.56 MPa}
              - {given: {<<: *panel, nx: 1 kN/m, ny: -900 kN/m}, expect: 20 MPa}
          u_strut:
            title: Concrete strut under in-plane shear and twisting
            clause: <cracked_struts>
            basis: derived
            for: [face]
            over: uls
            check: {demand: 2 * t_shear, capacity: f_zone * h / 2}
            outcome: not-designable
            otherwise: in-plane shear and twisting crush the concrete strut. Increase the thickness or the concrete class
            examples: [{given: {nxy: 400 kN/m, h: 100 mm, f_zone: 16 MPa}, expect: 0.5, source: "CIE4180, example 1: 8 MPa"}]

          # The steel
          zone_use:
            title: Rough use of the compression zone opposite the face, up to the limit on x/d
            source: equilibrium
            basis: inferred
            symbol: μ/μ_{lim}
            for: [face]
            internal: true
            note: From the principal moment about the bars, and the strut that twisting adds.
            formula: >-
              (side * (mx + my) / 2 - (nx + ny) / 2 * (d_mean - h / 2) + t_shear[other] * h / 2
              + sqrt((side * (mx - my) - (nx - ny) * (d_mean - h / 2))**2 / 4 + (side * mxy - nxy * (d_mean - h / 2))**2))
              / (mu_lim(xi_lim=xi_shell) * f_block * min(d, over=direction)**2)
            examples: [{given: {kind: slab, mx: 118.08 kNm/m, h: 240 mm, d: 200 mm, fck: 30 MPa, fyk: 500 MPa}, expect: 0.5}]
          turning_twist:
            title: Share of twisting from which the cracks of the section have turned
            source: platecheck
            basis: inferred
            symbol: k_{xy}
            unit: ‰
            internal: true
            note: Concrete without tension can carry no twisting in a cracked face until they have.
            value: 0.001 ‰
          crack_slope:
            title: Tangent of the angle between the main bars and the strain that opens the cracks
            source: equilibrium
            basis: inferred
            symbol: tan θ
            for: [face]
            internal: true
            safe_at_zero: true
            note: Where both directions yield, the least twisting turns the cracks until both have the same strain.
            formula: >-
              t_shear / max(t_shear, -t_square, turning_twist * abs(t_x + t_y))
              * sqrt((1 - abs(cos(angle[2] - angle[1]))) / (1 + abs(cos(angle[2] - angle[1]))))
              * sqrt((1 - lambda_c * xi_shell) / (1 - second_share * lambda_c * xi_shell))
              if count(over=direction) == 2 else 0
            examples: [{given: {<<: &turned {nx: 800 kN/m, ny: -400 kN/m, nxy: 200 kN/m, h: 200 mm}, kind: slab, fck: 30 MPa, fyk: 500 MPa}, expect: 0.4}]
          second_share:
            title: Force in the secondary bars, over that in the main bars
            source: equilibrium
            basis: inferred
            symbol: r
            for: [face]
            internal: true
            safe_at_zero: true
            formula: max(t_square + t_shear, 0) / max(t_x + t_y - t_square + t_shear, t_square + t_shear)
            examples: [{given: {<<: *turned, ny: 200 kN/m}, expect: 0.4}]
          turning_strain:
            title: Factor by which turned cracks raise the concrete's strain, for the same depth of the zone
            source: Mohr's circle of strain
            basis: derived
            symbol: k_θ
            for: [face]
            internal: true
            formula: >-
              (1 + second_share * crack_slope**2
              + sqrt((1 - second_share * crack_slope**2)**2 + (crack_slope * (1 + second_share))**2)) / 2
            examples: [{given: {second_share: 1, crack_slope: 1}, expect: 2}, {given: {second_share: 1, crack_slope: 0}, expect: 1}]
          eps_ductile_bars:
            title: Strain of the bars when the zone reaches the limit on x/d
            clause: <ductility>
            basis: derived
            symbol: ε_{s,lim}
            unit: ‰
            for: [face]
            internal: true
            formula: (eps_cu3 * (1 / xi_shell - 1) + eps_block) / turning_strain - eps_block
            examples: [{given: {kind: slab, turning_strain: 1, fck: 30 MPa, fyk: 500 MPa}, expect: 4.278 ‰}]
          eps_tension:
            title: Strain that the tension bars must reach
            clause: <ductility>
            basis: derived
            symbol: ε_{s,min}
            unit: ‰
            internal: true
            note: They must yield, and near the limit on x/d reach the strain that goes with it.
            formula: >-
              fyd / Es + max(max(eps_ductile_bars - fyd / Es, 0) * min(10 * zone_use - 9, 1) if zone_use > 0.9 else 0, over=face)
              if kind == "slab" else fyd / Es
            examples: [{given: {kind: slab, zone_use: 1, turning_strain: 1, fck: 30 MPa, fyk: 500 MPa}, expect: 4.278 ‰}]
          as_layered:
            title: Least steel of the layered section, in all directions together
            clause: <plane_sections>
            symbol: ΣA_{s}
            unit: mm²/m
            over: uls
            internal: true
            note: Compression steel is added where the zone would pass the limit on x/d.
            analysis:
              solver: least-steel
              with:
                <<: &softened
                  {nx: nx + dn_x, ny: ny + dn_y, nxy: nxy + dn_xy, mx: mx, my: my, mxy: mxy, h: h, angle: angle, offset: bar_level,
                   fc: f_block, fc_bottom: "f_zone[bottom]", fc_top: "f_zone[top]", fy: fyd, Es: Es, eps_start: eps_block,
                   eps_ultimate: eps_cu3, eps_uniform: eps_squashed, block_plastic: block_plastic}
                area: 0
                area_least: 0
                allowance: 1
                eps_ductile: eps_tension
            otherwise: >-
              the concrete is crushed, whatever the steel (<struts>). Increase the thickness or the concrete class; over a
              column, declare the support or average the peak
            examples:
              - given: {kind: slab, mx: 30 kNm/m, h: 200 mm, d: 160 mm, fck: 30 MPa, alpha_cc: 0.85, fyk: 500 MPa}
                expect: 447.3 mm²/m
                tolerance: 0.2 %
                source: Skibeli (5.23)
          as_tension:
            title: Steel of the layered section, for all combinations
            clause: <plane_sections>
            symbol: A_{s,L}
            unit: mm²/m
            for: [face, direction]
            result: {of: as_layered, name: area}
            examples:
              - {given: {<<: *panel, kind: wall, d: 160 mm, nx: 1200 kN/m, ny: -200 kN/m, nxy: -400 kN/m}, expect: 1600 mm²/m, tolerance: 0.2 %, source: "CIE4180, example 1"}
          as_assured:
            note: The moment about the other face, over the whole depth.
            formula: >-
              max(side * (mx * cos(angle)**2 + my * sin(angle)**2 + mxy * sin(2 * angle))
              + min(nx * cos(angle)**2 + ny * sin(angle)**2 + nxy * sin(2 * angle), 0) * h / 2, 0)
              / (d * fyd * (count(over=direction) - 1))
            examples: [{given: {<<: *panel, d: 160 mm, mx: 40 kNm/m}, expect: 500 mm²/m}]
          softened_use:
            title: Load over the capacity with the provided steel and the lower strength of the struts
            clause: <plane_sections>
            symbol: η_{L}
            over: uls
            internal: true
            analysis: {solver: section-capacity, with: {<<: *softened, area: "max(as_used, as_bare)"}}
            otherwise: the analysis of the section did not converge, so its capacity is not known. Change the steel or the thickness a little
            examples: [{given: {<<: *panel, d: 160 mm, nxy: 400 kN/m, as_used: 500 mm²/m}, expect: 0.8, tolerance: 0.3 %}]
          layered_use:
            title: Use of the provided steel
            clause: <plane_sections>
            basis: inferred
            symbol: η_{L,prov}
            internal: true
            note: >-
              Bars beyond those of the design change the strains, and can lower the capacity a little. Where every
              direction has the designed steel, the design's own state proves equilibrium, and u_section the strains.
            cases:
              - {when: softened_use <= 1, title: the section carries its load, formula: softened_use}
              - title: against the designed steel
                formula: min(softened_use, max(max(as_tension / max(as_used, as_bare), over=[face, direction]), 1))
            examples:
              - {given: {softened_use: 1.02, as_tension: 500 mm²/m, as_used: 600 mm²/m, h: 200 mm}, expect: 1}
              - {given: {softened_use: 1.02, as_tension: 700 mm²/m, as_used: 600 mm²/m, h: 200 mm}, expect: 1.02}
          u_steel:
            note: The whole section is checked, so both faces have one utilisation.
            applies: any(given(as_prov), over=[face, direction])
            check: {demand: layered_use, capacity: 1}
            examples: [{given: {softened_use: 0.8, as_prov: 500 mm²/m}, expect: 0.8}]
