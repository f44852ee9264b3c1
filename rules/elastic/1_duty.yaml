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

  - id: highest_speed
    title: Highest speed
    source: VULKAN, Explanation of Technical Data, Speed
    derive: highest_speed_rpm = first(overspeed_rpm, speed_rpm)

  - id: vibratory_torque_sum
    title: Vibratory torque, with all orders in phase
    source: VULKAN, Explanation of Technical Data, Vibratory torque
    basis: practice
    derive: vibratory_torque_nm = sum([each.torque_nm for each in vibratory_orders])

  - id: outside_field_of_use
    title: The data holds for ships and stationary engines
    source: VULKAN, Explanation of Technical Data, Valid for
    when: application == 'other'
    warn: VULKAN's data holds for ship drives and stationary engines. Ask VULKAN about this application.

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
  - {name: A ship, duty: {application: ship_propulsion}, silent: [outside_field_of_use]}
  - {name: Something else, duty: {application: other}, fires: [outside_field_of_use]}
