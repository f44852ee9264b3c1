format: 1
source: TRUMY, Service factors
rules:
  - {include: machine_notes}

  - id: machine_load
    title: Load class of the driven machine
    lookup:
      by: [driven_machine]
      gives: [machine_load]
      rows:
        - [[centrifugal_pump, light_conveyor, alternator, light_fan], constant]
        - [[machine_tool, screw_compressor, screw_pump, liquid_ring_compressor, rotary_dryer], slight]
        - [[reciprocating_pump, low_viscosity_mixer, crane, winch], substantial]
        - [[rotary_press, reciprocating_compressor, high_viscosity_mixer, marine_propeller], exceptional]

  - id: turbomachine_load
    title: Turbocompressors and generators run at constant torque
    basis: practice
    lookup:
      by: [driven_machine]
      gives: [machine_load]
      rows:
        - [[centrifugal_compressor, axial_compressor, generator], constant]

  - id: like_reciprocating_pumps
    title: The machine is like the reciprocating pumps that TRUMY lists, its harshest pumps
    basis: practice
    when: driven_machine in ['pump', 'mud_pump']
    assume: machine_load = 'substantial'

  - id: like_cranes
    title: The machine is like the cranes that TRUMY lists
    basis: practice
    when: driven_machine in ['hoist', 'crane_travel']
    assume: machine_load = 'substantial'

  - include: machine_load
    with: {uniform: constant, light_shock: slight, medium_shock: substantial, heavy_shock: exceptional,
           extreme_shock: exceptional}

  # With a gearbox in the train, the coupling need not sit on the motor.
  - {include: motor_frame, with: {on_motor_shaft: not (gearbox or speed_reducer or step_up_gear)}}
  - {include: unused_frame}
  - {include: inch_shaft, with: {shaft: driver_shaft_mm}}
  - {include: inch_shaft, with: {shaft: driven_shaft_mm}}

example_duty: {power_kw: 75, speed_rpm: 2970, driver: electric_motor, driven_machine: centrifugal_pump}
examples:
  - {name: A listed machine, values: {machine_load: constant}, silent: [driver_read_as, machine_read_as]}
  - {name: A hoist, duty: {driven_machine: hoist}, values: {machine_load: substantial}}
  - {name: A fan that is not light, duty: {driven_machine: induced_draft_fan}, values: {machine_load: substantial}}
  - name: Broad words
    duty: {driver: turbine, driven_machine: pump}
    fires: [broad_machine, broad_driver]
  - name: Other names
    duty: {driver: diesel, driven_machine: reducer}
    fires: [driver_read_as, machine_read_as, machine_behind_gearbox]
  - {name: A two-pole motor, duty: {driver_frame: 280S}, values: {driver_shaft_mm: 65}, fires: [large_frame]}
  - {name: A frame and a gearbox, duty: {driver_frame: 280S, gearbox: true}, fires: [frame_not_used]}
  - name: Metric shafts, measured in inches
    duty: {driver_shaft_mm: 2.559 in, driven_shaft_mm: 1.968 in}
    fires: [driver_shaft_mm_nearly_metric, driven_shaft_mm_nearly_metric]
