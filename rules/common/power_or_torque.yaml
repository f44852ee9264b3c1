format: 1
source: Shaftwise
rules:
  - id: power_or_torque
    title: A duty has a power or a torque
    basis: practice
    when: not (stated(power_kw) or stated(torque_nm))
    refuse: is required, or else torque_nm
