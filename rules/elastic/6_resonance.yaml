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
    when: given(driver_inertia_kgm2) and given(load_inertia_kgm2)
    assume: min_speed_rpm = speed_rpm
    adverse: >
      speed_rpm * (0.3 if propulsion_drive else 1 if generating_set
      else 0.3 if driver.vfd or (engine_drive and not given(application)) else 0.6 if engine_drive else 1)
    because: "{'propulsion runs' if propulsion_drive else 'a drive that is not a generating set can run'} that slowly"

  - id: resonant_orders
    title: Orders that meet the band within the speed range
    basis: practice
    when: given(vibratory_orders) and given(natural_frequency_hz)
    derive: >
      resonant_orders = [each.order for each in vibratory_orders
      if each.order * min_speed_rpm / 60 <= highest_frequency_hz
      and each.order * first(overspeed_rpm, speed_rpm) / 60 >= lowest_frequency_hz]

  - id: resonance
    title: No order meets the natural frequency within the speed range
    basis: practice
    when: count(resonant_orders) > 0
    warn: >
      Resonance: order {resonant_orders} meets the natural frequency ({lowest_frequency_hz} to {highest_frequency_hz} Hz)
      within the speed range, around {[60 * natural_frequency_hz / order for order in resonant_orders]} r/min.
    report_unknown: true
    subject: torsional resonance
    essential: vibrating_drive

  - id: unlisted_resonant_orders
    title: Order 1, and on an engine 0.5, where they are not listed and meet the band
    basis: practice
    when: given(natural_frequency_hz)
    derive: >
      unlisted_resonant_orders = [order for order in ([0.5, 1] if engine_drive else [1])
      if order * min_speed_rpm / 60 <= highest_frequency_hz and order not in first(resonant_orders, [0])
      and order * first(overspeed_rpm, speed_rpm) / 60 >= lowest_frequency_hz]

  - id: low_order_resonance
    title: Order 1, and on an engine 0.5, are clear of the natural frequency even when they are not listed
    basis: practice
    when: count(unlisted_resonant_orders) > 0
    warn: >
      Resonance: order {unlisted_resonant_orders}, which {'a misfiring cylinder' if engine_drive else 'any runout'} excites,
      meets the natural frequency ({lowest_frequency_hz} to {highest_frequency_hz} Hz) within the speed range, around
      {[60 * natural_frequency_hz / order for order in unlisted_resonant_orders]} r/min.

  # Each order is taken at the speed in the range that is nearest its resonance. Its excitation stays that of the nominal
  # speed, but a propeller's falls in step with the speed.
  - id: resonant_speed
    title: Speed at which order 1 meets the natural frequency
    source: Two-mass model
    basis: practice
    when: min_speed_rpm < speed_rpm and given(vibratory_orders)
    derive: resonant_speed_rpm = 60 * natural_frequency_hz

  - id: range_torques
    title: Largest vibratory torque of each order within the speed range, with the warm element's damping
    source: Two-mass model
    basis: practice
    derive: >
      range_torques_nm = [each.torque_nm
      * (max(min_speed_rpm, min(speed_rpm, resonant_speed_rpm / each.order)) / speed_rpm if propulsion_drive else 1)
      * hypot(1 - (each.order * speed_rpm / resonant_speed_rpm) ** 2, 0.35 * part.relative_damping / pi)
      / hypot(1 - max(each.order * min_speed_rpm / resonant_speed_rpm, min(1, each.order * speed_rpm / resonant_speed_rpm)) ** 2,
      0.35 * part.relative_damping / pi) for each in vibratory_orders]

  - id: range_power_loss
    title: Power loss of those torques, each at its own speed
    source: Two-mass model
    basis: practice
    derive: >
      range_power_loss_kw = loss_coefficient * pi / 30000 * sum([(each.torque_nm
      * (max(min_speed_rpm, min(speed_rpm, resonant_speed_rpm / each.order)) / speed_rpm if propulsion_drive else 1)
      * hypot(1 - (each.order * speed_rpm / resonant_speed_rpm) ** 2, 0.35 * part.relative_damping / pi)
      / hypot(1 - max(each.order * min_speed_rpm / resonant_speed_rpm, min(1, each.order * speed_rpm / resonant_speed_rpm)) ** 2,
      0.35 * part.relative_damping / pi)) ** 2
      * max(each.order * min_speed_rpm, min(each.order * speed_rpm, resonant_speed_rpm)) for each in vibratory_orders])

  - id: vibration_in_range
    title: Vibratory torque and heat stay within their limits across the speed range
    source: Two-mass model
    basis: practice
    when: >
      min_speed_rpm < speed_rpm
      and (sum(range_torques_nm) > part.vibratory_torque_nm or range_power_loss_kw > permissible_power_loss_kw)
    warn: >
      Between {min_speed_rpm} and {speed_rpm} r/min the vibratory torque could reach {sum(range_torques_nm)} N·m against
      a limit of {part.vibratory_torque_nm} N·m, and the heat {range_power_loss_kw} kW against {permissible_power_loss_kw} kW.
      Have a torsional analysis cover the whole range.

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
  - name: Order 1 counts though it is not listed
    duty: {speed_rpm: 600, vibratory_orders: [{order: 3, torque_nm: 100}]}
    says: {low_order_resonance: "order 1, which any runout"}
  - name: On an engine so does order 0.5
    duty: {speed_rpm: 1100, mounting: free_standing_engine, vibratory_orders: null}
    says: {low_order_resonance: "order 0.5, which a misfiring cylinder"}
  - {name: A listed order is named once, duty: {speed_rpm: 1100, mounting: free_standing_engine}, silent: [low_order_resonance]}
  - name: Order 3 grows as the speed falls towards its resonance
    duty:
      min_speed_rpm: 375
      vibratory_orders: [{order: 3, torque_nm: 2500}]
      rating: {<<: *sheet, relative_damping: 1.13, vibratory_torque_nm: 15750, power_loss_kw: 4.65}
    values: {range_power_loss_kw: 9.01196}
    fires: [vibration_in_range]
