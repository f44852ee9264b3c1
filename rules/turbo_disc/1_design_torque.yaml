format: 1
source: TRUMY, Service factors
rules:
  - {include: power_torque, with: {constant: 9549}, source: "TRUMY, Selection procedure"}

  - id: rated_torque
    title: Rated torque, the larger of the stated one and that from the power
    source: TRUMY, Selection procedure
    derive: rated_torque_nm = largest(power_torque_nm, torque_nm)

  - include: power_and_torque_differ

  - id: load_class
    title: Load class, the harsher of the stated one and the machine's
    derive: load_class = harshest(['constant', 'slight', 'substantial', 'exceptional'], load, machine_load)

  - id: mildest_load_class
    title: The stated service factor is compared with that of the mildest load class
    basis: practice
    when: stated(service_factor)
    assume: load_class = 'constant'

  - id: table_factor
    title: Service factor of the table
    lookup:
      by: [load_class, driver]
      gives: [table_factor]
      rows:
        - [constant, &even [electric_motor, steam_turbine, gas_turbine, expander], 1.0]
        - [slight, *even, 1.5]
        - [substantial, *even, 2.0]
        - [exceptional, *even, 3.0]
        - [constant, &uneven [steam_engine, water_turbine], 1.5]
        - [slight, *uneven, 2.0]
        - [substantial, *uneven, 2.5]
        - [exceptional, *uneven, 3.5]
        - [constant, combustion_engine, 3.0]
        - [slight, combustion_engine, 3.5]
        - [substantial, combustion_engine, 4.0]
        - [exceptional, combustion_engine, 5.0]

  - id: minimum_factor
    title: Lowest service factor for this train
    derive: >
      minimum_factor = 1.5 if api671 or direct_on_line_start else 1.25 if gearbox or speed_reducer or step_up_gear else 1

  - id: service_factor
    title: Service factor K
    derive: service_factor = max(table_factor, minimum_factor)

  - id: low_service_factor
    title: A stated service factor reaches the guide's
    when: service_factor < max(table_factor, minimum_factor)
    warn: The stated service factor {service_factor} is below the guide's {max(table_factor, minimum_factor)}.

  - id: direct_start_unknown
    title: A mains motor whose start is not stated could start direct on line
    basis: practice
    when: >
      driver.electric and not (driver.vfd or stated(direct_on_line_start) or stated(peak_torque_nm))
      and not stated(service_factor) and 1.5 * rated_torque_nm > part.continuous_torque_nm
      and design_torque_nm <= part.continuous_torque_nm
    warn: >
      A start direct on line would need {1.5 * rated_torque_nm} N·m, and the part has {part.continuous_torque_nm} N·m.
      State how the motor starts, or its peak torque.

  - id: design_torque
    title: Design torque
    source: TRUMY, Selection procedure
    derive: design_torque_nm = rated_torque_nm * service_factor

  - id: default_max_speed
    title: The machine never runs faster than its rated speed
    basis: practice
    assume: max_speed_rpm = speed_rpm
    adverse: speed_rpm * (2 if driver == 'water_turbine' else 1 if driver.electric and not driver.vfd else 1.155)
    because: >-
      {'a water turbine can run away to twice' if driver == 'water_turbine' else 'this driver trips at up to 115.5 % of'}
      its rated speed

example_duty: {power_kw: 5000, speed_rpm: 11000, driver: steam_turbine, load: constant}
examples:
  - name: API 671 raises the factor to 1.5
    duty: {api671: true}
    values: {service_factor: 1.5, design_torque_nm: 6510.68, max_speed_rpm: 11000}
    parts: [HGD8-840]
    status: ok
  - {name: A turbine at constant load needs no factor, values: {service_factor: 1}}
  - {name: A gearbox raises it to 1.25, duty: {gearbox: true}, values: {service_factor: 1.25}}
  - {name: A speed reducer is a gearbox, duty: {speed_reducer: true}, values: {service_factor: 1.25}}
  - {name: A direct start raises it to 1.5, duty: {direct_on_line_start: true}, values: {service_factor: 1.5}}
  - name: The table wins where it is higher
    duty: {driver: water_turbine, load: substantial, api671: true}
    values: {service_factor: 2.5}
  - name: The harsher of load and machine counts
    duty: {driver: combustion_engine, driven_machine: marine_propeller}
    values: {load_class: exceptional, service_factor: 5}
  - {name: A turbocompressor, duty: {load: null, driven_machine: axial_compressor}, values: {load_class: constant}}
  - name: A stated factor below the guide's is used, with a warning
    duty: {load: null, service_factor: 1.49, api671: true}
    values: {service_factor: 1.49}
    fires: [low_service_factor]
  - {name: A stated factor at the guide's, duty: {service_factor: 1.5, api671: true}, silent: [low_service_factor]}
  - name: Torque just within 5 % of the power's
    duty: {torque_nm: 4557}
    values: {rated_torque_nm: 4557}
    silent: [power_and_torque_differ]
  - {name: Torque just beyond it, duty: {torque_nm: 4558}, fires: [power_and_torque_differ], status: review}
  - name: A turbine near the speed limit could trip above it
    duty: {power_kw: 20000, speed_rpm: 12400, api671: true, driver_shaft_mm: 190}
    status: review
  - name: With its trip speed stated it holds
    duty: {power_kw: 20000, speed_rpm: 12400, max_speed_rpm: 12500, api671: true, driver_shaft_mm: 190}
    status: ok
  - name: A motor's part with no room for a direct start
    duty: {power_kw: 7000, driver: electric_motor, gearbox: true}
    fires: [direct_start_unknown]
  - name: The same, with a soft start
    duty: {power_kw: 7000, driver: electric_motor, gearbox: true, direct_on_line_start: false}
    status: ok
