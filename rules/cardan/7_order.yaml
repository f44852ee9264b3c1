format: 1
source: GTD, Axial forces
rules:
  - id: balancing
    title: Dynamic balancing
    source: GTD, Balancing
    note: >
      At {highest_speed_rpm} r/min the shaft comes
      {'unbalanced' if highest_speed_rpm < 300 else 'balanced on request' if highest_speed_rpm <= 850 else 'balanced'}.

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
      shortest_length_mm if part.version == 'G' else first(length_mm, shortest_length_mm) + first(stroke_mm, 0)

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
          outer_diameter_mm: max(part.flange_diameter_mm, part.swing_diameter_mm)
        - role: joints_and_tube
          position_mm: part.flange_thickness_mm
          length_mm: extended_length_mm - 2 * part.flange_thickness_mm
          outer_diameter_mm: part.swing_diameter_mm
        - role: driven_flange
          position_mm: extended_length_mm - part.flange_thickness_mm
          length_mm: part.flange_thickness_mm
          outer_diameter_mm: max(part.flange_diameter_mm, part.swing_diameter_mm)

example_duty: {torque_nm: 1000, speed_rpm: 299, driver: electric_motor, load: continuous, angle_deg: 0}
examples:
  - {name: Under 300 r/min, says: {balancing: comes unbalanced}, fires: [envelope]}
  - {name: From 300 r/min, duty: {speed_rpm: 300}, says: {balancing: on request}}
  - {name: Up to 850 r/min, duty: {speed_rpm: 850}, says: {balancing: on request}}
  - {name: Above, duty: {speed_rpm: 851}, says: {balancing: comes balanced.}}
  - {name: A steel spline, duty: {spline_pitch_diameter_mm: 50}, values: {spline_force_n: 5600}, fires: [spline_force_note]}
  - {name: A Rilsan spline, duty: {spline_pitch_diameter_mm: 50, spline_coating: rilsan}, values: {spline_force_n: 3200}}
  - {name: Continuous sliding, duty: {continuous_axial_movement: true}, fires: [continuous_sliding]}
