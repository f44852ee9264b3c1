format: 1
source: TRUMY, Selection procedure
rules:
  # A mains motor runs at 3600 r/min at most; only one on a converter is fast without a gear.
  - id: low_speed_range
    title: These series are for turbines, or for the fast side of a gear
    source: TRUMY, Guide to coupling selection, 1; the speeds are practice
    when: >
      not given(rating) and (speed_reducer or speed_rpm < 1500
      or (driver.kind != 'turbine' and (speed_rpm <= 1800 or not (gearbox or step_up_gear or (driver.vfd and speed_rpm > 3600)))))
    unsuited: >
      {'A drive after a reducing gear' if speed_reducer else 'A drive this slow' if speed_rpm <= 1800
      else 'A motor or engine drive with no step-up gear'} is outside the range of these high-speed couplings. TRUMY sends
      it to its grid and low-speed disc couplings, which are not in this catalog.
    instead: >-
      {'elastic' if driver.kind == 'engine' or driven_machine.reciprocating
      else 'servo_disc' if driver.kind in ['servo', 'stepper'] else 'jaw' if rated_torque_nm <= 3600 else ''}

  - id: working_angle
    title: Disc packs take misalignment, not a working angle
    source: Shaftwise
    basis: practice
    when: first(angular_misalignment_deg, 0) > 1.5 or first(radial_offset_mm, 0) > 25
    unsuited: Disc packs take a fraction of a degree, and these shafts need joints.
    instead: cardan

  - id: torsional_analysis
    title: Pistons on a stiff coupling need a torsional analysis
    source: Shaftwise
    basis: practice
    when: driver.kind == 'engine' or driven_machine.reciprocating
    warn: >
      A disc coupling is stiff and has no damping, so the pistons' vibratory torque needs a torsional analysis of the
      whole train.

  - id: start_without_motor
    title: Only an electric motor is synchronous or starts direct on line
    source: Shaftwise
    basis: practice
    when: (synchronous_motor or direct_on_line_start) and not driver.electric
    warn: >
      The duty has {'a synchronous motor' if synchronous_motor else 'a start direct on line'}, but its driver is no
      electric motor. One of the two is wrong.

  - id: starting_torque_unknown
    title: A hard start or a brake needs its peak torque checked
    when: (direct_on_line_start or frequent_starts_or_brake) and not given(peak_torque_nm)
    warn: The starting or braking torque must be checked. State the peak torque.

  - id: short_circuit_torque_unknown
    title: A generator needs its short-circuit torque checked
    when: driven_machine.generator and not given(momentary_torque_nm)
    warn: The generator's short-circuit torque must be checked. State it as the momentary torque.

  - id: synchronous_start_unknown
    title: A synchronous motor needs its starting torque checked
    when: (synchronous_motor or driver.synchronous) and not given(peak_torque_nm)
    warn: A synchronous motor starts with an oscillating torque, which must be checked. State the peak torque.

  - id: hub_fits
    title: Recommended hub fits
    source: TRUMY, Direction for use
    when: part.vendor == 'TRUMY'
    note: >
      Hubs mount hot. With keys: H7 on {'k6, m6, n6, ' if part.series == 'TDH' else ''}r6, s6, t6 or u6, or P7 on h6.
      Without keys{', as recommended for this series' if part.series in ['TDS', 'TDR'] else ''}: interference by
      API 671 or GB/T 5371.

  - id: special_design
    title: Beyond the catalogue
    source: TRUMY, Guide to coupling selection, 3
    when: not given(rating) and no_match
    note: For a duty beyond these tables TRUMY offers diaphragm couplings and special designs.

example_duty: {power_kw: 5000, speed_rpm: 11000, driver: electric_motor, gearbox: true, load: constant}
examples:
  - {name: A motor behind a step-up gear, silent: [low_speed_range, special_design], fires: [hub_fits], status: ok}
  - {name: A motor without one, duty: {gearbox: false}, fires: [low_speed_range], status: review}
  - {name: A turbine behind a reducer, duty: {driver: gas_turbine, speed_reducer: true}, fires: [low_speed_range]}
  - name: Transients that are not stated
    duty: {direct_on_line_start: true, synchronous_motor: true, driven_machine: generator}
    fires: &transients [starting_torque_unknown, synchronous_start_unknown, short_circuit_torque_unknown]
  - name: The same, stated
    duty: {direct_on_line_start: true, synchronous_motor: true, driven_machine: generator, peak_torque_nm: 12000,
           momentary_torque_nm: 20000}
    silent: *transients
  - {name: Faster than any row, duty: {speed_rpm: 34000}, parts: [], fires: [special_design]}
  - {name: A motor on a converter needs no gear, duty: {driver: vfd_motor, gearbox: false}, status: ok}
  - {name: The slow side of a gear, duty: {speed_rpm: 1800}, fires: [low_speed_range]}
  - {name: The fast side, duty: {speed_rpm: 1801}, silent: [low_speed_range]}
  - {name: A slow turbine, duty: {driver: water_turbine, speed_rpm: 1499}, fires: [low_speed_range]}
  - {name: A turbine at 1500 r/min, duty: {driver: steam_turbine, speed_rpm: 1500}, silent: [low_speed_range]}
  - {name: A working angle, duty: {angular_misalignment_deg: 3}, fires: [working_angle]}
  - {name: A plunger pump, duty: {driven_machine: reciprocating_pump}, fires: [torsional_analysis]}
  - {name: A turbine that starts on line, duty: {driver: gas_turbine, direct_on_line_start: true}, fires: [start_without_motor]}
  - {name: A gear passes an engine's vibration on, duty: {driver: diesel_engine}, fires: [torsional_analysis]}
