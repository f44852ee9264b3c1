format: 1
title: Shrink discs
columns:
  series: {about: The series., kind: text, required: true}
  design: {about: "standard, half_d, half_g or split; standard if left out.", kind: text}
  hub_diameter_mm: {about: "Nominal diameter d, that of the hub.", required: true}
  shaft_diameter_mm: {about: Shaft diameter dw for which the torque is given., required: true}
  max_torque_nm: {about: "Transmissible torque Mmax; in the HALF tables, of one half.", rating: true, required: true}
  outer_diameter_mm: {about: Outer diameter D.}
  ring_length_mm: {about: Length l of the inner ring.}
  excess_length_mm: {about: Excess length e.}
  chamfer_mm: {about: Width a of the chamfer on a half's inner ring.}
  width_mm: {about: "Width H, or l1 of a half, before tightening."}
  guard_width_mm: {about: Width a of Type 52's guard.}
  pitch_circle_mm: {about: Pitch circle A of the screws.}
  attachment_mm: {about: Attachment size B.}
  tightening_torque_nm: {about: Tightening torque MA of the screws.}
  screws: {about: Number Z of screws.}
  hole_diameter_mm: {about: Through holes dB of a HALF-D.}
  screw: {about: Size S of the screws., kind: text}
  screw_standard: {about: Their DIN standard., kind: text}
  bolt_class: {about: Their strength class., kind: text}
  whole_screw_length_mm: {about: "For a half, the screw length of the whole disc of its size."}
  max_speed_rpm: {about: Highest speed., rating: true}
  hub_pressure_mpa: {about: Mean pressure pN on the hub.}
  inertia_kgm2: {about: Moment of inertia.}
  weight_kg: {about: Weight.}
