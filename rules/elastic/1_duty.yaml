format: 1
source: VULKAN, Explanation of Technical Data, Nominal torque
rules:
  - {include: power_torque, with: {constant: 9550}}

  - id: rated_torque
    title: Nominal torque TN, the larger of the stated one and that from the power
    derive: rated_torque_nm = largest(power_torque_nm, torque_nm)

  - include: power_and_torque_differ

  - id: default_application_factor
    title: No application factor is needed
    assume: application_factor = 1
    adverse: 1 if contains(series, 'RATO') or contains(series, 'VULASTIK') or contains(series, 'VULKARDAN') else 1.3
    because: only VULKAN's RATO series are known to need none

  - id: design_torque
    title: Design torque
    derive: design_torque_nm = rated_torque_nm * application_factor

  - id: mounting_temperature
    title: Usual ambient temperature of the mounting
    source: VULKAN, Explanation of Technical Data, Ambient temperature
    when: not stated(ambient_temperature_c)
    lookup:
      by: [mounting]
      gives: [mounting_temperature_c]
      rows: [[gearbox_or_electric, 30], [free_standing_engine, 50], [flange_mounted_engine, 60]]

  - id: default_temperature
    title: The ambient temperature is the usual one of the mounting
    source: VULKAN, Explanation of Technical Data, Ambient temperature
    assume: ambient_temperature_c = mounting_temperature_c
    adverse: mounting_temperature_c + 10
    because: VULKAN's usual temperatures hold only with good ventilation

  - id: cool_beside_engine
    title: The air at an engine's coupling is not stated far below the usual
    source: VULKAN, Explanation of Technical Data, Ambient temperature
    basis: practice
    when: >
      stated(ambient_temperature_c) and mounting != 'gearbox_or_electric' and given(vibratory_orders)
      and ambient_temperature_c < (30 if mounting == 'free_standing_engine' else 40)
    warn: >
      The heat is checked at {ambient_temperature_c} °C, but VULKAN expects 50 to 60 °C at an engine. State the air
      around the element when the engine is warm.

  - id: highest_speed
    title: Highest speed
    source: VULKAN, Explanation of Technical Data, Speed
    derive: highest_speed_rpm = overspeed_rpm

  - id: default_overspeed
    title: The drive never runs faster than its nominal speed
    basis: practice
    assume: highest_speed_rpm = speed_rpm
    adverse: speed_rpm * (1.155 if engine_drive or driver.kind == 'turbine' or driver.vfd else 1)
    because: this driver trips at up to 115.5 % of its nominal speed

  - id: vibratory_torque_sum
    title: Vibratory torque, with all orders in phase
    source: VULKAN, Explanation of Technical Data, Vibratory torque
    basis: practice
    derive: vibratory_torque_nm = sum([each.torque_nm for each in vibratory_orders])

  - id: vibration_analysis
    title: A selection is not a vibration analysis
    source: VULKAN, Notes on selection of the coupling size
    note: This does not replace a torsional vibration analysis of the whole system.

  - id: ranking
    title: The lowest nominal torque first
    basis: practice
    rank: {size: part.nominal_torque_nm}

example_duty: {power_kw: 3000, speed_rpm: 750, mounting: gearbox_or_electric}
examples:
  - name: A geared drive with two orders
    duty: {vibratory_orders: [{order: 3, torque_nm: 900}, {order: 6, torque_nm: 100}]}
    values: {design_torque_nm: 38200, ambient_temperature_c: 30, vibratory_torque_nm: 1000}
    fires: [vibration_analysis]
  - {name: A free-standing engine, duty: {mounting: free_standing_engine}, values: {ambient_temperature_c: 50}}
  - {name: A flange-mounted engine, duty: {mounting: flange_mounted_engine}, values: {ambient_temperature_c: 60}}
  - {name: An application factor, duty: {application_factor: 1.3}, values: {design_torque_nm: 49660}}
  - {name: Torque within 5 % of the power's, duty: {torque_nm: 40100}, silent: [power_and_torque_differ]}
  - {name: Torque beyond it, duty: {torque_nm: 40120}, fires: [power_and_torque_differ]}
  - name: The room's temperature, stated for an engine's flange
    duty: {mounting: flange_mounted_engine, ambient_temperature_c: 20, vibratory_orders: [{order: 3, torque_nm: 900}]}
    fires: [cool_beside_engine]
