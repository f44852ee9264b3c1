# with: demand and capacity, two torques; torque_checks, a list of ids; advice, a sentence
format: 1
rules:
  - id: oversized
    title: The size follows from the torque
    source: Shaftwise
    basis: practice
    when: decided_by not in $torque_checks and $demand < 0.1 * $capacity
    warn: >
      The check {decided_by} decides the size, and the duty uses only {100 * $demand / ($capacity)} % of the torque
      rating. $advice
