format: 1
title: Bars off the centre of their layer
source: equilibrium
basis: derived
bookkeeping: [t_pull]
steps:
  Tension that the mean depth leaves out: [t_depths]
# A layer is designed at its centre (t_d). These rules move its steel forces to where the bars lie (t_pull).
rules:
  t_need:
    title: Least pull along the bars that the layer needs at its centre
    symbol: "~_{req}"
    unit_of: t_x
    for: [face, direction]
    note: >-
      Bars outside the centre of the other layer pull on this one. Its concrete may then give up compression,
      as long as it still carries its shear.
    safe_at_zero: true
    formula: >-
      min(t_d, t_bar + max(abs(t_skew), t_skew**2 / (t_d[next] - t_bar[next])))
      if count(over=direction) == 2 and other_offset < 0 else t_d
    examples:
      - assumptions: &layers {model: layers, lever_arm: between-bars}
        given: {t_x: 100 kN/m, t_y: 50 kN/m, t_xy: 20 kN/m, bar_offset: -0.1}
        expect: 120 kN/m
      - {assumptions: *layers, given: {t_x: -100 kN/m, t_y: -50 kN/m, t_xy: 20 kN/m, bar_offset: -0.1}, expect: -80 kN/m}
      - {assumptions: *layers, given: {t_x: -100 kN/m, t_y: -10 kN/m, t_xy: 20 kN/m, bar_offset: -0.1}, expect: -60 kN/m}
  t_both:
    title: Force in the bars if those of both faces act
    source: EN 1992-2:2005
    clause: Annex LL
    basis: second-hand
    symbol: F_{2}
    unit_of: t_x
    for: [face, direction]
    formula: t_need + (bar_offset * t_need - other_offset * other_need) / bars_lever
    examples:
      # Layers 200 mm apart and bars 120 mm apart: 400 kN/m and 20 kNm/m.
      - {assumptions: *layers, given: {"t_need[bottom,1]": 300 kN/m, "t_need[top,1]": 100 kN/m, bar_offset: 0.2}, expect: 366.67 kN/m}
  other_need:
    title: Least pull that the other layer needs along its parallel bars
    symbol: "~_{req,o}"
    unit_of: t_x
    for: [face, direction]
    formula: t_need[other, next] if faces_crossed else t_need[other]
    examples: [{assumptions: *layers, given: {"t_need[top,1]": 100 kN/m}, expect: 100 kN/m}]
  other_offset:
    title: Offset of the parallel bars of the other face
    symbol: e_{o}
    for: [face, direction]
    formula: bar_offset[other, next] if faces_crossed else bar_offset[other]
    examples: [{given: {"bar_offset[top,1]": 0.1, "bar_offset[top,2]": 0.2, "layer_angle[top,1]": 90 deg, "layer_angle[top,2]": 0 deg}, expect: 0.2}]
  bars_lever:
    title: Distance between the bars of the two faces, over the lever arm
    symbol: r_{s}
    for: [face, direction]
    note: It is nil for a single mesh at mid-depth.
    above_zero: true
    formula: 1 - bar_offset - other_offset
    examples: [{given: {bar_offset: 0.2}, expect: 0.6}]
  t_pull:
    title: Tension in the bars, where they lie
    symbol: F_{t}
    unit_of: t_x
    for: [face, direction]
    cases:
      - when: bars_centred
        title: the steel acts at the centre of its layer
        formula: t_d
      - when: faces_parallel
        title: moments about the other layer, with what the bars of that face add
        formula: >-
          max(t_need - other_offset * max(t_both[other, next] if faces_crossed else t_both[other], 0), 0)
          / (1 - bar_offset)
      - title: the faces have different directions, so each is designed in turn
        # The depths are held, or each trial would solve them anew.
        formula: t_settled(layer_depth=everywhere(layer_depth)) if layer_thickens else t_settled
    examples:
      - {assumptions: *layers, given: {"t_need[bottom,1]": 300 kN/m, "t_need[top,1]": 100 kN/m, bar_offset: 0.2}, expect: 366.67 kN/m}
      - {assumptions: *layers, given: {"t_need[bottom,1]": 300 kN/m, "t_need[top,1]": -300 kN/m, bar_offset: 0.2}, expect: 375 kN/m}
  t_again:
    title: Tension in the bars, with what the other face's bars add to the layer
    symbol: F_{t,new}
    unit_of: t_x
    for: [face, direction]
    formula: t_d(t_x=t_x - moved_x[other], t_y=t_y - moved_y[other], t_xy=t_xy - moved_xy[other]) / (1 - bar_offset)
    examples:
      - assumptions: *layers
        given: {t_x: 300 kN/m, t_y: 0 kN/m, t_xy: 0 kN/m, t_pull: 100 kN/m, bar_offset: 0.2}
        expect: 350 kN/m
  t_settled:
    title: Tension in the bars once both faces agree
    symbol: F_{t,sol}
    unit_of: t_x
    for: [face, direction]
    solve: {iterate: "t_again if abs(t_again - t_settled) > 0 else t_settled", from: "0"}
    otherwise: >-
      the steel forces of the two faces do not settle, as their bars lie close together in different
      directions. Increase the thickness, or give both faces the same directions
    examples:
      - assumptions: *layers
        given: {"t_x[bottom]": 300 kN/m, "t_x[top]": 100 kN/m, t_y: 0 kN/m, t_xy: 0 kN/m, bar_offset: 0.2, layer_thickens: false, "layer_angle[top,2]": 60 deg}
        expect: 366.67 kN/m
  moved_x:
    title: Part of the steel forces that acts on the other layer, along x
    symbol: ΔF_x
    unit_of: t_x
    for: [face]
    formula: sum(bar_offset * t_pull * cos(angle)**2, over=direction)
    examples: [{assumptions: *layers, given: &skew {t_pull: 100 kN/m, bar_offset: 0.2, "angle[bottom,2]": 60 deg}, expect: 25 kN/m}]
  moved_y:
    title: Part of the steel forces that acts on the other layer, along y
    symbol: ΔF_y
    unit_of: t_x
    for: [face]
    formula: sum(bar_offset * t_pull * sin(angle)**2, over=direction)
    examples: [{assumptions: *layers, given: *skew, expect: 15 kN/m}]
  moved_xy:
    title: Part of the steel forces that acts on the other layer, in shear
    symbol: ΔF_{xy}
    unit_of: t_x
    for: [face]
    formula: sum(bar_offset * t_pull * (sin(2 * angle) / 2), over=direction)
    examples: [{assumptions: *layers, given: *skew, expect: 8.66 kN/m}]
  t_depths:
    title: Tension that the mean depth of the face leaves out
    symbol: ΔF_{d}
    unit: kN/m
    for: [face, direction]
    value: 0 kN/m
