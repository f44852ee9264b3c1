format: 1
source: TRUMY, Description of compensating capability
rules:
  - id: axial_deflection
    title: Largest axial deflection of the discs, cold or running
    basis: practice
    when: given(axial_displacement_mm) or given(pre_stretch_mm)
    derive: >
      axial_deflection_mm =
      max(abs(first(pre_stretch_mm, 0)), abs(first(axial_displacement_mm, 0) - first(pre_stretch_mm, 0)))

  - id: axial_displacement
    title: Axial deflection within the limit
    check: axial_deflection_mm <= part.axial_displacement_mm
    relax: [axial_displacement_mm, pre_stretch_mm]
    subject: axial travel
    options: {pre_stretch_mm: axial_displacement_mm / 2}

  - id: pre_stretch_advice
    title: Pre-stretch shares the axial growth between cold and running
    basis: practice
    when: >
      'axial_displacement' in failed_checks and count([1 for name in failed_checks]) == 1
      and abs(first(axial_displacement_mm, 0)) <= 2 * part.axial_displacement_mm
    note: >
      It passes with a pre-stretch from {max(0 - part.axial_displacement_mm, first(axial_displacement_mm, 0) - part.axial_displacement_mm)}
      to {min(0, first(axial_displacement_mm, 0)) + part.axial_displacement_mm} mm;
      {first(axial_displacement_mm, 0) / 2} mm is best.

  - id: pack_angle_needed
    title: Angle at one disc pack, with the packs taken a DBSE apart
    basis: practice
    when: given(angular_misalignment_deg) or given(radial_offset_mm)
    derive: >
      pack_angle_deg =
      first(angular_misalignment_deg, 0) + (atan(radial_offset_mm / dbse_mm) if first(radial_offset_mm, 0) > 0 else 0)

  - id: pack_angle
    title: Angle at a disc pack within the limit
    check: pack_angle_deg <= part.max_angle_deg
    relax: [angular_misalignment_deg, radial_offset_mm]
    subject: angle at a disc pack

  - id: close_pack_angle
    title: The same angle with the packs in the middle of their zones, where the envelope has them
    basis: practice
    when: radial_offset_mm > 0
    derive: >
      close_pack_angle_deg = pack_angle_deg if inverted_hubs
      else first(angular_misalignment_deg, 0) + atan(radial_offset_mm / (dbse_mm - first(flange_zone_mm, dbse_mm / 2)))

  - id: pack_spacing_unknown
    title: An offset leaves a margin for the unknown spacing of the packs
    basis: practice
    when: radial_offset_mm > 0 and max(pack_angle_deg / 0.8, close_pack_angle_deg) > part.max_angle_deg > 0
    warn: >
      The angle uses {100 * pack_angle_deg / part.max_angle_deg} % of its limit with the disc packs a DBSE apart{'' if inverted_hubs else ', but they lie closer'}. Their spacing is not printed, and the angle could reach
      {100 * max(pack_angle_deg / 0.8, close_pack_angle_deg) / part.max_angle_deg} %. Have the maker confirm the offset.

  - include: misalignment_shares
    with:
      percent: >-
        100 * (axial_deflection_mm / max(part.axial_displacement_mm, 1e-9) + pack_angle_deg / max(part.max_angle_deg, 1e-9))
      vendor: the maker

example_duty: {torque_nm: 4000, speed_rpm: 11000, driver: steam_turbine, load: constant}
examples:
  - {name: Growth at the limit, part: HGD6-420, duty: {axial_displacement_mm: 2}, passes: [axial_displacement]}
  - name: Growth past it, where pre-stretch would do
    part: HGD6-420
    duty: {axial_displacement_mm: 3}
    fails: [axial_displacement]
    fires: [pre_stretch_advice]
  - {name: Too much for any pre-stretch, part: HGD6-420, duty: {axial_displacement_mm: 4.1}, silent: [pre_stretch_advice]}
  - name: With that pre-stretch
    part: HGD6-420
    duty: {axial_displacement_mm: 3, pre_stretch_mm: 1.5}
    values: {axial_deflection_mm: 1.5}
  - {name: Pre-stretch alone can fail, part: HGD6-420, duty: {pre_stretch_mm: 2.1}, fails: [axial_displacement]}
  - name: Six holes take a third of a degree
    part: HGD6-420
    duty: {angular_misalignment_deg: 0.333}
    passes: [pack_angle]
    silent: [pack_spacing_unknown]
  - {name: Eight holes take a quarter, part: HGD8-840, duty: {angular_misalignment_deg: 0.251}, fails: [pack_angle]}
  - name: An offset at 79 % of the limit
    part: HGD6-420
    duty: {radial_offset_mm: 2.12}
    values: {pack_angle_deg: 0.264056}
    silent: [pack_spacing_unknown]
  - {name: An offset at 81 %, part: HGD6-420, duty: {radial_offset_mm: 2.17}, fires: [pack_spacing_unknown]}
  - name: Half of each limit
    part: HGD8-840
    duty: {axial_displacement_mm: 0.6, angular_misalignment_deg: 0.125}
    silent: [all_misalignments]
  - name: Both limits in full
    part: HGD8-840
    duty: {axial_displacement_mm: 1.2, angular_misalignment_deg: 0.25}
    fires: [all_misalignments]
  - name: A short DBSE, where the packs lie only half as far apart
    part: HGD8-840
    duty: {dbse_mm: 130, radial_offset_mm: 0.3}
    values: {pack_angle_deg: 0.132221, close_pack_angle_deg: 0.26444}
    fires: [pack_spacing_unknown]
  - name: Shafts that move apart
    part: HGD6-420
    duty: {axial_displacement_mm: -3}
    values: {axial_deflection_mm: 3}
    says: {pre_stretch_advice: from -2 to -1 mm}
