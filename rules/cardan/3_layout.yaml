format: 1
source: GTD, Arrangement of universal shafts
rules:
  - id: joint_count
    title: Number of joints
    derive: joints = 1 if given(version) and version == 'single_joint' else 2

  - id: default_fork_phase
    title: The inner forks are in phase, as supplied
    when: joints == 2
    assume: fork_phase_deg = 0

  - id: default_second_angle
    title: The second joint works at the angle of the first
    basis: practice
    when: joints == 2 and not given(second_angle_deg)
    assume: assumed_second_angle_deg = angle_deg

  - id: plane_angle
    title: Angle between the two planes of deflection; a straight joint has no plane
    basis: practice
    derive: plane_angle_deg = wrap(deflection_twist_deg, 180) if min(angle_deg, second_angle_deg) > 0.001 else 0

  - id: coplanar
    title: The shafts count as lying in one plane within 1°
    basis: practice
    derive: coplanar = abs(plane_angle_deg) <= 1

  - id: layout
    title: Z or W layout
    when: min(angle_deg, second_angle_deg) > 0.001
    derive: layout = 'Z' if abs(deflection_twist_deg) <= 90 else 'W'

  - id: phase_error
    title: Error of the fork phase against the planes; out of plane by an unknown angle, the worst case
    basis: practice
    derive: >
      phase_error_deg =
      wrap(first(plane_angle_deg, 0) - fork_phase_deg, 180) if given(plane_angle_deg) or first(coplanar, true) else 90

  - id: two_joint_fluctuation
    title: Remaining speed fluctuation, by the exact kinematics of two joints
    source: GTD, Kinematics
    basis: practice
    when: joints == 2
    derive: >
      speed_fluctuation_percent =
      100 * fluctuation(angle_deg, first(second_angle_deg, assumed_second_angle_deg), phase_error_deg)

  - id: plane_cure_by_phase
    title: Cure for shafts out of plane at equal angles
    basis: practice
    when: abs(plane_angle_deg) > 1 and abs(angle_deg - second_angle_deg) <= 1
    derive: plane_cure
    text: Order the inner forks twisted by fork_phase_deg = {floor(10 * plane_angle_deg + 0.5) / 10}.

  - id: plane_cure_by_layout
    title: Cure for shafts out of plane otherwise
    basis: practice
    when: not coplanar and not (given(plane_angle_deg) and abs(angle_deg - second_angle_deg) <= 1)
    derive: plane_cure
    text: >
      Bring the shafts into one plane{', or make the angles equal and twist the forks.' if given(plane_angle_deg) else
      '. That figure is the worst case; with the geometry, the answer gives the fork phase that cures it.'}

  - id: layout_in_one_plane
    title: "Z/W condition 1: all shafts lie in one plane"
    when: joints == 2 and not (coplanar or abs(phase_error_deg) <= 1)
    warn: >
      The shafts do not lie in one plane, so the output speed fluctuates by {speed_fluctuation_percent} %. {plane_cure}
    report_unknown: true

  - id: layout_forks_in_phase
    title: "Z/W condition 2: the inner forks are in phase"
    when: joints == 2 and abs(wrap(fork_phase_deg, 180)) > 1 and abs(phase_error_deg) > 1
    warn: >
      The inner forks are {fork_phase_deg}° out of phase, so the output speed fluctuates by
      {speed_fluctuation_percent} %. Assemble them at fork_phase_deg = {first(plane_angle_deg, 0)}.
    report_unknown: true

  - id: layout_equal_angles
    title: "Z/W condition 3: both joints work at the same angle"
    when: joints == 2 and abs(angle_deg - second_angle_deg) > 1
    warn: >
      The joint angles differ ({angle_deg}° and {second_angle_deg}°), so the output speed fluctuates by
      {speed_fluctuation_percent} %. Tilt or move a machine until they are equal.
    report_unknown: true

  - id: twist_compensated
    title: Twisted forks make up for shafts out of plane
    basis: practice
    when: not coplanar and abs(phase_error_deg) <= 1
    note: >
      The shafts are {plane_angle_deg}° out of plane, and the fork phase makes up for it. State that phase in the order.

  - id: single_joint_fluctuation
    title: Speed fluctuation U of a single joint
    source: GTD, Kinematics
    when: joints == 1
    derive: speed_fluctuation_percent = 100 * tan(working_angle_deg) * sin(working_angle_deg)

  - id: single_joint_angle
    title: A single joint suits only a few degrees
    basis: practice
    when: joints == 1 and working_angle_deg > 3
    warn: >
      A single joint at {working_angle_deg}° makes the output speed fluctuate by {speed_fluctuation_percent} %.
      Use two joints in a Z or W layout, or keep the angle within 3°.

example_duty: {torque_nm: 500, speed_rpm: 1000, driver: electric_motor, load: continuous, angle_deg: 10}
examples:
  - {name: One angle shows neither plane nor equality, unchecked: [layout_in_one_plane, layout_equal_angles]}
  - name: Within 1° of every condition
    duty: {second_angle_deg: 9, coplanar: true, fork_phase_deg: 1}
    silent: [layout_in_one_plane, layout_forks_in_phase, layout_equal_angles]
    status: ok
  - name: Unequal angles
    duty: {second_angle_deg: 8.9, coplanar: true}
    values: {speed_fluctuation_percent: 0.63912}
    fires: [layout_equal_angles]
  - {name: Forks just out of phase, duty: {coplanar: true, fork_phase_deg: 1.1}, fires: [layout_forks_in_phase]}
  - name: Forks at a right angle double the fluctuation of one joint
    duty: {coplanar: true, fork_phase_deg: 90}
    values: {speed_fluctuation_percent: 6.12449}
  - name: Out of plane by an unknown angle
    duty: {coplanar: false}
    values: {speed_fluctuation_percent: 6.12449}
    fires: [layout_in_one_plane, plane_cure_by_layout]
  - name: One joint bends up and the other sideways
    duty: {angle_deg: null, vertical_angle_deg: 10, second_horizontal_angle_deg: 10}
    values: {plane_angle_deg: 90, plane_cure: Order the inner forks twisted by fork_phase_deg = 90.}
    fires: [layout_in_one_plane]
  - name: The same with the forks twisted
    duty: {angle_deg: null, vertical_angle_deg: 10, second_horizontal_angle_deg: 10, fork_phase_deg: 90}
    fires: [twist_compensated]
    silent: [layout_in_one_plane, layout_forks_in_phase]
  - {name: A single joint at 3°, duty: {version: single_joint, angle_deg: 3}, silent: [single_joint_angle]}
  - name: A single joint above it
    duty: {version: single_joint, angle_deg: 3.1}
    values: {speed_fluctuation_percent: 0.292880}
    fires: [single_joint_angle]
