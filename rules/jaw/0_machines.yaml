format: 1
source: Shaftwise
rules:
  - {include: machine_notes}
  - include: machine_load
    with: {uniform: uniform, light_shock: light_shock, medium_shock: medium_shock, heavy_shock: heavy_shock,
           extreme_shock: heavy_shock}
  - {include: motor_frame, with: {on_motor_shaft: "true"}}
  - {include: unused_frame}
  - {include: inch_shaft, with: {shaft: driver_shaft_mm}}
  - {include: inch_shaft, with: {shaft: driven_shaft_mm}}

example_duty: {power_kw: 55, speed_rpm: 1480, driver: electric_motor, driven_machine: centrifugal_pump}
examples:
  - {name: A centrifugal pump, values: {machine_load: uniform}, silent: [driver_read_as, machine_read_as]}
  - {name: Broad words, duty: {driver: turbine, driven_machine: pump}, fires: [broad_machine, broad_driver]}
  - name: Other names
    duty: {driver: diesel, driven_machine: reducer}
    fires: [driver_read_as, machine_read_as, machine_behind_gearbox]
  - {name: A frame, duty: {driver_frame: 250M}, values: {driver_shaft_mm: 65}, fires: [large_frame]}
  - {name: A frame on which makers disagree, duty: {driver_frame: 355M}, fires: [frame_not_used], status: review}
  - name: Metric shafts, measured in inches
    duty: {driver_shaft_mm: 2.559 in, driven_shaft_mm: 1.968 in}
    fires: [driver_shaft_mm_nearly_metric, driven_shaft_mm_nearly_metric]
