format: 1
source: APEX Dynamics, Hub tables
rules:
  - id: radial_limit
    title: Permissible radial offset; one stage takes none
    derive: >
      radial_limit_mm = part.driver_radial_offset_mm if given(part.driver_radial_offset_mm) or not given(part.stages)
      else 0 if part.stages == 1 else min(part.driver_two_stage_radial_mm, part.driven_two_stage_radial_mm)

  - id: axial_limit
    title: Permissible axial displacement
    basis: reconstructed
    derive: >
      axial_limit_mm = part.driver_axial_displacement_mm if given(part.driver_axial_displacement_mm) or not given(part.stages)
      else min(part.driver_one_stage_axial_mm, part.driven_one_stage_axial_mm) if part.stages == 1
      else min(part.driver_two_stage_axial_mm, part.driven_two_stage_axial_mm)

  - id: angle_limit
    title: Permissible angle
    basis: reconstructed
    derive: >
      angle_limit_deg = part.driver_max_angle_deg if given(part.driver_max_angle_deg) or not given(part.stages)
      else min(part.driver_one_stage_angle_deg, part.driven_one_stage_angle_deg) if part.stages == 1
      else min(part.driver_two_stage_angle_deg, part.driven_two_stage_angle_deg)

  - id: radial_offset
    title: Radial offset within the limit
    check: radial_offset_mm <= radial_limit_mm
    relax: [radial_offset_mm]
    essential: first(part.stages, stages) == 1

  - id: offset_needs_two_stages
    title: One stage takes no radial offset
    when: stages == 1 and radial_offset_mm > 0
    note: One stage takes no radial offset at all. Choose two stages.

  - id: axial_displacement
    title: Axial displacement within the limit
    basis: reconstructed
    check: axial_displacement_mm <= axial_limit_mm
    relax: [axial_displacement_mm]

  - id: angular_misalignment
    title: Angle within the limit
    basis: reconstructed
    check: angular_misalignment_deg <= angle_limit_deg
    relax: [angular_misalignment_deg]
    subject: angle

  - id: disc_angle_used
    title: Share of the discs' angle that offset and angle use together
    basis: practice
    when: given(radial_offset_mm) or given(angular_misalignment_deg)
    derive: >
      disc_angle_percent = 100 * (
      (angular_misalignment_deg / angle_limit_deg if first(angular_misalignment_deg, 0) > 0 and angle_limit_deg > 0 else 0)
      + (radial_offset_mm / radial_limit_mm if first(radial_offset_mm, 0) > 0 and radial_limit_mm > 0 else 0))

  - id: combined_misalignment
    title: Offset and angle together within the discs' angle
    basis: practice
    when: given(radial_offset_mm) and given(angular_misalignment_deg)
    check: disc_angle_percent <= 100
    relax: [angular_misalignment_deg, radial_offset_mm]
    subject: offset and angle together

  - include: misalignment_shares
    with:
      percent: disc_angle_percent + (100 * axial_displacement_mm / axial_limit_mm if axial_limit_mm > 0 else 0)
      vendor: the maker

example_duty: {torque_nm: 43, peak_torque_nm: 144, speed_rpm: 3000, driver_shaft_mm: 32, driven_shaft_mm: 30}
examples:
  - name: Each at its limit, but not together
    part: D-36-II-B-B
    duty: {radial_offset_mm: 0.32, axial_displacement_mm: 2, angular_misalignment_deg: 2}
    passes: &each [radial_offset, axial_displacement, angular_misalignment]
    fails: [combined_misalignment]
  - name: Each past its limit with one stage
    part: D-36-I-B-B
    duty: {stages: 1, radial_offset_mm: 0.01, axial_displacement_mm: 1.01, angular_misalignment_deg: 1.01}
    fails: *each
    fires: [offset_needs_two_stages]
  - name: Half of each
    part: D-36-II-B-B
    duty: {radial_offset_mm: 0.16, angular_misalignment_deg: 1, axial_displacement_mm: 0}
    passes: [combined_misalignment]
    silent: [all_misalignments]
  - name: With an axial share on top
    part: D-36-II-B-B
    duty: {radial_offset_mm: 0.16, angular_misalignment_deg: 1, axial_displacement_mm: 0.1}
    fires: [all_misalignments]
  - {name: One stage needs the offset stated, part: D-36-I-B-B, duty: {stages: 1, starts_per_hour: 1}, status: review}
  - {name: And stated, part: D-36-I-B-B, duty: {stages: 1, starts_per_hour: 1, radial_offset_mm: 0}, status: ok}
