format: 1
title: From the actions on a face to its bars
source: Wood and Armer (1968), as in Reinforcement for Plates, course CIE4180, 2017; skew bars as in Skibeli (2017), 4.2.1
bookkeeping: [t_bar, t_skew, t_least, t_45, along_axes]
steps:
  Components along the bars: [t_bar, t_skew]
# The section model gives t_x, t_y and t_xy: moments or forces, positive where they pull the face.
# The bars carry more than these, and the concrete carries the difference in compression.
rules:
  two_directions:
    title: Sine of the angle between the two bar directions
    symbol: sin ψ
    for: [face]
    cases:
      - when: count(over=direction) == 2
        formula: sin(angle[2] - angle[1])
      - refuse: a face has three bar directions, and this method designs two. Use the method layered, optimal or scia.
    examples:
      - {given: {"angle[bottom,1]": 10 deg, "angle[bottom,2]": 40 deg}, expect: 0.5}
  along_axes:
    title: The first bars run along x and the second along y
    symbol: along axes
    type: boolean
    for: [face]
    formula: not given(turn) and two_directions == 1 and cos(angle[1]) == 1
    examples:
      - {given: {"angle[bottom,1]": 0 deg, "angle[bottom,2]": 90 deg}, expect: true}
  t_bar:
    title: Component along the bars
    symbol: "~"
    unit_of: t_x
    for: [face, direction]
    basis: derived
    note: For skew bars, these are the components on their oblique axes.
    formula: >-
      (t_x if direction == 1 else t_y) if along_axes else
      (t_x * sin(angle[next])**2 + t_y * cos(angle[next])**2 - t_xy * sin(2 * angle[next])) / two_directions**2
    examples:
      - given: {t_x: 20 kNm/m, t_y: -10 kNm/m, t_xy: 5 kNm/m, "angle[bottom,1]": 45 deg, "angle[bottom,2]": 135 deg}
        expect: 10 kNm/m
  t_skew:
    title: Shear component between the bar directions
    symbol: "~_{12}"
    unit_of: t_x
    for: [face]
    basis: derived
    formula: >-
      t_xy if along_axes else
      (t_xy * sin(angle[1] + angle[2]) - t_x * sin(angle[1]) * sin(angle[2]) - t_y * cos(angle[1]) * cos(angle[2]))
      / two_directions**2
    examples:
      - given: {t_x: 20 kNm/m, t_y: -10 kNm/m, t_xy: 5 kNm/m, "angle[bottom,1]": 45 deg, "angle[bottom,2]": 135 deg}
        expect: -15 kNm/m
  t_least:
    title: Action on the bars, with the strut that needs least steel
    symbol: "~^*"
    unit_of: t_x
    for: [face, direction]
    cases:
      - when: t_bar[next] < -abs(t_skew)
        title: Wood-Armer, where the other direction needs no steel
        formula: max(t_bar - t_skew**2 / t_bar[next], 0)
      - title: Wood-Armer
        formula: max(t_bar + abs(t_skew), 0)
    examples:
      - {given: &course {mx: 13 kNm/m, my: -8 kNm/m, mxy: 5 kNm/m}, expect: 16.13 kNm/m, source: "CIE4180, example 4"}
      - {given: *course, at: [top, 2], expect: 9.92 kNm/m, source: "CIE4180, example 4"}
      - given: {mx: 20 kNm/m, my: -10 kNm/m, mxy: 5 kNm/m, "angle[top,2]": 75 deg}
        at: [top, 2]
        expect: 14.53 kNm/m
        source: Skibeli (4.51)
  t_45:
    title: Action along the bars with a strut that bisects them, tension positive
    symbol: "~_{45}"
    unit_of: t_x
    for: [face, direction]
    source: Skibeli (2017), (4.61) and (4.62)
    formula: t_bar + abs(t_skew)
    examples:
      - {given: {mx: 20 kNm/m, my: -10 kNm/m, mxy: 5 kNm/m}, at: [top, 2], expect: 15 kNm/m, source: Skibeli (4.67)}
  t_d:
    title: Design action on the bars
    symbol: "~_{Ed}"
    unit_of: t_x
    for: [face, direction]
    formula: t_least
    examples:
      - {assumptions: {model: membrane}, given: &panel {nx: 1200 kN/m, ny: -200 kN/m, nxy: -400 kN/m}, expect: 800 kN/m, source: "CIE4180, example 1: 1600 for two faces"}
  c_x:
    title: Compression left to the concrete along x
    symbol: c_x
    unit_of: t_x
    for: [face]
    basis: derived
    formula: sum(t_d * cos(angle)**2, over=direction) - t_x
    examples:
      - {assumptions: {model: membrane}, given: *panel, expect: 200 kN/m}
  c_y:
    title: Compression left to the concrete along y
    symbol: c_y
    unit_of: t_x
    for: [face]
    basis: derived
    formula: sum(t_d * sin(angle)**2, over=direction) - t_y
    examples:
      - {given: *course, expect: 8 kNm/m}
  c_xy:
    title: Shear left to the concrete
    symbol: c_{xy}
    unit_of: t_x
    for: [face]
    basis: derived
    formula: sum(t_d * sin(2 * angle) / 2, over=direction) - t_xy
    examples:
      - {given: *course, expect: -5 kNm/m}
  t_c:
    title: Principal compression in the concrete
    symbol: "~_c"
    unit_of: t_x
    for: [face]
    formula: (c_x + c_y) / 2 + sqrt(((c_x - c_y) / 2)**2 + c_xy**2)
    examples:
      - {assumptions: {model: membrane}, given: *panel, expect: 400 kN/m, source: "CIE4180, example 1: 800 for two faces"}
  t_twist:
    title: Strut that the shear component needs at least
    symbol: "~_{c,min}"
    unit_of: t_x
    for: [face]
    basis: derived
    formula: >-
      t_twist_three if count(over=direction) == 3 else
      2 * abs(t_skew) if along_axes else 2 * (abs(t_skew) - t_skew * cos(angle[2] - angle[1]))
    examples:
      - {given: {mx: -2.7 kNm/m, my: -2.7 kNm/m, mxy: -33.1 kNm/m}, expect: 66.2 kNm/m, source: "Hobst, plate benchmark"}
  cracked:
    title: The face needs tension steel
    symbol: cracked
    type: boolean
    for: [face]
    formula: sum(t_d, over=direction) > 0
    examples:
      - {assumptions: {model: membrane}, given: {nx: -542.7 kN/m, ny: -14.6 kN/m, nxy: -48.3 kN/m}, expect: false}
assumptions:
  transformation:
    title: Crack angle
    order: 10
    default: optimal-strut
    only_with: {model: [plate, membrane, layers]}
    variants:
      optimal-strut:
        title: The strut angle that needs least steel in each combination (Wood-Armer, <membranes>)
      fixed-45:
        title: The strut always bisects the bars, at 45° to an orthogonal mesh
        source: Skibeli (2017), 4.3.1 and 4.4.1
        rules:
          t_d:
            formula: max(t_45, 0)
            examples:
              - {given: {mx: 20 kNm/m, my: -10 kNm/m, mxy: 5 kNm/m}, expect: 25 kNm/m, source: Skibeli (4.66)}
              - {given: {mx: 20 kNm/m, my: -10 kNm/m, mxy: 5 kNm/m}, at: [bottom, 2], expect: 0 kNm/m}
