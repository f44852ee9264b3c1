# with: demand and capacity, two torques; advice, a sentence
format: 1
rules:
  - id: oversized
    title: The duty uses a tenth of the torque rating or more
    source: Shaftwise
    basis: practice
    when: $demand < 0.1 * ($capacity)
    warn: The duty uses only {100 * $demand / ($capacity)} % of the torque rating. $advice
