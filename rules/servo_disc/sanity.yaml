format: 1
sanity:
  - id: ratings_in_order
    title: The maximum torque is 1.5 to 2 times the rated one
    require: 1.5 <= part.max_torque_nm / part.rated_torque_nm <= 2
  - id: hubs_share_discs
    title: The hubs of a size agree on the ratings of their discs
    among: [size]
    require: >
      part.rated_torque_nm == median.rated_torque_nm and part.two_stage_radial_mm == median.two_stage_radial_mm
      and part.two_stage_stiffness_nm_rad == median.two_stage_stiffness_nm_rad
  - id: two_stages_are_half_as_stiff
    title: Two stages are half as stiff as one
    require: part.one_stage_stiffness_nm_rad == 2 * part.two_stage_stiffness_nm_rad
  - id: length_from_hubs
    title: One stage is two hubs and a gap long
    require: abs(first(part.one_stage_body_mm, part.one_stage_length_mm) - 2 * part.hub_length_mm - part.gap_mm) < 0.2
  - id: lengths_in_order
    title: A second stage adds up to 35 % to the length
    require: part.one_stage_length_mm < part.two_stage_length_mm < 1.35 * part.one_stage_length_mm
  - id: inertia_from_size
    title: The inertia is 50 to 130 % of a solid aluminium cylinder's
    require: >
      0.5 <= part.two_stage_inertia_kgm2 / (2.8e-12 * pi / 32 * part.outer_diameter_mm ** 4 * part.two_stage_length_mm) <= 1.3
  - id: bores_end_at_the_largest
    title: The bore table ends at the hub's largest bore
    require: max(part.bores_mm) == part.max_bore_mm
  - id: clamp_torque_grows
    title: A clamp hub holds most at its largest bore
    when: part.hub != 'H'
    require: max(part.friction_torques_nm) == interpolate(part.bores_mm, part.friction_torques_nm, part.max_bore_mm)
  - id: tighter_fit_holds_more
    title: A k6 shaft holds at least as much as an h6 shaft
    when: given(part.k6_friction_torques_nm)
    require: >
      min([interpolate(part.bores_mm, part.k6_friction_torques_nm, bore)
      - interpolate(part.bores_mm, part.friction_torques_nm, bore) for bore in part.bores_mm]) >= 0
