format: 1
source: Shaftwise
rules:
  - {include: not_below_rated_torque, with: {torque: peak_torque_nm}}

  - id: torque_or_power
    title: A duty has a torque or a power
    basis: practice
    when: not (stated(torque_nm) or stated(power_kw))
    refuse: is required, or else power_kw

  - id: speed_unknown
    title: A duty has a speed
    basis: practice
    when: not (stated(speed_rpm) or stated(rated_speed_rpm))
    refuse: is required

  - id: rated_speed_above_highest
    title: The rated speed is not above the highest
    basis: practice
    when: stated(rated_speed_rpm) and rated_speed_rpm > speed_rpm
    refuse: is above the highest speed, speed_rpm ({speed_rpm})

  - id: peak_below_base_torque
    title: The peak torque is not below the torque at the rated speed
    basis: practice
    when: stated(peak_torque_nm) and stated(rated_speed_rpm) and peak_torque_nm < 9549 * power_kw / rated_speed_rpm
    refuse: "{peak_torque_nm} N·m is below the torque at the rated speed ({9549 * power_kw / rated_speed_rpm} N·m)"

example_duty: {torque_nm: 10, speed_rpm: 3000, driver_shaft_mm: 19, driven_shaft_mm: 19}
examples:
  - {name: No load at all, duty: {torque_nm: null}, refused_by: [torque_or_power]}
  - {name: A peak below the rated torque, duty: {peak_torque_nm: 9}, refused_by: [peak_torque_nm_below_rated]}
  - {name: A rated speed above the highest, duty: {rated_speed_rpm: 3001}, refused_by: [rated_speed_above_highest]}
  - name: A peak below the torque at the rated speed
    duty: {power_kw: 3, rated_speed_rpm: 1000, peak_torque_nm: 28}
    refused_by: [peak_below_base_torque]
  - {name: No speed at all, duty: {speed_rpm: null}, refused_by: [speed_unknown]}
