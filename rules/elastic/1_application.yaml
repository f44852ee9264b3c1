format: 1
source: Shaftwise
rules:
  - id: engine_drive
    title: An engine drives, as the driver, the mounting or the application says
    basis: practice
    derive: >
      engine_drive = mounting in ['free_standing_engine', 'flange_mounted_engine']
      or (driver.kind == 'engine' if given(driver) else mounting == 'bell_housing' or first(application, 'other') != 'other')

  - id: vibrating_drive
    title: Pistons or a propeller excite the drive
    basis: practice
    derive: >
      vibrating_drive = engine_drive or first(application, 'other') == 'ship_propulsion'
      or driven_machine.reciprocating or driven_machine.propulsion

  - id: generating_set
    title: A generator is driven; VULKAN's stationary engines make power
    basis: practice
    derive: >
      generating_set = first(application, 'other') == 'ship_generator'
      or (driven_machine.generator if given(driven_machine) else first(application, 'other') == 'stationary_engine')

  - id: propulsion_drive
    title: The drive propels a ship or a vehicle
    basis: practice
    derive: propulsion_drive = first(application, 'other') == 'ship_propulsion' or driven_machine.propulsion

  - id: outside_field_of_use
    title: The data holds for ships and stationary engines
    source: VULKAN, Explanation of Technical Data, Valid for
    when: application == 'other'
    unsuited: VULKAN's data holds for ship drives and stationary engines. Ask VULKAN about this application.
    instead: >-
      {'' if vibrating_drive else 'servo_disc' if driver.kind in ['servo', 'stepper']
      else 'turbo_disc' if driver.kind == 'turbine' and speed_rpm >= 1500
      else 'jaw' if rated_torque_nm <= 3600 else ''}

  - id: working_angle
    title: The elements take misalignment, not a working angle
    basis: practice
    when: angular_misalignment_deg > 3
    unsuited: An angle of {angular_misalignment_deg}° needs joints; a flexible coupling can sit in front of them.
    instead: cardan

  - id: mounting_without_engine
    title: A coupling on an engine has an engine as its driver
    basis: practice
    when: given(driver) and driver.kind != 'engine' and mounting in ['free_standing_engine', 'flange_mounted_engine']
    warn: The mounting is that on an engine, but the driver is no engine. One of the two is wrong.

  - id: application_against_machine
    title: The application and the driven machine agree
    basis: practice
    when: >
      stated(application) and ((driven_machine.generator and application == 'ship_propulsion')
      or (driven_machine.propulsion and application in ['ship_generator', 'stationary_engine']))
    warn: >
      The driven machine is {'a generator' if driven_machine.generator else 'a propulsion drive'}, which the stated
      application contradicts. One of the two is wrong.

example_duty: {power_kw: 3000, speed_rpm: 750, mounting: gearbox_or_electric}
examples:
  - name: Nothing speaks of an engine
    values: {engine_drive: false, vibrating_drive: false, generating_set: false, propulsion_drive: false}
  - {name: A bell housing does, duty: {mounting: bell_housing, ambient_temperature_c: 60}, values: {engine_drive: true}}
  - {name: A power station, duty: {application: stationary_engine}, values: {engine_drive: true, generating_set: true}}
  - name: An engine on a pump
    duty: {driver: diesel_engine, driven_machine: centrifugal_pump}
    values: {engine_drive: true, generating_set: false}
  - name: Electric propulsion
    duty: {driver: electric_motor, application: ship_propulsion}
    values: {engine_drive: false, vibrating_drive: true, propulsion_drive: true}
    silent: [outside_field_of_use]
  - {name: Something else, duty: {application: other}, fires: [outside_field_of_use]}
  - {name: A working angle, duty: {angular_misalignment_deg: 5}, fires: [working_angle]}
  - name: Inputs that contradict each other
    duty: {driver: electric_motor, mounting: flange_mounted_engine, driven_machine: generator, application: ship_propulsion}
    fires: [mounting_without_engine, application_against_machine]
