format: 1
source: Shaftwise
rules:
  - id: suits_hollow_shaft
    title: A hollow shaft on a shaft
    basis: practice
    suits: A hollow shaft is clamped on a shaft.
    priority: 70

train:
  joins: hollow_shaft
  rigid: true
  inputs:
    shaft_diameter_mm: {title: The shaft in the hollow one, is: "first(driven_shaft_mm, driver_shaft_mm)"}
    # The guide's torque is the largest that occurs. A rated one goes in as a power, of which the family then warns.
    torque_nm: {title: The largest torque that occurs, is: "largest(peak_torque_nm, momentary_torque_nm)"}
    power_kw:
      title: The rated power, as no peak torque is known
      when: not (given(peak_torque_nm) or given(momentary_torque_nm) or stated(torque_nm))
      is: power_kw * first(max_speed_rpm, speed_rpm) / speed_rpm
    speed_rpm: {title: The guide takes the highest speed, is: "first(max_speed_rpm, speed_rpm)"}
    safety_factor: {title: The service factor is the safety factor, is: service_factor, default: true}

example_duty: {shaft_diameter_mm: 100, torque_nm: 5000}
examples:
  - {name: Any duty of the family, fires: [suits_hollow_shaft]}
