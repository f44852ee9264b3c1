# Sound duties, stated as the vendor's selection procedure would have them. Model-labelled.
ball screw of a machining centre:
  {torque_nm: 43, peak_torque_nm: 144, speed_rpm: 3000, driver_shaft_mm: 32, driven_shaft_mm: 30, starts_per_hour: 300,
   driver_inertia_kgm2: 0.0108, load_inertia_kgm2: 0.0064, ambient_temperature_c: 40, radial_offset_mm: 0.1}
small stage with a 400 W motor:
  {power_kw: 0.4, rated_speed_rpm: 3000, speed_rpm: 5000, peak_torque_nm: 3.8, driver_shaft_mm: 14, driven_shaft_mm: 8,
   driver_inertia_kgm2: 0.00004, load_inertia_kgm2: 0.00002, starts_per_hour: 200, driver: servo_motor,
   driven_machine: ball_screw}
milling spindle:
  {power_kw: 15, rated_speed_rpm: 1500, speed_rpm: 10000, peak_torque_nm: 130, driver_shaft_mm: 28, driven_shaft_mm: 28,
   driver_inertia_kgm2: 0.05, load_inertia_kgm2: 0.01, starts_per_hour: 50, shaft_tolerance: k6, operating_factor: 2}
stepper on a belt axis:
  {driver: stepper_motor, driven_machine: linear_axis, torque_nm: 0.5, peak_torque_nm: 0.9, speed_rpm: 1200,
   driver_shaft_mm: 6.35, driven_shaft_mm: 8, starts_per_hour: 600, radial_offset_mm: 0.05}
indexing table with a keyed load side:
  {torque_nm: 20, peak_torque_nm: 55, speed_rpm: 2000, motion: unequal, starts_per_hour: 900, driver_shaft_mm: 24,
   driven_shaft_mm: 25, driven_keyway: true, driver_inertia_kgm2: 0.003, load_inertia_kgm2: 0.005}
press feeder:
  {torque_nm: 70, peak_torque_nm: 190, speed_rpm: 2000, motion: shock, starts_per_hour: 1200, driver_shaft_mm: 42,
   driven_shaft_mm: 40, driver_inertia_kgm2: 0.03, load_inertia_kgm2: 0.02, shaft_tolerance: k6}
vertical axis with a brake:
  {torque_nm: 11, peak_torque_nm: 33, load_peak_torque_nm: 40, speed_rpm: 4000, starts_per_hour: 100,
   driver_shaft_mm: 22, driven_shaft_mm: 20, driver_inertia_kgm2: 0.0015, load_inertia_kgm2: 0.002,
   axial_displacement_mm: 0.2, angular_misalignment_deg: 0.3, radial_offset_mm: 0.05}
test stand in a warm cell:
  {driver: vfd_motor, driven_machine: test_stand, torque_nm: 400, peak_torque_nm: 600, speed_rpm: 8000,
   starts_per_hour: 10, ambient_temperature_c: 80, driver_shaft_mm: 60, driven_shaft_mm: 55, shaft_tolerance: m6,
   driver_inertia_kgm2: 0.3, load_inertia_kgm2: 0.1}
stiff axis in a piloted housing:
  {torque_nm: 7, peak_torque_nm: 21, speed_rpm: 3000, stages: 1, radial_offset_mm: 0, angular_misalignment_deg: 0.1,
   starts_per_hour: 400, driver_shaft_mm: 19, driven_shaft_mm: 16, driver_inertia_kgm2: 0.0008,
   load_inertia_kgm2: 0.0007, min_natural_frequency_hz: 1300, min_torsional_stiffness_nm_rad: 30000}
printing roller in a narrow frame:
  {torque_nm: 14, peak_torque_nm: 30, speed_rpm: 2500, motion: uniform, starts_per_hour: 4, driver_shaft_mm: 24,
   driven_shaft_mm: 25, driver_hub: H, driven_hub: H, shaft_tolerance: h6, max_outer_diameter_mm: 60, max_length_mm: 85}
