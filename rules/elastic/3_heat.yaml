format: 1
source: VULKAN, Explanation of Technical Data, Power loss
rules:
  - id: highest_ambient
    title: Highest ambient temperature of the series and material
    source: &ambient VULKAN, Explanation of Technical Data, Ambient temperature
    lookup:
      by: [series, material]
      gives: [highest_ambient_c]
      rows:
        - [&heat_resistant [VULASTIKL, VULKARDANE, VULKARDANF, VULKARDANG], silicone, 120]
        - [*heat_resistant, rubber, 90]
        - [any, any, 70]

  - id: too_hot
    title: Ambient temperature within the highest
    source: *ambient
    check: ambient_temperature_c <= highest_ambient_c
    relax: [ambient_temperature_c]
    subject: highest temperature

  - id: too_cold
    title: Ambient temperature at or above −50 °C
    source: *ambient
    check: -50 <= ambient_temperature_c
    relax: [ambient_temperature_c]
    subject: lowest temperature

  - id: temperature_ratio
    title: Room left to the element's core temperature, against that at 30 °C
    derive: >
      temperature_ratio =
      max((150 - ambient_temperature_c) / 120 if material == 'silicone' else (110 - ambient_temperature_c) / 80, 0)

  - id: permissible_power_loss
    title: Permissible power loss at this temperature
    derive: permissible_power_loss_kw = part.power_loss_kw * temperature_ratio

  - id: loss_coefficient
    title: Heat per vibration over the amplitude squared; the worse of the nominal and the warm element
    basis: reconstructed
    when: given(vibratory_orders)
    derive: >
      loss_coefficient = pi * part.relative_damping / part.torsional_stiffness_nm_rad
      * max(1 / (4 * pi ** 2 + part.relative_damping ** 2), 0.7 / 0.7 / (4 * pi ** 2 + (0.7 * part.relative_damping) ** 2))

  - id: order_losses
    title: Power loss of each order
    basis: reconstructed
    derive: >
      order_losses_kw =
      [loss_coefficient * each.torque_nm ** 2 * each.order * speed_rpm * pi / 30 / 1000 for each in vibratory_orders]

  - id: total_power_loss
    title: Power loss of all orders
    derive: power_loss_kw = sum(order_losses_kw)

  - id: power_loss
    title: Power loss within the permissible one
    check: power_loss_kw <= permissible_power_loss_kw
    relax: [vibratory_orders.torque_nm, ambient_temperature_c]
    subject: heat from vibration

  - id: one_hour_allowance
    title: Twice PKV30 is allowed for one hour
    when: "'power_loss' in failed_checks and power_loss_kw <= 2 * part.power_loss_kw"
    note: The power loss of {power_loss_kw} kW is within twice PKV30, which VULKAN allows for one hour.

  - id: row_power_loss
    title: Permissible power loss of each row of elements
    when: part.element_rows > 1
    derive: permissible_row_loss_kw = permissible_power_loss_kw / part.element_rows

# RATO S G 333T, from a public VULKAN data sheet of an older edition. Other series and materials are made up.
example_duty:
  torque_nm: 30000
  speed_rpm: 750
  mounting: gearbox_or_electric
  rating: &sheet
    {name: G 333T, series: RATO S, nominal_torque_nm: 63000, max_speed_rpm: 1350, power_loss_kw: 4.65,
     torsional_stiffness_nm_rad: 190000, relative_damping: 1.13}
examples:
  - name: One order just within the limit; the warm element is the worse
    duty: {vibratory_orders: [{order: 3, torque_nm: 6500}]}
    values: {power_loss_kw: 4.63796, permissible_power_loss_kw: 4.65}
    passes: [power_loss]
  - name: Just past it
    part: G 333T
    duty: {vibratory_orders: [{order: 3, torque_nm: 6520}]}
    fails: [power_loss]
    fires: [one_hour_allowance]
  - {name: Past twice PKV30, part: G 333T, duty: {vibratory_orders: [{order: 3, torque_nm: 9210}]}, silent: [one_hour_allowance]}
  - name: The data sheet prints 3.49 kW at 50 °C
    duty: {ambient_temperature_c: 50, rating: {<<: *sheet, element_rows: 2}}
    values: {permissible_power_loss_kw: 3.4875, permissible_row_loss_kw: 1.74375}
  - {name: At 70 °C, duty: {ambient_temperature_c: 70}, passes: [too_hot]}
  - {name: At 71 °C, part: G 333T, duty: {ambient_temperature_c: 71}, fails: [too_hot]}
  - {name: At −50 °C, duty: {ambient_temperature_c: -50}, passes: [too_cold]}
  - {name: At −51 °C, part: G 333T, duty: {ambient_temperature_c: -51}, fails: [too_cold]}
  - {name: A rubber VULKARDAN, duty: {rating: {<<: *sheet, series: Vulkardan F}}, values: {highest_ambient_c: 90}}
  - name: A silicone VULASTIK
    duty: {ambient_temperature_c: 120, rating: {<<: *sheet, series: VULASTIK L, material: silicone}}
    values: {temperature_ratio: 0.25}
    passes: [too_hot]
