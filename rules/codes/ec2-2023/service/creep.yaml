format: 1
title: Creep and shrinkage
source: EN 1992-1-1:2023 (two sources)
basis: second-hand
# The cements S, N and R stand for the classes CS, CN and CR. Neither strain comes to an end, so both are taken after
# the working life.
rules:
  h_0:
    title: Notional size
    clause: 5.1.5
    symbol: h_n
    unit: mm
    formula: 2 * h / drying_faces
    examples: [{given: {h: 200 mm}, expect: 200 mm}]
  age_adjusted:
    title: Age at loading, adjusted for the cement
    clause: B.5, Formula (B.17)
    symbol: t_{0,adj}
    unit: days
    empirical: {age_loaded: days}
    formula: max(age_loaded * (9 / (2 + age_loaded**1.2) + 1)**(1 if cement == "R" else -1 if cement == "S" else 0), 0.5)
    examples: [{given: {age_loaded: 1 days, cement: R}, expect: 4 days}]
  creep_time:
    title: Time under load
    source: platecheck
    basis: derived
    symbol: t − t_0
    internal: true
    unit: days
    formula: working_life
    examples: [{expect: 18262 days}]
  creep_basic:
    title: Basic creep
    clause: B.5, Formulas (B.6) to (B.8)
    symbol: φ_{bc}
    internal: true
    empirical: {fcm: MPa, age_adjusted: days, creep_time: days}
    formula: 1.8 / fcm**0.7 * ln((30 / age_adjusted + 0.035)**2 * creep_time + 1)
    examples: [{given: &dry {fck: 35 MPa, age_loaded: 28 days, humidity: 50 %, h: 200 mm}, expect: 1.295}]
  beta_h:
    title: Coefficient for the time that drying creep takes
    clause: B.5, Formulas (B.15) and (B.16)
    symbol: β_h
    internal: true
    unit: days
    empirical: {h_0: mm, fcm: MPa}
    formula: min(1.5 * h_0 + 250 * sqrt(35 / fcm), 1500 * sqrt(35 / fcm))
    examples: [{given: {h: 200 mm, fck: 27 MPa}, expect: 550 days}]
  creep_drying:
    title: Drying creep
    clause: B.5, Formulas (B.9) to (B.14)
    symbol: φ_{dc}
    internal: true
    empirical: {fcm: MPa, age_adjusted: days, h_0: mm}
    formula: >-
      412 / fcm**1.4 * (1 - humidity) / cbrt(h_0 / 1000) / (0.1 + age_adjusted**0.2)
      * (creep_time / (beta_h + creep_time))**(1 / (2.3 + 3.5 / sqrt(age_adjusted)))
    examples: [{given: *dry, expect: 0.880}]
  creep_final:
    title: Creep coefficient after the time under load
    clause: B.5, Formula (B.5)
    symbol: φ(t, t_0)
    formula: creep_basic + creep_drying
    examples: [{given: *dry, expect: 2.2, tolerance: 0.05, source: "Table 5.2, in structuralcodes"}]
  creep:
    title: Creep coefficient
    clause: 5.1.5
    symbol: φ
    cases:
      - {when: given(creep_given), title: as specified, formula: creep_given}
      - {when: given(humidity) and given(age_loaded), title: after the working life, formula: creep_final}
      - when: given(humidity) or given(age_loaded) or given(cement) or given(drying_faces)
        refuse: "`creep` is incomplete. Give a number, or both of {humidity: 50 %, loaded_at: 28 days}."
      - not_checked: add `creep` to the member
    examples: [{given: {creep_given: 2}, expect: 2}, {expect: not-checked}]
  creep_early:
    title: Creep coefficient when the partitions are built
    clause: B.5
    symbol: φ_p
    cases:
      - {when: not given(partitions_built), title: they are built at once, value: 0}
      - when: not given(creep_final)
        refuse: "`partitions.built_at` needs the course of creep. Give `creep: {humidity: 50 %, loaded_at: 28 days}`."
      - {when: partitions_built <= age_loaded, title: before it is loaded, value: 0}
      - formula: creep_final(creep_time=partitions_built - age_loaded)
    examples: [{given: {<<: *dry, partitions_built: 128 days}, expect: 1.102}]
  k_tangent:
    title: Tangent over secant modulus
    source: &differ EN 1992-1-1:2023 (sources differ)
    clause: 9.1, Formula (9.1)
    symbol: k_{tan}
    parameter: true
    note: One source has 1.05, and another a factor that is 1.13 for C30/37. The smaller gives the larger deflection.
    value: 1.05
  Ec_eff:
    title: Effective modulus of the concrete
    source: *differ
    clause: 9.1, Formula (9.1)
    symbol: E_{c,eff}
    unit: GPa
    formula: k_tangent * Ecm / (1 + creep)
    examples: [{given: {Ecm: 30 GPa, creep: 2}, expect: 10.5 GPa}]
  shrinkage_autogenous:
    title: Basic shrinkage
    clause: B.6, Formulas (B.24), (B.26) and (B.27)
    symbol: ε_{cbs}
    internal: true
    unit: ‰
    empirical: {fcm: MPa, working_life: days}
    formula: >-
      (600 if cement == "R" else 800 if cement == "S" else 700) * (fcm / (60 + fcm))**2.5
      * (1 - exp(-0.2 * sqrt(working_life))) * 1[‰] / 1000
    examples: [{given: {fck: 52 MPa}, expect: 0.1237 ‰}]
  humidity_inside:
    title: Humidity within the concrete
    clause: B.6, Formula (B.32)
    symbol: RH_{eq}
    internal: true
    unit: "%"
    formula: 99[%] * min((35[MPa] / fcm)**0.1, 1)
    examples: [{given: {fck: 25 MPa}, expect: 99 %}]
  shrinkage_drying:
    title: Drying shrinkage
    clause: B.6, Formulas (B.25), (B.28), (B.29) and (B.33)
    symbol: ε_{cds}
    internal: true
    unit: ‰
    note: Swelling in wetter air is not counted.
    empirical: {fcm: MPa, working_life: days, h_0: mm}
    formula: >-
      (220 + 110 * (6 if cement == "R" else 3 if cement == "S" else 4)) * exp(-0.012 * fcm)
      * 1.55 * max(1 - (humidity / humidity_inside)**3, 0) * sqrt(working_life / (0.035 * h_0**2 + working_life)) * 1[‰] / 1000
    examples: [{given: *dry, expect: 0.508 ‰}]
  shrinkage:
    title: Final shrinkage
    clause: 5.1.5 and B.6, Formula (B.23)
    symbol: ε_{cs}
    unit: ‰
    cases:
      - {when: given(shrinkage_given), title: as specified, formula: shrinkage_given}
      - {when: given(humidity), title: after the working life, formula: shrinkage_autogenous + shrinkage_drying}
      - not_checked: add `shrinkage` to the member
    examples: [{given: *dry, expect: 0.59 ‰, tolerance: 0.005 ‰, source: "Table 5.3, in structuralcodes"}]
