format: 1
sanity:
  - id: ratings_in_order
    title: Continuous, peak and momentary torque rise in that order
    require: part.continuous_torque_nm < part.peak_torque_nm < part.momentary_torque_nm
  - id: momentary_ratio
    title: The momentary limit is about 1.33 times the peak rating
    when: part.vendor == 'TRUMY'
    require: 1.27 <= part.momentary_torque_nm / part.peak_torque_nm <= 1.4
  - id: ratings_grow
    title: A later row of a table is larger, stronger and no faster
    among: [series, holes]
    require: >
      part.continuous_torque_nm > previous.continuous_torque_nm and part.peak_torque_nm > previous.peak_torque_nm
      and part.outer_diameter_mm > previous.outer_diameter_mm and part.max_speed_rpm <= previous.max_speed_rpm
  - id: diameters_nest
    title: The bore lies within the hub, and the hub within the outer diameter
    require: part.max_bore_mm < part.hub_diameter_mm < part.outer_diameter_mm
  - id: dbse_in_order
    title: The shortest DBSE is not above the standard one
    require: part.min_dbse_mm <= part.standard_dbse_mm
  - id: inertia_from_weight
    title: The radius of gyration is 55 to 85 % of the outer radius
    require: 0.55 <= sqrt(part.inertia_kgm2 / part.weight_kg) / (part.outer_diameter_mm / 2000) <= 0.85
  - id: spacer_weight_from_tube
    title: The spacer weighs what its steel tube does, within 10 %
    require: >
      0.9 <= part.spacer_weight_kg_m / (7850e-6 * pi / 4 * (part.tube_diameter_mm ** 2 - part.tube_bore_mm ** 2)) <= 1.1
  - id: spacer_stiffness_from_tube
    title: The spacer is as stiff as its steel tube, within 10 %
    require: >
      0.9 <= part.spacer_stiffness_nm_rad / (80e-3 * pi / 32 * (part.tube_diameter_mm ** 4 - part.tube_bore_mm ** 4))
      <= 1.1
  - id: spacer_stiffness_from_inertia
    title: The spacer's stiffness over its inertia is that of steel, within 10 %
    require: 0.9 <= part.spacer_stiffness_nm_rad / part.spacer_inertia_kgm2_m / (80e9 / 7850) <= 1.1
  - id: axial_force_like_peers
    title: The axial force is at least a tenth of the median of its table
    among: [series, holes]
    when: part.holes == 10
    require: part.axial_force_n >= median.axial_force_n / 10
