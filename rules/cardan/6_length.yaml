format: 1
source: GTD, Technical tables
rules:
  - id: available_stroke
    title: Stroke of this version; a fixed shaft or a joint has none
    derive: available_stroke_mm = first(part.stroke_mm, 0) if part_version in ['F', 'G'] else part.stroke_mm

  - id: stroke
    title: Stroke within the length compensation
    check: stroke_mm <= available_stroke_mm
    relax: [stroke_mm]

  - id: swing_diameter
    title: Joint and flange within the swing diameter
    check: max(part.swing_diameter_mm, largest(part.flange_diameter_mm, large_flange_mm, 0)) <= max_swing_diameter_mm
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
      shortest_length_mm = part.double_joint_length_mm if part_version == 'G' and joints == 2 else part.min_length_mm

  - id: length
    title: Length at or above the shortest
    check: shortest_length_mm <= length_mm
    relax: [length_mm]
    subject: installed length

  - id: short_version_reach
    title: The short version has no tube to lengthen
    basis: practice
    when: part_version == 'C'
    check: length_mm + first(stroke_mm, 0) <= part.min_length_mm + available_stroke_mm
    relax: [length_mm, stroke_mm]
    subject: reach

  - id: joint_kind
    title: Single or double joint
    when: part_version == 'G' and given(shortest_length_mm)
    note: Order it as a {'single' if joints == 1 else 'double'} joint, {shortest_length_mm} mm long.

  - id: joint_too_short
    title: A joint has one length
    basis: practice
    when: part_version == 'G' and length_mm > shortest_length_mm
    warn: The joint is {length_mm - shortest_length_mm} mm shorter than the gap. It needs an adapter, or move a machine.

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
  - name: The geometry gives the length
    part: GTDL130S
    duty: &placed
      angle_deg: null
      geometry: {driver_joint: [0, 0, 0], driven_joint: [0, 1000, 0], driver_axis: [0, 1, 0], driven_axis: [0, 1, 0]}
    values: {length_mm: 1144}
  - {name: A length that disagrees, part: GTDL130S, duty: {<<: *placed, length_mm: 1000}, fires: [length_against_geometry]}
