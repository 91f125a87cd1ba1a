format: 1
title: Design for cracking
source: EN 1992-1-1:2004
bookkeeping: [as_crack_from, crack_ratio_most, s_r_crossing_most]
steps:
  Crack spacing: [as_close, s_r_crossing_most]
# More steel can widen the calculated crack: when bars become close, and when the far face's steel evens the strains.
# The design allows for both, so that a larger area passes too.
rules:
  as_close:
    title: Steel from which the bars count as close
    clause: 7.3.4(3)
    symbol: A_{s,close}
    unit: mm²/m
    for: [face, direction]
    formula: bar_area / s_close
    examples: [{given: {bar_area: 113.1 mm², s_close: 155 mm}, expect: 729.7 mm²/m}]
  as_crack_from:
    title: Lower bound of the steel for crack control
    clause: 7.3.4(3)
    symbol: A_{s,from}
    unit: mm²/m
    for: [face, direction]
    basis: derived
    note: >-
      Expression (7.14) can give narrower cracks than more steel gives by (7.11). An area that passes only for that
      reason is not used.
    cases:
      - when: max(crack_ratio_most(as_service=as_close), over=crack_combination) > 1
        title: the bars must be close
        formula: max(as_close, as_min_crack)
      - formula: as_min_crack
    examples: [{given: {crack_ratio_most: 1.2, as_close: 730 mm²/m, as_min_crack: 232 mm²/m}, expect: 730 mm²/m}]
  crack_ratio_most:
    title: Upper bound of the crack utilisation, for more steel in the other directions
    clause: 7.3.1(5)
    symbol: u_{w,sup}
    for: [face, direction]
    basis: derived
    cases:
      - {when: not bars_pulled, title: the bars are not pulled, value: 0}
      - {when: not by_strips, title: layered section, formula: crack_ratio(s_r_crossing=everywhere(s_r_crossing_most))}
      - when: service_model == "strips"
        title: strips
        formula: crack_ratio(s_r_cross=s_r_cross_most, sigma_s_far=sigma_s_far_most)
      - {title: a first estimate for the layered section, formula: crack_ratio(sigma_s_far=sigma_s_far_most)}
    examples: [{given: {bars_pulled: false}, expect: 0}]
  s_r_crossing_most:
    title: Upper bound of the bars' crack spacing, for more steel
    clause: 7.3.4(3)
    symbol: s_{r,θ,sup}
    unit: mm
    for: [face, direction]
    basis: derived
    internal: true
    formula: >-
      max(s_r_crossing,
      s_r(x_service=x_across, as_service=max(as_service, as_close), sigma_s_cracked=Es * eps_1, k2_crack=k2_crack))
    # Far apart 1.3 (200 - 50) = 195; close 85 + 0.17 × 12 × 50 / 0.7297 = 224.8
    examples:
      - given: {as_service: 500 mm²/m, h: 200 mm, cover: 25 mm, layer_diameter: 12 mm, x_across: 50 mm, eps_1: 1 ‰,
                s_r_crossing: 195 mm}
        expect: 224.8 mm
