# with: torque, an input
format: 1
source: Shaftwise
rules:
  - id: ${torque}_below_rated
    title: The input $torque is not below the rated torque
    basis: practice
    when: stated($torque) and $torque < largest(0, 9549 * power_kw / speed_rpm, torque_nm)
    refuse: "{$torque} N·m is below the rated torque ({largest(0, 9549 * power_kw / speed_rpm, torque_nm)} N·m)"
