format: 1
source: Shaftwise
rules:
  - id: maker_neutral
    title: The size is common to many makers
    basis: practice
    when: part.vendor == 'Maker-neutral'
    note: >
      Size {part.size} is maker-neutral, with the figures that Rathi (RRJ) and SATI (SG) print. The supplier must
      confirm them.

  - id: order_code
    title: Order code, with the two bores
    basis: practice
    derive: order_code
    text: "{part.name}-{driver_shaft_mm}/{driven_shaft_mm}"

  - id: order_code_incomplete
    title: The order code needs both bores
    basis: practice
    when: not (given(driver_shaft_mm) and given(driven_shaft_mm)) and given(part.name)
    note: >
      The shafts often decide a jaw coupling's size, and {part.name} takes up to {part.max_bore_mm} mm. State
      the driving shaft or the motor frame, and the driven shaft; the order code needs them too.

  - {include: key, with: {shaft: driver_shaft, name: driving shaft}}
  - {include: key, with: {shaft: driven_shaft, name: driven shaft}}

  - id: main_dimensions
    title: Main dimensions
    basis: practice
    derive: main_dimensions
    text: Ø{part.outer_diameter_mm} × {2 * part.hub_length_mm + part.gap_mm} mm, gap {part.gap_mm} mm

  - id: torsional_stiffness
    title: Torsional stiffness at the rated torque; under a quarter of TKN, that at a quarter
    source: SATI, SG couplings
    derive: >
      torsional_stiffness_nm_rad = part.torsional_stiffness_nm_rad
      * interpolate([0.25, 0.5, 0.75, 1], [0.37, 0.62, 0.82, 1], min(1, max(0.25, rated_torque_nm / part.nominal_torque_nm)))

  - id: envelope
    title: It starts at the inner face of the driving hub, and both hubs are claimed at the full diameter
    basis: practice
    envelope:
      inertia_kgm2: part.inertia_kgm2
      cylinders:
        - role: driver_hub
          position_mm: -part.hub_length_mm
          length_mm: part.hub_length_mm
          outer_diameter_mm: part.outer_diameter_mm
          inner_diameter_mm: first(driver_shaft_mm, 0)
        - {role: spider, position_mm: 0, length_mm: part.gap_mm, outer_diameter_mm: part.outer_diameter_mm}
        - role: driven_hub
          position_mm: part.gap_mm
          length_mm: part.hub_length_mm
          outer_diameter_mm: part.outer_diameter_mm
          inner_diameter_mm: first(driven_shaft_mm, 0)

example_duty: {torque_nm: 47.5, speed_rpm: 1480, driver: electric_motor, load: uniform}
examples:
  - name: Metric shafts
    duty: {driver_shaft_mm: 38, driven_shaft_mm: 30}
    values: {order_code: J28-92-38/30, torsional_stiffness_nm_rad: 6758, main_dimensions: "Ø66 × 90 mm, gap 20 mm"}
    says: {driver_shaft_key: 10 × 8 mm, driven_shaft_key: 8 × 7 mm, maker_neutral: supplier must confirm}
    fires: [envelope]
  - name: Inch shafts
    duty: {driver_shaft_mm: 1.375 in, driven_shaft_mm: 1.25 in}
    says: {driver_shaft_key: 5/16 in, driven_shaft_key: 1/4 in}
  - {name: No shafts, says: {order_code_incomplete: takes up to 28 mm}, silent: [driver_shaft_key]}
