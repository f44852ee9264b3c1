format: 1
example_duty: {torque_nm: 500, speed_rpm: 1000, driver: electric_motor, load: continuous, angle_deg: 10, required_life_h: 5000}
examples:
  - {name: One angle shows neither plane nor equality, unchecked: [layout_in_one_plane, layout_equal_angles], status: ok}
  - {name: Above 15° they must be known, duty: {angle_deg: 15.1}, status: review}
  - name: Small errors with a small effect
    duty: {second_angle_deg: 9.7, coplanar: true, fork_phase_deg: 1}
    silent: [layout_in_one_plane, layout_forks_in_phase, layout_equal_angles]
    fires: [layout_nearly_even]
    status: ok
  - name: Unequal angles
    duty: {second_angle_deg: 8.9, coplanar: true}
    values: {speed_fluctuation_percent: 0.63912}
    fires: [layout_equal_angles]
    silent: [layout_in_one_plane, layout_nearly_even]
  - {name: One degree matters at 30°, duty: {angle_deg: 30, second_angle_deg: 29, coplanar: true}, fires: [layout_equal_angles]}
  - {name: Two do not at 2°, duty: {angle_deg: 2, second_angle_deg: 0, coplanar: true}, silent: [layout_equal_angles]}
  - {name: Forks out of phase by 2.5°, duty: {coplanar: true, fork_phase_deg: 2.5}, silent: [layout_forks_in_phase]}
  - {name: And by 2.6°, duty: {coplanar: true, fork_phase_deg: 2.6}, fires: [layout_forks_in_phase]}
  - name: Forks at a right angle double the fluctuation of one joint
    duty: {coplanar: true, fork_phase_deg: 90}
    values: {speed_fluctuation_percent: 6.12449}
  - name: Out of plane by an unknown angle
    duty: {coplanar: false}
    values: {speed_fluctuation_percent: 6.12449}
    fires: [layout_in_one_plane, plane_cure_by_layout]
  - name: Under a degree out of plane matters at 30°
    duty: {angle_deg: null, vertical_angle_deg: 30, second_vertical_angle_deg: 30, second_horizontal_angle_deg: 0.5}
    values: {coplanar: true}
    fires: [layout_in_one_plane]
  - name: One joint bends up and the other sideways
    duty: &crossed {angle_deg: null, vertical_angle_deg: 10, second_horizontal_angle_deg: 10}
    values: {plane_angle_deg: 90, plane_cure: Order it with a fork phase of 90°.}
    fires: [layout_in_one_plane]
  - name: The same with the forks twisted
    duty: {<<: *crossed, fork_phase_deg: 90}
    fires: [twist_compensated]
    silent: [layout_in_one_plane, layout_forks_in_phase]
  - {name: A double joint has no such cure, duty: {<<: *crossed, version: double_joint}, says: {layout_in_one_plane: fixed to each other}}
  - {name: Even if stated, duty: {<<: *crossed, version: double_joint, fork_phase_deg: 90}, fires: [joint_cannot_twist]}
  - {name: A single joint at 3°, duty: {version: single_joint, angle_deg: 3}, silent: [single_joint_angle, single_joint_speed]}
  - name: A single joint above it
    duty: {version: single_joint, angle_deg: 3.1}
    values: {speed_fluctuation_percent: 0.292880}
    fires: [single_joint_angle]
  - {name: A fast single joint, duty: {version: single_joint, angle_deg: 1, speed_rpm: 1001}, fires: [single_joint_speed]}
