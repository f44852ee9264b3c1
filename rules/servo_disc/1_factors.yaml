format: 1
source: APEX Dynamics, Coupling selection according to DIN 740 part II
rules:
  - id: default_speed
    title: The motor never runs faster than its rated speed
    basis: practice
    assume: speed_rpm = rated_speed_rpm
    adverse: 2 * rated_speed_rpm
    because: a servo motor runs up to about twice its rated speed

  - id: power_torque
    title: Torque from the power, at the rated speed or else the highest
    basis: practice
    derive: power_torque_nm = 9550 * power_kw / first(rated_speed_rpm, speed_rpm)

  - id: rated_speed_unknown
    title: A power comes with the speed at which it is reached
    basis: practice
    when: stated(power_kw) and not (stated(rated_speed_rpm) or stated(torque_nm))
    warn: >
      The power is divided by the highest speed, which gives {power_torque_nm} N·m. A motor or spindle that reaches it at
      a lower speed has more torque. State the rated speed or the rated torque.

  - id: rated_torque
    title: Rated torque TAN, the larger of the stated one and that from the power
    derive: rated_torque_nm = largest(power_torque_nm, torque_nm)

  - include: power_and_torque_differ

  - id: default_peak_torque
    title: The motor's peak torque is no more than its rated torque
    basis: practice
    assume: peak_torque_nm = rated_torque_nm

  - id: peak_torque_unknown
    title: The motor's peak torque is stated
    basis: practice
    when: not stated(peak_torque_nm)
    warn: The rated torque stands in for the motor's peak, which is often three times as high. State the peak torque.

  - id: default_temperature
    title: The coupling runs at room temperature
    basis: practice
    assume: ambient_temperature_c = 20

  - id: temperature_factor
    title: Temperature factor St
    lookup: {by: [ambient_temperature_c], gives: [temperature_factor], rows: [[x <= 120, 1.0], [120 < x <= 200, 1.1]]}

  - id: default_motion
    title: A servo motor drives
    basis: practice
    assume: motion = 'servo'

  - id: motion_factor
    title: Operating factor of the motion, the top of its printed range
    lookup: {by: [motion], gives: [motion_factor], rows: [[uniform, 1.5], [unequal, 2.0], [shock, 4.0], [servo, 2.0]]}

  - id: operating_factor
    title: Operating factor SB
    derive: operating_factor = motion_factor

  - id: lowest_operating_factor
    title: The bottom of the motion's printed range
    derive: lowest_operating_factor = 2.5 if motion == 'shock' else 2 if motion == 'unequal' else 1.5

  - id: low_operating_factor
    title: A stated operating factor lies in the printed range
    when: operating_factor < lowest_operating_factor
    warn: The stated operating factor {operating_factor} is below the guide's {lowest_operating_factor} for {motion} motion.

  - id: default_starts
    title: There are under 20 starts an hour
    basis: practice
    assume: starts_per_hour = 0
    adverse: 30 if motion == 'uniform' and driver.kind == 'motor' else 300
    because: a drive of this kind starts and stops often

  - id: starting_factor
    title: Starting factor SZ
    lookup:
      by: [starts_per_hour]
      gives: [starting_factor]
      rows: [[x < 20, 1.0], [x < 60, 1.2], [x < 120, 1.4], [x < 180, 1.6], [x < 240, 1.8], [x >= 240, 2.0]]

example_duty: {torque_nm: 10, peak_torque_nm: 30, speed_rpm: 3000, driver_shaft_mm: 19, driven_shaft_mm: 19}
examples:
  - {name: The defaults, values: {temperature_factor: 1, operating_factor: 2, starting_factor: 1}, status: review}
  - {name: The starts stated, duty: {starts_per_hour: 10}, status: ok}
  - {name: No peak torque, duty: {peak_torque_nm: null}, values: {peak_torque_nm: 10}, fires: [peak_torque_unknown]}
  - {name: Power within 5 % of the torque, duty: {power_kw: 3}, silent: [power_and_torque_differ]}
  - {name: Power beyond it, duty: {power_kw: 3.3}, values: {rated_torque_nm: 10.505}, fires: [power_and_torque_differ]}
  - {name: At 120 °C, duty: {ambient_temperature_c: 120}, values: {temperature_factor: 1}}
  - {name: At 121 °C, duty: {ambient_temperature_c: 121}, values: {temperature_factor: 1.1}}
  - {name: Shocks, duty: {motion: shock}, values: {operating_factor: 4}}
  - {name: A stated factor in the range, duty: {operating_factor: 1.5}, silent: [low_operating_factor]}
  - {name: And below it, duty: {operating_factor: 1.4}, fires: [low_operating_factor]}
  - {name: 19 starts, duty: {starts_per_hour: 19}, values: {starting_factor: 1}}
  - {name: 20 starts, duty: {starts_per_hour: 20}, values: {starting_factor: 1.2}}
  - {name: 59 starts, duty: {starts_per_hour: 59}, values: {starting_factor: 1.2}}
  - {name: 60 starts, duty: {starts_per_hour: 60}, values: {starting_factor: 1.4}}
  - {name: 119 starts, duty: {starts_per_hour: 119}, values: {starting_factor: 1.4}}
  - {name: 120 starts, duty: {starts_per_hour: 120}, values: {starting_factor: 1.6}}
  - {name: 179 starts, duty: {starts_per_hour: 179}, values: {starting_factor: 1.6}}
  - {name: 180 starts, duty: {starts_per_hour: 180}, values: {starting_factor: 1.8}}
  - {name: 239 starts, duty: {starts_per_hour: 239}, values: {starting_factor: 1.8}}
  - {name: 240 starts, duty: {starts_per_hour: 240}, values: {starting_factor: 2}}
  - {name: A power at the highest speed, duty: {torque_nm: null, power_kw: 3}, fires: [rated_speed_unknown]}
  - name: A spindle's power at its base speed
    duty: {torque_nm: null, power_kw: 3, rated_speed_rpm: 1500}
    values: {rated_torque_nm: 19.1}
    silent: [rated_speed_unknown]
  - {name: The rated speed alone, duty: {speed_rpm: null, rated_speed_rpm: 2000}, values: {speed_rpm: 2000}}
