# A bar mill's stand: the gear splits the drive to two rolls, and either spindle may carry 60 % of it.
reference: RFQ-3003
train:
  - machine: {kind: electric_motor, power_kw: 160, speed_rpm: 1490, overload_factor: 2.5, shaft_mm: 80, inertia_kgm2: 3.1}
  - connection: {name: motor coupling}
  - gearbox: {name: pinion stand, ratio: 12.4, input_shaft_mm: 70, output_shaft_mm: 140, inertia_kgm2: 0.35}
  - connection:
      name: spindles
      count: 2
      torque_share: 0.6
      inputs: {angle_deg: 6, second_angle_deg: 6, coplanar: true, length_mm: 1800, stroke_mm: 80, required_life_h: 10000}
      # The catalogue prints neither, so these two are made-up stand-ins for the maker's figures.
      stiffness_nm_rad: 1.1e6
      inertia_kgm2: 1.2
  - machine: {kind: bar_mill, inertia_kgm2: 160, reversing: false}
