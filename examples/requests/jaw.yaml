# A standard motor on a centrifugal pump.
reference: RFQ-1047
jaw:
  power_kw: 7.5
  speed_rpm: 1480
  driver: electric_motor
  driven_machine: centrifugal_pump
  driver_shaft_mm: 38
  driven_shaft_mm: 32
