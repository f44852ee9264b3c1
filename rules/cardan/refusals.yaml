format: 1
source: Shaftwise
rules:
  - include: power_or_torque
  - include: load_or_machine
  - {include: not_below, with: {high: max_speed_rpm, low: speed_rpm}}
  - {include: not_below, with: {high: speed_rpm, low: min_speed_rpm}}
  - {include: not_below_rated_torque, with: {torque: peak_torque_nm}}
  - {include: not_below, with: {high: max_angle_deg, low: angle_deg}}
  - {include: not_below, with: {high: max_angle_deg, low: second_angle_deg}}

  - id: angle_needed
    title: A duty has an angle
    basis: practice
    when: >
      not (stated(angle_deg) or stated(geometry) or stated(horizontal_angle_deg) or stated(vertical_angle_deg) or
      stated(mill)) and not (stated(second_angle_deg) and (stated(second_horizontal_angle_deg) or stated(second_vertical_angle_deg)))
    refuse: is required, or else horizontal_angle_deg or vertical_angle_deg or geometry

  - id: angle_given_twice
    title: The angle is given in one way
    basis: practice
    when: >
      (stated(angle_deg) or stated(second_angle_deg)) and (stated(geometry) or stated(horizontal_angle_deg) or
      stated(vertical_angle_deg) or stated(second_horizontal_angle_deg) or stated(second_vertical_angle_deg))
    field: [angle_deg, second_angle_deg]
    refuse: the angle is also given by {'geometry' if stated(geometry) else 'its components'}; give it in one way only

  - id: components_given_twice
    title: The components stand alone
    basis: practice
    when: >
      (stated(horizontal_angle_deg) or stated(vertical_angle_deg) or stated(second_horizontal_angle_deg) or
      stated(second_vertical_angle_deg)) and (stated(angle_deg) or stated(second_angle_deg) or stated(geometry))
    field: [horizontal_angle_deg, vertical_angle_deg, second_horizontal_angle_deg, second_vertical_angle_deg]
    refuse: the angle is also given by {'geometry' if stated(geometry) else 'angle_deg'}; give it in one way only

  - id: geometry_given_twice
    title: The geometry stands alone
    basis: practice
    when: >
      stated(geometry) and (stated(angle_deg) or stated(second_angle_deg) or stated(horizontal_angle_deg) or
      stated(vertical_angle_deg) or stated(second_horizontal_angle_deg) or stated(second_vertical_angle_deg))
    refuse: the angle is also given by other inputs; give it in one way only

  - id: coplanar_follows
    title: Whether the shafts lie in one plane is not given twice
    basis: practice
    when: >
      stated(coplanar) and (stated(geometry) or stated(second_horizontal_angle_deg) or
      stated(second_vertical_angle_deg))
    refuse: follows from the geometry or the components of both joints; leave it out

  - id: single_joint_with_second_angle
    title: A single joint has no second angle
    basis: practice
    when: stated(second_angle_deg) and version == 'single_joint'
    refuse: describes two joints, but the version is single_joint

  - id: single_joint_with_geometry
    title: A single joint has no geometry of two
    basis: practice
    when: stated(geometry) and version == 'single_joint'
    refuse: describes two joints, but the version is single_joint

  - id: single_joint_with_second_horizontal
    title: A single joint has no second horizontal angle
    basis: practice
    when: stated(second_horizontal_angle_deg) and version == 'single_joint'
    refuse: describes two joints, but the version is single_joint

  - id: single_joint_with_second_vertical
    title: A single joint has no second vertical angle
    basis: practice
    when: stated(second_vertical_angle_deg) and version == 'single_joint'
    refuse: describes two joints, but the version is single_joint

  - id: joints_coincide
    title: The joint centres differ
    basis: practice
    when: distance(geometry.driver_joint, geometry.driven_joint) < 1e-6
    field: geometry.driven_joint
    refuse: coincides with geometry.driver_joint; the joint centres must differ

  - id: zero_driver_axis
    title: The driving axis has a direction
    basis: practice
    when: magnitude(geometry.driver_axis) < 1e-6
    refuse: is a zero vector, which has no direction

  - id: zero_driven_axis
    title: The driven axis has a direction
    basis: practice
    when: magnitude(geometry.driven_axis) < 1e-6
    refuse: is a zero vector, which has no direction

  - id: cycle_shares
    title: The shares of a duty cycle add to 100; three of 33.3 will do
    basis: practice
    when: abs(sum([step.share_percent for step in duty_cycle]) - 100) > 0.11
    refuse: the values of share_percent add to {sum([step.share_percent for step in duty_cycle])}, not to 100

  - id: peak_below_cycle
    title: The peak torque is not below a step of the duty cycle
    basis: practice
    when: stated(peak_torque_nm) and peak_torque_nm < max([step.torque_nm for step in duty_cycle])
    refuse: is below the highest torque of the duty cycle ({max([step.torque_nm for step in duty_cycle])} N·m)

  - id: peak_given_twice
    title: The peak torque is given in one way
    basis: practice
    when: stated(overload_factor) and stated(peak_torque_nm)
    refuse: peak_torque_nm is given too; give one of the two

  - id: mill_stands_alone
    title: A mill stand gives the layout and the length
    basis: practice
    when: >
      stated(mill) and (stated(geometry) or stated(horizontal_angle_deg) or stated(vertical_angle_deg) or
      stated(second_horizontal_angle_deg) or stated(second_vertical_angle_deg) or stated(second_angle_deg) or
      stated(coplanar) or stated(length_mm) or first(version, '') == 'single_joint')
    refuse: gives the layout and the length of a shaft with two joints; beside it, state only angle_deg and max_angle_deg

  - id: roll_centres_in_order
    title: The roll centres are in order
    basis: practice
    when: mill.max_roll_centres_mm < mill.min_roll_centres_mm
    refuse: is below mill.min_roll_centres_mm ({mill.min_roll_centres_mm})

example_duty: {torque_nm: 500, speed_rpm: 1000, driver: electric_motor, load: continuous, angle_deg: 5}
examples:
  - name: Inputs that are missing
    duty: {torque_nm: null, load: null, angle_deg: null}
    refused_by: [power_or_torque, load_or_machine, angle_needed]
  - name: Maxima below the rated values
    duty: {max_speed_rpm: 999, peak_torque_nm: 499, max_angle_deg: 4, second_angle_deg: 5}
    refused_by: [max_speed_rpm_below_speed_rpm, peak_torque_nm_below_rated, max_angle_deg_below_angle_deg,
                 max_angle_deg_below_second_angle_deg]
  - name: A single joint with every way to describe two
    duty:
      {version: single_joint, coplanar: true, second_angle_deg: 5, second_horizontal_angle_deg: 1,
       second_vertical_angle_deg: 1,
       geometry: {driver_joint: [0, 0, 0], driven_joint: [9, 0, 0], driver_axis: [1, 0, 0], driven_axis: [1, 0, 0]}}
    refused_by: [angle_given_twice, components_given_twice, geometry_given_twice, coplanar_follows,
                 single_joint_with_second_angle, single_joint_with_geometry, single_joint_with_second_horizontal,
                 single_joint_with_second_vertical]
  - name: A geometry of zeros
    duty:
      angle_deg: null
      geometry: {driver_joint: [0, 0, 0], driven_joint: [0, 0, 0], driver_axis: [0, 0, 0], driven_axis: [0, 0, 0]}
    refused_by: [joints_coincide, zero_driver_axis, zero_driven_axis]
  - name: Half a duty cycle, above the peak
    duty: {peak_torque_nm: 600, duty_cycle: [{share_percent: 50, torque_nm: 700}]}
    refused_by: [cycle_shares, peak_below_cycle]
  - name: A lowest speed above the rated one, and two peaks
    duty: {min_speed_rpm: 1001, peak_torque_nm: 900, overload_factor: 2}
    refused_by: [speed_rpm_below_min_speed_rpm, peak_given_twice]
  - name: A mill with a second length
    duty:
      length_mm: 2000
      mill: {pinion_centres_mm: 500, min_roll_centres_mm: 400, max_roll_centres_mm: 300, min_roll_diameter_mm: 300,
             spindle_length_mm: 2000}
    refused_by: [mill_stands_alone, roll_centres_in_order]
