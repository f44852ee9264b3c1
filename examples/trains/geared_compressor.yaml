# A motor drives a compressor through a step-up gear, to API 671.
reference: RFQ-3002
train:
  - machine:
      kind: electric_motor
      power_kw: 3.2 MW
      speed_rpm: 3580
      max_speed_rpm: 3600
      overload_factor: 2.2
      momentary_torque_nm: 35 kNm
      shaft_mm: 115
      inertia_kgm2: 24
      shaft_stiffness_nm_rad: 4e6
      line_frequency_hz: 60
      api671: true
  - connection: {name: low-speed coupling, inputs: {dbse_mm: 460, axial_displacement_mm: 1.5}}
  - gearbox: {ratio: 0.32, input_shaft_mm: 110, output_shaft_mm: 80, inertia_kgm2: 4.5, output_inertia_kgm2: 0.15}
  - connection: {name: high-speed coupling, inputs: {dbse_mm: 460, axial_displacement_mm: 1.5}}
  - machine: {kind: centrifugal_compressor, shaft_mm: 75, inertia_kgm2: 1.9}
