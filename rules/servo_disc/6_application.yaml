format: 1
source: Shaftwise
rules:
  - id: engine_or_turbine
    title: These couplings are for electric drives
    basis: practice
    when: driver.kind in ['engine', 'turbine']
    unsuited: >
      A stiff aluminium servo coupling is not made for
      {"an engine's vibratory torque" if driver.kind == 'engine' else "a turbine's overspeed and thermal growth"}.
    instead: "{'elastic' if driver.kind == 'engine' else 'turbo_disc'}"

  - id: everyday_drive
    title: These couplings are for drives that must not have backlash
    basis: practice
    when: >
      given(driven_machine) and driver.kind == 'motor' and not (driver.vfd or driven_machine.positioning)
      and driven_machine.name not in ['machine_tool', 'test_stand']
    unsuited: >
      A plain motor on this machine needs no backlash-free coupling, and a servo coupling does not cushion its starts.
    instead: jaw

  - id: piston_machine
    title: Pistons on a stiff coupling need a torsional analysis
    basis: practice
    when: driven_machine.reciprocating
    warn: A disc coupling is stiff and has no damping, so the pistons' vibratory torque needs a torsional analysis.

  - id: working_angle
    title: Disc packs take misalignment, not a working angle
    basis: practice
    when: first(angular_misalignment_deg, 0) > 3 or first(radial_offset_mm, 0) > 3
    unsuited: Disc packs take only small errors of alignment, and these shafts need joints.
    instead: cardan

example_duty: {torque_nm: 10, peak_torque_nm: 30, speed_rpm: 3000, driver_shaft_mm: 19, driven_shaft_mm: 19}
examples:
  - {name: An engine, duty: {driver: diesel_engine}, fires: [engine_or_turbine]}
  - name: A motor on a plunger pump
    duty: {driver: electric_motor, driven_machine: reciprocating_pump}
    fires: [everyday_drive, piston_machine]
  - {name: A motor on a ball screw, duty: {driver: electric_motor, driven_machine: ball_screw}, silent: [everyday_drive]}
  - {name: A working angle, duty: {angular_misalignment_deg: 5}, fires: [working_angle]}
