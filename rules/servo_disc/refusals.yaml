format: 1
source: Shaftwise
rules:
  - {include: not_below_rated_torque, with: {torque: peak_torque_nm}}

  - id: torque_or_power
    title: A duty has a torque or a power
    basis: practice
    when: not (stated(torque_nm) or stated(power_kw))
    refuse: is required, or else power_kw

example_duty: {torque_nm: 10, speed_rpm: 3000, driver_shaft_mm: 19, driven_shaft_mm: 19}
examples:
  - {name: No load at all, duty: {torque_nm: null}, refused_by: [torque_or_power]}
  - {name: A peak below the rated torque, duty: {peak_torque_nm: 9}, refused_by: [peak_torque_nm_below_rated]}
