format: 1
source: Shaftwise
rules:
  - id: machine_shocks
    title: The loads of a machine with shocks include them
    basis: practice
    when: >
      (driver.kind == 'engine' or driven_machine.load in ['medium_shock', 'heavy_shock', 'extreme_shock'])
      and not (stated(safety_factor) or stated(torque_nm) or stated(load_cases))
    warn: These machines run with shocks, which the torque from the power leaves out. State the largest torque.

  - {include: inch_shaft, with: {shaft: shaft_diameter_mm}}

example_duty: {shaft_diameter_mm: 100, power_kw: 30, speed_rpm: 60}
examples:
  - {name: A crusher by its power alone, duty: {driven_machine: crusher}, fires: [machine_shocks]}
  - {name: With a factor, duty: {driven_machine: crusher, safety_factor: 3}, silent: [machine_shocks]}
  - {name: A metric shaft in inches, duty: {shaft_diameter_mm: 4.724 in}, fires: [shaft_diameter_mm_nearly_metric]}
