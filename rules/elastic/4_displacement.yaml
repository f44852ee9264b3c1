format: 1
source: VULKAN, Explanation of Technical Data, Radial displacement
rules:
  - id: default_displacement_kind
    title: The radial displacement is static, which is the harder case
    basis: practice
    assume: displacement_kind = 'static'

  - id: load_factor
    title: Load factor Sd
    lookup: {by: [displacement_kind], gives: [load_factor], rows: [[static, 1.00], [dynamic, 1.57], [transient, 2.00]]}

  - id: speed_factor
    title: Speed factor Sn, from the catalogue's heat model
    basis: reconstructed
    derive: speed_factor = 1 if displacement_kind == 'transient' else min(1, sqrt(part.max_speed_rpm / (4 * speed_rpm)))

  - id: temperature_factor
    title: Temperature factor St, from the catalogue's heat model
    basis: reconstructed
    derive: temperature_factor = 1 if displacement_kind == 'transient' else min(1, sqrt(temperature_ratio))

  - id: permissible_radial_offset
    title: Permissible radial displacement ΔKr
    derive: permissible_radial_offset_mm = part.radial_displacement_mm * speed_factor * temperature_factor * load_factor

  - id: radial_offset
    title: Radial displacement within ΔKr
    check: radial_offset_mm <= permissible_radial_offset_mm
    relax: [radial_offset_mm]

  - id: steady_radial_offset
    title: Static and dynamic radial displacement together, by their shares of the heat
    basis: reconstructed
    when: given(dynamic_radial_offset_mm)
    check: first(radial_offset_mm, 0) + dynamic_radial_offset_mm / 1.57 <= permissible_radial_offset_mm
    subject: static and dynamic offset together
    relax: [dynamic_radial_offset_mm, radial_offset_mm]

  - id: total_radial
    title: Static, dynamic and transient radial displacement
    basis: reconstructed
    when: given(radial_offset_mm) or given(dynamic_radial_offset_mm) or given(transient_radial_offset_mm)
    derive: >
      total_radial_mm = first(radial_offset_mm, 0) + first(dynamic_radial_offset_mm, 0) + first(transient_radial_offset_mm, 0)

  - id: total_radial_offset
    title: All radial displacements together within the transient limit
    basis: reconstructed
    when: given(transient_radial_offset_mm)
    check: total_radial_mm <= 2 * part.radial_displacement_mm
    subject: all offsets together
    relax: [transient_radial_offset_mm, dynamic_radial_offset_mm, radial_offset_mm]

  - id: generous_factors
    title: A stated Sn or St that decides the result is near the heat model's
    basis: reconstructed
    when: >
      (stated(speed_factor) or stated(temperature_factor)) and displacement_kind != 'transient'
      and first(radial_offset_mm, 0) / load_factor + first(dynamic_radial_offset_mm, 0) / 1.57 > 1.1 * part.radial_displacement_mm
      * min(1, sqrt(part.max_speed_rpm / (4 * speed_rpm))) * min(1, sqrt(temperature_ratio))
    warn: >
      The offset needs the stated speed and temperature factors of {speed_factor} and {temperature_factor}. At this speed
      and temperature they would be about {min(1, sqrt(part.max_speed_rpm / (4 * speed_rpm)))} and
      {min(1, sqrt(temperature_ratio))}. Check them against VULKAN's.

  - id: factors_unconfirmed
    title: Sn and St are the vendor's
    basis: reconstructed
    when: >
      largest(radial_offset_mm, dynamic_radial_offset_mm) > 0 and displacement_kind != 'transient'
      and not (stated(speed_factor) and stated(temperature_factor))
    note: >
      The formulas for the speed and temperature factors Sn and St are reconstructed and unconfirmed. State VULKAN's
      values if you have them.

  - id: total_axial
    title: Static and dynamic axial displacement
    source: &axial VULKAN, Explanation of Technical Data, Axial displacement
    when: given(axial_displacement_mm) or given(dynamic_axial_displacement_mm)
    derive: total_axial_mm = first(axial_displacement_mm, 0) + first(dynamic_axial_displacement_mm, 0)

  - id: axial_displacement
    title: Axial displacement within ΔKa
    source: *axial
    check: total_axial_mm <= part.axial_displacement_mm
    relax: [axial_displacement_mm, dynamic_axial_displacement_mm]

  - id: dynamic_axial_displacement
    title: Dynamic axial displacement within 0.33 ΔKa
    source: *axial
    check: dynamic_axial_displacement_mm <= 0.33 * part.axial_displacement_mm
    relax: [dynamic_axial_displacement_mm]

  - id: angular_misalignment
    title: Angle within ΔKw
    source: &angular VULKAN, Explanation of Technical Data, Angular displacement
    check: angular_misalignment_deg <= part.angular_displacement_deg
    relax: [angular_misalignment_deg]
    subject: angle

  - id: angle_with_other_displacement
    title: The angular limit holds with no other displacement
    source: *angular
    when: angular_misalignment_deg > 0 and largest(total_radial_mm, total_axial_mm) > 0
    warn: The angular limit holds only with no radial or axial displacement. Have VULKAN confirm the combination.

# RATO S G 333T, from a public VULKAN data sheet of an older edition. The angular limit is made up.
example_duty:
  torque_nm: 30000
  speed_rpm: 337.5
  mounting: gearbox_or_electric
  rating: &sheet
    {name: G 333T, series: RATO S, nominal_torque_nm: 63000, max_speed_rpm: 1350, axial_displacement_mm: 7,
     radial_displacement_mm: 13.5, angular_displacement_deg: 0.5}
examples:
  - name: At every limit, up to a quarter of nKmax
    duty: {radial_offset_mm: 13.5, axial_displacement_mm: 4.69, dynamic_axial_displacement_mm: 2.31,
           angular_misalignment_deg: 0.5}
    passes: &limits [radial_offset, axial_displacement, dynamic_axial_displacement, angular_misalignment]
    fires: [angle_with_other_displacement, factors_unconfirmed]
  - name: Just past every limit
    part: G 333T
    duty: {radial_offset_mm: 13.6, axial_displacement_mm: 4.69, dynamic_axial_displacement_mm: 2.32,
           angular_misalignment_deg: 0.51}
    fails: *limits
  - {name: An angle alone, duty: {angular_misalignment_deg: 0.5}, silent: [angle_with_other_displacement], status: ok}
  - name: Fast, warm and dynamic
    duty: {speed_rpm: 750, ambient_temperature_c: 60, displacement_kind: dynamic}
    values: {speed_factor: 0.670820, temperature_factor: 0.790569, permissible_radial_offset_mm: 11.2403}
  - name: Transient
    duty: {speed_rpm: 750, ambient_temperature_c: 60, displacement_kind: transient}
    values: {permissible_radial_offset_mm: 27}
  - name: The vendor's own factors
    duty: {radial_offset_mm: 1, speed_factor: 0.5, temperature_factor: 0.8}
    values: {permissible_radial_offset_mm: 5.4}
    silent: [factors_unconfirmed]
  - name: Static, dynamic and transient offsets at their limits together
    duty: {radial_offset_mm: 8.5, dynamic_radial_offset_mm: 7.85, transient_radial_offset_mm: 10.65}
    passes: &together [steady_radial_offset, total_radial_offset]
  - name: Each would pass alone
    part: G 333T
    duty: {radial_offset_mm: 8.6, dynamic_radial_offset_mm: 7.85, transient_radial_offset_mm: 10.65}
    passes: [radial_offset]
    fails: *together
  - name: Factors of 1 for a fast, hot coupling
    duty: {speed_rpm: 1000, ambient_temperature_c: 60, radial_offset_mm: 13, speed_factor: 1, temperature_factor: 1}
    fires: [generous_factors]
