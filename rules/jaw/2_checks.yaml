format: 1
source: Rathi, RRJ couplings; SATI, SG couplings
rules:
  - id: nominal_torque
    title: Rated torque within the nominal torque TKN
    check: rated_torque_nm <= part.nominal_torque_nm
    relax: [power_kw, torque_nm]

  - id: max_torque
    title: Design torque within the maximum torque TKmax
    subject: design torque
    check: design_torque_nm <= part.max_torque_nm
    relax: [power_kw, torque_nm]

  - id: peak_torque
    title: Peak torque within the maximum torque TKmax
    check: peak_torque_nm <= part.max_torque_nm
    essential: driver.synchronous or driven_machine.generator
    relax: [peak_torque_nm]

  - id: peak_margin
    title: A fault, a synchronous start or a hot spider leaves TKmax in reserve
    source: Shaftwise
    basis: practice
    when: >
      peak_torque_nm <= part.max_torque_nm < peak_torque_nm * max(
      2 if driver.synchronous else 1.15 if driven_machine.generator else 1, 1.5 if ambient_temperature_c > 60 else 1)
    warn: >
      The peak torque uses {100 * peak_torque_nm / part.max_torque_nm} % of TKmax.
      {'The torque of a synchronous motor swings many times in each start, so it should stay within half.' if driver.synchronous
      else 'A spider softens above 60 °C, so it should stay within two thirds.' if ambient_temperature_c > 60
      else 'The torque of a short circuit is uncertain, so the part should carry 115 % of it.'}

  - id: peak_below_vibration
    title: The peak torque covers the rated and the vibratory torque together
    source: Shaftwise
    basis: practice
    when: peak_torque_nm < rated_torque_nm + vibratory_torque_nm
    warn: >
      The stated peak torque of {peak_torque_nm} N·m is below the rated and the vibratory torque together,
      {rated_torque_nm + vibratory_torque_nm} N·m. One of them is wrong.

  - id: vibratory_torque
    title: Vibratory torque within TKW
    source: SATI, SG couplings
    when: stated(vibratory_torque_nm) or driver.kind == 'engine' or driven_machine.reciprocating
    check: vibratory_torque_nm <= part.vibratory_torque_nm
    essential: driver.kind == 'engine' or driven_machine.reciprocating
    relax: [vibratory_torque_nm]

  - id: max_speed
    title: Highest speed within the limit
    subject: speed
    check: max_speed_rpm <= part.max_speed_rpm
    relax: [max_speed_rpm, speed_rpm]

  - id: driver_bore
    title: Driving shaft within the largest bore
    subject: bore for the driving shaft
    check: driver_shaft_mm <= part.max_bore_mm
    relax: [driver_shaft_mm]

  - id: driven_bore
    title: Driven shaft within the largest bore
    subject: bore for the driven shaft
    check: driven_shaft_mm <= part.max_bore_mm
    relax: [driven_shaft_mm]

  - id: smallest_bore
    title: The thinner shaft fills the smallest bore
    when: given(driver_shaft_mm) or given(driven_shaft_mm)
    check: part.min_bore_mm <= min(first(driver_shaft_mm, driven_shaft_mm), first(driven_shaft_mm, driver_shaft_mm))
    fit: true
    relax: [driven_shaft_mm, driver_shaft_mm]

  - id: highest_temperature
    title: The spider stands the heat
    check: ambient_temperature_c <= part.max_temperature_c
    relax: [ambient_temperature_c]

  - id: lowest_temperature
    title: The spider stands the cold
    when: ambient_temperature_c < 0
    check: part.min_temperature_c <= ambient_temperature_c
    relax: [ambient_temperature_c]

  - id: outer_diameter
    title: Outer diameter within the space
    check: part.outer_diameter_mm <= max_outer_diameter_mm
    relax: [max_outer_diameter_mm]

  - id: dbse
    title: Shaft ends within the gap, as there is no spacer
    subject: distance between the shaft ends
    check: dbse_mm <= part.gap_mm + part.axial_displacement_mm
    relax: [dbse_mm]

  - id: axial_displacement
    title: Axial displacement within the limit
    check: axial_displacement_mm <= part.axial_displacement_mm
    relax: [axial_displacement_mm]

  - id: radial_offset
    title: Radial offset within the limit
    check: radial_offset_mm <= part.radial_offset_mm
    relax: [radial_offset_mm]

  - id: angular_misalignment
    title: Angle within the limit
    check: angular_misalignment_deg <= part.max_angle_deg
    relax: [angular_misalignment_deg]

  - id: misalignment_used
    title: Sum of the shares of their limits that the displacements use
    basis: practice
    when: given(axial_displacement_mm) or given(radial_offset_mm) or given(angular_misalignment_deg)
    derive: >
      misalignment_percent = 100 * (
      (first(axial_displacement_mm, 0) + max(0, first(dbse_mm, 0) - part.gap_mm)) / part.axial_displacement_mm
      + first(radial_offset_mm, 0) / part.radial_offset_mm + first(angular_misalignment_deg, 0) / part.max_angle_deg)

  - {include: misalignment_shares, with: {percent: misalignment_percent, vendor: the supplier}}
  - {include: shaft_stress, with: {shaft: driver_shaft, name: driving shaft, torque: rated_torque_nm}}
  - {include: shaft_stress, with: {shaft: driven_shaft, name: driven shaft, torque: rated_torque_nm}}
  - include: oversized
    with:
      demand: largest(design_torque_nm, peak_torque_nm)
      capacity: part.max_torque_nm
      advice: Check the load, the shafts and their units.

  - id: ranking
    title: The smallest size that passes, with the softer spider first
    basis: practice
    rank: {one_per: part.size, size: part.outer_diameter_mm, after_size: [part.shore]}

example_duty: {torque_nm: 95, speed_rpm: 1480, driver: electric_motor, service_factor: 2}
examples:
  - name: J28-92 exactly at every limit
    part: J28-92
    duty: {peak_torque_nm: 190, vibratory_torque_nm: 24.7, max_speed_rpm: 8500, driver_shaft_mm: 38, driven_shaft_mm: 38,
           ambient_temperature_c: 90, max_outer_diameter_mm: 66, dbse_mm: 21.5, axial_displacement_mm: 1.5,
           radial_offset_mm: 0.2, angular_misalignment_deg: 0.8}
    passes: &limits [nominal_torque, max_torque, peak_torque, vibratory_torque, max_speed, driver_bore, driven_bore,
                     highest_temperature, outer_diameter, dbse, axial_displacement, radial_offset, angular_misalignment]
    fires: [all_misalignments]
  - name: J28-92 just past every limit
    part: J28-92
    duty: {torque_nm: 95.1, peak_torque_nm: 191, vibratory_torque_nm: 24.8, max_speed_rpm: 8501, driver_shaft_mm: 38.1,
           driven_shaft_mm: 38.1, ambient_temperature_c: 91, max_outer_diameter_mm: 65.9, dbse_mm: 21.6,
           axial_displacement_mm: 1.6, radial_offset_mm: 0.21, angular_misalignment_deg: 0.81}
    fails: *limits
  - name: At the lower limits
    part: J28-92
    duty: {driver_shaft_mm: 10, driven_shaft_mm: 10, ambient_temperature_c: -40}
    passes: &lower [smallest_bore, lowest_temperature]
    fires: [driver_shaft_stress, driven_shaft_stress]
  - {name: Below them, part: J28-92, duty: {driven_shaft_mm: 9.9, ambient_temperature_c: -41}, fails: *lower}
  - {name: One part a size, duty: {torque_nm: 96}, parts: [J28-98, J38-92, J42-92]}
  - {name: Half of two limits, duty: {radial_offset_mm: 0.1, angular_misalignment_deg: 0.4}, status: ok}
  - {name: A spacer's gap, duty: {dbse_mm: 140}, parts: []}
  - {name: A thick shaft on a light duty, duty: {driver_shaft_mm: 90}, fires: [oversized]}
  - {name: Even the smallest size can be too large, duty: {torque_nm: 0.3}, parts: [J19-92], fires: [oversized]}
  - {name: A generator needs its fault torque, duty: {driven_machine: generator}, unchecked: [peak_torque], status: review}
  - {name: Pistons need their vibratory torque, duty: {driven_machine: reciprocating_compressor, service_factor: null},
     unchecked: [vibratory_torque], status: review}
  - {name: It is stated, duty: {driven_machine: reciprocating_compressor, service_factor: null, vibratory_torque_nm: 30,
     ambient_temperature_c: 30}, status: ok}
  - {name: A short circuit at TKmax, duty: {driven_machine: generator, peak_torque_nm: 189}, says: {peak_margin: 115 %}}
  - {name: A synchronous start above half, duty: {driver: synchronous_motor, peak_torque_nm: 185}, says: {peak_margin: swings}}
  - {name: A hot spider at TKmax, duty: {ambient_temperature_c: 85, peak_torque_nm: 185}, says: {peak_margin: softens}}
  - {name: An ordinary start may use it all, duty: {peak_torque_nm: 190}, status: ok}
  - {name: A peak below the vibration, duty: {peak_torque_nm: 100, vibratory_torque_nm: 20}, fires: [peak_below_vibration]}
