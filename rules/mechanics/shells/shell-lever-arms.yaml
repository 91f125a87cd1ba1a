format: 1
title: Lever arms of the layer models
source: equilibrium
basis: derived
steps:
  Depths and lever arm of the layers: [a_mean, layer_least, layer_depth, z_layers, n_share, bar_offset]
rules:
  a_mean:
    title: Mean distance from the face to its bars
    symbol: a_m
    unit: mm
    for: [face]
    formula: mean(axis_distance, over=direction)
    examples: [{given: {"axis_distance[bottom,1]": 25 mm, "axis_distance[bottom,2]": 35 mm}, expect: 30 mm}]
  a_steel:
    title: Distance from the face at which the steel force acts
    symbol: a_{F}
    unit: mm
    for: [face, direction]
    formula: a_mean
    examples: [{at: [top, 2], given: {a_mean: 30 mm}, expect: 30 mm}]
  layer_least:
    title: Depth of the layer before any thickening
    source: Skibeli (2017), 3.3
    basis: documented
    symbol: h_{L,0}
    unit: mm
    for: [face]
    formula: min(2 * a_mean, h / 2)
    examples: [{given: {a_mean: 40 mm, h: 200 mm}, expect: 80 mm}, {given: {a_mean: 40 mm, h: 100 mm}, expect: 50 mm}]
  layer_thickens: {title: A layer is thickened until its concrete holds, symbol: thickens, type: boolean, value: false}
  layer_depth:
    title: Depth of the layer
    symbol: h_L
    unit: mm
    for: [face]
    formula: layer_least
    examples: [{given: {layer_least: 80 mm}, expect: 80 mm}]
  z_layers:
    title: Distance between the centres of the layers
    symbol: z_L
    unit: mm
    for: [face]
    formula: h - (layer_depth[bottom] + layer_depth[top]) / 2
    examples: [{given: {h: 200 mm, layer_depth: 80 mm}, expect: 120 mm, source: Skibeli (5.5)}]
  n_share:
    title: The layer's share of the membrane forces
    symbol: r_n
    for: [face]
    formula: (h - layer_depth[other]) / (2 * z_layers)
    examples: [{given: {h: 200 mm, "layer_depth[bottom]": 0 mm, "layer_depth[top]": 80 mm}, expect: 0.375}]
  bar_offset:
    title: Offset of the bars from the centre of their layer, over the lever arm
    symbol: e
    for: [face, direction]
    note: This share of a force in the bars acts on the other layer.
    formula: (a_steel - layer_depth / 2) / z_layers
    examples: [{given: {a_steel: 40 mm, layer_depth: 20 mm, h: 170 mm}, expect: 0.2}]
  bars_centred:
    title: The steel acts at the centres of the layers
    symbol: centred
    type: boolean
    formula: all(bar_offset == 0, over=[face, direction])
    examples: [{given: {h: 200 mm, axis_distance: 40 mm}, expect: true}, {given: {h: 200 mm, axis_distance: 60 mm}, expect: false}]
assumptions:
  lever_arm:
    variants:
      0.9d-mean:
        title: 0.9 times the mean depth of the face
        source: Skibeli (2017), 4.4
        basis: documented
        rules:
          z_ratio: {title: Relative lever arm, symbol: z_r, clause: 4.4.1, parameter: true, value: 0.9}
          z_layers:
            formula: z_ratio * d_mean
            requires: [{that: z_ratio > 0 and z_ratio <= 1, otherwise: z_ratio is not between 0 and 1. Correct it under `parameters`}]
            examples: [{given: {"d[bottom,1]": 175 mm, "d[bottom,2]": 165 mm}, expect: 153 mm, source: Skibeli (4.93)}]
          n_share: {value: 0.5}
          bar_offset: {value: 0}
          layer_least:
            source: platecheck
            basis: inferred
            note: >-
              No depth is published. The moments' part of the force acts on a layer centred at z/2 from mid-depth, and
              the membrane forces' part on half the section.
            formula: >-
              (n_size / 2 + m_size / z_layers) / (n_size / h + m_size / (z_layers * min(h - z_layers, h / 2)))
              if given(nx) and n_size > 0 else min(h - z_layers, h / 2)
            examples:
              - {given: {h: 200 mm, z_layers: 150 mm, mx: 30 kNm/m}, expect: 50 mm}
              - {given: {h: 200 mm, z_layers: 150 mm, nx: 400 kN/m}, expect: 100 mm}
              # 200 kN/m on 100 mm and 200 kN/m on 50 mm are 6 MPa.
              - {given: {h: 200 mm, z_layers: 150 mm, nx: 400 kN/m, mx: 30 kNm/m}, expect: 66.67 mm}
          z: &from_bars
            title: Lever arm
            symbol: z
            unit: mm
            for: [face, direction]
            formula: z_layers * (1 - bar_offset)
            examples: [{given: {z_layers: 150 mm, bar_offset: 0.1}, expect: 135 mm}]
      between-bars:
        title: Layers twice the distance to the bars, thickened where their concrete fails
        rules:
          layer_thickens: {value: true, source: "Skibeli (2017), 3.3", basis: documented}
          z: *from_bars
          t_depths: &mean_depth
            note: >-
              Where a membrane force pulls both faces, their shares follow from the depths of the bars along it. The
              face that the mean depths give too little gets the difference; the other keeps its steel.
            formula: facet_shortfall(along=angle) if given(nx) else 0
            examples:
              # The top takes 50 of 140 mm at the true depths, and 45 of 130 mm at the mean ones.
              - at: [top]
                given: {nx: 910 kN/m, mx: 18.2 kNm/m, h: 200 mm, fck: 30 MPa, "d[bottom,1]": 170 mm, "d[bottom,2]": 160 mm,
                        "d[top,1]": 170 mm, "d[top,2]": 160 mm}
                expect: 10 kN/m
      0.35h:
        title: Layers of 0.35 h, with the steel at the mean depth of the face
        rules:
          layer_least:
            source: Skibeli (2017), 4.5.1
            basis: documented
            formula: 0.35 * h
            examples: [{given: {h: 200 mm}, expect: 70 mm}]
          z: *from_bars
          t_depths: *mean_depth
      solved:
        title: Layers as thin as their concrete allows, with each direction of bars at its own depth
        source: EN 1992-2:2005, Annex LL
        basis: second-hand
        needs: {model: [layers]}
        because: it is the layer model that finds the depths
        rules:
          layer_least: {value: 0 mm}
          layer_thickens: {value: true}
          bars_centred: {value: false}
          a_steel:
            formula: axis_distance
            examples: [{at: [top, 2], given: {"axis_distance[top,1]": 25 mm, "axis_distance[top,2]": 35 mm}, expect: 35 mm}]
