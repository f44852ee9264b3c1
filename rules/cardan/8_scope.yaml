format: 1
source: Shaftwise
rules:
  - id: too_fast
    title: An industrial cardan shaft runs at up to 6000 r/min
    basis: practice
    when: highest_speed_rpm > 6000
    warn: >
      At {highest_speed_rpm} r/min a cardan shaft is out of its range, which ends near 6000 r/min. Bring the machines
      into line for a disc coupling.

  - id: backlash
    title: A cardan shaft does not position
    basis: practice
    when: driver.kind in ['servo', 'stepper'] or driven_machine.positioning
    warn: The spline and the crosses of a cardan shaft have backlash, which a positioning drive does not tolerate.

  - id: too_steep
    title: A Hooke joint works at up to 35°
    source: GTD, GTDL type
    when: largest_angle_deg > 35
    warn: >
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

example_duty: {torque_nm: 100, speed_rpm: 1000, driver: electric_motor, load: continuous, angle_deg: 1}
examples:
  - {name: At the limits, duty: {speed_rpm: 6000, ambient_temperature_c: 80}, silent: [too_fast, nearly_straight, ambient_temperature]}
  - {name: Past them, duty: {speed_rpm: 6001, angle_deg: 0.9, ambient_temperature_c: 81}, fires: [too_fast, nearly_straight, ambient_temperature]}
  - {name: A servo axis, duty: {driver: servo_motor}, fires: [backlash]}
  - {name: Too steep, duty: {angle_deg: 36}, parts: [], fires: [too_steep]}
  - {name: An engine above a well pump, duty: {driver: combustion_engine, vertical: true}, fires: [engine_vibration, vertical_shaft]}
