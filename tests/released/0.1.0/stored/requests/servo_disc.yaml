# A servo motor on a ball screw.
reference: RFQ-1045
servo_disc:
  torque_nm: 43
  peak_torque_nm: 144
  speed_rpm: 3000
  driver_shaft_mm: 32
  driven_shaft_mm: 30
  driver_inertia_kgm2: 0.0108
  load_inertia_kgm2: 0.0064
  starts_per_hour: 300
  radial_offset_mm: 0.1
