format: 1
title: The least steel for all combinations at once
source: yield condition, course CIE4180 (2017)
basis: derived
# For a given resistance of direction 1, the yield condition gives the least that direction 2 needs in all combinations.
# The sum of their steel has one valley, which a search finds. A third direction is a second search around that one.
# Resistances are those of the persistent situation.
assumptions:
  transformation:
    variants:
      all-combinations:
        title: Each combination's strut is chosen so that all of them together need least steel
        needs: {model: [plate, membrane]}
        because: it needs each face to be independent of the other
        rules:
          t_d:
            title: Design action on the bars, for the combination on its own
            formula: t_least if count(over=direction) == 2 else t_baumann
            examples: [{given: {mx: 4 kNm/m, my: 5 kNm/m, mxy: 3 kNm/m}, expect: 7 kNm/m, source: "CIE4180, two combinations"}]
          situation_gain:
            title: Least gain in resistance over the persistent situation
            symbol: g
            formula: min(fyd / fyd(accidental=false), fcd / fcd(accidental=false))
            examples: [{given: {fyk: 500 MPa, fck: 30 MPa, accidental: true}, expect: 1.15}]
          t_trial_3: {title: Resistance tried for direction 3, symbol: "~_{try,3}", unit_of: t_x, input: argument}
          t_open:
            title: Component along the bars that directions 1 and 2 have to carry
            symbol: "~_{o}"
            unit_of: t_x
            for: [face, direction]
            formula: >-
              t_bar / situation_gain if count(over=direction) == 2
              else pair_first[3] / situation_gain - t_trial_3 * share_first[3]**2 if direction == 1
              else pair_second[3] / situation_gain - t_trial_3 * share_second[3]**2
            examples: [{directions: 3, given: &third {situation_gain: 1, mx: 30 kNm/m, my: 30 kNm/m, t_trial_3: 20 kNm/m}, expect: 20 kNm/m}]
          t_open_skew:
            title: Shear component that directions 1 and 2 have to carry
            symbol: "~_{o,12}"
            unit_of: t_x
            for: [face]
            formula: >-
              t_skew / situation_gain if count(over=direction) == 2
              else pair_skew[3] / situation_gain - t_trial_3 * (share_first[3] * share_second[3])
            examples: [{directions: 3, given: *third, expect: 0 kNm/m, tolerance: 0.000001 kNm/m}]
          t_low:
            title: Least resistance, however much the other direction has
            symbol: "~_{low}"
            unit_of: t_x
            for: [face, direction]
            formula: >-
              max(max((t_unaided if directions_share else as_row * t_per_area) / situation_gain, over=uls), 0)
              if count(over=direction) == 2 else max(max(t_open, over=uls), 0)
            examples:
              - given: &course
                  {mx: [4 kNm/m, 5 kNm/m], my: [5 kNm/m, 4 kNm/m], mxy: 3 kNm/m, t_rd: 10 kNm/m, z: 150 mm, d: 175 mm,
                   fck: 30 MPa, fyk: 460 MPa}
                expect: 6 kNm/m
          t_high:
            title: Resistance beyond which the other direction gains too little
            symbol: "~_{high}"
            unit_of: t_x
            for: [face, direction]
            note: Beyond it, a unit of resistance saves less than a quarter of one.
            formula: max(min(max(t_open + 2 * abs(t_open_skew), over=uls), t_max(accidental=false)), t_low)
            examples: [{given: *course, expect: 11 kNm/m}]
          t_needed:
            title: Resistance that meets the yield condition in all combinations, given that of the other direction
            symbol: "~_{need}"
            unit_of: t_x
            for: [face, direction]
            safe_at_zero: true
            formula: >-
              max(max(t_open + t_open_skew**2 / (t_mate - (t_open[2] if direction == 1 else t_open[1])),
              over=uls), t_low)
            examples: [{given: {<<: *course, t_mate: 8 kNm/m}, expect: 7.25 kNm/m}]
          as_for:
            title: Steel that gives a resistance
            clause: <bending>
            source: <code>
            symbol: A_{s,for}
            unit: mm²/m
            for: [face, direction]
            formula: t_own / t_per_area(t_d=min(t_own, t_max(accidental=false)), accidental=false)
            examples: [{given: {<<: *course, t_own: 6 kNm/m}, expect: 100 mm²/m}]
          t_trial: {title: Resistance tried for direction 1, symbol: "~_{try}", unit_of: t_x, input: argument}
          as_pair:
            title: Steel of directions 1 and 2 together
            symbol: A_{s,12}
            unit: mm²/m
            for: [face]
            formula: as_for[1](t_own=t_trial) + as_for[2](t_own=t_needed[2](t_mate=t_trial))
            examples: [{given: {<<: *course, t_trial: 8 kNm/m}, expect: 254.2 mm²/m}]
          t_from:
            title: Least resistance of direction 1 that is worth trying
            symbol: "~_{from}"
            unit_of: t_x
            for: [face]
            formula: t_needed[1](t_mate=t_high[2])
            examples: [{given: *course, expect: 6.286 kNm/m}]
          t_first:
            title: Resistance of direction 1 that needs least steel
            symbol: "~_{R,1}"
            unit_of: t_x
            for: [face]
            solve:
              minimum: as_pair(t_trial=t_first)
              between: [t_from, "max(min(t_needed[1](t_mate=t_low[2]), t_high[1]), t_from)"]
              tolerance: 0.001
            examples: [{given: *course, expect: 7.541 kNm/m, source: "CIE4180, two combinations: 7.6 would do"}]
          as_best_pair:
            title: Least steel of directions 1 and 2 together
            symbol: A_{s,12,min}
            unit: mm²/m
            for: [face]
            formula: as_pair(t_trial=t_first)
            examples: [{given: *course, expect: 251.4 mm²/m}]
          t_third:
            title: Resistance of direction 3 that needs least steel
            symbol: "~_{R,3}"
            unit_of: t_x
            for: [face]
            solve:
              minimum: as_for[3](t_own=t_third) + as_best_pair(t_trial_3=t_third)
              between:
                - "0"
                - min(1.5 * sum(max(t_d / situation_gain, over=uls), over=direction), t_max[3](accidental=false))
              tolerance: 0.004
            examples:
              - {directions: 3, given: {mx: 30 kNm/m, my: 30 kNm/m, z: 150 mm, d: 175 mm, fck: 30 MPa, fyk: 460 MPa}, expect: 20 kNm/m, tolerance: 0.5 %}
          t_envelope:
            title: Largest design action of the single combinations
            symbol: "~_{env}"
            unit_of: t_x
            for: [face, direction]
            formula: max(max(t_d / situation_gain, over=uls), t_low)
            examples: [{given: *course, expect: 8 kNm/m, source: "CIE4180, two combinations"}]
          t_within:
            title: The nearest resistance of direction 1 that keeps both directions within their envelopes
            symbol: "~_{R,1,env}"
            unit_of: t_x
            for: [face]
            formula: min(max(t_first, t_needed[1](t_mate=t_envelope[2])), t_envelope[1])
            examples: [{given: {<<: *course, t_first: 7 kNm/m}, expect: 7.25 kNm/m}]
          t_chosen:
            title: Resistance chosen for direction 1
            symbol: "~_{R,1,sel}"
            unit_of: t_x
            for: [face]
            note: No direction gets more steel than its envelope for the sake of a saving below 0.2 %.
            formula: >-
              t_within if count(over=direction) == 2 and as_pair(t_trial=t_within) <= 1.002 * as_best_pair
              else t_first
            examples: [{given: {<<: *course, t_first: 8.01 kNm/m}, expect: 8 kNm/m}]
          t_of_pair:
            title: Resistance chosen for direction 1, and what direction 2 needs with it
            symbol: "~_{R,12}"
            unit_of: t_x
            for: [face, direction]
            formula: t_chosen if direction == 1 else t_needed(t_mate=t_chosen)
            examples: [{given: {<<: *course, t_chosen: 8 kNm/m}, at: [bottom, 2], expect: 7.25 kNm/m}]
          t_optimum:
            title: Resistance of the least steel
            symbol: "~_{opt}"
            unit_of: t_x
            for: [face, direction]
            formula: >-
              t_of_pair if count(over=direction) == 2 else t_third if direction == 3 else t_of_pair(t_trial_3=t_third)
            examples: [{given: *course, at: [bottom, 2], expect: 7.541 kNm/m, source: "CIE4180, two combinations: 7.6 would do"}]
          as_optimum:
            title: Least steel that carries all combinations
            clause: <bending>
            source: <code>
            symbol: A_{s,opt}
            unit: mm²/m
            for: [face, direction]
            formula: as_for(t_own=t_optimum) if t_optimum > 0 else 0
            examples: [{given: *course, expect: 125.7 mm²/m}]
          unity_optimum:
            title: Unity factor with the least steel in the directions so far
            symbol: μ_{opt}
            for: [face, direction]
            formula: >-
              unity_factor(as_resisting=as_optimum) if direction == 1
              else unity_optimum[previous](as_resisting=as_optimum)
            examples: [{given: *course, at: [bottom, 2], expect: 1}]
          optimum_holds:
            title: The least steel is less than the envelope, and the concrete can carry its struts
            symbol: optimum holds
            type: boolean
            for: [face]
            note: Between two directions, the strut has bounded the search already.
            formula: >-
              sum(as_optimum, over=direction) < sum(max(as_row, over=uls), over=direction) and
              (all(t_optimum <= t_max(accidental=false), over=direction) if count(over=direction) == 2
              else max(unity_optimum[3], over=uls) <= 1)
            examples: [{given: *course, expect: true}, {given: {<<: *course, as_optimum: 140 mm²/m}, expect: false}]
          as_uls:
            cases:
              - when: optimum_holds
                title: all combinations at once; the one named needs most on its own
                formula: at_max(as_optimum, as_row, over=uls)
              - {title: the envelope of the single combinations, formula: "max(as_row, over=uls)"}
            examples: [{given: *course, expect: 125.7 mm²/m}]
          in_tension:
            note: Steel that no single combination needs is tension steel too.
            formula: >-
              either(as_uls > 0 and
              (max(as_tension, over=uls) > 0 or max(as_row, over=uls) <= 0), false)
            examples: [{given: {as_uls: 50 mm²/m, as_tension: 0 mm²/m}, expect: true}]
          as_assured:
            note: A direction may get less than a combination needs on its own, so no designed steel is certain.
            value: 0 mm²/m
