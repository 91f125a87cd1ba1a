format: 1
title: Shells as two outer layers and a core
source: equilibrium
basis: derived
bookkeeping: [t_bars, layer_solved]
steps:
  Forces on the layer: [t_x, t_y, t_xy]
  Depths and lever arm of the layers: [layer_solved]
# Each layer is designed as a membrane at its centre (t_x, t_y, t_xy -> t_d). The steel forces are then moved to where
# the bars lie (layer-bars.yaml), and the concrete takes what is left (layer-concrete.yaml).
assumptions:
  model:
    variants:
      layers:
        title: Layers; two membranes carry the moments and in-plane forces, and the core the shear
        needs: {lever_arm: [between-bars, solved, 0.9d-mean, 0.35h]}
        because: the layers need a depth, and one lever arm for all directions
        rules:
          t_x:
            title: Force on the layer along x
            symbol: n_x
            unit: kN/m
            for: [face]
            formula: >-
              n_share * nx + side * mx / z_layers + dn_x / 2 if has_shear_effect
              else n_share * nx + side * mx / z_layers
            examples:
              - {given: {mx: 30 kNm/m, z_layers: 120 mm, n_share: 0.5}, expect: 250 kN/m, source: Skibeli (5.5)}
              - {at: [top], given: {mx: 30 kNm/m, nx: 100 kN/m, dn_x: 20 kN/m, has_shear_effect: true, z_layers: 120 mm, n_share: 0.4}, expect: -200 kN/m}
          t_y:
            title: Force on the layer along y
            symbol: n_y
            unit: kN/m
            for: [face]
            formula: >-
              n_share * ny + side * my / z_layers + dn_y / 2 if has_shear_effect
              else n_share * ny + side * my / z_layers
            examples: [{at: [top], given: {my: -10 kNm/m, z_layers: 153 mm, n_share: 0.5}, expect: 65.36 kN/m, source: Skibeli (4.95)}]
          t_xy:
            title: In-plane shear on the layer
            symbol: n_{xy}
            unit: kN/m
            for: [face]
            formula: >-
              n_share * nxy + side * mxy / z_layers + dn_xy / 2 if has_shear_effect
              else n_share * nxy + side * mxy / z_layers
            examples: [{given: {mxy: 6 kNm/m, nxy: -40 kN/m, z_layers: 120 mm, n_share: 0.5}, expect: 30 kN/m}]
          method_applies: {title: The model carries all eight resultants, symbol: shell, type: boolean, value: true}

          # The steel
          t_bars:
            title: Force in the bars, tension positive
            symbol: F_s
            unit: kN/m
            for: [face, direction]
            formula: t_pull
            examples: [{given: {t_pull: 250 kN/m}, expect: 250 kN/m}]
          n_design: {formula: "max(t_bars, 0) + t_depths", examples: [{given: {t_bars: 30 kN/m, t_depths: 2 kN/m}, expect: 32 kN/m}]}
          as_tension:
            title: Tension steel for the layer
            source: <code>
            clause: <membrane_cracked>
            basis: documented
            symbol: A_{s,t}
            unit: mm²/m
            for: [face, direction]
            formula: (max(t_bars, 0) + t_depths) / fyd
            requires:
              - that: all(layer_holds, over=face)
                otherwise: &crushed >-
                  the concrete of the outer layers is crushed (<struts>). Increase the thickness or the concrete class;
                  over a column, declare the support or average the peak
              - that: t_bars <= 0 or ductility_share * q_opposite <= q_lim
                otherwise: &too_deep >-
                  the compression zone passes the limit on x/d (<ductility> and <plane_sections>). Increase the thickness or the concrete class
            examples:
              - {given: {<<: &strip {kind: slab, h: 200 mm, axis_distance: 40 mm, fck: 30 MPa, alpha_cc: 0.85, fyk: 500 MPa}, mx: 30 kNm/m}, expect: 575.0 mm²/m, source: Skibeli (5.6)}
              - {given: {<<: *strip, mx: 300 kNm/m}, expect: not-designable}

          # Provided steel
          t_resisting:
            title: Force that the bars resist
            unit: kN/m
            above_zero: true
            formula: as_resisting * fyd - t_depths
            examples: [{given: {as_resisting: 500 mm²/m, fyd: 400 MPa}, expect: 200 kN/m}]
          t_rd:
            title: Resistance of the layer's concrete
            unit: kN/m
            formula: f_layer * layer_depth
            examples: [{given: {f_layer: 10 MPa, layer_depth: 80 mm}, expect: 800 kN/m}]
          directions_share:
            note: Bars off the centre of their layer act on both layers, and the yield condition of one does not hold.
            formula: bars_centred and depths_covered
            examples:
              - {given: {<<: *strip, mx: 30 kNm/m, as_resisting: 500 mm²/m}, expect: true}
              - {given: {bar_offset: -0.1, depths_covered: true}, expect: false}
          depths_covered:
            title: The bars carry at least what the mean depth leaves out
            symbol: covered
            type: boolean
            for: [face]
            formula: all(t_depths <= as_resisting * fyd, over=direction)
            examples: [{given: {t_depths: 41 kN/m, as_resisting: 100 mm²/m, fyd: 400 MPa}, expect: false}]
          as_assured:
            note: >-
              Any steel that passes carries the layer force along its bars. Provided steel is not counted, so that steel
              given back is checked for the forces that it was designed for.
            formula: t_assured(with_shear_effect=false, layer_thickens=false) / fyd
            examples: [{given: {<<: *strip, mx: 30 kNm/m, mxy: 5 kNm/m, as_prov: 700 mm²/m}, expect: 575.0 mm²/m}]
          t_assured:
            title: Force that the bars carry whatever the angle of the strut
            symbol: F_{0}
            unit: kN/m
            for: [face, direction]
            formula: max(t_bar, 0) / max(1 - bar_offset, 1) if count(over=direction) == 2 else 0
            examples: [{given: {t_bar: 110 kN/m, bar_offset: -0.1}, expect: 100 kN/m}]

          # The concrete
          f_layer:
            title: Strength of the layer's concrete
            symbol: f_{L}
            unit: MPa
            for: [face]
            source: <code>
            basis: documented
            cases:
              - {when: layer_cracked and cracked_share == 1, title: cracked, clause: <cracked_struts>, formula: f_strut}
              - when: layer_cracked
                title: the tension is too small to crack it fully
                clause: <cracked_struts>
                formula: eta * fcd - cracked_share * (eta * fcd - f_strut)
              - {title: wholly in compression, clause: <stress_block>, formula: eta * fcd}
            examples:
              - {given: {layer_cracked: true, cracked_share: 1, fck: 30 MPa}, expect: 10.56 MPa}
              - {given: {layer_cracked: true, cracked_share: 0.5, fck: 30 MPa}, expect: 15.28 MPa}
              - {given: {layer_cracked: false, fck: 90 MPa}, expect: 48 MPa}
          layer_needed:
            title: Depth that the layer's concrete needs
            symbol: h_{L,req}
            unit: mm
            for: [face]
            formula: q_1 / f_layer
            examples: [{given: {q_1: 800 kN/m, f_layer: 16 MPa}, expect: 50 mm}]
          layer_depth:
            cases:
              - {when: layer_thickens, title: as its concrete needs, formula: layer_solved}
              - {title: fixed, formula: layer_least}
            examples: [{given: {<<: *strip, mx: 30 kNm/m}, at: [top], expect: 80 mm}]
          layer_solved:
            title: Depth at which the layer's concrete holds
            symbol: h_{L,sol}
            unit: mm
            for: [face]
            note: >-
              A layer only grows, so a jump between the cracked and the uncracked strength cannot make the search swing.
              Each step adds a thousandth of the thickness, which ends it in a few steps and on the safe side. Layers
              that have come to overlap start again from what they need, if there is room for that.
            solve:
              iterate: >-
                min(layer_needed + 0.001 * h, 0.9 * h)
                if (layer_needed > layer_solved if layers_fit else sum(layer_needed, over=face) <= 0.998 * h)
                else layer_solved
              from: layer_least
              meets: [q_1 / f_layer <= layer_depth]
            otherwise: *crushed
            examples:
              # 100 kNm/m = 17 MPa x c (160 mm - c / 2)
              - {assumptions: {lever_arm: solved}, given: {<<: *strip, mx: 100 kNm/m}, at: [top], expect: 42.4 mm, tolerance: 0.25 mm}
          layers_fit:
            title: The layers do not overlap
            symbol: fit
            type: boolean
            formula: layer_depth[bottom] + layer_depth[top] <= h
            examples: [{given: {layer_depth: 101 mm, h: 200 mm}, expect: false}]
          layer_holds:
            title: The layer's concrete holds
            symbol: holds
            type: boolean
            for: [face]
            formula: layer_needed <= layer_depth and layers_fit
            examples: [{given: {layer_needed: 81 mm, layer_depth: 80 mm, h: 200 mm}, expect: false}]
          u_strut:
            title: Compression in the concrete of the layers
            source: <code>
            clause: <struts>
            basis: documented
            note: The depth that a layer needs, over the depth that it can have.
            for: [face]
            over: uls
            check: {demand: layer_needed, capacity: "max(h - layer_depth[other], 0.1 * h) if layer_thickens else layer_depth"}
            outcome: not-designable
            otherwise: *crushed
            examples: [{given: {layer_needed: 30 mm, layer_depth: 80 mm, h: 200 mm}, expect: 0.25}]
          q_lim:
            title: Force of a compression zone at the limit on x/d
            source: <code>
            clause: <stress_block>
            basis: documented
            symbol: q_{lim}
            unit: kN/m
            for: [face, direction]
            formula: lambda_c * xi_shell * d * eta * fcd
            examples: [{given: {xi_shell: 0.45, d: 200 mm, fck: 30 MPa}, expect: 1440 kN/m}]
          ductility_share:
            title: Degree to which the bars must yield
            source: platecheck
            basis: inferred
            symbol: ζ_{s}
            for: [face, direction]
            internal: true
            note: Bars that take less than would crack their half of the section leave it a member in compression.
            formula: min(t_bars / (cracking_onset * fctm * h / 2), 1)
            examples: [{given: {t_bars: 30 kN/m, fctm: 3 MPa, h: 200 mm}, expect: 0.2}]
          u_bending:
            title: Depth of the compression zone
            source: <code>
            clause: <ductility> and <plane_sections>
            basis: documented
            for: [face, direction]
            over: uls
            check: {demand: ductility_share * q_opposite, capacity: q_lim}
            outcome: not-designable
            otherwise: *too_deep
            examples: [{given: {t_bars: 1 kN/m, ductility_share: 1, q_opposite: 360 kN/m, q_lim: 1440 kN/m}, expect: 0.25}]
