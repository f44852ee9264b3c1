format: 1
source: GTD, Technical tables
rules:
  - id: large_flange
    title: Diameter of the enlarged flange, when it is wanted or the existing flange is of its pattern
    when: >
      (enlarged_flange or given(flange_diameter_mm) or given(flange_pitch_circle_mm) or given(flange_centring_mm))
      and (enlarged_flange or first(flange_diameter_mm, 0) == part.large_flange_diameter_mm
      or first(flange_pitch_circle_mm, 0) == part.large_pitch_circle_mm
      or first(flange_centring_mm, 0) == part.large_centring_mm)
    derive: large_flange_mm = part.large_flange_diameter_mm

  - id: large_flange_listed
    title: An enlarged flange is listed for the size
    when: enlarged_flange
    offer: given(part.large_flange_diameter_mm)

  - id: flange_diameter
    title: The flange has the existing one's diameter
    when: given(flange_diameter_mm)
    check: flange_diameter_mm == first(large_flange_mm, part.flange_diameter_mm)
    fit: true
    relax: [flange_diameter_mm]

  - id: flange_pitch_circle
    title: The flange has the existing one's pitch circle
    when: given(flange_pitch_circle_mm)
    check: flange_pitch_circle_mm == (part.large_pitch_circle_mm if given(large_flange_mm) else part.pitch_circle_mm)
    fit: true
    relax: [flange_pitch_circle_mm]

  - id: flange_centring
    title: The flange has the existing one's centring
    when: given(flange_centring_mm)
    check: flange_centring_mm == (part.large_centring_mm if given(large_flange_mm) else part.centring_mm)
    fit: true
    relax: [flange_centring_mm]

  - id: flange_holes
    title: The flange has as many holes as the existing one
    when: given(flange_holes)
    check: flange_holes == part.holes
    fit: true

  - id: flange_hole_diameter
    title: The flange has the existing one's size of holes
    when: given(flange_hole_diameter_mm)
    check: flange_hole_diameter_mm == (part.large_hole_diameter_mm if given(large_flange_mm) else part.hole_diameter_mm)
    fit: true
    relax: [flange_hole_diameter_mm]

  - id: flange_pattern
    title: The flanges to which the machines' must mate
    when: not given(large_flange_mm) and given(part.pitch_circle_mm) and given(part.centring_depth_mm)
    derive: flange_pattern
    text: >
      Ø{part.flange_diameter_mm} mm, {part.holes} holes Ø{part.hole_diameter_mm} on Ø{part.pitch_circle_mm}, centring
      Ø{part.centring_mm} H7 × {part.centring_depth_mm} deep

  - id: large_flange_pattern
    title: The enlarged flanges to which the machines' must mate
    when: given(large_flange_mm)
    derive: flange_pattern
    text: >
      enlarged, Ø{large_flange_mm} mm, {part.holes} holes Ø{part.large_hole_diameter_mm} on Ø{part.large_pitch_circle_mm},
      centring Ø{part.large_centring_mm} H7 × {part.centring_depth_mm} deep

  - id: flange_keyed
    title: The flange has a face key; the enlarged ones are printed without
    derive: keyed_flange = given(part.key_width_mm) and not given(large_flange_mm)

  - id: keyed_flange_note
    title: The flange's pattern and key
    when: keyed_flange and given(flange_pattern)
    note: "Flanges: {flange_pattern}, face key {part.key_width_mm} × {part.key_height_mm}."

  - id: plain_flange_note
    title: The flange's pattern
    when: not keyed_flange and given(flange_pattern)
    note: "Flanges: {flange_pattern}."

  - id: flange_keys
    title: A highly loaded flange should not rely on friction
    basis: practice
    when: >
      not keyed_flange and largest(design_torque_nm / (part.fatigue_torque_nm * (1 if reversing else 1.5)),
      peak_torque_nm / part.peak_torque_nm) > 0.9
    note: A torque check is over 90 % used. Consider keyed or toothed flanges, which the vendor supplies on request.

  - id: large_flange_friction
    title: Torque that the enlarged flange holds by friction, with 0.14 and bolts of class 10.9 that fill its holes
    basis: practice
    when: given(large_flange_mm)
    derive: >
      flange_friction_nm = 0.14 * 450 * part.large_hole_diameter_mm ** 2 * part.holes * part.large_pitch_circle_mm / 2000

  - id: large_flange_slips
    title: An enlarged flange holds the torque without a key
    basis: practice
    when: largest(design_torque_nm, peak_torque_nm) > flange_friction_nm
    warn: >
      The enlarged flange is listed with no key and no rating. Friction holds about {flange_friction_nm} N·m, against
      {largest(design_torque_nm, peak_torque_nm)} N·m. Have GTD confirm it, or supply it keyed or toothed.

example_duty: {torque_nm: 15000, speed_rpm: 100, driver: electric_motor, load: continuous, angle_deg: 3}
examples:
  - name: An existing flange of the standard pattern
    duty: &standard
      {flange_diameter_mm: 250, flange_pitch_circle_mm: 218, flange_centring_mm: 105, flange_holes: 8,
       flange_hole_diameter_mm: 19}
    parts: [GTDH250S]
    passes: &pattern [flange_diameter, flange_pitch_circle, flange_centring, flange_holes, flange_hole_diameter]
    says: {keyed_flange_note: "Ø250 mm, 8 holes Ø19 on Ø218, centring Ø105 H7 × 6 deep, face key 40 × 12.5"}
  - {name: Another size does not mate, part: GTDH315S, duty: *standard, fails: *pattern}
  - name: One of the enlarged pattern
    duty: {<<: *standard, flange_centring_mm: 140, flange_hole_diameter_mm: 18}
    parts: [GTDH200S, GTDH225S]
    says: {plain_flange_note: "enlarged, Ø250 mm, 8 holes Ø18 on Ø218, centring Ø140"}
    silent: [large_flange_slips]
  - name: It needs room, and it has no key
    part: GTDH225S
    duty: {enlarged_flange: true, torque_nm: 18000, max_swing_diameter_mm: 249}
    fails: [swing_diameter]
    fires: [large_flange_listed, large_flange_slips]
  - {name: At 90 % no keys are advised, part: GTDL130S, duty: {torque_nm: 1800}, silent: [flange_keys]}
  - {name: Above it they are, part: GTDL130S, duty: {torque_nm: 1801}, fires: [flange_keys]}
