format: 1
source: Shaftwise
rules:
  - id: too_fast
    title: An industrial cardan shaft runs at up to 6000 r/min
    basis: practice
    when: highest_speed_rpm > 6000 and not given(rating.max_speed_rpm)
    unsuited: >
      At {highest_speed_rpm} r/min a cardan shaft is out of its range, which ends near 6000 r/min. Bring the machines
      into line for a disc coupling.
    instead: turbo_disc

  - id: backlash
    title: A cardan shaft does not position
    basis: practice
    when: driver.kind in ['servo', 'stepper'] or driven_machine.positioning
    unsuited: The spline and the crosses of a cardan shaft have backlash, which a positioning drive does not tolerate.
    instead: servo_disc

  - id: too_steep
    title: A Hooke joint works at up to 35°
    source: GTD, GTDL type
    when: largest_angle_deg > 35 and not given(rating)
    unsuited: >
      No joint of GTD bends by {largest_angle_deg}°. Lengthen the shaft, or use constant-velocity joints or a bevel gear.

  - id: nearly_straight
    title: The needles roll from an angle of about 1°
    basis: practice
    when: working_angle_deg < 1
    note: Under 1° the needles do not roll, and they mark their races. Offset the machines to give each joint 1° to 3°.

  - id: engine_vibration
    title: An engine's vibratory torque is not checked
    basis: practice
    when: driver == 'combustion_engine'
    note: The service factor does not cover a torsional resonance. An engine usually needs an elastic coupling before the shaft.

  - id: ambient_temperature
    title: Ordinary grease and seals serve from −25 to 80 °C; GTD asks for the temperature, and prints no range
    basis: practice
    when: ambient_temperature_c < -25 or ambient_temperature_c > 80
    warn: At {ambient_temperature_c} °C ordinary grease and seals do not last. Have the vendor confirm the design.

  - id: vertical_shaft
    title: A vertical shaft hangs on its machines
    basis: practice
    when: vertical
    note: The bearings of both machines carry the shaft's weight. Fit it with the spline's opening downwards.

  - id: foreign_sheet
    title: Another maker's ratings are read as GTD's
    basis: practice
    when: given(rating)
    note: >
      The data sheet is held to GTD's method: its service factors, 1.5 times the fatigue torque for a one-way load, and
      a bearing torque that gives 5000 h at 3° and 100 r/min. Check that its maker means the same.

example_duty: {torque_nm: 100, speed_rpm: 1000, driver: electric_motor, load: continuous, angle_deg: 1}
examples:
  - {name: At the limits, duty: {speed_rpm: 6000, ambient_temperature_c: 80}, silent: [too_fast, nearly_straight, ambient_temperature]}
  - {name: Past them, duty: {speed_rpm: 6001, angle_deg: 0.9, ambient_temperature_c: 81}, fires: [too_fast, nearly_straight, ambient_temperature]}
  - {name: A servo axis, duty: {driver: servo_motor}, fires: [backlash]}
  - {name: Too steep, duty: {angle_deg: 36}, parts: [], fires: [too_steep]}
  - {name: An engine above a well pump, duty: {driver: combustion_engine, vertical: true}, fires: [engine_vibration, vertical_shaft]}
  - {name: Another maker's data sheet, duty: {rating: {name: X 1, fatigue_torque_nm: 500, max_angle_deg: 25}}, fires: [foreign_sheet]}
