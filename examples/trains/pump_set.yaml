# A standard motor on a water pump. With both inertias given, the torsional screen is made too.
reference: RFQ-3001
train:
  - machine: {kind: electric_motor, power_kw: 22, speed_rpm: 1470, frame: IEC 180L, inertia_kgm2: 0.14, line_frequency_hz: 50}
  - connection: {name: pump coupling}
  - machine: {kind: centrifugal_pump, shaft_mm: 42, inertia_kgm2: 0.015, blades: 3}
