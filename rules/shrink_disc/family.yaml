format: 1
title: Shrink discs
inputs:
  shaft_diameter_mm: {field: 1, about: Diameter of the shaft., required: true, minimum: 0.1, maximum: 10000}
  torque_nm:
    field: 2
    about: Largest torque, starts and shocks included. Give this, power_kw with speed_rpm, or load_cases.
    names: [max torque]
  power_kw: {field: 3, about: "Power. With torque_nm as well, the larger counts."}
  speed_rpm: {field: 4, about: Speed.}
  load_cases:
    field: 5
    about: Load cases, each checked on its own.
    kind: list
    message: LoadCase
    fields:
      torque_nm: {field: 1, about: Torque.}
      bending_moment_nm: {field: 2, about: Bending moment.}
      axial_force_n: {field: 3, about: Axial force.}
      radial_force_n: {field: 4, about: Radial force.}
  hub_diameter_mm:
    field: 6
    about: "Outer diameter of the hub, on which the disc sits."
    minimum: 0.1
    maximum: 10000
    names: [hub OD, hub outer diameter, Nabendurchmesser]
  bending_moment_nm: {field: 7, about: Bending moment at the joint., harder: larger, names: [Biegemoment]}
  axial_force_n: {field: 8, about: Axial force at the joint., harder: larger, names: [axial load, thrust, Axialkraft]}
  radial_force_n: {field: 9, about: Radial force at the joint., harder: larger, names: [radial load, Radialkraft]}
  safety_factor:
    field: 10
    about: Multiplies every load.
    minimum: 1
    maximum: 100
    harder: larger
    names: [service factor, Sicherheitsfaktor]
  shaft_yield_mpa:
    title: yield strength of the shaft
    field: 11
    about: Yield strength of the shaft.
    minimum: 1
    maximum: 5000
    harder: smaller
    names: [shaft yield strength]
  hub_yield_mpa:
    title: yield strength of the hub
    field: 12
    about: Yield strength of the hub.
    minimum: 1
    maximum: 5000
    harder: smaller
    names: [hub yield strength]
  shaft_bore_mm: {field: 13, about: Bore of a hollow shaft; 0 if solid., maximum: 10000, title: bore of the shaft}
  tightening_ratio: {field: 14, about: Tightening torque as a share of the catalogue's., minimum: 0.01, maximum: 1}
  tightening_torque_nm:
    field: 15
    about: Tightening torque of the screws, in place of tightening_ratio.
    minimum: 0.01
    maximum: 1e5
  screw_locks: {field: 16, about: The screws get additional locks., kind: flag}
  design:
    field: 17
    about: A whole disc, a half with through holes (d) or threads (g), or both halves.
    kind: text
    choices: [standard, half_d, half_g, split]
  y_mm: {field: 18, about: Thickness y that the screws also pass through., maximum: 5000, title: web thickness y}
  socket_screws: {field: 19, about: Hexagon socket screws in place of hexagon heads., kind: flag}
  stiebel: {field: 20, about: The disc is for a Stiebel helical-bevel gear., kind: flag}
  max_outer_diameter_mm: {field: 21, about: Largest outer diameter that fits., minimum: 0.1, maximum: 10000, title: room for the outer diameter}
  max_width_mm: {field: 22, about: Largest width that fits., minimum: 0.1, harder: smaller, title: room for the width}
  driver: {field: 23, about: The driving machine., kind: text, vocabulary: drivers}
  driven_machine: {field: 24, about: The driven machine., kind: text, vocabulary: driven_machines}
  fit_clearance_mm: {field: 25, about: Largest clearance between hub and shaft., maximum: 10, harder: larger}
rating_field: 100
columns:
  series: {field: 2, about: The series., kind: text, required: true}
  design: {field: 3, about: "standard, half_d, half_g or split; standard if left out.", kind: text}
  hub_diameter_mm: {field: 4, about: "Nominal diameter d, that of the hub.", required: true}
  shaft_diameter_mm: {field: 5, about: Shaft diameter dw for which the torque is given., required: true, main: true, title: rated shaft diameter}
  max_torque_nm:
    title: torque rating
    field: 6
    about: "Transmissible torque Mmax; in the HALF tables, of one half."
    rating: true
    required: true
    main: true
  outer_diameter_mm: {field: 7, about: Outer diameter D., main: true}
  ring_length_mm: {field: 8, about: Length l of the inner ring., title: length of the inner ring}
  excess_length_mm: {field: 9, about: Excess length e.}
  chamfer_mm: {field: 10, about: Width a of the chamfer on a half's inner ring.}
  width_mm: {field: 11, about: "Width H, or l1 of a half, before tightening."}
  guard_width_mm: {field: 12, about: Width a of Type 52's guard.}
  pitch_circle_mm: {field: 13, about: Pitch circle A of the screws.}
  attachment_mm: {field: 14, about: Attachment size B.}
  tightening_torque_nm: {field: 15, about: Tightening torque MA of the screws.}
  screws: {field: 16, about: Number Z of screws.}
  hole_diameter_mm: {field: 17, about: Through holes dB of a HALF-D.}
  screw: {field: 18, about: Size S of the screws., kind: text}
  screw_standard: {field: 19, about: Their DIN standard., kind: text}
  bolt_class: {field: 20, about: Their strength class., kind: text}
  whole_screw_length_mm: {field: 21, about: "For a half, the screw length of the whole disc of its size."}
  max_speed_rpm: {field: 22, about: Highest speed., rating: true, main: true, title: speed limit}
  hub_pressure_mpa: {field: 23, about: Mean pressure pN on the hub.}
  inertia_kgm2: {field: 24, about: Moment of inertia.}
  weight_kg: {field: 25, about: Weight.}
  min_shaft_yield_mpa: {field: 26, about: "Least yield strength of the shaft, if not the series'.", title: least shaft strength}
  min_hub_yield_mpa: {field: 27, about: "Least yield strength of the hub, if not the series'.", title: least hub strength}
plots:
  - kind: limits
    of:
      torque: resultant_moment_nm
      speed: speed_rpm
      torque_limit: part.max_torque_nm
      speed_limit: part.max_speed_rpm
shared_facts:
  [applied_torque_nm, axial_capacity_n, bearing_length_mm, bending_share, case_moments_nm, clamping_length_mm,
   contact_pressure_mpa, design_bending_nm, duty_moment_nm, finish, fit, full_torque_nm, hub_pressure_mpa, load_cases,
   lowest_ratio, lowest_tightening_torque_nm, max_clearance_mm, max_pressure_mpa, min_hub_yield_mpa, min_pressure_mpa,
   min_shaft_yield_mpa, order_code, overall_width_mm, oversize_mm, pieces, power_torque_nm, pressure_swing_mpa,
   resultant_moment_nm, roughness_um, screw_length_mm, screw_locks, screw_reach_mm, screw_step_mm, shaft_diameter_mm,
   socket_screws, stiebel, transmissible_torque_nm, undersize_mm]
