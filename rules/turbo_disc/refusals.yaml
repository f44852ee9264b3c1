format: 1
source: Shaftwise
rules:
  - include: power_or_torque
  - include: load_or_machine
  - {include: not_below, with: {high: max_speed_rpm, low: speed_rpm}}
  - {include: not_below_rated_torque, with: {torque: peak_torque_nm}}
  - {include: not_below_rated_torque, with: {torque: momentary_torque_nm}}

example_duty: {torque_nm: 4000, speed_rpm: 11000, driver: steam_turbine, load: constant}
examples:
  - {name: No load at all, duty: {torque_nm: null, load: null}, refused_by: [power_or_torque, load_or_machine]}
  - name: Maxima below the rated values
    duty: {max_speed_rpm: 10999, peak_torque_nm: 3999, momentary_torque_nm: 3999}
    refused_by: [max_speed_rpm_below_speed_rpm, peak_torque_nm_below_rated, momentary_torque_nm_below_rated]
