# with: shaft, an input in mm without its suffix; name, that shaft in words; torque, the rated torque in N·m
format: 1
rules:
  - id: ${shaft}_stress
    title: The $name can carry the rated torque
    source: Shaftwise
    basis: practice
    when: 16000 * $torque / (pi * ${shaft}_mm ** 3) > 250
    warn: >
      The rated torque puts {16000 * $torque / (pi * ${shaft}_mm ** 3)} MPa of shear into the {${shaft}_mm} mm $name,
      and no shaft runs above 250 MPa. Check the diameter, the load and their units.
