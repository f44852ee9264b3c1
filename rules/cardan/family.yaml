format: 1
title: Cardan shafts
inputs:
  power_kw: {field: 1, about: Rated power of the driver. Give this or torque_nm.}
  torque_nm: {field: 2, about: "Rated torque. With power_kw as well, the larger counts.", minimum: 1e-6}
  speed_rpm: {field: 3, about: Rated speed., required: true}
  driver:
    field: 4
    about: The driving machine.
    kind: text
    required: true
    choices: [electric_motor, turbine, combustion_engine]
    vocabulary: drivers
  load:
    field: 5
    about: The kind of load. Give this, driven_machine or service_factor.
    kind: text
    choices: [continuous, light_shock, medium_shock, heavy_shock, extreme_shock]
  driven_machine:
    field: 6
    about: The driven machine, which sets the load class.
    kind: text
    choices_from_rules: true
    vocabulary: driven_machines
  service_factor: {field: 7, about: A service factor to use in place of the guide's., minimum: 1, maximum: 100}
  angle_deg: {field: 8, about: "Working angle of the first joint. Give this, its components or geometry.", maximum: 80, title: working angle}
  second_angle_deg: {field: 9, about: Working angle of the second joint., maximum: 80, harder: larger, title: angle of the second joint}
  coplanar: {field: 10, about: All three shafts lie in one plane., kind: flag, may_be_unknown: true, title: layout of the shafts}
  horizontal_angle_deg:
    field: 11
    about: Driving shaft against the cardan shaft, from above; positive to the right, looking along the power flow.
    minimum: -80
    maximum: 80
  vertical_angle_deg:
    field: 12
    about: Driving shaft against the cardan shaft, from the side; positive upwards, looking along the power flow.
    minimum: -80
    maximum: 80
  second_horizontal_angle_deg:
    field: 13
    about: Driven shaft against the cardan shaft, from above. Parallel machine shafts have equal components.
    minimum: -80
    maximum: 80
  second_vertical_angle_deg:
    field: 14
    about: Driven shaft against the cardan shaft, from the side.
    minimum: -80
    maximum: 80
  geometry:
    field: 15
    about: Joint centres and shaft axes in 3D.
    kind: record
    message: Geometry
    fields:
      driver_joint:
        field: 1
        about: Centre of the joint on the driving side.
        kind: record
        required: true
        message: Point
        fields: &point
          x_mm: {field: 1, about: First coordinate., minimum: -1e7, maximum: 1e7}
          y_mm: {field: 2, about: Second coordinate., minimum: -1e7, maximum: 1e7}
          z_mm: {field: 3, about: Third coordinate., minimum: -1e7, maximum: 1e7}
      driven_joint:
        field: 2
        about: Centre of the joint on the driven side.
        kind: record
        required: true
        message: Point
        fields: *point
      driver_axis:
        field: 3
        about: Axis of the driving shaft.
        kind: record
        required: true
        message: Direction
        fields: &direction
          x: {field: 1, about: First component., minimum: -1e7, maximum: 1e7}
          y: {field: 2, about: Second component., minimum: -1e7, maximum: 1e7}
          z: {field: 3, about: Third component., minimum: -1e7, maximum: 1e7}
      driven_axis:
        field: 4
        about: Axis of the driven shaft.
        kind: record
        required: true
        message: Direction
        fields: *direction
  reversing: {field: 16, about: The torque changes direction., kind: flag, may_be_unknown: true, title: reversing torque}
  required_life_h: {field: 17, about: Required B10 life of the bearings., minimum: 1, title: required life}
  max_speed_rpm: {field: 18, about: Highest speed., title: highest speed}
  fork_phase_deg:
    field: 19
    about: Twist of the second inner fork against the first; positive clockwise, looking along the power flow.
    minimum: -180
  peak_torque_nm: {field: 20, about: Highest torque for short periods., minimum: 1e-6}
  max_angle_deg:
    title: largest angle
    field: 21
    about: "Largest joint angle that ever occurs, also at no load."
    maximum: 80
    harder: larger
  length_mm:
    field: 22
    about: "Shortest length in service, flange to flange."
    minimum: 0.1
    names: [min length, closed length, compressed length, Einbaulänge]
  stroke_mm:
    field: 23
    about: How much the length grows in service.
    maximum: 10000
    harder: larger
    names: [length compensation, Längenausgleich]
  tube_wall_mm: {field: 24, about: Wall thickness of the tube., minimum: 0.1, maximum: 500}
  max_swing_diameter_mm:
    title: room for the swing diameter
    field: 25
    about: Largest swing diameter that fits.
    minimum: 0.1
    maximum: 10000
    harder: smaller
  version:
    field: 26
    about: "The version wanted. Without it: standard, then long stroke, then short."
    kind: text
    choices: [standard, long_stroke, short, fixed, single_joint, double_joint]
  duty_cycle:
    field: 27
    about: Steps of a varying duty. Their shares add to 100.
    kind: list
    message: DutyStep
    fields:
      share_percent: {field: 1, about: Share of the running time., required: true}
      torque_nm: {field: 2, about: Torque in this step; 0 when idling., required: true}
      speed_rpm: {field: 3, about: "Speed in this step, if not the rated one.", minimum: 0}
      angle_deg: {field: 4, about: "Larger joint angle in this step, if not the working angle.", maximum: 80}
  spline_pitch_diameter_mm:
    field: 28
    about: Pitch diameter of the spline, for the axial force.
    minimum: 0.1
    maximum: 10000
  spline_coating: {field: 29, about: Surface of the spline., kind: text, choices: [steel, rilsan]}
  continuous_axial_movement: {field: 30, about: The spline slides all the time under load., kind: flag}
  min_speed_rpm: {field: 31, about: Lowest steady speed., title: lowest speed}
  motor_speed_rpm: {field: 32, about: "Speed of the motor ahead of a gear, to check speed_rpm against."}
  gear_ratio: {field: 33, about: Motor speed over shaft speed., minimum: 0.001, maximum: 1e5, names: [reduction ratio]}
  overload_factor:
    field: 34
    about: The motor's highest torque over its rated one, in place of peak_torque_nm.
    minimum: 1
    maximum: 20
    harder: larger
    names: [motor overload]
  ambient_temperature_c: {field: 35, about: Temperature at the shaft.}
  vertical: {field: 36, about: The shaft stands upright., kind: flag}
  flange_diameter_mm: {field: 37, about: Diameter of an existing flange., minimum: 1, maximum: 10000}
  flange_pitch_circle_mm: {field: 38, about: Pitch circle of its holes., minimum: 1, maximum: 10000}
  flange_centring_mm: {field: 39, about: Its centring diameter., minimum: 1, maximum: 10000}
  flange_holes: {field: 40, about: Number of its holes., kind: integer, minimum: 1, maximum: 100}
  flange_hole_diameter_mm: {field: 41, about: Diameter of its holes., minimum: 1, maximum: 200}
  enlarged_flange: {field: 42, about: The enlarged flanges are wanted., kind: flag}
  mill:
    field: 43
    about: A rolling stand, which gives the angle, the length, the stroke and the room for the joints.
    kind: record
    message: MillStand
    fields:
      pinion_centres_mm: {field: 1, about: Centre distance of the pinions., required: true, minimum: 1}
      min_roll_centres_mm: {field: 2, about: Smallest centre distance of the rolls., required: true, minimum: 1}
      max_roll_centres_mm: {field: 3, about: Largest centre distance of the rolls., minimum: 1}
      min_roll_diameter_mm: {field: 4, about: Diameter of a worn roll., required: true, minimum: 1}
      spindle_length_mm: {field: 5, about: "Shortest length of a spindle, flange to flange.", required: true, minimum: 1}
rating_field: 100
columns:
  series: {field: 2, about: The series., kind: text, required: true}
  size: {field: 3, about: The size number., required: true}
  version: {field: 4, about: "S standard, L long stroke, C short, F fixed, G single or double joint.", kind: text, required: true}
  flange_diameter_mm: {field: 5, about: Flange diameter A.}
  pitch_circle_mm: {field: 6, about: Pitch circle I of the flange holes.}
  centring_mm: {field: 7, about: Centring diameter C.}
  flange_thickness_mm: {field: 8, about: Flange thickness B.}
  joint_offset_mm: {field: 9, about: Distance M from the flange face to the joint centre., title: distance from flange to joint}
  centring_depth_mm: {field: 10, about: Centring depth T.}
  key_width_mm: {field: 11, about: Width X of the flange key.}
  key_height_mm: {field: 12, about: Height Y of the flange key.}
  swing_diameter_mm: {field: 13, about: Swing diameter K of the joint., main: true}
  tube_diameter_mm: {field: 14, about: Outer diameter D of the tube.}
  hole_diameter_mm: {field: 15, about: Diameter H of the flange holes.}
  holes: {field: 16, about: Number Z of flange holes.}
  min_length_mm: {field: 17, about: "Shortest length Lz or Lf; for version G, the length L of a single joint.", title: shortest length}
  double_joint_length_mm: {field: 18, about: Length Ld of a double joint.}
  one_piece_fork: {field: 19, about: The double joint's inner forks are one piece., kind: flag}
  stroke_mm: {field: 20, about: Length compensation., rating: true}
  max_angle_deg: {field: 21, about: Largest angle β of a joint., rating: true, required: true, main: true, title: largest joint angle}
  peak_torque_nm: {field: 22, about: Torque Tn for short periods., rating: true, title: peak torque rating}
  fatigue_torque_nm: {field: 23, about: Alternating fatigue torque Tf., rating: true, required: true, main: true, title: fatigue torque rating}
  bearing_torque_nm: {field: 24, about: Torque Tc for the bearing life., rating: true, title: bearing torque rating}
  speed_angle_limit_rpm_deg: {field: 25, about: Highest product of speed and angle. The built-in catalog lacks it., rating: true, title: printed limit of n·β}
  max_speed_rpm: {field: 26, about: Highest speed. The built-in catalog lacks it., rating: true, title: speed limit}
  large_flange_diameter_mm: {field: 27, about: Diameter A of the enlarged flange.}
  large_pitch_circle_mm: {field: 28, about: Its pitch circle I.}
  large_centring_mm: {field: 29, about: Its centring diameter C.}
  large_flange_thickness_mm: {field: 30, about: Its thickness B.}
  large_hole_diameter_mm: {field: 31, about: Diameter H of its holes.}
plots:
  - kind: joints
    of:
      first_angle: angle_deg
      second_angle: second_angle_deg
      phase_error: phase_error_deg
      joints: joints
      fluctuation: speed_fluctuation_percent
shared_facts:
  [assumed_second_angle_deg, available_stroke_mm, bearing_life_h, continuous_axial_movement, critical_speed_rpm,
   deflection_twist_deg, design_torque_nm, driver, duty_cycle, extended_length_mm, geometry, highest_speed_rpm,
   joint_distance_mm, joints, largest_angle_deg, layout, load_class, machine_load, phase_error_deg, plane_angle_deg,
   plane_cure, power_torque_nm, rated_torque_nm, shortest_length_mm, span_mm, speed_angle_rpm_deg,
   speed_fluctuation_percent, speed_rpm, spline_force_n, spline_friction, step_wear, table_factor, tube_bore_mm,
   version_letter, working_angle_deg]
