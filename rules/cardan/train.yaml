format: 1
source: Shaftwise
rules:
  - id: suits_angle
    title: A working angle or a large offset
    basis: practice
    when: >
      stated(angle_deg) or stated(geometry) or stated(horizontal_angle_deg) or stated(vertical_angle_deg)
      or stated(second_angle_deg)
    suits: The shafts meet at an angle, or lie far apart sideways.
    priority: 60

train:
  inputs:
    load: {title: The load class in GTD's words, is: "'continuous' if load == 'uniform' else load"}
    peak_torque_nm:
      title: The one limit Tn holds for starts and for faults
      is: largest(peak_torque_nm, momentary_torque_nm)
    length_mm: {title: The length is at most the distance between the shaft ends, is: dbse_mm, default: true}
    stroke_mm: {title: The stroke takes the axial displacement, is: axial_displacement_mm, default: true}
    angle_deg:
      title: The angle from the misalignment, with the joints taken three quarters of the length apart
      when: first(angular_misalignment_deg, 0) >= 2 or first(radial_offset_mm, 0) >= 3
      is: >
        first(angular_misalignment_deg, 0)
        + (atan(radial_offset_mm / (0.75 * max(1, first(length_mm, dbse_mm)))) if given(radial_offset_mm) else 0)
      default: true
      warn: the working angle is estimated from the misalignment. Give angle_deg or geometry in its place.

example_duty: {power_kw: 40, speed_rpm: 500, driver: electric_motor, load: continuous, angle_deg: 6}
examples:
  - {name: A working angle, fires: [suits_angle]}
