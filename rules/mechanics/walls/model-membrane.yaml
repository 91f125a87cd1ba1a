format: 1
title: Walls and deep beams loaded in their plane
source: <code>
bookkeeping: [t_per_area]
assumptions:
  model:
    variants:
      membrane:
        title: Membrane; each face carries half of the in-plane forces
        rules:
          t_x:
            title: Force on the face's half along x
            symbol: n_x
            unit: kN/m
            for: [face]
            formula: (nx + dn_x) / 2 if has_shear_effect else nx / 2
            examples: [{given: {nx: 1200 kN/m}, expect: 600 kN/m}]
          t_y:
            title: Force on the face's half along y
            symbol: n_y
            unit: kN/m
            for: [face]
            formula: (ny + dn_y) / 2 if has_shear_effect else ny / 2
            examples: [{given: {ny: -200 kN/m}, expect: -100 kN/m}]
          t_xy:
            title: In-plane shear on the face's half
            symbol: n_{xy}
            unit: kN/m
            for: [face]
            formula: (nxy + dn_xy) / 2 if has_shear_effect else nxy / 2
            examples: [{given: {nxy: -400 kN/m}, expect: -200 kN/m}]
          method_applies:
            title: The moments are too small to matter
            symbol: membrane
            type: boolean
            source: platecheck
            basis: inferred
            formula: not given(mx) or ignore_moments or m_size <= negligible_stress * fctm * h**2 / 2
            examples:
              - {given: {mx: 1.4 kNm/m, fctm: 2.9 MPa, h: 300 mm}, expect: false}
              - {given: {mx: 1.3 kNm/m, fctm: 2.9 MPa, h: 300 mm}, expect: true}
          n_design: {formula: t_d, examples: [{given: {t_d: 30 kN/m}, expect: 30 kN/m}]}
          takes_m: {formula: not ignore_moments, examples: [{expect: true}]}
          t_rd:
            title: Resistance of the concrete in the face's half
            symbol: n_{Rd,c}
            unit: kN/m
            for: [face]
            cases:
              - {when: cracked and cracked_share == 1, title: cracked, clause: <membrane_cracked>, formula: f_strut * h / 2}
              - when: cracked
                title: the tension is too small to crack it fully
                clause: <membrane_cracked>
                formula: (fcd - cracked_share * (fcd - f_strut)) * h / 2
              - {title: wholly in compression, clause: <membrane_uncracked>, formula: fcd * h / 2}
            examples:
              - {given: {nx: 200 kN/m, fck: 30 MPa, h: 100 mm}, expect: 528 kN/m}
              - {given: {nx: 1 kN/m, fck: 30 MPa, h: 100 mm}, expect: 1000 kN/m}
              - {given: {cracked: false, fck: 30 MPa, h: 100 mm}, expect: 1000 kN/m}
          t_s:
            title: Force in the bars, tension positive
            symbol: n_s
            unit: kN/m
            for: [face, direction]
            formula: t_d
            examples: [{given: {nx: 1200 kN/m, ny: -200 kN/m, nxy: -400 kN/m}, at: [top, 2], expect: 100 kN/m, source: "CIE4180, example 1"}]
          as_tension:
            title: Tension steel for the in-plane forces
            clause: <membrane_cracked>
            symbol: A_{s,t}
            unit: mm²/m
            for: [face, direction]
            formula: max(t_s, 0) / fyd
            requires:
              - &forces_alone
                that: method_applies
                otherwise: >-
                  the point has moments, and this method designs for membrane forces alone. Use the method layered or sandwich,
                  or set `ignore_moments: true` on the member
            examples: [{given: {t_s: 800 kN/m, fyd: 500 MPa}, expect: 1600 mm²/m, source: "CIE4180, example 1"}]
          t_per_area:
            title: Force that a unit of steel resists
            clause: <membrane_cracked>
            symbol: r_s
            unit: MPa
            for: [face, direction]
            formula: fyd
            examples: [{given: {fyk: 460 MPa}, expect: 400 MPa}]
          t_max:
            title: Force of the maximum steel
            symbol: n_{max}
            unit: kN/m
            for: [face, direction]
            basis: derived
            formula: as_max * fyd
            examples: [{given: {as_max: 8000 mm²/m, fyd: 500 MPa}, expect: 4000 kN/m}]
          t_resisting:
            clause: <membrane_cracked>
            formula: as_resisting * fyd
            requires: [*forces_alone]
            examples: [{given: {as_resisting: 1600 mm²/m, fyd: 500 MPa}, expect: 800 kN/m, source: "CIE4180, example 1"}]
          u_strut:
            title: Compression in the concrete
            clause: <membrane_cracked>
            for: [face]
            over: uls
            check: {demand: t_c, capacity: t_rd}
            outcome: not-designable
            otherwise: the concrete is crushed in its plane. Increase the thickness or the concrete class
            examples: [{given: {nx: 1200 kN/m, ny: -200 kN/m, nxy: -400 kN/m, h: 100 mm, f_strut: 16 MPa, fck: 30 MPa}, expect: 0.5, source: "CIE4180, example 1: 8 MPa"}]
          moments_ignored:
            title: Steel for the moments
            applies: given(mx) and ignore_moments
            not_checked: the specification says to ignore them
rules:
  ignore_moments: {title: Design for the membrane forces alone, symbol: ignore m, type: boolean, input: member, default: false}
