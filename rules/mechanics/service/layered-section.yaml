format: 1
title: The cracked layered section in service
source: cracked elastic section
basis: derived
internal: true
bookkeeping: [by_strips, state_needed, eps_axial, kappa_bars]
steps:
  Strains of the cracked section: [cracked_state, eps_x, eps_y, gamma_xy, kappa_x, kappa_y, kappa_xy, eps_axial, kappa_bars,
    eps_bars, eps_face_x, eps_face_y, gamma_face, eps_2]
assumptions:
  service_model:
    title: Section in service
    order: 78
    default: layered
    for_programs: {variant: strips, inferred: "the programs are described as checking each bar direction for its share of the forces"}
    variants:
      layered:
        title: One section under all six resultants, with rotating cracks
        rules:
          service_model: {title: Section in service, symbol: model, type: text, value: layered}
      strips:
        title: A strip along each bar direction
        rules:
          service_model: {title: Section in service, symbol: model, type: text, value: strips}
rules:
  by_strips:
    title: The stresses are those of a strip along the bars
    symbol: strips
    type: boolean
    formula: service_model == "strips"
    examples: [{expect: false}, {assumptions: {service_model: strips}, expect: true}]
  state_needed:
    title: The combination pulls a cracked face
    symbol: opened
    type: boolean
    formula: any(face_cracked and sigma_cracking > 0, over=face)
    examples: [{given: {"face_cracked[top]": true, "face_cracked[bottom]": false, mx: 10 kNm/m, h: 200 mm}, expect: false}]
  Es_pressed:
    title: Modulus of compressed bars
    symbol: E_{s,c}
    unit: GPa
    note: They count only at first loading, for the stress of the concrete.
    value: 0 GPa
  cracked_state:
    title: Share of the resultants that the cracked section leaves unbalanced
    symbol: r_{II}
    note: >-
      Plane sections stay plane. The concrete is linear in compression and carries no tension, and its cracks follow the
      principal strains. The bars are linear.
    analysis:
      solver: elastic-section
      with:
        nx: nx if with_membrane_forces and state_needed else 0
        ny: ny if with_membrane_forces and state_needed else 0
        nxy: nxy if with_membrane_forces and state_needed else 0
        mx: mx if with_moments and state_needed else 0
        my: my if with_moments and state_needed else 0
        mxy: mxy if with_moments and state_needed else 0
        h: h
        area: as_service
        angle: angle
        offset: side * (d - h / 2)
        Ec: Ec_eff
        Es: Es
        Es_compression: Es_pressed
    otherwise: no state of the cracked section carries the service forces. Add bars in the directions that have none
    # x = 62.46 mm, and the bars are at 200 MPa. Each metre of depth adds 1 ‰ / 97.54 mm.
    examples:
      - given: &bent {mx: 27.836 kNm/m, h: 200 mm, d: 160 mm, as_service: 1000 mm²/m, Ec_eff: 10 GPa, face_cracked: true}
        expect: 0
        tolerance: "0.000001"
  eps_x:
    title: Strain at mid-depth along x
    symbol: ε_x
    unit: ‰
    result: {of: cracked_state, name: eps_x}
    examples: [{given: *bent, expect: 0.3849 ‰}]
  eps_y:
    title: Strain at mid-depth along y
    symbol: ε_y
    unit: ‰
    result: {of: cracked_state, name: eps_y}
    # Pure shear: 200 MPa in the bars, and 4 MPa in the strut
    examples:
      - given: &sheared {nx: 0 kN/m, nxy: 400 kN/m, h: 200 mm, d: 160 mm, as_service: 1000 mm²/m, Ec_eff: 10 GPa, face_cracked: true}
        expect: 1 ‰
  gamma_xy:
    title: Shear strain at mid-depth
    symbol: γ_{xy}
    unit: ‰
    result: {of: cracked_state, name: gamma_xy}
    examples: [{given: *sheared, expect: 2.8 ‰}]
  kappa_x:
    title: Curvature along x
    symbol: κ_x
    unit: 1/m
    result: {of: cracked_state, name: kappa_x}
    examples: [{given: *bent, expect: 0.010252 1/m}]
  kappa_y:
    title: Curvature along y
    symbol: κ_y
    unit: 1/m
    result: {of: cracked_state, name: kappa_y}
    examples:
      - given: {mx: 0 kNm/m, my: 27.836 kNm/m, h: 200 mm, d: 160 mm, as_service: 1000 mm²/m, Ec_eff: 10 GPa, face_cracked: true}
        expect: 0.010252 1/m
  kappa_xy:
    title: Twist
    symbol: κ_{xy}
    unit: 1/m
    result: {of: cracked_state, name: kappa_xy}
    examples: [{given: *sheared, expect: 0 1/m, tolerance: 0.000001 1/m}]
  eps_axial:
    title: Strain along the bars at mid-depth
    symbol: ε_0
    unit: ‰
    for: [face, direction]
    formula: >-
      (eps_x if direction == 1 else eps_y) if mesh_on_axes else
      eps_x * cos(angle)**2 + eps_y * sin(angle)**2 + gamma_xy * sin(angle) * cos(angle)
    examples: [{given: {eps_x: 1 ‰, eps_y: 2 ‰, gamma_xy: 3 ‰, "angle[bottom,1]": 45 deg}, expect: 3 ‰}]
  kappa_bars:
    title: Curvature along the bars, positive where it pulls their face
    symbol: κ
    unit: 1/m
    for: [face, direction]
    formula: >-
      side * (kappa_x if direction == 1 else kappa_y) if mesh_on_axes else
      side * (kappa_x * cos(angle)**2 + kappa_y * sin(angle)**2 + kappa_xy * sin(angle) * cos(angle))
    examples: [{at: [top, 1], given: *bent, expect: -0.010252 1/m}]
  eps_bars:
    title: Strain of the bars
    symbol: ε_s
    unit: ‰
    for: [face, direction]
    formula: eps_axial + kappa_bars * (d - h / 2)
    examples: [{given: *bent, expect: 1 ‰}]
  eps_face_x:
    title: Strain at the face along x
    symbol: ε_{x,f}
    unit: ‰
    for: [face]
    formula: eps_x + kappa_x * side * h / 2
    examples: [{given: *bent, expect: 1.4101 ‰}]
  eps_face_y:
    title: Strain at the face along y
    symbol: ε_{y,f}
    unit: ‰
    for: [face]
    formula: eps_y + kappa_y * side * h / 2
    examples: [{given: *sheared, expect: 1 ‰}]
  gamma_face:
    title: Shear strain at the face
    symbol: γ_f
    unit: ‰
    for: [face]
    formula: gamma_xy + kappa_xy * side * h / 2
    examples: [{given: *sheared, expect: 2.8 ‰}]
  eps_2:
    title: Lesser principal strain at the face
    symbol: ε_2
    unit: ‰
    for: [face]
    formula: (eps_face_x + eps_face_y - sqrt((eps_face_x - eps_face_y)**2 + gamma_face**2)) / 2
    examples: [{given: *sheared, expect: -0.4 ‰}]
