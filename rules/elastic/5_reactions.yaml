format: 1
source: VULKAN, Explanation of Technical Data, Axial reaction force
rules:
  - id: radial_force
    title: Radial reaction force
    source: VULKAN, Explanation of Technical Data, Radial stiffness
    derive: radial_force_n = part.radial_stiffness_n_mm * total_radial_mm

  - id: bending_moment
    title: Reaction bending moment
    source: VULKAN, Explanation of Technical Data, Angular stiffness
    derive: bending_moment_nm = part.angular_stiffness_nm_deg * angular_misalignment_deg

  # Model-labelled from a scan that lost decimal commas and turned G into 6. A size that cannot be read is left out.
  - id: axial_force_table
    title: ΔKa of the size, and its axial forces in kN at 0, 0.1, 0.5 and 1.0 of that
    basis: reconstructed
    when: given(total_axial_mm)
    lookup:
      by: [series, "code(part.name, first(part.series, ''), 3)", "code(part.name, first(part.series, ''), 4)"]
      gives: [table_axial_mm, table_forces]
      rows:
        - [&r [RATOR, RATOR+], any, G4EP, 8.4, [0, 4.80, 26.90, 71.70]]
        - [*r, any, G5BP, 9.7, [0, 6.20, 34.40, 90.10]]
        - [*r, any, G5HP, 10.7, [0, 8.20, 44.40, 113.00]]
        - [*r, G19, any, 4.0, [0, 0.20, 1.50, 5.00]]
        - [*r, G21, any, 5.0, [0, 0.85, 5.00, 12.50]]
        - [*r, [G23, G2D], any, 5.5, [0, 0.75, 4.50, 12.00]]
        - [*r, [G24, G25, G2F], any, 6.0, [0, 0.55, 4.00, 13.00]]
        - [*r, [G26, G27, G2G], any, 6.0, [0, 0.50, 3.50, 12.00]]
        - [*r, G29, any, 6.0, [0, 0.45, 3.50, 11.00]]
        - [*r, [G31, G3B], any, 7.0, [0, 0.50, 4.00, 15.00]]
        - [*r, [G32, G33, G3C], any, 7.0, [0, 0.45, 3.50, 13.00]]
        - [*r, [G34, G35, G3E], any, 7.0, [0, 0.40, 3.50, 11.50]]
        - [*r, G38, any, 6.5, [0, 0.60, 4.00, 15.00]]
        - [*r, [G40, G4A], any, 9.0, [0, 0.85, 6.50, 20.50]]
        - [*r, G4E, any, 17.7, [0, 1.30, 15.50, 72.40]]
        - [*r, G47, any, 12.0, [0, 2.15, 13.50, 40.00]]
        - [*r, G5B, any, 20.8, [0, 1.50, 19.10, 91.20]]
        - [*r, G5H, any, 23.3, [0, 2.00, 24.10, 114.30]]
        - [&s [RATOS, RATOS+], G21, any, 5.0, [0, 0.85, 5.00, 12.50]]
        - [*s, G23, any, 5.5, [0, 0.75, 4.50, 12.00]]
        - [*s, G25, any, 6.0, [0, 0.55, 4.00, 13.00]]
        - [*s, G29, any, 6.0, [0, 0.45, 3.50, 11.00]]
        - [*s, G33, any, 7.0, [0, 0.45, 3.50, 13.00]]
        - [*s, G38, any, 9.0, [0, 0.85, 6.50, 20.50]]
        - [*s, [G46, G48], any, 12.0, [0, 2.15, 15.50, 51.50]]
        - [*s, [G49, G51, G5B], any, 13.0, [0, 1.65, 12.50, 45.50]]
        - [*s, [G53, G54, G56, G5G], any, 14.0, [0, 1.40, 12.00, 46.00]]
        - [*s, G57, any, 16.0, [0, 1.75, 15.00, 60.00]]
        - [*s, G58, any, 15.0, [0, 1.25, 11.50, 45.00]]
        - [*s, G62, any, 15.0, [0, 1.15, 10.50, 39.50]]
        - [VULKARDANE, K40, any, 3.5, [0, 0.02, 0.21, 0.90]]
        - [VULKARDANE, K41, any, 3.5, [0, 0.05, 0.36, 1.39]]
        - [VULKARDANE, K48, any, 3.5, [0, 0.05, 0.43, 1.56]]
        - [VULKARDANE, K49, any, 3.5, [0, 0.05, 0.39, 1.60]]
        - [VULKARDANE, K60, any, 6.0, [0, 0.21, 2.10, 8.67]]
        - [VULKARDANF, F50, any, 5.0, [0, 0.05, 0.60, 2.50]]
        - [VULKARDANF, F54, any, 5.0, [0, 0.21, 1.50, 4.80]]
        - [VULKARDANF, F57, any, 5.0, [0, 0.58, 3.50, 9.80]]
        - [VULKARDANF, F60, any, 5.2, [0, 0.36, 2.20, 6.60]]
        - [VULKARDANF, F62, any, 4.5, [0, 0.64, 3.60, 9.00]]
        - [VULKARDANG, K54, any, 2.5, [0, 0.40, 2.00, 4.40]]
        - [VULKARDANG, K57, any, 2.5, [0, 0.50, 3.00, 6.50]]
        - [VULKARDANG, K60, any, 3.0, [0, 1.20, 6.30, 13.10]]
        - [VULKARDANG, K62, any, 2.0, [0, 1.00, 6.00, 12.00]]
        - [VULKARDANG, K84, any, 2.0, [0, 0.30, 1.70, 3.50]]

  - id: axial_limit_above_table
    title: The data sheet's ΔKa is not above that of VULKAN's table
    basis: reconstructed
    when: total_axial_mm > 0 and part.axial_displacement_mm > table_axial_mm
    warn: >
      The data sheet allows {part.axial_displacement_mm} mm of axial displacement, but VULKAN's own table gives this size
      only {table_axial_mm} mm. Have VULKAN say which holds.

  - id: axial_force_from_table
    title: Axial reaction force of a membrane design
    basis: reconstructed
    derive: axial_force_n = 1000 * interpolate([0, 0.1, 0.5, 1], table_forces, total_axial_mm / table_axial_mm)

  - id: axial_force_from_stiffness
    title: Axial reaction force, from the data sheet's stiffness
    when: not given(table_forces)
    derive: axial_force_n = part.axial_stiffness_n_mm * total_axial_mm

  - id: radial_reaction
    title: The neighbouring bearings carry the radial force
    note: The neighbouring bearings must carry {radial_force_n} N radially.

  - id: axial_reaction
    title: The neighbouring bearings carry the axial force
    note: The neighbouring bearings must carry {axial_force_n} N axially.

  - id: bending_reaction
    title: The neighbouring bearings carry the bending moment
    note: The neighbouring bearings must carry a bending moment of {bending_moment_nm} N·m.

  - id: main_dimensions
    title: Main dimensions
    source: Shaftwise
    basis: practice
    derive: main_dimensions
    text: Ø{part.outer_diameter_mm} × {part.length_mm} mm

  - id: envelope
    title: It starts at the driving face, and is the data sheet's outer diameter over its length
    source: Shaftwise
    basis: practice
    envelope:
      mass_kg: part.weight_kg
      inertia_kgm2: part.inertia_kgm2
      cylinders:
        - {role: coupling, position_mm: 0, length_mm: part.length_mm, outer_diameter_mm: part.outer_diameter_mm}

# RATO S G 333T, from a public VULKAN data sheet of an older edition. What an example adds to it is made up.
example_duty:
  torque_nm: 30000
  speed_rpm: 750
  mounting: gearbox_or_electric
  rating: &sheet
    {name: G 333T, series: RATO S, nominal_torque_nm: 63000, max_speed_rpm: 1350, radial_stiffness_n_mm: 3250}
examples:
  - name: On a point of the table
    duty: {radial_offset_mm: 2, axial_displacement_mm: 3.5}
    values: {radial_force_n: 6500, axial_force_n: 3500}
    fires: [radial_reaction, axial_reaction]
  - {name: Between two points, duty: {axial_displacement_mm: 5.25}, values: {axial_force_n: 8250}}
  - {name: Beyond the table, duty: {axial_displacement_mm: 7.1}, silent: [axial_force_from_table]}
  - name: A size with no table
    duty:
      axial_displacement_mm: 2
      angular_misalignment_deg: 0.2
      rating: {<<: *sheet, name: G 7310, axial_stiffness_n_mm: 1000, angular_stiffness_nm_deg: 5000,
               outer_diameter_mm: 1000, length_mm: 500}
    values: {axial_force_n: 2000, bending_moment_nm: 1000}
    fires: [bending_reaction, envelope, main_dimensions]
  - name: A data sheet that allows more than the table
    duty: {axial_displacement_mm: 8, rating: {<<: *sheet, axial_displacement_mm: 10}}
    fires: [axial_limit_above_table]
