format: 1
source: GTD, Technical tables
rules:
  - id: available_stroke
    title: Stroke of this version; a fixed shaft or a joint has none
    derive: available_stroke_mm = first(part.stroke_mm, 0)

  - id: stroke
    title: Stroke within the length compensation
    check: stroke_mm <= available_stroke_mm
    relax: [stroke_mm]

  - id: swing_diameter
    title: Joint and flange within the swing diameter
    check: max(part.swing_diameter_mm, part.flange_diameter_mm) <= max_swing_diameter_mm
    relax: [max_swing_diameter_mm]

  - id: length_from_geometry
    title: Length from flange to flange
    derive: length_mm = joint_distance_mm + 2 * part.joint_offset_mm

  - id: length_against_geometry
    title: A stated length agrees with the geometry within 1 %
    basis: practice
    when: stated(length_mm) and abs(length_mm - joint_distance_mm - 2 * part.joint_offset_mm) > 0.01 * length_mm
    warn: >
      The joint centres give this part a length of {joint_distance_mm + 2 * part.joint_offset_mm} mm, not the stated
      {length_mm} mm. Its joints will sit elsewhere, and the angles will differ.

  - id: shortest_length
    title: Shortest length of this version
    derive: >
      shortest_length_mm = part.double_joint_length_mm if part.version == 'G' and joints == 2 else part.min_length_mm

  - id: length
    title: Length at or above the shortest
    check: shortest_length_mm <= length_mm
    relax: [length_mm]

  - id: short_version_reach
    title: The short version has no tube to lengthen
    basis: practice
    when: part.version == 'C'
    check: length_mm + first(stroke_mm, 0) <= part.min_length_mm + available_stroke_mm
    relax: [length_mm, stroke_mm]

  - id: joint_kind
    title: Single or double joint
    when: part.version == 'G'
    note: Order it as a {'single' if joints == 1 else 'double'} joint, {shortest_length_mm} mm long.

  - id: joint_too_short
    title: A joint has one length
    basis: practice
    when: part.version == 'G' and length_mm > shortest_length_mm
    warn: The joint is {length_mm - shortest_length_mm} mm shorter than the gap. It needs an adapter, or move a machine.

  - id: tube_span
    title: Longest span between the joint centres
    source: GTD, Length / Critical speed
    when: part.version not in ['C', 'G']
    derive: span_mm = largest(length_mm - 2 * part.joint_offset_mm, joint_distance_mm) + first(stroke_mm, 0)

  - id: tube_bore
    title: Bore of the tube
    derive: tube_bore_mm = max(part.tube_diameter_mm - 2 * tube_wall_mm, 0)

  - id: default_tube_bore
    title: The tube's wall is not printed; its bore is taken as 0.8 of its diameter
    basis: practice
    when: given(span_mm)
    assume: tube_bore_mm = 0.8 * part.tube_diameter_mm

  - id: tube_critical_speed
    title: Bending critical speed of the tube
    source: GTD, Length / Critical speed
    basis: reconstructed
    when: span_mm >= 1
    derive: critical_speed_rpm = 1.21e8 * hypot(part.tube_diameter_mm, tube_bore_mm) / span_mm ** 2

  - id: critical_speed
    title: Highest speed within 0.65 of the critical speed
    source: GTD, Length / Critical speed
    when: part.version not in ['C', 'G']
    check: highest_speed_rpm <= 0.65 * critical_speed_rpm
    relax: [length_mm, max_speed_rpm, speed_rpm]

  - id: half_critical_speed
    title: No running speed lies near half the critical speed
    source: GTD, Length / Critical speed
    basis: reconstructed
    when: >
      0.42 <= speed_rpm / critical_speed_rpm <= 0.58 or 0.42 <= highest_speed_rpm / critical_speed_rpm <= 0.58
      or (given(duty_cycle)
      and count([1 for step in duty_cycle if 0.42 <= first(step.speed_rpm, 0) / critical_speed_rpm <= 0.58]) > 0)
    warn: >
      The shaft runs near half its critical speed, from {0.42 * critical_speed_rpm} to {0.58 * critical_speed_rpm}
      r/min, where the joints excite it twice a turn.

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

  - id: high_speed_angle
    title: With no limit printed, speed times angle stays within the lowest of Dana's light shafts
    source: Dana, table of speed and angle for light shafts
    basis: practice
    when: speed_angle_rpm_deg > 17000 and not given(part.speed_angle_limit_rpm_deg)
    warn: Speed times angle is {speed_angle_rpm_deg}, above 17 000. Ask the vendor for this size's limit.

  - id: fast_heavy_shaft
    title: A heavy shaft has no printed speed limit
    basis: practice
    when: highest_speed_rpm > 1500 and part.series == 'GTDH'
    warn: GTDH has no printed speed limit, and heavy shafts allow little. Have GTD confirm {highest_speed_rpm} r/min.

example_duty: {torque_nm: 100, speed_rpm: 1000, driver: electric_motor, load: continuous, angle_deg: 3}
examples:
  - name: GTDL130S at its limits
    part: GTDL130S
    duty: {length_mm: 470, stroke_mm: 80, max_swing_diameter_mm: 136}
    passes: [length, stroke, swing_diameter]
    unchecked: [speed_angle]
  - name: And just past them
    part: GTDL130S
    duty: {length_mm: 469, stroke_mm: 81, max_swing_diameter_mm: 135}
    fails: [length, stroke, swing_diameter]
  - {name: The flange can be the wider, part: GTDL101S, duty: {max_swing_diameter_mm: 119}, fails: [swing_diameter]}
  - {name: A fixed shaft takes no stroke, part: GTDL130F, duty: {stroke_mm: 1}, fails: [stroke]}
  - {name: A short shaft at full reach, part: GTDL130C, duty: {length_mm: 310, stroke_mm: 10}, passes: [short_version_reach]}
  - {name: And beyond, part: GTDL130C, duty: {length_mm: 311, stroke_mm: 10}, fails: [short_version_reach]}
  - name: A double joint has the length Ld
    part: GTDL130G
    duty: {version: double_joint, length_mm: 200}
    values: {shortest_length_mm: 200}
    fires: [joint_kind]
    silent: [joint_too_short, critical_speed]
  - name: A single joint has the length L
    part: GTDL130G
    duty: {version: single_joint, length_mm: 200}
    values: {shortest_length_mm: 144}
    fires: [joint_too_short]
  - name: Two metres between the joints, at 0.65 of the critical speed
    part: GTDL130S
    duty: {length_mm: 2144, speed_rpm: 2266}
    values: {critical_speed_rpm: 3486.50}
    passes: [critical_speed]
    silent: [half_critical_speed]
  - {name: Just faster, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 2267}, fails: [critical_speed]}
  - {name: Just under 42 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 1464}, silent: [half_critical_speed]}
  - {name: Just over 42 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 1465}, fires: [half_critical_speed]}
  - {name: Just under 58 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 2022}, fires: [half_critical_speed]}
  - {name: Just over 58 %, part: GTDL130S, duty: {length_mm: 2144, speed_rpm: 2023}, silent: [half_critical_speed]}
  - {name: A stated wall, part: GTDL130S, duty: {length_mm: 2144, tube_wall_mm: 4}, values: {critical_speed_rpm: 3683.05}}
  - name: The geometry gives the length
    part: GTDL130S
    duty: &placed
      angle_deg: null
      geometry: {driver_joint: [0, 0, 0], driven_joint: [0, 1000, 0], driver_axis: [0, 1, 0], driven_axis: [0, 1, 0]}
    values: {length_mm: 1144}
  - {name: A length that disagrees, part: GTDL130S, duty: {<<: *placed, length_mm: 1000}, fires: [length_against_geometry]}
  - {name: Speed times angle at 17 000, duty: {angle_deg: 17}, silent: [high_speed_angle]}
  - {name: Above it, duty: {angle_deg: 17.1}, values: {speed_angle_rpm_deg: 17100}, fires: [high_speed_angle]}
  - {name: A catalog with the limit, part: GTDL130S, with_columns: {speed_angle_limit_rpm_deg: 3000}, passes: [speed_angle]}
  - {name: A lower limit, part: GTDL130S, with_columns: {speed_angle_limit_rpm_deg: 2999}, fails: [speed_angle]}
  - {name: GTDH at 1500 r/min, part: GTDH180S, duty: {speed_rpm: 1500}, silent: [fast_heavy_shaft]}
  - {name: GTDH above it, part: GTDH180S, duty: {speed_rpm: 1501}, fires: [fast_heavy_shaft]}
