format: 1
title: Proposed bars
source: platecheck
basis: derived
# The point is designed again with the chosen diameters in place, and that design sets the spacings. The diameters are
# found by trying the listed ones in these rules.
indices:
  bar_size: {symbol: φ, unit: mm, values: [8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm], key: propose.diameters}
  bar_spacing: {symbol: s, unit: mm, values: [100 mm, 125 mm, 150 mm, 175 mm, 200 mm, 250 mm, 300 mm], key: propose.spacings}
rules:
  propose: {title: Bars are proposed, symbol: propose, type: boolean, input: member, default: false}
  to_propose:
    title: The direction's bars are to be proposed
    symbol: proposed
    type: boolean
    for: [face, direction]
    cases:
      - {when: not propose or given(as_prov), value: false}
      - {when: count(over=layer) == 1, value: true}
      - refuse: bars are proposed for one layer in each direction. Remove the other layers, or give them all a `spacing`.
    examples: [{given: {propose: true}, expect: true}, {given: {propose: true, as_prov: 500 mm²/m}, expect: false}]
  s_fitting:
    title: Widest listed spacing that gives the steel and keeps the spacing rules
    symbol: s_{fit}
    unit: mm
    for: [face, direction]
    note: It is 0 if there is none.
    formula: >-
      max(bar_spacing if phi_eq + s_clear <= bar_spacing <= min(s_max, s_raised) else 0,
      over=bar_spacing)
    examples: [{given: {layer_diameter: 12 mm, as_req: 600 mm²/m, s_max: 250 mm}, expect: 175 mm}]
  s_enough:
    title: Spacing that gives the required steel
    symbol: s_{req}
    unit: mm
    for: [face, direction]
    safe_at_zero: true
    formula: bar_area / as_req
    examples: [{given: {layer_diameter: 12 mm, as_req: 565.5 mm²/m}, expect: 200 mm}]
  steel_raised: {title: Factor on the steel that lets the concrete pass, symbol: "k_{prop}", input: point, internal: true}
  s_raised:
    title: Spacing that gives the steel which is to be proposed
    symbol: s_{req}
    unit: mm
    for: [face, direction]
    internal: true
    formula: s_enough / either(steel_raised, 1)
    examples: [{given: {s_enough: 220 mm, steel_raised: 1.1}, expect: 200 mm}]
  phi_searched: {title: Diameter that gives the least steel, symbol: "φ_{best}", unit: mm, for: [face, layer], input: point, internal: true}
  phi_chosen:
    title: Diameter of the layer in the proposal
    symbol: φ_{sel}
    unit: mm
    for: [face, layer]
    formula: phi_searched if to_propose else layer_diameter
    examples: [{given: {propose: true, phi_searched: 12 mm}, expect: 12 mm}]
  as_req_proposed:
    title: Required steel with the proposed bar sizes
    symbol: A_{s,req,prop}
    unit: mm²/m
    for: [face, direction]
    formula: as_req(layer_diameter=everywhere(phi_chosen))
    examples:
      - given: {phi_chosen: 20 mm, cover_given: 30 mm, h: 200 mm, kind: slab, mx: 30 kNm/m, fck: 30 MPa, alpha_cc: 0.85, fyk: 500 MPa}
        expect: 447.3 mm²/m
  bars_fit:
    title: The layers have their cover and lie in their own half
    symbol: fit
    type: boolean
    for: [face, direction]
    internal: true
    formula: all(bars_within_half and either(u_cover <= 1, true), over=layer)
    examples: [{given: {cover_given: 95 mm, layer_diameter: 20 mm, h: 200 mm}, expect: false}]
  bars_placeable:
    title: The layers have their cover and lie in their own half, and the steel is within the maximum
    symbol: placeable
    type: boolean
    for: [face, direction]
    formula: bars_fit and as_section(as_placed=everywhere(as_fitting)) <= as_max
    examples:
      - given: {kind: slab, cover_given: 25 mm, layer_diameter: 20 mm, h: 200 mm, c_min_dur: 15 mm, as_fitting: 900 mm²/m}
        expect: false
  as_fitting:
    title: Steel that the bars give at the widest listed spacing that suffices
    symbol: A_{s,fit}
    unit: mm²/m
    for: [face, direction]
    formula: either(as_prov, bar_area / s_fitting if as_req > 0 and s_fitting > 0 else 0)
    examples: [{given: {layer_diameter: 12 mm, as_req: 500 mm²/m, s_fitting: 200 mm}, expect: 565.5 mm²/m}]
  s_prop:
    title: Proposed spacing
    symbol: s_{prop}
    unit: mm
    for: [face, direction]
    column: s_prop
    applies: to_propose and as_req_proposed > 0
    formula: s_fitting(layer_diameter=everywhere(phi_chosen))
    requires:
      - that: s_fitting(layer_diameter=everywhere(phi_chosen)) > 0 and bars_placeable(layer_diameter=everywhere(phi_chosen))
        otherwise: >-
          no listed bars give the steel within the rules for spacing, cover and maximum steel. Add diameters or spacings
          to `propose`, or increase the cover or the thickness
    examples:
      - given: &chosen {propose: true, phi_chosen: 12 mm, as_req: 500 mm²/m, s_max: 250 mm, bars_placeable: true}
        expect: 200 mm
      - given: {propose: true, phi_chosen: 12 mm, as_req: 1200 mm²/m, s_max: 250 mm, bars_placeable: true}
        expect: not-designable
  phi_prop:
    title: Proposed diameter
    symbol: φ_{prop}
    unit: mm
    for: [face, direction]
    column: phi_prop
    applies: to_propose and as_req_proposed > 0 and s_prop > 0
    formula: max(phi_chosen, over=layer)
    examples: [{given: *chosen, expect: 12 mm}]
  as_prop:
    title: Steel of the proposed bars
    symbol: A_{s,prop}
    unit: mm²/m
    for: [face, direction]
    column: as_prop
    applies: to_propose
    formula: pi * max(phi_chosen, over=layer)**2 / ((8 if central_mesh else 4) * s_prop) if as_req_proposed > 0 else 0
    examples: [{given: *chosen, expect: 565.5 mm²/m}]
  steel_mass:
    title: Mass of the proposed bars and of those provided, without laps
    symbol: g_s
    unit: kg/m²
    column: steel_mass
    applies: propose
    note: One mesh in the middle is the heavier of those that the two faces ask for.
    formula: >-
      steel_density * sum((max(as_prop, over=face) if central_mesh else as_prop) if to_propose else as_prov, over=[face, direction])
    examples: [{given: {propose: true, as_prop: 500 mm²/m}, expect: 15.7 kg/m²}]
