format: 1
source: GTD, Application data for rolling mill equipment
rules:
  - id: roll_space
    title: Space for one spindle, 5 % less than the smallest roll and the closest centres
    basis: practice
    derive: roll_space_mm = 0.95 * min(mill.min_roll_diameter_mm, mill.min_roll_centres_mm, mill.pinion_centres_mm)

  - id: roll_offset
    title: Largest offset of a spindle, with the rolls opening evenly about the pinions
    basis: practice
    derive: >
      roll_offset_mm =
      max(first(mill.max_roll_centres_mm, mill.min_roll_centres_mm) - mill.pinion_centres_mm,
      mill.pinion_centres_mm - mill.min_roll_centres_mm) / 2

  - id: roll_span
    title: Distance between the joints, for the largest that fits; no joint's centre lies 0.65 of its swing inside
    basis: practice
    derive: roll_span_mm = max(mill.spindle_length_mm - 1.3 * roll_space_mm, mill.spindle_length_mm / 2)

  - id: roll_angle
    title: Angle that the centres give
    basis: practice
    derive: roll_angle_deg = atan(roll_offset_mm / roll_span_mm)

  - id: angle_from_rolls
    title: Angle of the first joint
    basis: practice
    when: given(mill)
    derive: angle_deg = roll_angle_deg

  - id: second_angle_from_rolls
    title: Rolls and pinions are parallel, so both joints have one angle
    basis: practice
    when: given(mill)
    derive: second_angle_deg = angle_deg

  - id: twist_from_rolls
    title: Parallel shafts are a Z
    basis: practice
    when: given(mill)
    derive: deflection_twist_deg = 0

  - id: length_from_rolls
    title: Length from flange to flange
    when: given(mill)
    derive: length_mm = mill.spindle_length_mm

  - id: stroke_from_rolls
    title: Stroke that the offset needs
    basis: practice
    derive: stroke_mm = ceil(hypot(roll_span_mm, roll_offset_mm) - roll_span_mm)

  - id: roll_clearance
    title: Joint and flange clear the other spindle and the roll
    subject: room between the spindles
    basis: practice
    when: given(mill)
    check: max(part.swing_diameter_mm, largest(part.flange_diameter_mm, large_flange_mm, 0)) <= roll_space_mm

  - id: angle_against_rolls
    title: The stated angles cover what the centres give, within 1°
    basis: practice
    when: stated(angle_deg) and roll_angle_deg > largest(angle_deg, max_angle_deg) + 1
    warn: >
      The roll and pinion centres give up to {roll_angle_deg}°, but at most {largest(angle_deg, max_angle_deg)}° is
      stated. The bearing life rests on the stated angle.

example_duty:
  power_kw: 400
  speed_rpm: 120
  driver: electric_motor
  driven_machine: bar_mill
  mill: &stand
    {pinion_centres_mm: 500, min_roll_centres_mm: 300, max_roll_centres_mm: 360, min_roll_diameter_mm: 300,
     spindle_length_mm: 2000}
examples:
  - name: Each spindle drops 100 mm
    part: GTDH285S
    values: {roll_space_mm: 285, angle_deg: 3.51176, second_angle_deg: 3.51176, layout: Z, length_mm: 2000, stroke_mm: 4}
    passes: [roll_clearance]
  - {name: A worn roll, part: GTDH285S, duty: {mill: {<<: *stand, min_roll_diameter_mm: 299}}, fails: [roll_clearance]}
  - {name: An angle that the centres belie, duty: {angle_deg: 2}, fires: [angle_against_rolls]}
  - {name: The rest is at no load, duty: {angle_deg: 2, max_angle_deg: 4}, silent: [angle_against_rolls]}
