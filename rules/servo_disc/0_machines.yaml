format: 1
source: Shaftwise
rules:
  - {include: machine_notes}

  - id: machine_motion
    title: Motion of the two machines
    basis: practice
    when: given(driver) or given(driven_machine)
    lookup:
      by: [driver.kind, driven_machine.load]
      gives: [machine_motion]
      rows:
        - [engine, any, shock]
        - [any, [heavy_shock, extreme_shock], shock]
        - [any, medium_shock, unequal]
        - [[motor, turbine], uniform, uniform]
        - [[motor, turbine], any, unequal]
        - [any, any, servo]

  - id: motion_of_machines
    title: The motion is the usual one of the two machines
    basis: practice
    when: given(machine_motion)
    assume: motion = machine_motion

  - id: motion_milder_than_machines
    title: A stated motion is not milder than the machines'
    basis: practice
    when: >
      stated(motion) and ((machine_motion == 'shock' and motion != 'shock')
      or (driven_machine.load == 'medium_shock' and motion == 'uniform'))
    warn: The motion is stated as {motion}, but with these machines it is usually {machine_motion}.

  # A servo motor's frame is the width of its flange, so a bare 80 or 100 says nothing of its shaft.
  - include: motor_frame
    with:
      on_motor_shaft: >-
        driver.kind == 'motor' or contains(driver_frame, 'IEC') or contains(frame_size(driver_frame), 'NEMA')

  - id: driver_shaft_unknown
    title: A duty has a driving shaft
    basis: practice
    when: not stated(driver_shaft_mm) and not given(frame_shaft_mm)
    refuse: is required, or else a standard motor's driver_frame, such as IEC 90 or NEMA 56C

  - {include: inch_shaft, with: {shaft: driver_shaft_mm}}
  - {include: inch_shaft, with: {shaft: driven_shaft_mm}}

example_duty: {torque_nm: 10, peak_torque_nm: 30, speed_rpm: 3000, driver_shaft_mm: 19, driven_shaft_mm: 19}
examples:
  - {name: A servo axis, duty: {driver: servo_motor, driven_machine: ball_screw}, values: {motion: servo}}
  - {name: A press, duty: {driven_machine: press}, values: {motion: shock, operating_factor: 4}}
  - {name: A uniform press, duty: {driven_machine: press, motion: uniform}, fires: [motion_milder_than_machines]}
  - name: Broad words
    duty: {driver: turbine, driven_machine: pump}
    fires: [broad_machine, broad_driver]
  - name: Other names
    duty: {driver: diesel, driven_machine: reducer}
    fires: [driver_read_as, machine_read_as, machine_behind_gearbox]
  - {name: A frame, duty: {driver_shaft_mm: null, driver_frame: IEC 90L}, values: {driver_shaft_mm: 24}}
  - {name: A large frame, duty: {driver_shaft_mm: null, driver_frame: IEC 250M}, fires: [large_frame]}
  - {name: A flange's width, duty: {driver_shaft_mm: null, driver_frame: 80}, refused_by: [driver_shaft_unknown]}
  - name: Metric shafts, measured in inches
    duty: {driver_shaft_mm: .982 in, driven_shaft_mm: .748 in}
    fires: [driver_shaft_mm_nearly_metric, driven_shaft_mm_nearly_metric]
