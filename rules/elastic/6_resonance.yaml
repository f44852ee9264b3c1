format: 1
source: VULKAN, Explanation of Technical Data, Dynamic torsional stiffness
rules:
  - id: natural_frequency
    title: Natural frequency of the two masses on the coupling
    source: Two-mass model
    basis: practice
    derive: >
      natural_frequency_hz =
      sqrt(part.torsional_stiffness_nm_rad * (1 / driver_inertia_kgm2 + 1 / load_inertia_kgm2)) / (2 * pi)

  - id: warm_frequency
    title: The same for the warm element, at 0.7 CTdyn
    derive: lowest_frequency_hz = natural_frequency_hz * sqrt(0.7)

  - id: low_amplitude_frequency
    title: The same at low amplitudes, at 1.35 CTdyn
    derive: highest_frequency_hz = natural_frequency_hz * sqrt(1.35)

  - id: default_min_speed
    title: The drive runs steadily only at its nominal speed
    basis: practice
    when: given(vibratory_orders) and given(driver_inertia_kgm2) and given(load_inertia_kgm2)
    assume: min_speed_rpm = speed_rpm

  - id: resonant_orders
    title: Orders that meet the band within the speed range
    basis: practice
    when: given(vibratory_orders) and given(natural_frequency_hz)
    derive: >
      resonant_orders = [each.order for each in vibratory_orders
      if each.order * min_speed_rpm / 60 <= highest_frequency_hz and each.order * highest_speed_rpm / 60 >= lowest_frequency_hz]

  - id: resonance
    title: No order meets the natural frequency within the speed range
    basis: practice
    when: count(resonant_orders) > 0
    warn: >
      Resonance: order {resonant_orders} meets the natural frequency ({lowest_frequency_hz} to {highest_frequency_hz} Hz)
      within the speed range, around {[60 * natural_frequency_hz / order for order in resonant_orders]} r/min.
    report_unknown: true

  - id: bell_housing_orders
    title: In a bell housing the resonances move down
    when: mounting == 'bell_housing'
    note: In a bell housing, analyse with 70 % of CTdyn and ψ, and watch the orders 0.5 and 1.0 when a cylinder misfires.

# RATO S G 333T, from a public VULKAN data sheet of an older edition.
example_duty:
  torque_nm: 30000
  speed_rpm: 750
  mounting: gearbox_or_electric
  driver_inertia_kgm2: 100
  load_inertia_kgm2: 100
  vibratory_orders: [{order: 0.5, torque_nm: 100}, {order: 3, torque_nm: 100}]
  rating: &sheet
    {name: G 333T, series: RATO S, nominal_torque_nm: 63000, max_speed_rpm: 1350, torsional_stiffness_nm_rad: 190000}
examples:
  - name: At one speed, clear of the band
    values: {natural_frequency_hz: 9.81097, lowest_frequency_hz: 8.20845, highest_frequency_hz: 11.3993}
    silent: [resonance]
  - {name: Order 3 just above the band at idle, duty: {min_speed_rpm: 228}, silent: [resonance]}
  - {name: And just in it, duty: {min_speed_rpm: 227}, says: {resonance: "order 3 meets"}}
  - {name: Order 0.5 just below the band, duty: {speed_rpm: 985}, silent: [resonance]}
  - {name: And just in it, duty: {speed_rpm: 986}, says: {resonance: "order 0.5 meets"}}
  - {name: Without inertias it is unchecked, duty: {load_inertia_kgm2: null}, unchecked: [resonance]}
  - {name: A bell housing, duty: {mounting: bell_housing, ambient_temperature_c: 50}, fires: [bell_housing_orders]}
