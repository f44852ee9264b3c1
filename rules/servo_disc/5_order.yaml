format: 1
source: APEX Dynamics, Hub tables
rules:
  - id: driver_diameter
    title: Diameter of the driving hub, over its screw heads
    derive: driver_diameter_mm = largest(part.driver_outer_diameter_mm, part.driver_swing_diameter_mm)

  - id: driven_diameter
    title: Diameter of the driven hub, over its screw heads
    derive: driven_diameter_mm = largest(part.driven_outer_diameter_mm, part.driven_swing_diameter_mm)

  - id: overall_length
    title: Overall length; for mixed hubs, the mean
    derive: >
      length_mm = part.driver_length_mm if given(part.driver_length_mm) or not given(part.stages)
      else (part.driver_one_stage_length_mm + part.driven_one_stage_length_mm) / 2 if part.stages == 1
      else (part.driver_two_stage_length_mm + part.driven_two_stage_length_mm) / 2

  - id: outer_diameter
    title: Outer diameter within the space
    check: max(driver_diameter_mm, driven_diameter_mm) <= max_outer_diameter_mm
    relax: [max_outer_diameter_mm]
    subject: space around it

  - id: length
    title: Length within the space
    check: length_mm <= max_length_mm
    relax: [max_length_mm]
    subject: space along it

  - id: torsional_stiffness
    title: Torsional stiffness
    derive: >
      torsional_stiffness_nm_rad = part.driver_stiffness_nm_rad if given(part.driver_stiffness_nm_rad) or not given(part.stages)
      else part.driver_one_stage_stiffness_nm_rad if part.stages == 1 else part.driver_two_stage_stiffness_nm_rad

  - id: natural_frequency
    title: Natural frequency of the two masses on the coupling
    source: Two-mass model
    basis: practice
    derive: >
      natural_frequency_hz = sqrt(torsional_stiffness_nm_rad
      * (1 / (driver_inertia_kgm2 + first(inertia_kgm2, 0) / 2) + 1 / (load_inertia_kgm2 + first(inertia_kgm2, 0) / 2)))
      / (2 * pi)

  - id: stiffness
    title: Torsional stiffness at or above the wanted one
    source: Shaftwise
    basis: practice
    when: stated(min_torsional_stiffness_nm_rad)
    check: min_torsional_stiffness_nm_rad <= torsional_stiffness_nm_rad
    relax: [min_torsional_stiffness_nm_rad]
    essential: true

  - id: frequency
    title: Natural frequency at or above the wanted one
    source: Two-mass model
    basis: practice
    when: stated(min_natural_frequency_hz)
    check: min_natural_frequency_hz <= natural_frequency_hz
    subject: natural frequency
    relax: [min_natural_frequency_hz]
    essential: true

  - id: resonance
    title: The natural frequency lies a quarter above the highest speed
    source: Two-mass model
    basis: practice
    when: given(driver_inertia_kgm2) and natural_frequency_hz < 1.25 * speed_rpm / 60
    warn: >
      The natural frequency of {natural_frequency_hz} Hz meets the rotation at {60 * natural_frequency_hz} r/min, in or
      near the speed range, and discs have no damping. Ask for a natural frequency of {ceil(1.25 * speed_rpm / 60)} Hz or more.

  - id: wind_up
    title: Wind-up at the peak torque
    basis: practice
    when: torsional_stiffness_nm_rad > 0
    derive: wind_up_deg = largest(peak_torque_nm, load_peak_torque_nm) / torsional_stiffness_nm_rad * 180 / pi

  - id: screw_torque
    title: Tightening torque of the clamping screws
    note: >
      Tighten the driving hub's {part.driver_screw} to {part.driver_screw_torque_nm} N·m, and the driven hub's
      {part.driven_screw} to {part.driven_screw_torque_nm} N·m.

  - id: order_code
    title: Order code
    source: APEX Dynamics, Ordering code
    when: not given(rating)
    derive: order_code
    text: "D-{part.driver_size_code}-{'I' if part.stages == 1 else 'II'}\
           -{part.driver_hub}{'K' if keyway or driver_keyway else ''}-{driver_shaft_mm}\
           -{part.driven_hub}{'K' if keyway or driven_keyway else ''}-{driven_shaft_mm}"

  - id: main_dimensions
    title: Main dimensions
    derive: main_dimensions
    text: >-
      Ø{max(driver_diameter_mm, driven_diameter_mm)} × {length_mm} mm, bores {driver_shaft_mm} and {driven_shaft_mm} mm

  - id: middle_length
    title: Length between the hubs
    derive: >
      middle_mm = length_mm - 2 * first(part.driver_hub_length_mm, length_mm / 3) if given(part.driver_length_mm)
      else part.driver_gap_mm if part.stages == 1
      else part.driver_gap_mm + part.driver_two_stage_length_mm - part.driver_one_stage_length_mm

  - id: driver_side_length
    title: Length of the driving hub with its screw heads
    derive: >
      driver_side_mm = (first(part.driver_length_mm,
      part.driver_one_stage_length_mm if part.stages == 1 else part.driver_two_stage_length_mm) - middle_mm) / 2

  - id: envelope
    title: It starts at the inner face of the driving hub, and includes the screw heads
    source: Shaftwise
    basis: practice
    envelope:
      inertia_kgm2: inertia_kgm2
      cylinders:
        - role: driver_hub
          position_mm: -driver_side_mm
          length_mm: driver_side_mm
          outer_diameter_mm: driver_diameter_mm
          inner_diameter_mm: driver_shaft_mm
        - role: disc_packs
          position_mm: 0
          length_mm: middle_mm
          outer_diameter_mm: max(part.driver_outer_diameter_mm, part.driven_outer_diameter_mm)
        - role: driven_hub
          position_mm: middle_mm
          length_mm: length_mm - driver_side_mm - middle_mm
          outer_diameter_mm: driven_diameter_mm
          inner_diameter_mm: driven_shaft_mm

example_duty: {torque_nm: 43, peak_torque_nm: 140, speed_rpm: 3000, driver_shaft_mm: 42, driven_shaft_mm: 45}
examples:
  - name: Keyed hubs in a space that just fits
    part: D-36-II-B-B
    duty: {keyway: true, max_outer_diameter_mm: 87, max_length_mm: 93.6}
    values: {order_code: D-36-II-BK-42-BK-45, wind_up_deg: 0.0572958}
    passes: [outer_diameter, length]
    fires: [screw_torque, envelope]
  - {name: Just too tight, part: D-36-II-B-B, duty: {max_outer_diameter_mm: 86, max_length_mm: 93}, fails: [outer_diameter, length]}
  - {name: Mixed hubs, part: D-36-I-H-B, duty: {stages: 1}, values: {order_code: D-36-I-H-42-B-45, length_mm: 87.8}}
  - name: Two equal masses
    part: D-36-II-B-B
    duty: {driver_inertia_kgm2: 0.01, load_inertia_kgm2: 0.01}
    values: {natural_frequency_hz: 817.928}
  - name: APEX's own ordering example, with a key on one side
    part: D-36-I-B-B
    duty: {stages: 1, driver_keyway: true}
    values: {order_code: D-36-I-BK-42-B-45, main_dimensions: "Ø87 × 74.8 mm, bores 42 and 45 mm"}
  - name: And its second
    duty: {stages: 1, peak_torque_nm: 900, driver_shaft_mm: 58, driven_shaft_mm: 60, driven_hub: H}
    values: {order_code: D-61-I-C-58-H-60}
  - name: Stiffness and frequency just reached
    part: D-36-II-B-B
    duty: &tuned {driver_inertia_kgm2: 0.01, load_inertia_kgm2: 0.01, min_torsional_stiffness_nm_rad: 140000,
                  min_natural_frequency_hz: 817}
    passes: [stiffness, frequency]
    silent: [resonance]
  - name: And just missed
    part: D-36-II-B-B
    duty: {<<: *tuned, min_torsional_stiffness_nm_rad: 140001, min_natural_frequency_hz: 818}
    fails: [stiffness, frequency]
  - {name: Heavy rotors, part: D-36-II-B-B, duty: {driver_inertia_kgm2: 2, load_inertia_kgm2: 2}, fires: [resonance]}
