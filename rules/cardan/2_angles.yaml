format: 1
rules:
  - id: angle_from_components
    title: Angle of the first joint, from its components
    basis: practice
    when: given(horizontal_angle_deg) or given(vertical_angle_deg)
    derive: angle_deg = atan(hypot(tan(first(horizontal_angle_deg, 0)), tan(first(vertical_angle_deg, 0))))

  - id: second_angle_from_components
    title: Angle of the second joint, from its components
    basis: practice
    when: given(second_horizontal_angle_deg) or given(second_vertical_angle_deg)
    derive: >
      second_angle_deg = atan(hypot(tan(first(second_horizontal_angle_deg, 0)), tan(first(second_vertical_angle_deg, 0))))

  - id: twist_from_components
    title: Turn of the second deflection against the first; 0° is a Z and 180° a W
    basis: practice
    when: given(second_horizontal_angle_deg) or given(second_vertical_angle_deg)
    derive: >
      deflection_twist_deg = wrap(
      atan2(tan(first(second_horizontal_angle_deg, 0)), tan(first(second_vertical_angle_deg, 0)))
      - atan2(tan(first(horizontal_angle_deg, 0)), tan(first(vertical_angle_deg, 0))), 360)

  - id: angle_from_geometry
    title: Angle of the first joint
    basis: practice
    derive: angle_deg = joint_angle(geometry.driver_axis, geometry.driver_joint, geometry.driven_joint)

  - id: second_angle_from_geometry
    title: Angle of the second joint
    basis: practice
    derive: second_angle_deg = joint_angle(geometry.driven_axis, geometry.driver_joint, geometry.driven_joint)

  - id: twist_from_geometry
    title: Turn of the second deflection against the first; 0° is a Z and 180° a W
    basis: practice
    derive: >
      deflection_twist_deg =
      deflection_twist(geometry.driver_axis, geometry.driven_axis, geometry.driver_joint, geometry.driven_joint)

  - id: joint_distance
    title: Distance between the joint centres
    basis: practice
    derive: joint_distance_mm = distance(geometry.driver_joint, geometry.driven_joint)

  - id: working_angle
    title: Working angle β, the largest of both joints and the duty cycle
    basis: practice
    derive: working_angle_deg = largest(angle_deg, second_angle_deg, [first(step.angle_deg, 0) for step in duty_cycle])

  - id: largest_angle
    title: Largest angle that occurs
    basis: practice
    derive: largest_angle_deg = largest(working_angle_deg, max_angle_deg, roll_angle_deg)

  - id: max_angle_exceeded
    title: The stated largest angle covers the working angle
    basis: practice
    when: stated(max_angle_deg) and max_angle_deg < working_angle_deg - 0.05
    warn: >
      The largest angle is stated as {max_angle_deg}°, but the layout or the duty cycle has {working_angle_deg}°. The
      larger is used.

example_duty: {torque_nm: 500, speed_rpm: 1000, driver: electric_motor, load: continuous}
examples:
  - name: Spicer's driveline manual prints 3.3° for these components
    duty: {horizontal_angle_deg: 2.15, vertical_angle_deg: 2.5}
    values: {angle_deg: 3.29558}
  - name: Opposite components are a W
    duty: {vertical_angle_deg: 5, second_vertical_angle_deg: -5}
    values: {second_angle_deg: 5, layout: W, coplanar: true}
  - name: Parallel shafts 100 mm apart are a Z, whichever way their axes point
    duty:
      geometry: {driver_joint: [0, 0, 0], driven_joint: [1000, 0, 100], driver_axis: [1, 0, 0], driven_axis: [-2, 0, 0]}
    values: {angle_deg: 5.71059, second_angle_deg: 5.71059, joint_distance_mm: 1004.99, layout: Z}
  - {name: The angle at no load, duty: {angle_deg: 4, max_angle_deg: 12}, values: {largest_angle_deg: 12}}
  - name: A largest angle below the components'
    duty: {horizontal_angle_deg: 4, vertical_angle_deg: 4, max_angle_deg: 5}
    fires: [max_angle_exceeded]
