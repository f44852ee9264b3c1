format: 1
sanity:
  - id: diameters_nest
    title: Shaft, hub, pitch circle and outer diameter grow in that order
    require: part.shaft_diameter_mm < part.hub_diameter_mm < part.pitch_circle_mm < part.outer_diameter_mm
  - id: inertia_from_weight
    title: The inertia is that of a ring, m (D² + d²) / 8, within 25 %
    require: >
      0.75 <= part.inertia_kgm2 / (part.weight_kg * (part.outer_diameter_mm ** 2 + part.hub_diameter_mm ** 2) / 8e6) <= 1.25
  - id: weight_from_size
    title: The weight is 55 to 110 % of a solid steel ring's
    require: >
      0.55 <= part.weight_kg / (7.85e-6 * pi / 4 * (part.outer_diameter_mm ** 2 - part.hub_diameter_mm ** 2) * part.width_mm)
      <= 1.1
  - id: torque_from_pressure
    title: The torque is no more than the pressure on the hub can give at a friction of 0.15
    require: >
      part.max_torque_nm <= 1.05 * 0.15 * part.hub_pressure_mpa * pi * part.hub_diameter_mm
      * (part.ring_length_mm - first(part.chamfer_mm, 0)) * part.shaft_diameter_mm / 2000
  - id: half_has_the_same_shaft
    title: A half is rated on the shaft of its whole disc
    among: [series, hub_diameter_mm]
    require: part.shaft_diameter_mm == previous.shaft_diameter_mm
  - id: half_carries_half
    title: A half carries no more than half of its whole disc's torque, within 5 %
    among: [series, hub_diameter_mm]
    require: part.max_torque_nm / part.shaft_diameter_mm <= 0.525 * previous.max_torque_nm / previous.shaft_diameter_mm
    blames: [max_torque_nm]
