# A shaft-mounted gearbox, clamped on the pulley's shaft by a shrink disc.
reference: RFQ-3004
train:
  - machine: {kind: electric_motor, power_kw: 55, speed_rpm: 1480, frame: IEC 250M, overload_factor: 2.8}
  - connection: {name: motor coupling}
  - gearbox: {ratio: 28, input_shaft_mm: 50, hollow_output_shaft: true}
  - connection: {name: shrink disc, inputs: {safety_factor: 1.2, shaft_yield_mpa: 490, hub_yield_mpa: 490}}
  - machine: {kind: belt_conveyor, shaft_mm: 140}
