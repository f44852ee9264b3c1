format: 1
title: Backlash-free servo disc couplings
sides: [driver, driven]
pair_by: size
columns:
  size: {about: The size; two hubs of one size make a coupling., required: true}
  size_code: {about: The size as an order code writes it., kind: text, required: true}
  hub: {about: "The hub type: B and C clamp, H has a cone ring.", kind: text, required: true}
  stages: {about: Disc packs; a variant in the manifest sets it.}
  rated_torque_nm: {about: Rated torque TKN., rating: true, required: true}
  max_torque_nm: {about: Maximum torque TKmax., rating: true}
  max_speed_rpm: {about: Highest speed., rating: true, required: true}
  bores_mm: {about: The tabulated bores., kind: numbers}
  friction_torques_nm: {about: "Friction torque TR at each bore; for H, on an h6 shaft.", kind: numbers, rating: true}
  k6_friction_torques_nm: {about: The same on a k6 shaft., kind: numbers, rating: true}
  pilot_bore_mm: {about: Pilot bore.}
  disc_bore_mm: {about: Diameter D1 through the discs.}
  max_bore_mm: {about: Largest bore D2., rating: true}
  outer_diameter_mm: {about: Outer diameter D3.}
  swing_diameter_mm: {about: Diameter D4 over the screw heads.}
  one_stage_length_mm: {about: Overall length L1 with one stage.}
  two_stage_length_mm: {about: Overall length L1 with two stages.}
  one_stage_body_mm: {about: Length without the screw heads with one stage.}
  two_stage_body_mm: {about: The same with two stages.}
  hub_length_mm: {about: Length of a hub.}
  gap_mm: {about: Width of a disc pack.}
  screw_position_mm: {about: "Dimension L4, or L5 of an H hub."}
  spacer_length_mm: {about: "Dimension L5, or L6 of an H hub."}
  screw: {about: Thread of the clamping screws., kind: text}
  screws: {about: Number of screws of an H hub.}
  screw_torque_nm: {about: Their tightening torque TA.}
  one_stage_inertia_kgm2: {about: Inertia of a coupling with two such hubs and one stage.}
  two_stage_inertia_kgm2: {about: The same with two stages.}
  one_stage_stiffness_nm_rad: {about: Torsional stiffness with one stage.}
  two_stage_stiffness_nm_rad: {about: The same with two stages.}
  one_stage_axial_mm: {about: Largest axial displacement with one stage., rating: true}
  two_stage_axial_mm: {about: The same with two stages., rating: true}
  two_stage_radial_mm: {about: Largest radial offset with two stages., rating: true}
  one_stage_angle_deg: {about: Largest angle with one stage., rating: true}
  two_stage_angle_deg: {about: The same with two stages., rating: true}
