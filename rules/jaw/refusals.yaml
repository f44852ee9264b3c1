format: 1
source: Shaftwise
rules:
  - include: power_or_torque
  - include: load_or_machine
  - {include: not_below, with: {high: max_speed_rpm, low: speed_rpm}}
  - {include: not_below_rated_torque, with: {torque: peak_torque_nm}}

  - id: cylinders_without_engine
    title: Only an engine's cylinders count
    basis: practice
    when: stated(cylinders) and driver.kind in ['motor', 'servo', 'stepper', 'turbine']
    refuse: are those of an engine that drives, but the driver is {driver}

example_duty: {torque_nm: 50, speed_rpm: 1480, driver: electric_motor, load: uniform}
examples:
  - {name: No load at all, duty: {torque_nm: null, load: null}, refused_by: [power_or_torque, load_or_machine]}
  - name: Maxima below the rated values
    duty: {max_speed_rpm: 1479, peak_torque_nm: 49}
    refused_by: [max_speed_rpm_below_speed_rpm, peak_torque_nm_below_rated]
  - {name: A motor with cylinders, duty: {cylinders: 4}, refused_by: [cylinders_without_engine]}
