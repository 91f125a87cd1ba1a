format: 1
title: The service combinations that are solved
source: platecheck
basis: derived
internal: true
bookkeeping: [in_characteristic, in_frequent, in_fatigue, service_state, crowded, leads_only, tried, screened, m_face_size,
  lead_share, rest_for_bars, rivals_for_bars, squeeze_of_lead, sigma_twisted, rest_for_concrete, rivals_for_concrete,
  bars_uneven, may_govern]
rules:
  solve_all_up_to:
    title: Number of combinations of a limit state up to which all are solved
    symbol: n_{all}
    internal: false
    parameter: true
    value: 32
  in_characteristic: {title: The combination is characteristic, symbol: characteristic, type: boolean, input: combination, key: characteristic}
  in_frequent: {title: The combination is frequent, symbol: frequent, type: boolean, input: combination, key: frequent}
  in_fatigue: {title: The combination is for fatigue, symbol: cyclic, type: boolean, input: combination, key: fatigue}
  service_state:
    title: Limit state of the combination
    symbol: state
    type: text
    formula: >-
      "characteristic" if in_characteristic else "frequent" if in_frequent else "fatigue-loads" if in_fatigue
      else "quasi-permanent"
    examples: [{given: {in_characteristic: false, in_frequent: true}, expect: frequent}]
  crowded:
    title: A limit state in service has many combinations
    symbol: many
    type: boolean
    formula: >-
      max(either(sum(1, over=characteristic), 0), either(sum(1, over=frequent), 0), either(sum(1, over=quasi_permanent), 0),
      either(sum(1, over=fatigue_loads), 0)) > solve_all_up_to
    examples: [{expect: false}, {given: {mx: [1 kNm/m, 2 kNm/m], solve_all_up_to: 1}, expect: true}]
  leads_only: {title: The design tries the leading combinations only, symbol: leads only, type: boolean, value: false}
  tried:
    title: The design tries the combination
    symbol: tried
    type: boolean
    formula: >-
      any(m_face >= max(m_face, over=service_state) and (m_face > 0 or fatigue_asked)
      or fatigue_asked and m_face <= min(m_face, over=service_state), over=[face, direction]) if leads_only else true
    examples: [{expect: true}, {given: {leads_only: true, mx: 0 kNm/m, fatigue_asked: false}, expect: false}]
  # A cracked section's stresses grow in proportion to its load. So a combination is a share of the one that leads by the
  # strips' estimate, plus a rest, and can govern only if a generous allowance for that rest makes up the difference.
  screened:
    title: Combinations that cannot govern by an estimate are left out
    symbol: screened
    type: boolean
    note: >-
      The estimate serves only for bending with orthogonal bars. In a tank, a small combination can open a crack right
      through. With few quasi-permanent combinations, a run is short enough without it.
    formula: >-
      not by_strips and not with_membrane_forces and not holds_liquid and all(square_mesh, over=face)
      and min(sum(1, over=service_state), either(sum(1, over=quasi_permanent), 0)) > solve_all_up_to
    examples: [{given: {mx: 1 kNm/m}, expect: false}, {given: {mx: 1 kNm/m, solve_all_up_to: 0}, expect: true}]
  left_out_not_checked:
    title: The cracked section under combinations that cannot govern by an estimate
    applies: >-
      given(creep) and (either(any(screened, over=characteristic), false) or either(any(screened, over=quasi_permanent), false)
      or either(any(any(screened, over=crack_combination), over=face), false))
    not_checked: to solve them too, set the parameter `solve_all_up_to` to their number
  m_face_size:
    title: Size of the moments on the face
    symbol: "|m_f|"
    unit: kNm/m
    for: [face]
    formula: sqrt(m_face_x**2 + m_face_y**2 + 2 * m_face_xy**2)
    examples: [{given: {mx: 30 kNm/m, my: -40 kNm/m}, expect: 50 kNm/m}]
  lead_share:
    title: Size of the combination over that of the one that pulls the bars most
    symbol: λ
    for: [face, direction]
    safe_at_zero: true
    formula: min(m_face_size / at_max(m_face_size, m_face, over=service_state), 1)
    examples: [{given: {mx: [20 kNm/m, 20 kNm/m]}, expect: 1}]
  rest_for_bars:
    title: Allowance for what differs from a multiple of the leading combination
    symbol: Δm
    unit: kNm/m
    for: [face, direction]
    note: Bars that are much weaker than the others take less of the leading twist than a strip does.
    formula: >-
      2 * abs(m_oblique_shear - lead_share * at_max(m_oblique_shear, m_face, over=service_state))
      + min(max(m_partner - lead_share * at_max(m_partner, m_face, over=service_state), 0), 2 * abs(m_oblique_shear))
      + (1 - lead_share) * at_max(m_face - m_oblique, m_face, over=service_state)
    examples: [{given: {mx: 20 kNm/m, mxy: 5 kNm/m, lead_share: 0.8, h: 200 mm}, expect: 3 kNm/m}]
  rivals_for_bars:
    title: The combination can govern the bars
    symbol: rival
    type: boolean
    for: [face, direction]
    formula: >-
      m_face + 2 * k_service * m_oblique_shear > 0
      and m_face + rest_for_bars + 0.05 * abs(m_face) >= max(m_face, over=service_state)
    examples: [{given: {mx: 20 kNm/m, h: 200 mm}, expect: true}, {given: {mx: -20 kNm/m, h: 200 mm}, expect: false}]
  squeeze_of_lead:
    title: The face's uncracked compression over the largest of all combinations
    symbol: λ_c
    for: [face]
    safe_at_zero: true
    formula: sigma_c_whole / max(sigma_c_whole, over=service_state)
    examples: [{at: [top], given: {mx: 20 kNm/m, h: 200 mm}, expect: 1}]
  sigma_twisted:
    title: Allowance for the compression that shear on the bars' axes adds
    symbol: σ_τ
    unit: MPa
    for: [face]
    note: Under equal moments both ways the cracks turn at once, and it grows as the root of the shear.
    formula: max(12 * abs(m_oblique_shear) / h**2 + sqrt(9 * abs(m_oblique_shear) / h**2 * sigma_c_whole), over=direction)
    examples: [{given: {mx: 0 kNm/m, mxy: 10 kNm/m, h: 200 mm, sigma_c_whole: 4 MPa}, expect: 6 MPa}]
  rest_for_concrete:
    title: Allowance for more tension or shear than a multiple of the leading combination has
    symbol: Δσ
    unit: MPa
    for: [face]
    formula: >-
      max(max(sigma_principal, 0) - squeeze_of_lead * max(at_max(sigma_principal, sigma_c_whole, over=service_state), 0), 0)
      + max(max(sigma_principal[other], 0)
      - squeeze_of_lead * max(at_max(sigma_principal[other], sigma_c_whole, over=service_state), 0), 0)
      + max(sigma_twisted - squeeze_of_lead * at_max(sigma_twisted, sigma_c_whole, over=service_state), 0)
    examples: [{at: [top], given: {mx: 20 kNm/m, h: 200 mm, squeeze_of_lead: 0.5}, expect: 1.5 MPa}]
  rivals_for_concrete:
    title: The combination can govern the concrete
    symbol: rival
    type: boolean
    for: [face]
    note: A face with a quarter of the other's compression cannot govern.
    formula: >-
      sigma_c_whole + rest_for_concrete >= 0.96 * max(sigma_c_whole, over=service_state)
      and 4 * sigma_c_whole >= max(sigma_c_whole[other], over=service_state)
    examples: [{at: [top], given: {mx: 20 kNm/m, h: 200 mm}, expect: true}]
  bars_uneven:
    title: The provided bars of a face are too unequal for an estimate of the concrete stress
    symbol: uneven
    type: boolean
    for: [face]
    formula: either(max(as_prov, over=direction) > 5 * min(as_prov, over=direction), false)
    examples: [{given: {"as_prov[bottom,1]": 3000 mm²/m, "as_prov[bottom,2]": 500 mm²/m}, expect: true}]
  may_govern:
    title: The combination can govern a stress or a crack width
    symbol: can govern
    type: boolean
    formula: >-
      tried if leads_only else
      not screened or any(bars_uneven or rivals_for_concrete, over=face)
      or any(face_cracked and rivals_for_bars, over=[face, direction])
    examples: [{given: {mx: 20 kNm/m, h: 200 mm}, expect: true}]
