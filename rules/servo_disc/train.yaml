format: 1
source: Shaftwise
rules:
  - id: suits_servo
    title: A servo or stepper motor
    basis: practice
    when: driver.kind in ['servo', 'stepper']
    suits: A servo or stepper motor needs a stiff coupling without backlash.
    priority: 50

train:
  inputs:
    speed_rpm: {title: The guide takes the highest speed, is: "first(max_speed_rpm, speed_rpm)"}
    load_peak_torque_nm: {title: A fault's torque counts as a peak from the load, is: momentary_torque_nm, default: true}
    operating_factor: {title: The service factor is the operating factor, is: service_factor, default: true}
    motion:
      title: The motion from the load class
      when: load in ['medium_shock', 'heavy_shock', 'extreme_shock']
      is: "'unequal' if load == 'medium_shock' and driven_machine.load not in ['heavy_shock', 'extreme_shock'] else 'shock'"
      default: true

example_duty: {torque_nm: 10, peak_torque_nm: 30, speed_rpm: 3000, driver_shaft_mm: 19, driven_shaft_mm: 19}
examples:
  - {name: A stepper motor, duty: {driver: stepper_motor}, fires: [suits_servo]}
