format: 1
title: Backlash-free servo disc couplings
sides: [driver, driven]
pair_by: size
inputs:
  torque_nm: {field: 1, about: Rated torque of the motor. Give this or power_kw., minimum: 1e-6}
  power_kw: {field: 2, about: "Rated power. With torque_nm as well, the larger counts."}
  speed_rpm: {field: 3, title: highest speed, about: Highest speed. Give this or rated_speed_rpm., names: [max speed, max rpm]}
  driver_shaft_mm:
    title: driving shaft
    field: 4
    about: Diameter of the driving shaft. Give this or driver_frame.
    minimum: 0.1
    maximum: 10000
  driven_shaft_mm: {field: 5, title: driven shaft, about: Diameter of the driven shaft., required: true, minimum: 0.1, maximum: 10000}
  peak_torque_nm: {field: 6, about: Peak torque of the motor., minimum: 1e-6, names: [TAS]}
  motion: {field: 7, about: The kind of motion., kind: text, choices: [uniform, unequal, shock, servo]}
  starts_per_hour: {field: 8, title: number of starts an hour, about: Starts in an hour., maximum: 1e6}
  ambient_temperature_c: {field: 9, about: Temperature at the coupling.}
  stages: {field: 10, about: Disc packs. One takes no radial offset., kind: integer, minimum: 1, maximum: 2}
  load_peak_torque_nm:
    title: load's peak torque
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
  driver_inertia_kgm2: {field: 13, title: inertia of the driving side, about: "Inertia of the driving side, at the coupling's speed."}
  load_inertia_kgm2: {field: 14, title: inertia of the load, about: "Inertia of the load side, at the coupling's speed."}
  keyway: {field: 15, about: Both hubs get a keyway., kind: flag}
  shaft_tolerance:
    field: 16
    about: Tolerance of the shafts. Without it, the worse counts.
    kind: text
    choices: [h6, k6, m6]
  radial_offset_mm: {field: 17, about: Parallel offset between the shafts., maximum: 1000}
  axial_displacement_mm: {field: 18, about: Axial movement of the shafts., maximum: 1000}
  angular_misalignment_deg: {field: 19, title: angle between the shafts, about: Angle between the shafts., maximum: 45}
  max_outer_diameter_mm: {field: 20, title: room for the outer diameter, about: Largest outer diameter that fits., minimum: 0.1, maximum: 10000}
  max_length_mm: {field: 21, title: room for the length, about: Largest overall length that fits., minimum: 0.1, harder: smaller}
  driver: {field: 22, about: The driving machine., kind: text, vocabulary: drivers}
  driven_machine:
    field: 23
    about: The driven machine; it can set the motion.
    kind: text
    vocabulary: driven_machines
  driver_frame: {field: 24, about: "The motor's frame, such as IEC 132M or NEMA 284T, for its shaft.", kind: text}
  rated_speed_rpm:
    field: 25
    about: Speed at which the motor reaches its rated power; a spindle's base speed.
    names: [base speed]
    harder: smaller
  driver_keyway: {field: 26, title: keyway in the driving hub, about: The driving hub gets a keyway., kind: flag}
  driven_keyway: {field: 27, title: keyway in the driven hub, about: The driven hub gets a keyway., kind: flag}
  driver_hub:
    field: 28
    title: type of the driving hub
    about: "The driving hub's type: B and C clamp, H has a cone ring."
    kind: text
    choices: [b, c, h]
  driven_hub: {field: 29, title: type of the driven hub, about: The driven hub's type., kind: text, choices: [b, c, h]}
  min_torsional_stiffness_nm_rad:
    field: 30
    title: wanted stiffness
    about: Lowest torsional stiffness that the axis can accept.
    harder: larger
  min_natural_frequency_hz:
    field: 31
    title: wanted natural frequency
    about: Lowest natural frequency that the control loop can accept. It needs both inertias.
    harder: larger
rating_field: 100
columns:
  size: {field: 2, about: The size; two hubs of one size make a coupling., required: true}
  size_code: {field: 3, about: The size as an order code writes it., kind: text, required: true}
  hub: {field: 4, about: "The hub type: B and C clamp, H has a cone ring.", kind: text, required: true}
  stages: {field: 5, about: Disc packs; a variant in the manifest sets it.}
  rated_torque_nm: {field: 6, about: Rated torque TKN., rating: true, required: true, main: true}
  max_torque_nm: {field: 7, title: maximum torque, about: Maximum torque TKmax., rating: true}
  max_speed_rpm: {field: 8, title: speed limit, about: Highest speed., rating: true, required: true, main: true}
  bores_mm: {title: bore table, about: The tabulated bores., kind: numbers}
  friction_torques_nm: {title: friction torque, about: "Friction torque TR at each bore; for H, on an h6 shaft.", kind: numbers, rating: true}
  k6_friction_torques_nm: {title: friction torque on a k6 shaft, about: The same on a k6 shaft., kind: numbers, rating: true}
  pilot_bore_mm: {field: 9, about: Pilot bore.}
  disc_bore_mm: {field: 10, about: Diameter D1 through the discs.}
  max_bore_mm: {field: 11, title: largest bore, about: Largest bore D2., rating: true}
  outer_diameter_mm: {field: 12, about: Outer diameter D3., main: true}
  swing_diameter_mm: {field: 13, about: Diameter D4 over the screw heads.}
  one_stage_length_mm: {field: 14, about: Overall length L1 with one stage.}
  two_stage_length_mm: {field: 15, about: Overall length L1 with two stages.}
  one_stage_body_mm: {field: 16, about: Length without the screw heads with one stage.}
  two_stage_body_mm: {field: 17, about: The same with two stages.}
  hub_length_mm: {field: 18, about: Length of a hub.}
  gap_mm: {field: 19, about: Width of a disc pack.}
  screw_position_mm: {field: 20, about: "Dimension L4, or L5 of an H hub."}
  spacer_length_mm: {field: 21, about: "Dimension L5, or L6 of an H hub."}
  screw: {field: 22, about: Thread of the clamping screws., kind: text}
  screws: {field: 23, about: Number of screws of an H hub.}
  screw_torque_nm: {field: 24, about: Their tightening torque TA.}
  one_stage_inertia_kgm2: {field: 25, about: Inertia of a coupling with two such hubs and one stage.}
  two_stage_inertia_kgm2: {field: 26, about: The same with two stages.}
  one_stage_stiffness_nm_rad: {field: 27, about: Torsional stiffness with one stage.}
  two_stage_stiffness_nm_rad: {field: 28, about: The same with two stages.}
  one_stage_axial_mm: {field: 29, about: Largest axial displacement with one stage., rating: true}
  two_stage_axial_mm: {field: 30, about: The same with two stages., rating: true}
  two_stage_radial_mm: {field: 31, about: Largest radial offset with two stages., rating: true}
  one_stage_angle_deg: {field: 32, about: Largest angle with one stage., rating: true}
  two_stage_angle_deg: {field: 33, about: The same with two stages., rating: true}
  # For a data sheet of one whole coupling, in place of the bore tables and the columns by stage.
  min_bore_mm: {field: 34, title: smallest bore, about: Smallest bore.}
  friction_torque_nm: {field: 35, about: Torque that the weaker hub holds at the duty's bores., rating: true}
  length_mm: {field: 36, about: Overall length.}
  inertia_kgm2: {field: 37, about: Inertia of the whole coupling.}
  stiffness_nm_rad: {field: 38, about: Torsional stiffness of the whole coupling.}
  radial_offset_mm: {field: 39, about: Largest radial offset., rating: true}
  axial_displacement_mm: {field: 40, about: Largest axial displacement., rating: true}
  max_angle_deg: {field: 41, title: largest angle, about: Largest angle between the shafts., rating: true}
  max_temperature_c: {field: 42, title: highest temperature, about: Highest temperature; 80 °C if a data sheet states none.}
plots:
  - kind: limits
    of:
      torque: required_torque_nm
      speed: speed_rpm
      torque_limit: part.driver_rated_torque_nm
      speed_limit: part.driver_max_speed_rpm
shared_facts:
  [angle_limit_deg, assumed_tolerance, axial_limit_mm, disc_angle_percent, driven_diameter_mm, driven_friction_nm,
   driven_k6_friction_nm, driven_key_width_mm, driven_shaft_mm, driver_diameter_mm, driver_friction_nm,
   driver_k6_friction_nm, driver_key_width_mm, driver_side_mm, frame_shaft_mm, friction_torque_nm, inertia_kgm2, keyway,
   length_mm, load_mass_factor, machine_motion, mass_factor, middle_mm, motion_factor, natural_frequency_hz, order_code,
   power_torque_nm, radial_limit_mm, rated_torque_nm, required_torque_nm, shock_torque_nm, starting_factor,
   temperature_factor, torsional_stiffness_nm_rad, two_pole_shaft_mm, wind_up_deg]
