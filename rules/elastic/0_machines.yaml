format: 1
source: Shaftwise
rules:
  - id: marine_application
    title: A ship's machine gives the application
    basis: practice
    when: driven_machine.marine
    assume: application = 'ship_propulsion' if driven_machine.propulsion else 'ship_generator'

  - id: land_application
    title: Any other drive stands on land
    basis: practice
    when: given(driver) or driven_machine.propulsion
    assume: application = 'stationary_engine' if driver.kind == 'engine' and not driven_machine.propulsion else 'other'

example_duty: {power_kw: 3000, speed_rpm: 750, mounting: free_standing_engine, driver: diesel_engine}
examples:
  - {name: A propeller, duty: {driven_machine: marine_propeller}, values: {application: ship_propulsion}}
  - {name: A generator set, duty: {driven_machine: generator}, values: {application: stationary_engine}}
  - {name: A locomotive, duty: {driven_machine: vehicle_drive}, values: {application: other}}
