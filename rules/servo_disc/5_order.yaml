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
      length_mm = (part.driver_one_stage_length_mm + part.driven_one_stage_length_mm) / 2 if part.stages == 1
      else (part.driver_two_stage_length_mm + part.driven_two_stage_length_mm) / 2

  - id: outer_diameter
    title: Outer diameter within the space
    check: max(driver_diameter_mm, driven_diameter_mm) <= max_outer_diameter_mm
    relax: [max_outer_diameter_mm]

  - id: length
    title: Length within the space
    check: length_mm <= max_length_mm
    relax: [max_length_mm]

  - id: torsional_stiffness
    title: Torsional stiffness
    derive: >
      torsional_stiffness_nm_rad =
      part.driver_one_stage_stiffness_nm_rad if part.stages == 1 else part.driver_two_stage_stiffness_nm_rad

  - id: natural_frequency
    title: Natural frequency of the two masses on the coupling
    source: Two-mass model
    basis: practice
    derive: >
      natural_frequency_hz = sqrt(torsional_stiffness_nm_rad
      * (1 / (driver_inertia_kgm2 + inertia_kgm2 / 2) + 1 / (load_inertia_kgm2 + inertia_kgm2 / 2))) / (2 * pi)

  - id: wind_up
    title: Wind-up at the peak torque
    basis: practice
    derive: wind_up_deg = largest(peak_torque_nm, load_peak_torque_nm) / torsional_stiffness_nm_rad * 180 / pi

  - id: screw_torque
    title: Tightening torque of the clamping screws
    note: >
      Tighten the driving hub's {part.driver_screw} to {part.driver_screw_torque_nm} N·m, and the driven hub's
      {part.driven_screw} to {part.driven_screw_torque_nm} N·m.

  - id: order_code
    title: Order code
    source: APEX Dynamics, Ordering code
    derive: order_code
    text: "D-{part.driver_size_code}-{'I' if part.stages == 1 else 'II'}-{part.driver_hub}{'K' if keyway else ''}\
           -{driver_shaft_mm}-{part.driven_hub}{'K' if keyway else ''}-{driven_shaft_mm}"

  - id: middle_length
    title: Length between the hubs
    derive: >
      middle_mm =
      part.driver_gap_mm if part.stages == 1
      else part.driver_gap_mm + part.driver_two_stage_length_mm - part.driver_one_stage_length_mm

  - id: driver_side_length
    title: Length of the driving hub with its screw heads
    derive: >
      driver_side_mm =
      ((part.driver_one_stage_length_mm if part.stages == 1 else part.driver_two_stage_length_mm) - middle_mm) / 2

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
