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

  - id: uneven_running
    title: The output runs less evenly than behind one joint at 3°
    basis: practice
    derive: uneven = speed_fluctuation_percent > 0.27

  - id: angle_fluctuation
    title: The part of the fluctuation that unequal angles cause
    basis: practice
    derive: angle_fluctuation_percent = 100 * fluctuation(angle_deg, second_angle_deg, 0)

  - id: phase_at_fault
    title: Planes and forks cause a good part of an uneven running; the parts add as vectors
    basis: practice
    derive: phase_at_fault = uneven and speed_fluctuation_percent > hypot(first(angle_fluctuation_percent, 0), 0.13)

  - id: forks_can_twist
    title: A shaft can have its forks twisted, and a double joint cannot
    basis: practice
    derive: twistable = joints == 2 and not (given(version) and version == 'double_joint')

  - id: plane_cure_by_phase
    title: Cure for shafts out of plane at equal angles
    basis: practice
    when: phase_at_fault and twistable and given(plane_angle_deg) and angle_fluctuation_percent <= 0.27
    derive: plane_cure
    text: Order it with a fork phase of {floor(10 * plane_angle_deg + 0.5) / 10}°.

  - id: plane_cure_by_layout
    title: Cure for shafts out of plane otherwise
    basis: practice
    when: phase_at_fault and not (twistable and given(plane_angle_deg) and angle_fluctuation_percent <= 0.27)
    derive: plane_cure
    text: >
      Bring the shafts into one plane{'; the forks of a double joint are fixed to each other.' if not twistable else
      ', or make the angles equal and twist the forks.' if given(plane_angle_deg) else
      '. That figure is the worst case; with the geometry, the answer gives the fork phase that cures it.'}

  # These two conditions are written with `if`, so that they stay unknown, and not false, while the layout is.
  - id: layout_in_one_plane
    title: "Z/W condition 1: all shafts lie in one plane"
    subject: the common plane
    when: >
      joints == 2 and (phase_at_fault if not coplanar or (abs(first(plane_angle_deg, 0)) > 0.01 and fork_phase_deg == 0)
      else false)
    warn: >
      The shafts do not lie in one plane, so the output speed fluctuates by {speed_fluctuation_percent} %. {plane_cure}
    report_unknown: true
    essential: working_angle_deg > 15

  - id: layout_equal_angles
    title: "Z/W condition 3: both joints work at the same angle"
    subject: equality of the angles
    when: joints == 2 and (uneven if angle_fluctuation_percent > 0.13 else false)
    warn: >
      The joint angles differ ({angle_deg}° and {second_angle_deg}°), so the output speed fluctuates by
      {speed_fluctuation_percent} %. Tilt or move a machine until they are equal.
    report_unknown: true
    essential: working_angle_deg > 15

  - id: layout_forks_in_phase
    title: "Z/W condition 2: the inner forks are in phase"
    when: stated(fork_phase_deg) and joints == 2 and phase_at_fault and fork_phase_deg != 0
    warn: >
      The inner forks are {fork_phase_deg}° out of phase, so the output speed fluctuates by
      {speed_fluctuation_percent} %. They belong at {first(plane_angle_deg, 0)}°.

  - id: layout_nearly_even
    title: A breach of the Z/W conditions with little effect
    basis: practice
    when: joints == 2 and not uneven and speed_fluctuation_percent > 1e-5
    note: The layout is no exact Z or W, but the output speed fluctuates by only {speed_fluctuation_percent} %.

  - id: joint_cannot_twist
    title: A joint has no fork phase to choose
    basis: practice
    when: stated(fork_phase_deg) and not twistable and wrap(fork_phase_deg, 180) != 0
    warn: >
      A fork phase of {fork_phase_deg}° is stated, but {'a single joint has no second fork' if joints == 1 else
      'the inner forks of a double joint are fixed in line'}. Use a shaft with a tube.

  - id: twist_compensated
    title: Twisted forks make up for shafts out of plane
    basis: practice
    when: stated(fork_phase_deg) and twistable and not coplanar and abs(phase_error_deg) <= 1 and not phase_at_fault
    note: The shafts are {plane_angle_deg}° out of plane, and the fork phase makes up for it.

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

  - id: single_joint_speed
    title: A single joint suits only low speeds, taken as up to 1000 r/min
    basis: practice
    when: joints == 1 and highest_speed_rpm > 1000
    warn: >
      GTD limits a single joint to low speeds. At {highest_speed_rpm} r/min it shakes both machines twice a turn; use two
      joints in a Z or W layout.
