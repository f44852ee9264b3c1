format: 1
source: TRUMY, Selection procedure
rules:
  - id: low_speed_range
    title: These series are for turbines, or for the fast side of a gear
    source: TRUMY, Guide to coupling selection, 1
    when: speed_reducer or (driver in ['electric_motor', 'combustion_engine', 'steam_engine'] and not gearbox)
    warn: >
      TRUMY sends {'a drive after a reducing gear' if speed_reducer else 'a motor or engine drive without a gearbox'}
      to its low and middle speed range, which is not in this catalog.

  - id: starting_torque_unknown
    title: A hard start or a brake needs its peak torque checked
    when: (direct_on_line_start or frequent_starts_or_brake) and not given(peak_torque_nm)
    warn: The starting or braking torque must be checked. Give peak_torque_nm.

  - id: short_circuit_torque_unknown
    title: A generator needs its short-circuit torque checked
    when: driven_machine.generator and not given(momentary_torque_nm)
    warn: The generator's short-circuit torque must be checked. Give momentary_torque_nm.

  - id: synchronous_start_unknown
    title: A synchronous motor needs its starting torque checked
    when: (synchronous_motor or driver.synchronous) and not given(peak_torque_nm)
    warn: A synchronous motor starts with an oscillating torque, which must be checked. Give peak_torque_nm.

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
    when: no_match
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
