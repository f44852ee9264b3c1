format: 1
title: Curved jaw couplings
inputs:
  power_kw: {field: 1, about: Rated power of the driver. Give this or torque_nm.}
  torque_nm: {field: 2, about: "Rated torque. With power_kw as well, the larger counts.", minimum: 1e-6}
  speed_rpm: {field: 3, about: Rated speed., required: true}
  driver: {field: 4, about: The driving machine., kind: text, required: true, vocabulary: drivers}
  load:
    field: 5
    about: The kind of load. Give this, driven_machine or service_factor.
    kind: text
    choices: [uniform, light_shock, medium_shock, heavy_shock]
  driven_machine:
    field: 6
    about: The driven machine, which sets the load class.
    kind: text
    vocabulary: driven_machines
  service_factor:
    field: 7
    about: A service factor to use in place of those for load, temperature and starts.
    minimum: 1
    maximum: 100
  max_speed_rpm: {field: 8, title: highest speed, about: Highest speed.}
  peak_torque_nm: {field: 9, about: "Highest torque when starting, braking or in a fault.", minimum: 1e-6}
  driver_shaft_mm: {field: 10, title: driving shaft, about: Diameter of the driving shaft., minimum: 0.1, maximum: 10000}
  driven_shaft_mm: {field: 11, about: Diameter of the driven shaft., minimum: 0.1, maximum: 10000}
  driver_frame:
    field: 12
    title: motor frame
    about: The motor's frame, such as IEC 132M or NEMA 284T, for its shaft.
    kind: text
  dbse_mm: {field: 13, title: distance between the shaft ends, about: Distance between the shaft ends.}
  axial_displacement_mm: {field: 14, about: Axial movement of the shafts., maximum: 1000}
  radial_offset_mm: {field: 15, about: Parallel offset between the shafts., maximum: 1000}
  angular_misalignment_deg: {field: 16, about: Angle between the shafts., maximum: 45}
  max_outer_diameter_mm:
    field: 17
    title: room for the outer diameter
    about: Largest outer diameter that fits.
    minimum: 0.1
    maximum: 10000
  ambient_temperature_c: {field: 18, about: Temperature at the coupling.}
  starts_per_hour: {field: 19, title: starts an hour, about: Starts in an hour., maximum: 1e6}
  cylinders: {field: 20, about: An engine's cylinders., kind: integer, minimum: 1, maximum: 48}
  vibratory_torque_nm: {field: 21, about: "Amplitude of the vibratory torque at the coupling, from a torsional analysis."}
  api671: {field: 22, title: API 671, about: "The train is built to API 671, which no jaw coupling meets.", kind: flag}
rating_field: 100
columns:
  size: {field: 2, about: The size number., required: true}
  shore: {field: 3, title: spider hardness, about: Shore A hardness of the spider., required: true}
  nominal_torque_nm: {field: 4, about: Nominal torque TKN., rating: true, required: true, main: true}
  max_torque_nm: {field: 5, title: maximum torque, about: Maximum torque TKmax., rating: true, required: true, main: true}
  vibratory_torque_nm: {field: 6, about: Permissible vibratory torque TKW., rating: true}
  max_speed_rpm: {field: 7, title: speed limit, about: Highest speed., rating: true, required: true, main: true}
  min_bore_mm: {field: 8, title: smallest bore, about: Smallest bore.}
  max_bore_mm: {field: 9, title: largest bore, about: Largest bore., rating: true, main: true}
  outer_diameter_mm: {field: 10, about: Outer diameter., required: true, main: true}
  hub_length_mm: {field: 11, about: Length of a hub.}
  gap_mm: {field: 12, about: Distance between the hubs.}
  axial_displacement_mm: {field: 13, about: Largest axial displacement., rating: true}
  radial_offset_mm: {field: 14, about: Largest radial offset., rating: true}
  max_angle_deg: {field: 15, title: largest angle, about: Largest angle., rating: true}
  torsional_stiffness_nm_rad: {field: 16, about: Torsional stiffness C at the nominal torque.}
  inertia_kgm2: {field: 17, about: Inertia of the whole coupling. The built-in catalog lacks it.}
  min_temperature_c: {field: 18, title: lowest temperature, about: Lowest temperature of the spider.}
  max_temperature_c: {field: 19, title: highest temperature, about: Highest temperature of the spider., rating: true}
plots:
  - kind: limits
    of:
      torque: design_torque_nm
      speed: max_speed_rpm or speed_rpm
      torque_limit: part.max_torque_nm
      speed_limit: part.max_speed_rpm
