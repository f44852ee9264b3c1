format: 1
title: High-speed disc couplings
columns:
  series: {about: The series., kind: text, required: true}
  holes: {about: Bolt holes in a disc.}
  continuous_torque_nm: {about: Continuous torque rating., rating: true, required: true}
  peak_torque_nm: {about: Torque for short periods., rating: true}
  momentary_torque_nm: {about: Torque at which the weakest part yields., rating: true}
  max_speed_rpm: {about: Highest speed at the standard DBSE., rating: true, required: true}
  outer_diameter_mm: {about: Outer diameter A., required: true}
  min_length_mm: {about: Length B at the shortest spacer.}
  hub_diameter_mm: {about: Hub diameter C.}
  max_bore_mm: {about: Largest bore D., rating: true}
  hub_length_mm: {about: Hub length E.}
  standard_dbse_mm: {about: Standard distance F or S.}
  min_dbse_mm: {about: Shortest distance F.}
  tube_bore_mm: {about: Inner diameter H of the spacer tube.}
  tube_diameter_mm: {about: Outer diameter J of the spacer tube.}
  tightening_torque_nm: {about: Tightening torque of the bolts.}
  second_tightening_torque_nm: {about: Tightening torque of the second set of bolts.}
  weight_kg: {about: Weight at the standard DBSE and the largest bore.}
  centre_of_gravity_mm: {about: Centre of gravity X of one half.}
  torsional_stiffness_nm_rad: {about: Torsional stiffness KT at the standard DBSE.}
  inertia_kgm2: {about: Inertia at the standard DBSE.}
  spacer_weight_kg_m: {about: Weight of one metre of spacer tube.}
  spacer_stiffness_nm_rad: {about: Torsional stiffness ΔKT of one metre of spacer tube.}
  spacer_inertia_kgm2_m: {about: Inertia of one metre of spacer tube.}
  max_angle_deg: {about: Largest angle of one disc pack., rating: true}
  restoring_moment_nm_deg: {about: Bending stiffness of a disc pack.}
  axial_displacement_mm: {about: Largest axial displacement either way., rating: true}
  axial_force_n: {about: Axial force at that displacement.}
