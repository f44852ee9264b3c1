format: 1
source: GTD, Axial forces
rules:
  - id: balancing
    title: Dynamic balancing
    source: GTD, Balancing
    when: first(part.vendor, '') == 'GTD'
    note: >
      At {highest_speed_rpm} r/min the shaft comes {'unbalanced' if highest_speed_rpm < 300 else
      'balanced on request, which the order makes' if highest_speed_rpm <= 850 else 'balanced'}.

  - id: default_spline_coating
    title: The spline runs steel on steel
    basis: practice
    when: given(spline_pitch_diameter_mm)
    assume: spline_coating = 'steel'

  - id: spline_friction
    title: Friction coefficient of the spline
    lookup: {by: [spline_coating], gives: [spline_friction], rows: [[steel, 0.14], [rilsan, 0.08]]}

  - id: spline_force
    title: Axial force of the sliding spline
    derive: >
      spline_force_n = 2 * rated_torque_nm * spline_friction * cos(working_angle_deg) / (spline_pitch_diameter_mm / 1000)

  - id: spline_force_note
    title: The machines' bearings carry the spline's force
    when: given(spline_force_n) and available_stroke_mm > 0
    note: Sliding under load puts {spline_force_n} N on the bearings of both machines.

  - id: continuous_sliding
    title: Continuous axial movement needs the vendor
    when: continuous_axial_movement
    warn: GTD asks to be consulted when the spline slides all the time.

  - id: drawn_length
    title: Length of the envelope, fully extended; with no length stated, from the shortest
    source: Shaftwise
    basis: practice
    derive: >
      extended_length_mm =
      shortest_length_mm if part_version == 'G' else first(length_mm, shortest_length_mm) + first(stroke_mm, 0)

  - id: order_finish
    title: What else the order states
    source: GTD, Balancing
    derive: order_options
    text: >
      {'unbalanced' if highest_speed_rpm < 300 else 'balanced'}{', enlarged flanges' if enlarged_flange or
      given(large_flange_mm) else ''}{', Rilsan spline' if first(spline_coating, '') == 'rilsan' and available_stroke_mm > 0 else
      ''}{', vertical' if vertical else ''}

  - id: order_telescopic
    title: Order line of a telescopic shaft
    basis: practice
    when: stated(length_mm) and first(part.vendor, '') == 'GTD' and part.version in ['S', 'L']
    derive: order_code
    text: >
      {part.name}, length {length_mm} mm closed, stroke {part.stroke_mm} mm, fork phase {fork_phase_deg}°, {order_options}

  - id: order_measured
    title: Order line of a telescopic shaft whose length follows from the layout
    basis: practice
    when: not stated(length_mm) and first(part.vendor, '') == 'GTD' and part.version in ['S', 'L'] and given(length_mm)
    derive: order_code
    text: >
      {part.name}, length {floor(length_mm)} mm closed, stroke {part.stroke_mm} mm, fork phase {fork_phase_deg}°,
      {order_options}

  - id: order_short
    title: Order line of a short shaft, which has one length
    basis: practice
    when: first(part.vendor, '') == 'GTD' and part.version == 'C'
    derive: order_code
    text: >
      {part.name}, length {part.min_length_mm} mm closed, stroke {part.stroke_mm} mm, fork phase {fork_phase_deg}°,
      {order_options}

  - id: order_fixed
    title: Order line of a fixed shaft
    basis: practice
    when: first(part.vendor, '') == 'GTD' and part.version == 'F' and given(length_mm)
    derive: order_code
    text: "{part.name}, length {length_mm} mm, fork phase {fork_phase_deg}°, {order_options}"

  - id: order_joint
    title: Order line of a joint
    basis: practice
    when: first(part.vendor, '') == 'GTD' and part.version == 'G'
    derive: order_code
    text: >
      {part.name}, {'single' if first(version, '') == 'single_joint' else 'double'} joint, length {shortest_length_mm} mm,
      {order_options}

  - id: order_needs_length
    title: A shaft is made to length
    source: GTD, Technical tables
    when: not given(length_mm) and part.version in ['S', 'L', 'F']
    note: The shaft is made to length, from {shortest_length_mm} mm. State the length to get the full order line.

  - id: no_length_compensation
    title: Without a spline, a machine must give way
    basis: practice
    when: given(version) and version in ['fixed', 'double_joint']
    note: It has no length compensation, so one flange must be free to slide, for fitting and as the machines warm up.

  - id: main_dimensions
    title: Main dimensions
    source: GTD, Technical tables
    derive: main_dimensions
    text: >
      swing Ø{part.swing_diameter_mm} mm, flange Ø{first(large_flange_mm, part.flange_diameter_mm)} mm,
      length {'' if given(length_mm) or part_version == 'G' else 'from '}{shortest_length_mm if part_version == 'G' else
      floor(first(length_mm, shortest_length_mm))} mm

  - id: envelope
    title: >
      It starts at the driving flange's face, and shows the shaft straight and fully extended. All between the flanges
      is claimed at the swing diameter K, because the sleeve's diameter is not printed
    source: Shaftwise
    basis: practice
    envelope:
      cylinders:
        - role: driver_flange
          position_mm: 0
          length_mm: part.flange_thickness_mm
          outer_diameter_mm: largest(part.flange_diameter_mm, large_flange_mm, part.swing_diameter_mm)
        - role: joints_and_tube
          position_mm: part.flange_thickness_mm
          length_mm: extended_length_mm - 2 * part.flange_thickness_mm
          outer_diameter_mm: part.swing_diameter_mm
        - role: driven_flange
          position_mm: extended_length_mm - part.flange_thickness_mm
          length_mm: part.flange_thickness_mm
          outer_diameter_mm: largest(part.flange_diameter_mm, large_flange_mm, part.swing_diameter_mm)

example_duty: {torque_nm: 1000, speed_rpm: 299, driver: electric_motor, load: continuous, angle_deg: 0}
examples:
  - {name: Under 300 r/min, says: {balancing: comes unbalanced}, fires: [envelope]}
  - {name: From 300 r/min, duty: {speed_rpm: 300}, says: {balancing: on request}}
  - {name: Up to 850 r/min, duty: {speed_rpm: 850}, says: {balancing: on request}}
  - {name: Above, duty: {speed_rpm: 851}, says: {balancing: comes balanced.}}
  - {name: A steel spline, duty: {spline_pitch_diameter_mm: 50}, values: {spline_force_n: 5600}, fires: [spline_force_note]}
  - {name: A Rilsan spline, duty: {spline_pitch_diameter_mm: 50, spline_coating: rilsan}, values: {spline_force_n: 3200}}
  - {name: Continuous sliding, duty: {continuous_axial_movement: true}, fires: [continuous_sliding]}
  - {name: No length, says: {order_needs_length: from 450 mm}, values: {main_dimensions: "swing Ø98 mm, flange Ø120 mm, length from 450 mm"}}
  - name: A telescopic shaft
    duty: {length_mm: 900, speed_rpm: 300, spline_coating: rilsan, vertical: true}
    values: {order_code: "GTDL101S, length 900 mm closed, stroke 110 mm, fork phase 0°, balanced, Rilsan spline, vertical"}
  - name: A short one
    duty: {length_mm: 320}
    values: {order_code: "GTDL101C, length 310 mm closed, stroke 35 mm, fork phase 0°, unbalanced"}
  - name: A fixed one
    duty: {length_mm: 900, version: fixed, fork_phase_deg: 30}
    values: {order_code: "GTDL101F, length 900 mm, fork phase 30°, unbalanced"}
    fires: [no_length_compensation]
  - name: A double joint
    duty: {version: double_joint, enlarged_flange: true}
    values: {order_code: "GTDH180G, double joint, length 440 mm, unbalanced, enlarged flanges"}
  - name: A length from the layout
    duty:
      angle_deg: null
      geometry: {driver_joint: [0, 0, 0], driven_joint: [1000, 0, 100], driver_axis: [1, 0, 0], driven_axis: [1, 0, 0]}
    values: {order_code: "GTDL120S, length 1124 mm closed, stroke 120 mm, fork phase 0°, unbalanced"}
