format: 1
source: GTD, Technical tables
rules:
  - id: tube_span
    title: Longest span between the joint centres
    source: GTD, Length / Critical speed
    when: part_version not in ['C', 'G']
    derive: span_mm = largest(length_mm - 2 * part.joint_offset_mm, joint_distance_mm) + first(stroke_mm, 0)

  - id: tube_bore
    title: Bore of the tube
    derive: tube_bore_mm = max(part.tube_diameter_mm - 2 * tube_wall_mm, 0)

  - id: default_tube_bore
    title: The tube's wall is not printed; its bore is taken as 0.8 of its diameter
    basis: practice
    assume: tube_bore_mm = 0.8 * part.tube_diameter_mm
    adverse: [0.7 * part.tube_diameter_mm, 0.9 * part.tube_diameter_mm]
    because: GTD does not print the tube's wall, which moves the critical speed by 5 % either way

  - id: tube_critical_speed
    title: Bending critical speed of the tube
    source: GTD, Length / Critical speed
    basis: reconstructed
    when: span_mm >= 1
    derive: critical_speed_rpm = 1.21e8 * hypot(part.tube_diameter_mm, tube_bore_mm) / span_mm ** 2

  - id: critical_speed
    title: Highest speed within 0.65 of the critical speed
    source: GTD, Length / Critical speed
    when: part_version not in ['C', 'G']
    check: highest_speed_rpm <= 0.65 * critical_speed_rpm
    relax: [length_mm, max_speed_rpm, speed_rpm]
    essential: highest_speed_rpm > 1000 and not given(length_mm)

  - id: no_tube_data
    title: The part has the dimensions that its critical speed needs
    basis: practice
    when: >
      part_version not in ['C', 'G'] and given(length_mm)
      and not (given(part.tube_diameter_mm) and given(part.joint_offset_mm))
    warn: The critical speed cannot be checked without the part's tube diameter and its distance from flange to joint.

  - id: half_critical_speed
    title: No running speed lies near half the critical speed
    source: GTD, Length / Critical speed
    basis: reconstructed
    when: highest_speed_rpm >= 0.42 * critical_speed_rpm and lowest_speed_rpm <= 0.58 * critical_speed_rpm
    warn: >
      The shaft runs {'near' if lowest_speed_rpm == highest_speed_rpm else 'into the band around'} half its critical
      speed, from {0.42 * critical_speed_rpm} to {0.58 * critical_speed_rpm} r/min, where the joints excite it twice a turn.

  # A range may only pass through the band, which is for the engineer to judge. A steady speed in it is not.
  - id: steady_in_band
    title: No steady speed lies in the vibration band at half the critical speed
    subject: vibration at half the critical speed
    source: GTD, Length / Critical speed
    basis: reconstructed
    when: >
      abs(speed_rpm / critical_speed_rpm - 0.5) <= 0.08 or abs(highest_speed_rpm / critical_speed_rpm - 0.5) <= 0.08
      or (given(duty_cycle)
      and count([1 for step in duty_cycle if abs(first(step.speed_rpm, 0) / critical_speed_rpm - 0.5) <= 0.08]) > 0)
    warn: It would run steadily in the vibration band at half its critical speed. Take another size or length.
    hazard: true

  - id: tube_sag
    title: Sag of a steel tube under its own weight, 5 w L⁴ / (384 E I)
    basis: practice
    when: not vertical
    derive: sag_mm = 5 / 24 * 7.7e-5 / 210000 * span_mm ** 4 / (part.tube_diameter_mm ** 2 + tube_bore_mm ** 2)

  - id: sagging
    title: The sag stays within a thousandth of the span
    basis: practice
    when: sag_mm > span_mm / 1000
    warn: >
      The {part.tube_diameter_mm} mm tube sags {sag_mm} mm over its span of {span_mm} mm, more than a thousandth of it.
      Take a larger size, or two shafts with an intermediate bearing.

  - id: longest_length
    title: Longest length that stays below the vibration band and within the sag
    basis: practice
    when: not given(length_mm) and part_version not in ['C', 'G']
    derive: >
      longest_length_mm = floor(2 * part.joint_offset_mm - first(stroke_mm, 0) + min(
      sqrt(0.42 * 1.21e8 * hypot(part.tube_diameter_mm, tube_bore_mm) / highest_speed_rpm),
      (24 / 5 * 210000 / 7.7e-5 / 1000 * (part.tube_diameter_mm ** 2 + tube_bore_mm ** 2)) ** (1 / 3)))

  - id: length_limit
    title: How long the shaft may be
    basis: practice
    when: longest_length_mm > 0
    note: At {highest_speed_rpm} r/min this shaft is clear of vibration and sag up to a length of {longest_length_mm} mm.

  - id: tube_stress
    title: A stated wall carries the design torque
    basis: practice
    when: >
      stated(tube_wall_mm)
      and 16000 * design_torque_nm * part.tube_diameter_mm > 250 * pi * (part.tube_diameter_mm ** 4 - tube_bore_mm ** 4)
    warn: >
      A wall of {tube_wall_mm} mm cannot be right for this {part.tube_diameter_mm} mm tube: the design torque would put
      over 250 MPa of shear into it.

  - id: speed_angle_product
    title: Product of speed and working angle
    source: GTD, Working angle/speed
    derive: speed_angle_rpm_deg = highest_speed_rpm * working_angle_deg

  - id: speed_angle
    title: Speed times angle within the size's limit
    source: GTD, Working angle/speed
    check: speed_angle_rpm_deg <= part.speed_angle_limit_rpm_deg
    relax: [angle_deg, max_speed_rpm, speed_rpm]
    rating_optional: true
    subject: speed times angle

  - id: high_speed_angle
    title: >
      With no limit printed, speed times angle stays within the lowest of Dana's light shafts, 17 000, and less in
      proportion above 200 mm of swing
    source: Dana, table of speed and angle for light shafts
    basis: practice
    when: >
      not given(part.speed_angle_limit_rpm_deg)
      and speed_angle_rpm_deg > 17000 * min(1, 200 / first(part.swing_diameter_mm, 200))
    warn: >
      Speed times angle is {speed_angle_rpm_deg} r/min·°. The inertia of the middle part limits a joint of this size to
      about {17000 * min(1, 200 / first(part.swing_diameter_mm, 200))}. Ask the vendor for its limit.

  - id: max_speed
    title: Highest speed within the limit of a data sheet that has one
    subject: speed
    source: Shaftwise
    when: given(part.max_speed_rpm)
    check: highest_speed_rpm <= part.max_speed_rpm
    relax: [max_speed_rpm, speed_rpm]

  - id: rim_speed
    title: With no speed limit printed, the rim of the joint stays within 45 m/s
    basis: practice
    when: not given(part.max_speed_rpm) and pi * part.swing_diameter_mm * highest_speed_rpm / 60000 > 45
    warn: >
      At {highest_speed_rpm} r/min the rim of the joint runs at {pi * part.swing_diameter_mm * highest_speed_rpm / 60000}
      m/s. Above 45 m/s the vendor must confirm its bearings, seals and balance.

  - id: fast_heavy_shaft
    title: A heavy shaft has no printed speed limit
    basis: practice
    when: highest_speed_rpm > 1500 and part.series == 'GTDH'
    warn: GTDH has no printed speed limit, and heavy shafts allow little. Have GTD confirm {highest_speed_rpm} r/min.

example_duty: {torque_nm: 100, speed_rpm: 1000, driver: electric_motor, load: continuous, angle_deg: 3}
examples:
  - name: Two metres between the joints, at 0.65 of the critical speed
    part: GTDL130S
    duty: {length_mm: 2144, speed_rpm: 2266}
    values: {critical_speed_rpm: 3486.50}
    passes: [critical_speed]
    silent: [half_critical_speed]
  - {name: Just faster, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 2267}, fails: [critical_speed]}
  - {name: Just under 42 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 1464}, silent: [half_critical_speed]}
  - {name: Just over 42 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 1465}, fires: [half_critical_speed, steady_in_band]}
  - {name: Just under 58 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 2022}, fires: [half_critical_speed]}
  - {name: Just over 58 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 2023}, silent: [half_critical_speed]}
  - {name: A stated wall, part: GTDL130S, duty: {length_mm: 2144, tube_wall_mm: 4}, values: {critical_speed_rpm: 3683.05}}
  - {name: Speed times angle at 17 000, duty: {angle_deg: 17}, silent: [high_speed_angle]}
  - {name: Above it, duty: {angle_deg: 17.1}, values: {speed_angle_rpm_deg: 17100}, fires: [high_speed_angle]}
  - {name: A catalog with the limit, part: GTDL130S, with_columns: {speed_angle_limit_rpm_deg: 3000}, passes: [speed_angle]}
  - {name: A lower limit, part: GTDL130S, with_columns: {speed_angle_limit_rpm_deg: 2999}, fails: [speed_angle]}
  - {name: GTDH at 1500 r/min, part: GTDH180S, duty: {speed_rpm: 1500}, silent: [fast_heavy_shaft]}
  - {name: GTDH above it, part: GTDH180S, duty: {speed_rpm: 1501}, fires: [fast_heavy_shaft]}
  - {name: A large joint allows less, part: GTDH490S, duty: {angle_deg: 6.9}, silent: [high_speed_angle]}
  - {name: Than 7000, part: GTDH490S, duty: {angle_deg: 7}, fires: [high_speed_angle]}
  - {name: The rim at 45 m/s, part: GTDL250S, duty: {speed_rpm: 3997}, silent: [rim_speed]}
  - {name: And above, part: GTDL250S, duty: {speed_rpm: 3998}, fires: [rim_speed]}
  - {name: A printed speed limit, part: GTDL130S, with_columns: {max_speed_rpm: 1000}, passes: [max_speed]}
  - {name: A lower one, part: GTDL130S, with_columns: {max_speed_rpm: 999}, fails: [max_speed]}
  - {name: A range through the band, part: GTDL130S, duty: {length_mm: 2144, max_speed_rpm: 2200}, fires: [half_critical_speed]}
  - name: A range that reaches down into it
    part: GTDL130S
    duty: {length_mm: 2144, speed_rpm: 2150, min_speed_rpm: 2022}
    fires: [half_critical_speed]
  - {name: A fast shaft needs its length, duty: {speed_rpm: 1001, required_life_h: 5000}, status: review}
  - {name: A slow one does not, duty: {required_life_h: 5000}, status: ok}
  - {name: A tube that sags 50 mm, part: GTDL101S, duty: {speed_rpm: 30, length_mm: 9000}, values: {sag_mm: 49.97}, fires: [sagging]}
  - {name: Not when it hangs, part: GTDL101S, duty: {speed_rpm: 30, length_mm: 9000, vertical: true}, silent: [sagging]}
  - {name: A wall like foil, part: GTDL130S, duty: {torque_nm: 1500, tube_wall_mm: 0.4}, fires: [tube_stress]}
  - name: A data sheet with no tube
    duty: {length_mm: 2000, rating: {name: X 1, fatigue_torque_nm: 500, max_angle_deg: 25}}
    fires: [no_tube_data]
  - {name: The band limits an unstated length, part: GTDL130S, duty: {speed_rpm: 1464}, says: {length_limit: 2144 mm}}
  - {name: At a crawl the sag does, part: GTDL101S, duty: {speed_rpm: 30}, values: {longest_length_mm: 5111}}
