format: 1
vendor: APEX Dynamics
title: Disc Coupling
edition: "2020"
family: servo_disc
decimal_mark: "."
tables:
  - file: hubs.csv
    variants:
      - {stages: 1, name: "D-{part.driver_size_code}-I-{part.driver_hub}-{part.driven_hub}"}
      - {stages: 2, name: "D-{part.driver_size_code}-II-{part.driver_hub}-{part.driven_hub}"}
  - {file: bores.csv, holds: lists}
