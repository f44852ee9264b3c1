format: 1
source: GTD, Selection
rules:
  - {include: power_torque, with: {constant: 9555}}

  - id: constant_torque_range
    title: Below the rated speed the torque does not rise
    basis: practice
    when: stated(min_speed_rpm) and not stated(torque_nm) and not given(duty_cycle) and load_class != 'continuous'
    assume: low_speed_torque_nm = power_torque_nm
    adverse: power_torque_nm * speed_rpm / min_speed_rpm
    because: a mill motor can give its full power down to the lowest speed; stating the torque settles that

  - id: rated_torque
    title: Rated torque T, the largest of the stated one, that from the power and the duty cycle's
    derive: >
      rated_torque_nm = largest(power_torque_nm, torque_nm, low_speed_torque_nm, [step.torque_nm for step in duty_cycle])

  - id: peak_from_overload
    title: Peak torque from the motor's overload
    source: GTD, Application data for rolling mill equipment
    derive: peak_torque_nm = overload_factor * rated_torque_nm

  - id: cycle_far_below_rated
    title: The duty cycle reaches a quarter of the rated torque
    basis: practice
    when: max([step.torque_nm for step in duty_cycle]) < 0.25 * rated_torque_nm
    warn: >
      The duty cycle reaches only {max([step.torque_nm for step in duty_cycle])} N·m of the rated {rated_torque_nm} N·m,
      and the bearing life rests on it. Check its torques and their unit.

  - id: speed_against_gear
    title: The shaft's speed is the motor's over the ratio, within 5 %
    source: GTD, General industrial application data
    when: abs(motor_speed_rpm / first(gear_ratio, 1) - speed_rpm) > 0.05 * speed_rpm
    warn: >
      A motor at {motor_speed_rpm} r/min and a ratio of {first(gear_ratio, 1)} turn the shaft at
      {motor_speed_rpm / first(gear_ratio, 1)} r/min, but {speed_rpm} r/min is stated. The torque rests on the stated speed.

  - id: ratio_without_motor
    title: A ratio does not change the stated speed
    basis: practice
    when: gear_ratio != 1 and not given(motor_speed_rpm)
    warn: >
      A ratio of {gear_ratio} is stated without the motor's speed, so {speed_rpm} r/min is taken as the speed of the
      cardan shaft itself. State both speeds.

  - include: power_and_torque_differ

  - id: load_class
    title: Load class, the harsher of the stated one and the machine's
    source: GTD, Table 2
    derive: >
      load_class =
      harshest(['continuous', 'light_shock', 'medium_shock', 'heavy_shock', 'extreme_shock'], load, machine_load)

  - id: mildest_load_class
    title: The stated service factor is compared with that of the mildest load class
    basis: practice
    when: stated(service_factor)
    assume: load_class = 'continuous'

  - id: table_factor
    title: Service factor of the table
    source: GTD, Table 2
    basis: reconstructed
    lookup:
      by: [load_class, driver]
      gives: [table_factor]
      rows:
        - [continuous, &even [electric_motor, turbine], 1.00]
        - [light_shock, *even, 1.25]
        - [medium_shock, *even, 1.50]
        - [heavy_shock, *even, 2.00]
        - [extreme_shock, *even, 3.00]
        - [continuous, combustion_engine, 1.50]
        - [light_shock, combustion_engine, 2.00]
        - [medium_shock, combustion_engine, 2.25]
        - [heavy_shock, combustion_engine, 3.00]
        - [extreme_shock, combustion_engine, 5.00]

  - id: service_factor
    title: Service factor Fs
    derive: service_factor = table_factor

  - id: low_service_factor
    title: A stated service factor reaches the guide's
    when: service_factor < table_factor
    warn: The stated service factor {service_factor} is below the guide's {table_factor}.

  - id: design_torque
    title: Design torque Ts
    derive: design_torque_nm = rated_torque_nm * service_factor

  - id: default_reversing
    title: The torque reverses, which is the harder case
    basis: practice
    assume: reversing = true

  - id: one_way_contradicted
    title: A one-way rating is not claimed for a machine that reverses
    basis: practice
    when: not reversing and (driven_machine.reverses or driver.reverses)
    warn: >
      The torque is stated not to reverse, but this {'driven machine' if driven_machine.reverses else 'driver'} is of a
      kind that reverses it. The one-way rating, 50 % higher, was used. State the torque as reversing.

  - id: default_max_speed
    title: The machine never runs faster than its rated speed
    basis: practice
    assume: max_speed_rpm = speed_rpm
    adverse: speed_rpm * (1.155 if driver.kind in ['turbine', 'engine'] else 1.2 if driver.vfd else 1)
    because: >
      {'a turbine or an engine can overspeed to 115.5 %' if driver.kind in ['turbine', 'engine'] else
      'a converter often runs a motor to 120 %'}

  - id: highest_speed
    title: Highest speed, with the duty cycle's
    basis: practice
    derive: highest_speed_rpm = largest(max_speed_rpm, [first(step.speed_rpm, 0) for step in duty_cycle])

  - id: max_speed_exceeded
    title: The stated highest speed covers the duty cycle
    basis: practice
    when: stated(max_speed_rpm) and highest_speed_rpm > max_speed_rpm
    warn: >
      The highest speed is stated as {max_speed_rpm} r/min, but the duty cycle has {highest_speed_rpm} r/min. The higher
      is used.

  - id: default_min_speed
    title: The machine does not dwell below its rated speed
    basis: practice
    when: (driver.vfd or driver.kind == 'engine' or driven_machine.propulsion) and not driven_machine.generator
    assume: min_speed_rpm = speed_rpm
    adverse: 0.3 * speed_rpm
    because: an engine or a converter-fed motor can run down to 30 % of its rated speed

  - id: lowest_speed
    title: Lowest steady speed, with the duty cycle's
    basis: practice
    derive: >
      lowest_speed_rpm = min(first(min_speed_rpm, speed_rpm),
      first(min(speed_rpm, [step.speed_rpm for step in duty_cycle if first(step.speed_rpm, 0) > 0]), speed_rpm))

example_duty: {power_kw: 400, speed_rpm: 120, driver: electric_motor, load: heavy_shock, angle_deg: 6}
examples:
  - {name: A mill drive, values: {design_torque_nm: 63700, reversing: true}, parts: [GTDH315S]}
  - name: An engine on a coiler
    duty: {driver: combustion_engine, load: null, driven_machine: coiler}
    values: {service_factor: 5}
  - name: A low stated factor
    duty: {driver: combustion_engine, load: null, service_factor: 1.49}
    fires: [low_service_factor]
  - {name: A stated factor at the table's, duty: {service_factor: 2}, silent: [low_service_factor]}
  - {name: Torque within 5 % of the power's, duty: {torque_nm: 33442}, silent: [power_and_torque_differ]}
  - {name: Torque beyond it, duty: {torque_nm: 33443}, fires: [power_and_torque_differ]}
  - name: A step above the rated values sets them
    duty: {duty_cycle: [{share_percent: 100, torque_nm: 40000, speed_rpm: 150, angle_deg: 8}]}
    values: {design_torque_nm: 80000, highest_speed_rpm: 150, working_angle_deg: 8}
  - {name: A step above the highest speed, duty: {max_speed_rpm: 130, duty_cycle: [{share_percent: 100, torque_nm: 9000, speed_rpm: 150}]}, fires: [max_speed_exceeded]}
  - name: A creeping step, with torques in the wrong unit
    duty: {duty_cycle: [{share_percent: 50, torque_nm: 30, speed_rpm: 20}, {share_percent: 50, torque_nm: 0, speed_rpm: 0}]}
    values: {lowest_speed_rpm: 20}
    fires: [cycle_far_below_rated]
  - {name: Full power at half the speed would break it, duty: {min_speed_rpm: 60}, status: review, fires: [constant_torque_range]}
  - {name: The torque settles that, duty: {min_speed_rpm: 60, torque_nm: 31850}, status: ok}
  - {name: A converter, duty: {driver: vfd_motor}, values: {min_speed_rpm: 120}, status: ok}
  - {name: An overload of 250 %, duty: {overload_factor: 2.5}, values: {peak_torque_nm: 79625}}
  - {name: A gear that agrees, duty: {motor_speed_rpm: 1480, gear_ratio: 12.5}, status: ok}
  - {name: And one that does not, duty: {motor_speed_rpm: 1480, gear_ratio: 16}, fires: [speed_against_gear]}
  - {name: A ratio alone, duty: {gear_ratio: 16}, fires: [ratio_without_motor]}
  - {name: A crane that runs one way, duty: {driven_machine: crane, reversing: false}, fires: [one_way_contradicted]}
