format: 1
title: Service actions on each bar direction
source: equilibrium
basis: derived
bookkeeping: [m_face_x, m_face_y, m_face_xy, m_oblique, m_partner, m_oblique_shear, k_service]
steps:
  Service forces on the bars: [e_far, m_face_x, m_face_y, m_face_xy, m_of_three, m_oblique, m_oblique_shear, m_partner,
    k_service, m_face, n_service, m_service]
# The service checks are the same under every section model. The forces are taken about the far face's bars, which
# leaves one moment tensor for each face. The bars get their share of it, and the membrane forces follow the same strut.
rules:
  with_moments:
    title: The service checks count the moments
    symbol: with m
    type: boolean
    formula: given(mx) and not ignore_moments
    examples: [{given: {mx: 1 kNm/m, ignore_moments: true}, expect: false}]
  with_membrane_forces:
    title: The service checks count the membrane forces
    symbol: with n
    type: boolean
    formula: given(nx) and not ignore_membrane_forces
    examples: [{given: {nx: 1 kN/m}, expect: true}]
  forces_ignored_in_service:
    title: Service checks for the ignored forces
    applies: given(creep) and (given(mx) != with_moments or given(nx) != with_membrane_forces)
    not_checked: the specification says to ignore them
  e_far:
    title: Distance from mid-depth to the far face's bars
    symbol: e_{far}
    unit: mm
    for: [face]
    note: >-
      In strips, one mesh at mid-depth counts as two that are 1 mm apart. For the layered section it only weighs the
      membrane forces against the moments, and is at least the kern.
    formula: max(d_mean[other] - h / 2, 0.5[mm] if service_model == "strips" else h / 6)
    examples:
      - {given: {h: 200 mm, d: 170 mm}, expect: 70 mm}
      - {given: {h: 180 mm, d: 90 mm}, expect: 30 mm}
      - {assumptions: {service_model: strips}, given: {h: 200 mm, d: 100 mm}, expect: 0.5 mm}
  m_face_x:
    title: Service moment on the face along x
    note: Membrane forces count by their moment about the far face's bars.
    symbol: m_{f,x}
    unit: kNm/m
    for: [face]
    formula: side * mx if not with_membrane_forces else side * mx + nx * e_far if with_moments else nx * e_far
    examples:
      - given: &both {mx: 20 kNm/m, my: 5 kNm/m, mxy: 3 kNm/m, nx: 100 kN/m, ny: -50 kN/m, nxy: 10 kN/m, e_far: 70 mm}
        at: [top]
        expect: -13 kNm/m
  m_face_y:
    title: Service moment on the face along y
    symbol: m_{f,y}
    unit: kNm/m
    for: [face]
    formula: side * my if not with_membrane_forces else side * my + ny * e_far if with_moments else ny * e_far
    examples: [{given: *both, expect: 1.5 kNm/m}]
  m_face_xy:
    title: Service twisting moment on the face
    symbol: m_{f,xy}
    unit: kNm/m
    for: [face]
    formula: side * mxy if not with_membrane_forces else side * mxy + nxy * e_far if with_moments else nxy * e_far
    examples: [{given: *both, expect: 3.7 kNm/m}]
  square_mesh:
    title: The face has two bar directions at right angles
    symbol: orthogonal
    type: boolean
    for: [face]
    formula: count(over=direction) == 2 and abs(cos(angle[2] - angle[1])) < 0.001
    examples: [{expect: true}, {directions: 3, expect: false}]
  mesh_on_axes:
    title: The bars run along x and y, in that order
    symbol: on axes
    type: boolean
    for: [face]
    formula: not given(turn) and count(over=direction) == 2 and sin(angle[1]) == 0 and cos(angle[2]) == 0
    examples: [{expect: true}, {given: {"angle[bottom,2]": 80 deg}, expect: false}]
  m_of_three:
    title: Share of the bars if three directions carry the moment without a strut
    symbol: m_{3}
    unit: kNm/m
    for: [face, direction]
    formula: >-
      (m_face_x * sin(angle[next]) * sin(angle[previous]) + m_face_y * cos(angle[next]) * cos(angle[previous])
      - m_face_xy * sin(angle[next] + angle[previous])) / (sin(angle[next] - angle) * sin(angle[previous] - angle))
    examples: [{directions: 3, at: [bottom, 2], given: {mx: 30 kNm/m, my: 30 kNm/m}, expect: 20 kNm/m}]
  m_if_present:
    title: Share of the bars without a strut, or -∞ where the direction has no bars
    symbol: m_{3}^*
    unit: kNm/m
    for: [face, direction]
    formula: m_of_three if either(as_prov > 0, true) else -inf
    examples: [{directions: 3, given: {m_of_three: 5 kNm/m, as_prov: 100 mm²/m}, expect: 5 kNm/m}]
  bars_idle:
    title: The other two directions and a strut carry the moment
    symbol: idle
    type: boolean
    for: [face, direction]
    formula: >-
      count(over=direction) == 3 and m_if_present < 0 and direction == at_min(direction, m_if_present, over=direction)
    examples: [{directions: 3, at: [bottom, 3], given: &three {mx: 30 kNm/m, my: 10 kNm/m, mxy: 17.3205 kNm/m}, expect: true}]
  partner:
    title: Angle of the other bars that carry the moment
    symbol: α_o
    unit: deg
    for: [face, direction]
    formula: angle[previous] if bars_idle[next] else angle[next]
    examples: [{directions: 3, at: [bottom, 2], given: *three, expect: 0 deg}]
  m_oblique:
    title: Component along the bars, on the axes of the two directions
    symbol: m_{f,11}
    unit: kNm/m
    for: [face, direction]
    formula: >-
      (m_face_x if direction == 1 else m_face_y) if mesh_on_axes else
      (m_face_x * sin(partner)**2 + m_face_y * cos(partner)**2 - m_face_xy * sin(2 * partner)) / sin(partner - angle)**2
    examples: [{directions: 3, given: *three, expect: 13.333 kNm/m}]
  m_oblique_shear:
    title: Shear component, on the axes of the two directions
    symbol: m_{f,12}
    unit: kNm/m
    for: [face, direction]
    formula: >-
      m_face_xy if mesh_on_axes else
      (m_face_xy * sin(angle + partner) - m_face_x * sin(angle) * sin(partner) - m_face_y * cos(angle) * cos(partner))
      / sin(partner - angle)**2
    examples: [{directions: 3, given: *three, expect: 13.333 kNm/m}]
  m_partner:
    title: Component along the other bars
    symbol: m_{f,22}
    unit: kNm/m
    for: [face, direction]
    formula: m_oblique[next] if count(over=direction) == 2 else m_oblique(angle=partner, partner=angle)
    examples: [{given: {mx: 13 kNm/m, my: -8 kNm/m}, expect: -8 kNm/m}]
  k_service:
    title: Share of the shear component that the bars take
    symbol: k_{12}
    source: Wood and Armer (1968)
    for: [face, direction]
    cases:
      - when: count(over=direction) == 3 and not any(bars_idle, over=direction)
        title: the third direction is in tension, and there is no strut
        formula: sin(angle[previous] - angle[next]) / sin(angle[previous] - angle)
      - when: m_partner < -abs(m_oblique_shear)
        title: the other bars are not pulled, and the strut turns towards them
        formula: -m_oblique_shear / m_partner
      - title: the strut bisects the bars
        formula: sign(m_oblique_shear)
    examples:
      - {given: &course {mx: 13 kNm/m, my: -8 kNm/m, mxy: 5 kNm/m}, expect: 0.625}
      - {directions: 3, given: {mx: 30 kNm/m, my: 30 kNm/m}, expect: 1}
  m_face:
    title: The bars' share of the service moments on the face
    symbol: m_f
    unit: kNm/m
    for: [face, direction]
    formula: m_oblique + k_service * m_oblique_shear
    examples:
      - {given: *course, expect: 16.13 kNm/m, source: "CIE4180, example 4"}
      - {directions: 3, given: {mx: 30 kNm/m, my: 30 kNm/m}, expect: 20 kNm/m}
  n_service:
    title: Service axial force on the strip along the bars
    symbol: n_{ser}
    unit: kN/m
    for: [face, direction]
    formula: >-
      0 if not with_membrane_forces or bars_idle else
      (nx if direction == 1 else ny) + k_service * nxy if mesh_on_axes else
      m_face(m_face_x=nx * h, m_face_y=ny * h, m_face_xy=nxy * h, k_service=k_service, partner=partner) / h
    examples:
      - {given: {nx: 1200 kN/m, ny: -200 kN/m, nxy: -400 kN/m, e_far: 30 mm}, expect: 1600 kN/m, source: "CIE4180, example 1"}
      - {directions: 3, given: {nx: 300 kN/m, ny: 300 kN/m, e_far: 30 mm, h: 200 mm}, expect: 200 kN/m}
  m_service:
    title: Service moment on the strip, positive where it pulls the face
    symbol: m_{ser}
    unit: kNm/m
    for: [face, direction]
    formula: 0 if not with_moments or bars_idle else m_face - n_service * e_far if with_membrane_forces else m_face
    examples: [{given: *both, expect: 23 kNm/m}]
