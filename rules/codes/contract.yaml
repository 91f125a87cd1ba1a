# The names that every code must give. The common rules, and the engine, ask a code for no others.
materials: [Ecm, Es, fcd, fck, fctm, fyd, fyk, steel_density]
bending: [eps_c3, eps_cu3, eta, lambda_c, sigma_sc, xi_ductile]
struts: [f_strut, nu, t_kept]
shear: [asw_row, cot_theta, d_v, in_punching_zone, rho_w, s_links_along, shear_applies, shear_weight, v_rdc, z_v]
punching: [a_openings_near, a_punching, a_steel_near, beta, force_net_punching, k_control, links_outer_perimeter,
  links_placed, opening_width, rho_punching, u1, v_ed_punching, v_rdc_beside, v_rdc_punching]
cracks: [as_crack_from, as_min_crack, as_restraint, crack_combination, crack_ratio_most, fatigue_asked, fatigue_ratio,
  fct_eff, holds_liquid, sigma_s_limit, u_concrete_stress, u_creep_stress, w_max]
deflection: [Ec_eff, beta_duration, creep, creep_early, shrinkage, span_over_later_sag, span_over_sag, u_span_depth]
detailing: [as_max, as_min, as_min_tension, bar_shift, c_required, column_bars_min, edge_column_reach, edge_leg, l_bd, l_lap,
  s_clear, s_max]
