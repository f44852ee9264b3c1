# Sound duties, stated as a torsional analysis would have them. Model-labelled. The ratings of G 333T are from a public
# VULKAN data sheet of an older edition; the other sheets are made up.
ship's generating set:
  {application: ship_generator, mounting: free_standing_engine, power_kw: 3500, speed_rpm: 750, overspeed_rpm: 862,
   peak_torque_nm: 80000, momentary_torque_nm: 240000, driver_inertia_kgm2: 70, load_inertia_kgm2: 130,
   vibratory_orders: [{order: 3, torque_nm: 3000}, {order: 6, torque_nm: 600}], radial_offset_mm: 2,
   rating: &rato {name: G 333T, series: RATO S, nominal_torque_nm: 63000, peak_torque_nm: 94500,
     momentary_torque_nm: 284000, vibratory_torque_nm: 15750, power_loss_kw: 4.65, max_speed_rpm: 1350,
     axial_displacement_mm: 7, radial_displacement_mm: 13.5, radial_stiffness_n_mm: 3250,
     torsional_stiffness_nm_rad: 190000, relative_damping: 1.13}}
power station:
  {application: stationary_engine, driver: gas_engine, driven_machine: generator, mounting: free_standing_engine,
   power_kw: 5500, speed_rpm: 1000, overspeed_rpm: 1100, momentary_torque_nm: 270000, driver_inertia_kgm2: 400,
   load_inertia_kgm2: 350, vibratory_orders: [{order: 0.5, torque_nm: 2500}, {order: 4, torque_nm: 1500}], rating: *rato}
controllable-pitch propeller:
  {application: ship_propulsion, mounting: free_standing_engine, power_kw: 3000, speed_rpm: 750, min_speed_rpm: 600,
   peak_torque_nm: 75000, driver_inertia_kgm2: 240, load_inertia_kgm2: 110, axial_displacement_mm: 2,
   vibratory_orders: [{order: 0.5, torque_nm: 1200}, {order: 3, torque_nm: 2500}], rating: *rato}
resiliently mounted main engine in a seaway:
  {application: ship_propulsion, mounting: free_standing_engine, power_kw: 3200, speed_rpm: 600, min_speed_rpm: 500,
   driver_inertia_kgm2: 300, load_inertia_kgm2: 160, vibratory_orders: [{order: 4, torque_nm: 2000}],
   radial_offset_mm: 1.5, dynamic_radial_offset_mm: 5, transient_radial_offset_mm: 12, axial_displacement_mm: 2,
   dynamic_axial_displacement_mm: 1.5, rating: *rato}
electric propulsion:
  {application: ship_propulsion, driver: vfd_motor, mounting: gearbox_or_electric, power_kw: 4000, speed_rpm: 900,
   min_speed_rpm: 450, overspeed_rpm: 990, peak_torque_nm: 70000, driver_inertia_kgm2: 500, load_inertia_kgm2: 400,
   vibratory_orders: [{order: 2, torque_nm: 900}], rating: *rato}
shaft generator on a gear:
  {application: ship_generator, mounting: gearbox_or_electric, ambient_temperature_c: 45, power_kw: 2500,
   speed_rpm: 1000, momentary_torque_nm: 150000, driver_inertia_kgm2: 400, load_inertia_kgm2: 250,
   vibratory_orders: [{order: 2.25, torque_nm: 1200}], rating: *rato}
flanged generating set:
  {application: ship_generator, mounting: flange_mounted_engine, power_kw: 800, speed_rpm: 1500, overspeed_rpm: 1725,
   application_factor: 1.2, peak_torque_nm: 10000, momentary_torque_nm: 28000, driver_inertia_kgm2: 9,
   load_inertia_kgm2: 14, vibratory_orders: [{order: 3, torque_nm: 600}],
   rating: &rubber {name: Example 80, series: VULKARDAN G, nominal_torque_nm: 8000, peak_torque_nm: 12000,
     momentary_torque_nm: 36000, torque_range_nm: 14400, vibratory_torque_nm: 2400, power_loss_kw: 0.6,
     max_speed_rpm: 2300, torsional_stiffness_nm_rad: 65000, relative_damping: 1.1, angular_displacement_deg: 0.5}}
silicone in a bell housing:
  {application: stationary_engine, mounting: bell_housing, ambient_temperature_c: 85, power_kw: 900, speed_rpm: 1800,
   application_factor: 1.3, momentary_torque_nm: 25000, driver_inertia_kgm2: 6, load_inertia_kgm2: 10,
   vibratory_orders: [{order: 4, torque_nm: 400}],
   rating: {<<: *rubber, name: Example 80 Si, series: VULASTIK L, material: silicone}}
dredge pump:
  {application: ship_auxiliary, driver: diesel_engine, driven_machine: slurry_pump, mounting: free_standing_engine,
   power_kw: 700, speed_rpm: 1600, min_speed_rpm: 1400, application_factor: 1.4, peak_torque_nm: 9000,
   torque_range_nm: 11000, driver_inertia_kgm2: 7, load_inertia_kgm2: 12,
   vibratory_orders: [{order: 3, torque_nm: 350}], angular_misalignment_deg: 0.1, rating: *rubber}
fire pump at one speed:
  {application: ship_auxiliary, mounting: flange_mounted_engine, ambient_temperature_c: 55, torque_nm: 3500,
   speed_rpm: 1800, min_speed_rpm: 1800, application_factor: 1.1, driver_inertia_kgm2: 8, load_inertia_kgm2: 4,
   vibratory_orders: [{order: 3, torque_nm: 500}, {order: 6, torque_nm: 100}], rating: *rubber}
