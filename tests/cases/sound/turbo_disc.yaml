# Sound duties, stated as the vendor's enquiry form would have them. Model-labelled.
steam turbine on a synthesis gas compressor:
  {driver: steam_turbine, driven_machine: centrifugal_compressor, api671: true, power_kw: 5000, speed_rpm: 11000,
   max_speed_rpm: 12700, peak_torque_nm: 9000, driver_shaft_mm: 90, driven_shaft_mm: 85, dbse_mm: 460,
   axial_displacement_mm: 1, pre_stretch_mm: 0.5, angular_misalignment_deg: 0.05, radial_offset_mm: 0.2}
gas turbine on a pipeline compressor:
  {driver: gas_turbine, driven_machine: centrifugal_compressor, api671: true, power_kw: 23000, speed_rpm: 6100,
   max_speed_rpm: 6720, peak_torque_nm: 75000, driver_shaft_mm: 170, driven_shaft_mm: 160, dbse_mm: 1000,
   axial_displacement_mm: 2, pre_stretch_mm: 1, radial_offset_mm: 0.8}
gas turbine on a generator:
  {driver: gas_turbine, driven_machine: generator, api671: true, power_kw: 25000, speed_rpm: 3000, max_speed_rpm: 3300,
   momentary_torque_nm: 280000, driver_shaft_mm: 220, driven_shaft_mm: 230, dbse_mm: 800, axial_displacement_mm: 1.5,
   angular_misalignment_deg: 0.05}
motor and step-up gear on a compressor:
  {driver: electric_motor, gearbox: true, direct_on_line_start: true, driven_machine: centrifugal_compressor,
   api671: true, power_kw: 3200, speed_rpm: 9800, max_speed_rpm: 9900, peak_torque_nm: 9500, driver_shaft_mm: 80,
   driven_shaft_mm: 75, dbse_mm: 18 in, axial_displacement_mm: 0.8, radial_offset_mm: 0.3}
synchronous motor and gear on an air compressor:
  {driver: synchronous_motor, gearbox: true, driven_machine: axial_compressor, power_kw: 8000, speed_rpm: 5200,
   service_factor: 3, max_speed_rpm: 5200, peak_torque_nm: 42000, driver_shaft_mm: 150, driven_shaft_mm: 150, dbse_mm: 600}
high-speed motor on a converter:
  {driver: vfd_motor, driven_machine: centrifugal_compressor, api671: true, power_kw: 6000, speed_rpm: 9000,
   max_speed_rpm: 10400, peak_torque_nm: 13000, driver_shaft_mm: 100, driven_shaft_mm: 95, dbse_mm: 500}
expander with little room for weight:
  {driver: expander, driven_machine: centrifugal_compressor, weight_sensitive: true, power_kw: 1800, speed_rpm: 18000,
   max_speed_rpm: 20700, driver_shaft_mm: 40, driven_shaft_mm: 40, dbse_mm: 300, axial_displacement_mm: -0.6}
turbine on a boiler feed pump:
  {driver: steam_turbine, driven_machine: boiler_feed_pump, economy: true, power_kw: 4000, speed_rpm: 5600,
   max_speed_rpm: 6200, driver_shaft_mm: 95, driver_fit_length_mm: 120, driven_shaft_mm: 90, driven_fit_length_mm: 110,
   dbse_mm: 460, axial_displacement_mm: 0.5, angular_misalignment_deg: 0.08}
turbine on a generator that must not lose its load:
  {driver: steam_turbine, driven_machine: generator, backup_gears: true, power_kw: 6000, speed_rpm: 3600,
   max_speed_rpm: 4000, momentary_torque_nm: 38000, driver_shaft_mm: 125, driven_shaft_mm: 125, dbse_mm: 500}
turbine on a screw compressor in a tight guard:
  {driver: steam_turbine, driven_machine: screw_compressor, limited_space: true, power_kw: 1500, speed_rpm: 7000,
   max_speed_rpm: 8085, peak_torque_nm: 5000, driver_shaft_mm: 60, driven_shaft_mm: 58, dbse_mm: 460,
   max_outer_diameter_mm: 180, radial_offset_mm: 0.5}
