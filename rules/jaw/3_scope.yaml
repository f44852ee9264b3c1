format: 1
source: Shaftwise
rules:
  - id: engine_drive
    title: An engine drive needs a torsional analysis
    basis: practice
    when: driver.kind == 'engine'
    unsuited: An engine drive needs a torsional analysis, and a spider is seldom soft enough to pass it.
    instead: elastic

  - id: servo_drive
    title: A positioning drive needs a coupling without backlash
    basis: practice
    when: driver.kind in ['servo', 'stepper']
    unsuited: A standard spider has backlash and winds up, which a servo or stepper drive cannot have.
    instead: servo_disc

  - id: turbomachine
    title: Turbomachinery takes a balanced coupling with a spacer
    basis: practice
    when: driven_machine.turbomachinery or driver in ['gas_turbine', 'expander']
    unsuited: Turbomachinery needs a balanced coupling that takes its thermal growth.
    instead: turbo_disc

  - id: api671_train
    title: API 671 asks for a special-purpose coupling
    basis: practice
    when: api671
    unsuited: A standard jaw coupling is not built to API 671.
    instead: turbo_disc

  - id: working_angle
    title: The shafts are in line
    basis: practice
    when: first(angular_misalignment_deg, 0) >= 2 or first(radial_offset_mm, 0) >= 3
    unsuited: The shafts are out of line by design, and a jaw coupling takes only errors of alignment.
    instead: cardan

  - id: extreme_shock
    title: The factors end at heavy shocks
    basis: practice
    when: driven_machine.load == 'extreme_shock'
    unsuited: The shocks of this machine lie beyond the guide's heaviest class. A gear or grid coupling is usual.

example_duty: {power_kw: 7.5, speed_rpm: 1480, driver: electric_motor, driven_machine: centrifugal_pump}
examples:
  - {name: A motor and a pump, status: ok}
  - {name: A diesel, duty: {driver: diesel_engine}, says: {engine_drive: torsional analysis}, status: review}
  - {name: A servo motor, duty: {driver: servo_motor}, says: {servo_drive: servo_disc}}
  - {name: A turbocompressor, duty: {driven_machine: centrifugal_compressor}, says: {turbomachine: turbo_disc}}
  - {name: API 671, duty: {api671: true}, says: {api671_train: turbo_disc}}
  - {name: A working angle, duty: {angular_misalignment_deg: 6}, says: {working_angle: cardan}, parts: []}
  - {name: A reversing mill, duty: {driven_machine: reversing_blooming_mill}, fires: [extreme_shock]}
