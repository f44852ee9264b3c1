format: 1
title: High-speed disc couplings
inputs:
  power_kw: {field: 1, about: Rated power of the driver. Give this or torque_nm.}
  torque_nm: {field: 2, about: "Rated torque. With power_kw as well, the larger counts.", minimum: 1e-6}
  speed_rpm: {field: 3, about: Rated speed., required: true}
  driver:
    field: 4
    about: The driving machine.
    kind: text
    required: true
    choices: [electric_motor, steam_turbine, gas_turbine, expander, steam_engine, water_turbine, combustion_engine]
    vocabulary: drivers
  load:
    field: 5
    about: How much the torque fluctuates. Give this, driven_machine or service_factor.
    kind: text
    choices: [constant, slight, substantial, exceptional]
  driven_machine:
    field: 6
    about: The driven machine, which sets the load class.
    kind: text
    choices_from_rules: true
    vocabulary: driven_machines
  service_factor: {field: 7, about: A service factor to use in place of the guide's., minimum: 1, maximum: 100}
  max_speed_rpm: {field: 8, title: highest speed, about: "Highest speed, such as the trip speed."}
  peak_torque_nm: {field: 9, about: Highest torque when starting or braking., minimum: 1e-6}
  momentary_torque_nm: {field: 10, about: "Highest torque in a fault, such as a short circuit.", minimum: 1e-6}
  driver_shaft_mm: {field: 11, title: driving shaft, about: Diameter of the driving shaft., minimum: 0.1, maximum: 10000}
  driven_shaft_mm: {field: 12, title: driven shaft, about: Diameter of the driven shaft., minimum: 0.1, maximum: 10000}
  dbse_mm: {field: 13, title: DBSE, about: Distance between the shaft ends., minimum: 0.1}
  axial_displacement_mm: {field: 14, about: "Axial growth from cold to running; negative if the shaft ends part.", minimum: -1000, maximum: 1000}
  pre_stretch_mm: {field: 15, title: pre-stretch, about: Cold pre-stretch that works against the growth; it has the growth's sign., minimum: -1000, maximum: 1000}
  angular_misalignment_deg: {field: 16, title: angle between the shafts, about: Angle between the shafts., maximum: 45}
  radial_offset_mm: {field: 17, about: Parallel offset between the shafts., maximum: 1000}
  max_outer_diameter_mm: {field: 18, title: room for the outer diameter, about: Largest outer diameter that fits., minimum: 0.1, maximum: 10000}
  gearbox: {field: 19, about: The train has a gearbox., kind: flag}
  speed_reducer: {field: 20, about: The coupling sits after a reducing gear. Implies gearbox., kind: flag}
  step_up_gear: {field: 32, title: step-up gear, about: The coupling sits after a step-up gear. Implies gearbox., kind: flag}
  direct_on_line_start:
    field: 21
    about: The motor starts direct on line.
    kind: flag
    names: [DOL, DOL start, direct on line]
  api671: {field: 22, title: API 671, about: The train is built to API 671., kind: flag}
  backup_gears: {field: 23, title: back-up gears, about: The coupling must keep driving if a disc pack breaks., kind: flag}
  limited_space: {field: 24, about: Space around the coupling is tight., kind: flag}
  weight_sensitive: {field: 25, about: The machines are sensitive to overhung weight., kind: flag}
  economy: {field: 26, about: Prefer the lower-cost series., kind: flag}
  synchronous_motor: {field: 27, about: The driver is a synchronous motor., kind: flag}
  frequent_starts_or_brake: {field: 28, about: The train starts often or has a brake., kind: flag}
  driver_frame: {field: 29, about: "The motor's frame, such as IEC 132M or NEMA 284T, for its shaft.", kind: text}
  driver_fit_length_mm:
    field: 30
    title: fit length on the driving shaft
    about: Length of the hub's fit on the driving shaft; the hub's standard length if left out.
    minimum: 1
    maximum: 10000
  driven_fit_length_mm:
    field: 31
    title: fit length on the driven shaft
    about: The same on the driven shaft.
    minimum: 1
    maximum: 10000
rating_field: 100
columns:
  series: {field: 2, about: The series., kind: text, required: true}
  holes: {field: 3, about: Bolt holes in a disc.}
  continuous_torque_nm: {field: 4, about: Continuous torque rating., rating: true, required: true, main: true}
  peak_torque_nm: {field: 5, about: Torque for short periods., rating: true}
  momentary_torque_nm: {field: 6, about: Torque at which the weakest part yields., rating: true}
  max_speed_rpm: {field: 7, title: speed limit, about: Highest speed at the standard DBSE., rating: true, required: true, main: true}
  outer_diameter_mm: {field: 8, about: Outer diameter A., required: true, main: true}
  min_length_mm: {field: 9, title: shortest length, about: Length B at the shortest spacer.}
  hub_diameter_mm: {field: 10, about: Hub diameter C.}
  max_bore_mm: {field: 11, title: largest bore, about: Largest bore D., rating: true, main: true}
  hub_length_mm: {field: 12, about: Hub length E.}
  standard_dbse_mm: {field: 13, title: standard DBSE, about: Standard distance F or S.}
  min_dbse_mm: {field: 14, title: shortest DBSE, about: Shortest distance F.}
  tube_bore_mm: {field: 15, about: Inner diameter H of the spacer tube.}
  tube_diameter_mm: {field: 16, about: Outer diameter J of the spacer tube.}
  tightening_torque_nm: {field: 17, about: Tightening torque of the bolts.}
  second_tightening_torque_nm: {field: 18, about: Tightening torque of the second set of bolts.}
  weight_kg: {field: 19, about: Weight at the standard DBSE and the largest bore.}
  centre_of_gravity_mm: {field: 20, about: Centre of gravity X of one half.}
  torsional_stiffness_nm_rad: {field: 21, about: Torsional stiffness KT at the standard DBSE.}
  inertia_kgm2: {field: 22, about: Inertia at the standard DBSE.}
  spacer_weight_kg_m: {field: 23, title: spacer weight, about: Weight of one metre of spacer tube.}
  spacer_stiffness_nm_rad: {field: 24, title: spacer stiffness, about: Torsional stiffness ΔKT of one metre of spacer tube.}
  spacer_inertia_kgm2_m: {field: 25, about: Inertia of one metre of spacer tube.}
  max_angle_deg: {field: 26, title: largest angle, about: Largest angle of one disc pack., rating: true, main: true}
  restoring_moment_nm_deg: {field: 27, about: Bending stiffness of a disc pack.}
  axial_displacement_mm: {field: 28, title: axial limit, about: Largest axial displacement either way., rating: true}
  axial_force_n: {field: 29, about: Axial force at that displacement.}
  inverted_hubs: {field: 30, about: "The disc packs lie behind the shaft ends; for TRUMY, the series says.", kind: flag}
  backup_gears: {field: 31, title: back-up gears, about: "It keeps driving if a disc pack breaks; for TRUMY, the series says.", kind: flag}
plots:
  - kind: limits
    of:
      torque: design_torque_nm
      speed: max_speed_rpm or speed_rpm
      torque_limit: part.continuous_torque_nm
      speed_limit: part.max_speed_rpm
shared_facts:
  [api671, axial_deflection_mm, backup_gears, design_torque_nm, direct_on_line_start, driver, economy, extra_spacer_mm,
   flange_zone_mm, frame_shaft_mm, frequent_starts_or_brake, gearbox, inertia_kgm2, limited_space, load_class,
   machine_load, minimum_factor, order_code, pack_angle_deg, power_torque_nm, rated_torque_nm, shortest_dbse_mm,
   spacer_critical_speed_rpm, speed_reducer, speed_rpm, synchronous_motor, table_factor, torsional_stiffness_nm_rad,
   two_pole_shaft_mm, weight_kg, weight_sensitive]
