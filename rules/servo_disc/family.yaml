format: 1
title: Backlash-free servo disc couplings
sides: [driver, driven]
pair_by: size
inputs:
  torque_nm: {field: 1, about: Rated torque of the motor. Give this or power_kw., minimum: 1e-6}
  power_kw: {field: 2, about: "Rated power. With torque_nm as well, the larger counts."}
  speed_rpm: {field: 3, about: Highest speed., required: true, names: [max speed, max rpm]}
  driver_shaft_mm:
    field: 4
    about: Diameter of the driving shaft. Give this or driver_frame.
    minimum: 0.1
    maximum: 10000
  driven_shaft_mm: {field: 5, about: Diameter of the driven shaft., required: true, minimum: 0.1, maximum: 10000}
  peak_torque_nm: {field: 6, about: Peak torque of the motor., minimum: 1e-6, names: [TAS]}
  motion: {field: 7, about: The kind of motion., kind: text, choices: [uniform, unequal, shock, servo]}
  starts_per_hour: {field: 8, about: Starts in an hour., maximum: 1e6}
  ambient_temperature_c: {field: 9, about: Temperature at the coupling.}
  stages: {field: 10, about: Disc packs. One takes no radial offset., kind: integer, minimum: 1, maximum: 2}
  load_peak_torque_nm:
    field: 11
    about: "Peak torque from the load side, such as a brake or a jam."
    minimum: 1e-6
    harder: larger
    names: [TLS]
  operating_factor:
    field: 12
    about: An operating factor to use in place of the guide's.
    minimum: 1
    maximum: 100
    harder: larger
    names: [service factor, Betriebsfaktor]
  driver_inertia_kgm2: {field: 13, about: "Inertia of the driving side, at the coupling's speed."}
  load_inertia_kgm2: {field: 14, about: "Inertia of the load side, at the coupling's speed."}
  keyway: {field: 15, about: Both hubs get a keyway., kind: flag}
  shaft_tolerance:
    field: 16
    about: Tolerance of the shafts. Without it, the worse counts.
    kind: text
    choices: [h6, k6]
  radial_offset_mm: {field: 17, about: Parallel offset between the shafts., maximum: 1000}
  axial_displacement_mm: {field: 18, about: Axial movement of the shafts., maximum: 1000}
  angular_misalignment_deg: {field: 19, about: Angle between the shafts., maximum: 45}
  max_outer_diameter_mm: {field: 20, about: Largest outer diameter that fits., minimum: 0.1, maximum: 10000}
  max_length_mm: {field: 21, about: Largest overall length that fits., minimum: 0.1, harder: smaller}
  driver: {field: 22, about: The driving machine., kind: text, vocabulary: drivers}
  driven_machine:
    field: 23
    about: The driven machine; it can set the motion.
    kind: text
    vocabulary: driven_machines
  driver_frame: {field: 24, about: "The motor's frame, such as IEC 132M or NEMA 284T, for its shaft.", kind: text}
columns:
  size: {about: The size; two hubs of one size make a coupling., required: true}
  size_code: {about: The size as an order code writes it., kind: text, required: true}
  hub: {about: "The hub type: B and C clamp, H has a cone ring.", kind: text, required: true}
  stages: {about: Disc packs; a variant in the manifest sets it.}
  rated_torque_nm: {about: Rated torque TKN., rating: true, required: true, main: true}
  max_torque_nm: {about: Maximum torque TKmax., rating: true}
  max_speed_rpm: {about: Highest speed., rating: true, required: true, main: true}
  bores_mm: {about: The tabulated bores., kind: numbers}
  friction_torques_nm: {about: "Friction torque TR at each bore; for H, on an h6 shaft.", kind: numbers, rating: true}
  k6_friction_torques_nm: {about: The same on a k6 shaft., kind: numbers, rating: true}
  pilot_bore_mm: {about: Pilot bore.}
  disc_bore_mm: {about: Diameter D1 through the discs.}
  max_bore_mm: {about: Largest bore D2., rating: true}
  outer_diameter_mm: {about: Outer diameter D3., main: true}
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
plots:
  - kind: limits
    of:
      torque: required_torque_nm
      speed: speed_rpm
      torque_limit: part.driver_rated_torque_nm
      speed_limit: part.driver_max_speed_rpm
