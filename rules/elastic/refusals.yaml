format: 1
source: Shaftwise
rules:
  - include: power_or_torque
  - {include: not_below, with: {high: overspeed_rpm, low: speed_rpm}}
  - {include: not_below_rated_torque, with: {torque: peak_torque_nm}}
  - {include: not_below_rated_torque, with: {torque: momentary_torque_nm}}

  - id: bell_housing_temperature
    title: A bell housing has no usual temperature
    basis: practice
    when: not stated(ambient_temperature_c) and mounting == 'bell_housing'
    refuse: is required in a bell housing, which has no default

  - id: overspeed_needed
    title: A torque at overspeed comes with that speed
    basis: practice
    when: not stated(overspeed_rpm) and stated(overspeed_torque_nm)
    refuse: is required with overspeed_torque_nm

  - id: lowest_speed_above_nominal
    title: The lowest speed is not above the nominal one
    basis: practice
    when: stated(min_speed_rpm) and min_speed_rpm > speed_rpm
    refuse: is above speed_rpm ({speed_rpm})

  - id: displacement_kind_with_parts
    title: Beside a dynamic or a transient offset, the radial offset is the static one
    basis: practice
    when: >
      stated(displacement_kind) and displacement_kind != 'static'
      and (stated(dynamic_radial_offset_mm) or stated(transient_radial_offset_mm))
    refuse: must be static when dynamic_radial_offset_mm or transient_radial_offset_mm is given

  - id: order_listed_twice
    title: Each order stands once, as the power loss goes with the square of its whole amplitude
    basis: practice
    when: distinct([each.order for each in vibratory_orders]) < count([1 for each in vibratory_orders])
    refuse: lists an order twice; give each order's whole amplitude once

example_duty: {torque_nm: 30000, speed_rpm: 750, mounting: gearbox_or_electric}
examples:
  - name: Inputs that are missing
    duty: {torque_nm: null, mounting: bell_housing, overspeed_torque_nm: 100}
    refused_by: [power_or_torque, bell_housing_temperature, overspeed_needed]
  - name: Inputs out of order
    duty: {overspeed_rpm: 749, min_speed_rpm: 751, peak_torque_nm: 29999, momentary_torque_nm: 29999}
    refused_by: [overspeed_rpm_below_speed_rpm, lowest_speed_above_nominal, peak_torque_nm_below_rated,
                 momentary_torque_nm_below_rated]
  - name: An order in two entries
    duty: {vibratory_orders: [{order: 3, torque_nm: 100}, {order: 3, torque_nm: 200}]}
    refused_by: [order_listed_twice]
  - name: Two ways to state a dynamic offset
    duty: {displacement_kind: dynamic, dynamic_radial_offset_mm: 1}
    refused_by: [displacement_kind_with_parts]
