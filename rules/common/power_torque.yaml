# with: constant, the vendor's own rounding of 30 000 / π
format: 1
rules:
  - id: power_torque
    title: Torque from power and speed
    derive: power_torque_nm = $constant * power_kw / speed_rpm
