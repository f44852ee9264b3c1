format: 1
source: GTD, Selection
rules:
  - {include: power_torque, with: {constant: 9555}}

  - id: rated_torque
    title: Rated torque T, the largest of the stated one, that from the power and the duty cycle's
    derive: rated_torque_nm = largest(power_torque_nm, torque_nm, [step.torque_nm for step in duty_cycle])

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

  - id: default_max_speed
    title: The machine never runs faster than its rated speed
    basis: practice
    assume: max_speed_rpm = speed_rpm

  - id: highest_speed
    title: Highest speed, with the duty cycle's
    basis: practice
    derive: highest_speed_rpm = largest(max_speed_rpm, [first(step.speed_rpm, 0) for step in duty_cycle])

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
