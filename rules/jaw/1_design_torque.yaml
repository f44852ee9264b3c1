format: 1
source: Rathi, RRJ couplings
rules:
  - {include: power_torque, with: {constant: 9549}}

  - id: rated_torque
    title: Rated torque, the larger of the stated one and that from the power
    derive: rated_torque_nm = largest(power_torque_nm, torque_nm)

  - include: power_and_torque_differ

  - id: load_class
    title: Load class, the harsher of the stated one and the machine's
    derive: load_class = harshest(['uniform', 'light_shock', 'medium_shock', 'heavy_shock'], load, machine_load)

  - id: mildest_load_class
    title: The stated service factor is compared with that of the mildest load class
    basis: practice
    when: stated(service_factor)
    assume: load_class = 'uniform'

  - id: default_cylinders
    title: The engine has fewer than four cylinders, which is the harsher case
    basis: practice
    when: driver.kind == 'engine'
    assume: cylinders = 3

  - id: driver_class
    title: Class of the driver
    derive: >
      driver_class = 'motor_or_turbine' if driver.kind != 'engine'
      else 'engine_of_4_or_more' if cylinders >= 4 else 'engine_of_under_4'

  - id: load_factor
    title: Factor for the load and the driver
    lookup:
      by: [load_class, driver_class]
      gives: [load_factor]
      rows:
        - [uniform, motor_or_turbine, 1.5]
        - [light_shock, motor_or_turbine, 2.0]
        - [medium_shock, motor_or_turbine, 2.5]
        - [heavy_shock, motor_or_turbine, 3.0]
        - [uniform, engine_of_4_or_more, 2.0]
        - [light_shock, engine_of_4_or_more, 2.5]
        - [medium_shock, engine_of_4_or_more, 3.0]
        - [heavy_shock, engine_of_4_or_more, 3.5]
        - [uniform, engine_of_under_4, 2.5]
        - [light_shock, engine_of_under_4, 3.0]
        - [medium_shock, engine_of_under_4, 3.5]
        - [heavy_shock, engine_of_under_4, 4.0]

  - id: default_temperature
    title: The air is at the 40 °C for which motors are rated
    basis: practice
    assume: ambient_temperature_c = 40
    adverse: 80 if driver.kind == 'engine' else 60
    because: the air in a guard or an engine's housing is warmer than that outside

  - id: temperature_factor
    title: Factor for the temperature
    lookup: {by: [ambient_temperature_c], gives: [temperature_factor], rows: [[x <= 30, 1.0], [x <= 70, 1.5], [x > 70, 2.0]]}

  - id: default_starts
    title: The drive starts ten times an hour
    basis: practice
    assume: starts_per_hour = 10
    adverse: >
      300 if driver.reverses or driven_machine.reverses or driven_machine.positioning or driven_machine.lifts else 10
    because: a drive that reverses, lifts or positions may start hundreds of times an hour

  - id: starting_factor
    title: Factor for the starts
    lookup: {by: [starts_per_hour], gives: [starting_factor], rows: [[x < 100, 1.0], [x <= 500, 1.5], [x > 500, 2.0]]}

  - id: service_factor
    title: Service factor
    derive: service_factor = load_factor * temperature_factor * starting_factor

  # A default of ours is no ground to doubt a stated factor.
  - id: lowest_service_factor
    title: The guide's factor for what is stated
    when: stated(service_factor)
    derive: >
      guide_factor = load_factor * (temperature_factor if stated(ambient_temperature_c) else 1) * starting_factor

  - id: low_service_factor
    title: A stated service factor reaches the guide's
    when: stated(service_factor) and service_factor < guide_factor
    warn: The stated service factor {service_factor} is below the guide's {guide_factor}.

  - id: design_torque
    title: Design torque
    derive: design_torque_nm = rated_torque_nm * service_factor

  - id: default_max_speed
    title: The machine never runs faster than its rated speed
    basis: practice
    assume: max_speed_rpm = speed_rpm
    adverse: >
      (1.8 if driver in ['water_turbine', 'turbine'] else 1.155 if driver.kind in ['turbine', 'engine']
      else 1.2 if driver.vfd else 1) * speed_rpm
    because: turbines, engines and motors on a converter can run above their rated speed

example_duty: {power_kw: 7.5, speed_rpm: 1480, driver: electric_motor, load: uniform}
examples:
  - name: A motor and a uniform load
    duty: {driver_shaft_mm: 38, driven_shaft_mm: 32}
    values: {rated_torque_nm: 48.3902, service_factor: 2.25, design_torque_nm: 108.878}
    parts: [J28-92]
    status: ok
  - {name: A cool room, duty: {ambient_temperature_c: 30}, values: {service_factor: 1.5}}
  - {name: The top of the middle bands, duty: {ambient_temperature_c: 70, starts_per_hour: 500}, values: {service_factor: 3.375}}
  - {name: Above them, duty: {ambient_temperature_c: 71, starts_per_hour: 501}, values: {service_factor: 6}}
  - {name: 99 starts, duty: {starts_per_hour: 99}, values: {starting_factor: 1}}
  - {name: 100 starts, duty: {starts_per_hour: 100}, values: {starting_factor: 1.5}}
  - {name: An engine of unknown cylinders, duty: {driver: diesel_engine}, values: {load_factor: 2.5}}
  - {name: Four cylinders, duty: {driver: diesel_engine, cylinders: 4, load: heavy_shock}, values: {load_factor: 3.5}}
  - {name: The harsher of load and machine counts, duty: {driven_machine: reciprocating_pump}, values: {load_factor: 3}}
  - name: A stated factor replaces all three
    duty: {load: null, service_factor: 1.5}
    values: {design_torque_nm: 72.5853}
    status: ok
  - {name: It is too low for a hot room, duty: {service_factor: 1.5, ambient_temperature_c: 50}, fires: [low_service_factor]}
  - {name: Torque 6 % above the power's, duty: {torque_nm: 51.3}, fires: [power_and_torque_differ]}
  - name: A hoist may start more often than its coupling allows
    duty: {load: null, driven_machine: hoist}
    says: {default_starts: hundreds of times}
    status: review
