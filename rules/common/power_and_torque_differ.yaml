format: 1
rules:
  - id: power_and_torque_differ
    title: Power and torque agree within 5 %
    source: Shaftwise
    basis: practice
    when: max(power_torque_nm, torque_nm) > 1.05 * min(power_torque_nm, torque_nm)
    warn: The power gives {power_torque_nm} N·m, but the stated torque is {torque_nm} N·m. The larger is used.
