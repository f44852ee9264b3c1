format: 1
source: Shaftwise
rules:
  - id: suits_api671
    title: API 671
    basis: practice
    when: api671
    suits: The train is built to API 671.
    priority: 30

  - id: suits_turbomachinery
    title: Turbomachinery
    basis: practice
    when: driver.turbomachinery or driven_machine.turbomachinery
    suits: The train has turbomachinery.
    priority: 30

  - id: suits_step_up
    title: The fast side of a step-up gear
    basis: practice
    when: step_up_gear and not speed_reducer
    suits: It sits on the fast side of a step-up gear.
    priority: 30

  - id: suits_as_reserve
    title: A motor drive from 900 r/min that needs more torque or a spacer
    basis: practice
    when: >
      speed_rpm >= 900 and driver.kind == 'motor' and not (api671 or step_up_gear or driven_machine.turbomachinery)
      and driven_machine.load != 'extreme_shock' and first(radial_offset_mm, 0) < 3
    suits: A disc coupling can stand in where a drive needs more torque or a spacer.
    priority: -10

train:
  inputs:
    load:
      title: The load class in TRUMY's words
      is: >
        'constant' if load == 'uniform' else 'slight' if load == 'light_shock'
        else 'substantial' if load == 'medium_shock' else 'exceptional'
    frequent_starts_or_brake: {title: The train starts often, is: "true", when: starts_per_hour > 10}

example_duty: {power_kw: 5000, speed_rpm: 11000, driver: electric_motor, load: constant}
examples:
  - name: A geared compressor
    duty: {api671: true, step_up_gear: true, driven_machine: centrifugal_compressor}
    fires: [suits_api671, suits_turbomachinery, suits_step_up]
    silent: [suits_as_reserve]
  - {name: A step-up gear is a gearbox, duty: {step_up_gear: true}, values: {service_factor: 1.25}}
  - {name: A large motor, duty: {speed_rpm: 1490}, fires: [suits_as_reserve]}
