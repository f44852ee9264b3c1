format: 1
source: Shaftwise
rules:
  - id: suits_engine
    title: An engine
    basis: practice
    when: driver.kind == 'engine'
    suits: An engine's vibratory torque needs a highly flexible coupling.
    priority: 40

train:
  inputs:
    mounting:
      title: The coupling sits at a free-standing engine, or else at a gearbox or a motor
      is: "'free_standing_engine' if driver.kind == 'engine' and not (speed_reducer or step_up_gear) else 'gearbox_or_electric'"
      default: true
    overspeed_rpm: {title: The highest speed is the overspeed, is: max_speed_rpm}
    application_factor: {title: The service factor is the application factor, is: service_factor, default: true}
  lowest_stiffness_nm_rad: 0.7 * part.torsional_stiffness_nm_rad
  highest_stiffness_nm_rad: 1.35 * part.torsional_stiffness_nm_rad
  note: the stiffness of {part.name} runs from 0.7 CTdyn, when warm, to 1.35 CTdyn at low amplitudes (VULKAN).

example_duty: {power_kw: 3000, speed_rpm: 750, mounting: free_standing_engine}
examples:
  - {name: A diesel, duty: {driver: diesel_engine}, fires: [suits_engine]}
