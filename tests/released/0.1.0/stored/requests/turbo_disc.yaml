# A steam turbine drives a compressor, to API 671.
reference: RFQ-1042
turbo_disc:
  power_kw: 5 MW
  speed_rpm: 11000
  driver: steam_turbine
  driven_machine: centrifugal_compressor
  api671: true
  driver_shaft_mm: 90
  driven_shaft_mm: 85
  dbse_mm: 460
