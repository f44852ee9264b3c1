# A ship's engine on a controllable-pitch propeller, held against a public VULKAN data sheet of an older edition.
reference: RFQ-1046
elastic:
  power_kw: 3000
  speed_rpm: 750
  min_speed_rpm: 600
  mounting: free_standing_engine
  application: ship_propulsion
  peak_torque_nm: 75000
  radial_offset_mm: 3
  axial_displacement_mm: 2
  driver_inertia_kgm2: 240
  load_inertia_kgm2: 110
  vibratory_orders:
    - {order: 0.5, torque_nm: 1200}
    - {order: 3, torque_nm: 2500}
    - {order: 6, torque_nm: 700}
  rating:
    name: G 333T
    series: RATO S
    nominal_torque_nm: 63 kNm
    peak_torque_nm: 94.5 kNm
    momentary_torque_nm: 284 kNm
    vibratory_torque_nm: 15.75 kNm
    power_loss_kw: 4.65
    max_speed_rpm: 1350
    axial_displacement_mm: 7
    radial_displacement_mm: 13.5
    radial_stiffness_n_mm: 3.25 kN/mm
    torsional_stiffness_nm_rad: 190 kNm/rad
    relative_damping: 1.13
