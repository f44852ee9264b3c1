format: 1
title: Rigid sleeves
inputs:
  torque_nm: {about: Rated torque., required: true, minimum: 0.001}
  speed_rpm: {about: Highest speed., required: true}
  shaft_mm: {about: Diameter of both shafts., title: shaft diameter, required: true}
  peak_torque_nm: {about: Highest torque when starting.}
  finish: {about: The surface., kind: text, choices: [plain, plated]}
  keyed: {about: The shafts have keys., kind: flag}
columns:
  rated_torque_nm: {about: Torque rating., rating: true, required: true}
  max_speed_rpm: {about: Highest speed., rating: true, required: true}
  max_bore_mm: {about: Largest bore., rating: true, required: true}
  outer_diameter_mm: {about: Outer diameter.}
  length_mm: {about: Overall length.}
plots:
  - kind: limits
    of: {torque: design_torque_nm, speed: speed_rpm, torque_limit: part.rated_torque_nm, speed_limit: part.max_speed_rpm}
