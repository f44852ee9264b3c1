format: 1
title: Cardan shafts
columns:
  series: {about: The series., kind: text, required: true}
  size: {about: The size number., required: true}
  version: {about: "S standard, L long stroke, C short, F fixed, G single or double joint.", kind: text, required: true}
  flange_diameter_mm: {about: Flange diameter A.}
  pitch_circle_mm: {about: Pitch circle I of the flange holes.}
  centring_mm: {about: Centring diameter C.}
  flange_thickness_mm: {about: Flange thickness B.}
  joint_offset_mm: {about: Distance M from the flange face to the joint centre.}
  centring_depth_mm: {about: Centring depth T.}
  key_width_mm: {about: Width X of the flange key.}
  key_height_mm: {about: Height Y of the flange key.}
  swing_diameter_mm: {about: Swing diameter K of the joint.}
  tube_diameter_mm: {about: Outer diameter D of the tube.}
  hole_diameter_mm: {about: Diameter H of the flange holes.}
  holes: {about: Number Z of flange holes.}
  min_length_mm: {about: "Shortest length Lz or Lf; for version G, the length L of a single joint."}
  double_joint_length_mm: {about: Length Ld of a double joint.}
  one_piece_fork: {about: The double joint's inner forks are one piece., kind: flag}
  stroke_mm: {about: Length compensation., rating: true}
  max_angle_deg: {about: Largest angle β of a joint., rating: true, required: true}
  peak_torque_nm: {about: Torque Tn for short periods., rating: true}
  fatigue_torque_nm: {about: Alternating fatigue torque Tf., rating: true, required: true}
  bearing_torque_nm: {about: Torque Tc for the bearing life., rating: true}
  speed_angle_limit_rpm_deg: {about: Highest product of speed and angle. The built-in catalog lacks it., rating: true}
