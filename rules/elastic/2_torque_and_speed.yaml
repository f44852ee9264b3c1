format: 1
source: VULKAN, Explanation of Technical Data, Nominal torque
rules:
  - id: material
    title: Material of the element
    derive: material = part.material

  - id: default_material
    title: The element is rubber
    basis: practice
    assume: material = 'rubber'

  - id: series
    title: The series, in capitals without spaces; with none stated, from the name
    derive: series = code(first(part.series, part.name), '', 10)

  - id: permissible_torque
    title: Permissible nominal torque; hot rubber keeps 80 %
    source: VULKAN, Explanation of Technical Data, Nominal torque; the 60 °C is practice
    basis: practice
    derive: >
      permissible_torque_nm = part.nominal_torque_nm
      * (0.8 if material == 'rubber' and (mounting == 'bell_housing' or ambient_temperature_c > 60) else 1)

  - id: nominal_torque
    title: Design torque within TKN
    check: design_torque_nm <= permissible_torque_nm
    relax: [power_kw, torque_nm]

  - id: application_factor_unknown
    title: VULASTIK and VULKARDAN need application factors
    when: not stated(application_factor) and (contains(series, 'VULASTIK') or contains(series, 'VULKARDAN'))
    warn: This series needs the application factors of its own catalogue. State their product as the application factor.

  - id: peak_torque
    title: Peak torque within TKmax1
    source: VULKAN, Explanation of Technical Data, Maximum torque
    check: peak_torque_nm <= part.peak_torque_nm
    relax: [peak_torque_nm]
    essential: driver.synchronous or driven_machine.lifts or driven_machine.load in ['heavy_shock', 'extreme_shock']

  - id: momentary_torque
    title: Momentary torque within TKmax2
    source: VULKAN, Explanation of Technical Data, Maximum torque
    check: momentary_torque_nm <= part.momentary_torque_nm
    relax: [momentary_torque_nm]
    subject: torque in a short circuit or other fault
    essential: generating_set

  - {include: fault_margin, with: {fault: momentary_torque_nm, limit: part.momentary_torque_nm, applies: generating_set}}

  - id: torque_range
    title: Torque range within ΔTKmax
    source: VULKAN, Explanation of Technical Data, Maximum torque range
    check: torque_range_nm <= part.torque_range_nm
    relax: [torque_range_nm]

  - id: vibratory_torque
    title: Vibratory torque within TKW
    source: VULKAN, Explanation of Technical Data, Vibratory torque
    check: vibratory_torque_nm <= part.vibratory_torque_nm
    relax: [vibratory_orders.torque_nm]
    essential: vibrating_drive

  - id: max_speed
    title: Highest speed within nKmax
    source: &speed VULKAN, Explanation of Technical Data, Speed
    check: highest_speed_rpm <= part.max_speed_rpm
    relax: [overspeed_rpm, speed_rpm]
    subject: speed

  - id: steady_speed
    title: A RATO's steady speed within 0.87 nKmax
    source: *speed
    when: contains(series, 'RATO')
    check: speed_rpm <= 0.87 * part.max_speed_rpm
    relax: [speed_rpm]

  - id: overspeed_torque
    title: Above 0.87 nKmax a RATO carries at most 15 % of TKN
    source: *speed
    when: given(overspeed_rpm) and contains(series, 'RATO') and overspeed_rpm > 0.87 * part.max_speed_rpm
    check: overspeed_torque_nm <= 0.15 * part.nominal_torque_nm
    relax: [overspeed_torque_nm]
    subject: torque at overspeed

  - id: overspeed_torque_unknown
    title: The torque at overspeed is stated
    source: *speed
    when: not given(overspeed_torque_nm) and contains(series, 'RATO') and overspeed_rpm > 0.87 * part.max_speed_rpm
    warn: At this overspeed the torque must stay within {0.15 * part.nominal_torque_nm} N·m. State the torque at overspeed.

  - id: series_unknown
    title: The series is known where it bears on the speed
    source: *speed
    when: >
      highest_speed_rpm > 0.87 * part.max_speed_rpm
      and not (contains(series, 'RATO') or contains(series, 'VULASTIK') or contains(series, 'VULKARDAN'))
    warn: The speed is above 0.87 nKmax, which a RATO allows only briefly, and the series is not one that is known here.

  - id: peak_below_vibration
    title: The peak torque covers the mean and the vibratory torque
    source: Shaftwise
    basis: practice
    when: peak_torque_nm < rated_torque_nm + vibratory_torque_nm
    warn: >
      The stated peak torque of {peak_torque_nm} N·m is below the {rated_torque_nm + vibratory_torque_nm} N·m that the
      mean and the vibratory torque reach in steady running.

  - id: ratings_out_of_order
    title: The data sheet's torques rise from TKW over TKN to TKmax1 and TKmax2
    source: Shaftwise
    basis: practice
    when: >
      first(part.vibratory_torque_nm, 0) > part.nominal_torque_nm
      or first(part.peak_torque_nm > part.momentary_torque_nm, false)
      or first(part.peak_torque_nm, part.momentary_torque_nm) < part.nominal_torque_nm
    warn: The data sheet's vibratory, nominal, peak and momentary torques do not rise in that order. Check their units.

  - id: implausible_stiffness
    title: The element twists by 0.3° to 90° at its nominal torque
    source: Shaftwise
    basis: practice
    when: not 0.005 <= part.nominal_torque_nm / part.torsional_stiffness_nm_rad <= pi / 2
    warn: >
      At its nominal torque the element would twist by {part.nominal_torque_nm / part.torsional_stiffness_nm_rad * 180 / pi}°.
      Check the units of the data sheet's torque and stiffness.

  - include: oversized
    with:
      demand: design_torque_nm
      capacity: permissible_torque_nm
      advice: Check the load and its unit; so large an element is too stiff to protect the drive.

# RATO S G 333T, from a public VULKAN data sheet of an older edition. Other series and the torque range are made up.
example_duty:
  torque_nm: 63000
  speed_rpm: 750
  mounting: gearbox_or_electric
  rating: &sheet
    {name: G 333T, series: RATO S, nominal_torque_nm: 63000, max_speed_rpm: 1350, peak_torque_nm: 94500,
     momentary_torque_nm: 284000, vibratory_torque_nm: 15750}
examples:
  - name: At every limit
    part: G 333T
    duty: {rating: {<<: *sheet, torque_range_nm: 100000}, peak_torque_nm: 94500, momentary_torque_nm: 284000,
           torque_range_nm: 100000, vibratory_orders: [{order: 3, torque_nm: 15750}], speed_rpm: 1174.5,
           overspeed_rpm: 1350, overspeed_torque_nm: 9450}
    passes: &limits [nominal_torque, peak_torque, momentary_torque, torque_range, vibratory_torque, max_speed,
                     steady_speed, overspeed_torque]
  - name: Just past every limit
    part: G 333T
    duty: {rating: {<<: *sheet, torque_range_nm: 100000}, torque_nm: 63001, peak_torque_nm: 94501,
           momentary_torque_nm: 284001, torque_range_nm: 100001, vibratory_orders: [{order: 3, torque_nm: 15751}],
           speed_rpm: 1175, overspeed_rpm: 1351, overspeed_torque_nm: 9451}
    fails: *limits
  - {name: A load with no rating is a warning, duty: {torque_range_nm: 1000}, unchecked: [torque_range], status: review}
  - {name: Rubber at 60 °C, duty: {ambient_temperature_c: 60}, values: {permissible_torque_nm: 63000, material: rubber}}
  - {name: Rubber above it, part: G 333T, duty: {ambient_temperature_c: 61}, values: {permissible_torque_nm: 50400}}
  - {name: Rubber in a bell housing, duty: {mounting: bell_housing, ambient_temperature_c: 40}, parts: []}
  - name: Silicone in a bell housing
    duty: {mounting: bell_housing, ambient_temperature_c: 40, rating: {<<: *sheet, material: silicone}}
    parts: [G 333T]
  - {name: Overspeed without its torque, duty: {overspeed_rpm: 1175}, fires: [overspeed_torque_unknown]}
  - {name: Overspeed within 0.87 nKmax, duty: {overspeed_rpm: 1174}, silent: [overspeed_torque_unknown, overspeed_torque]}
  - name: A VULKARDAN may run at nKmax, but needs its factors
    duty: {speed_rpm: 1350, rating: {<<: *sheet, series: VULKARDAN E}}
    parts: [G 333T]
    fires: [application_factor_unknown]
  - {name: No series at that speed, duty: {speed_rpm: 1350, rating: {<<: *sheet, series: null}}, fires: [series_unknown]}
  - name: An offset forces a size at under a tenth of its torque
    duty: {rating: null, torque_nm: 6000, axial_displacement_mm: 6}
    with_parts:
      - {name: Small, series: RATO S, nominal_torque_nm: 10000, max_speed_rpm: 2000, axial_displacement_mm: 5}
      - {<<: *sheet, axial_displacement_mm: 7}
    parts: [G 333T]
    fires: [oversized]
  - {name: A generator's short circuit is essential, duty: {driven_machine: generator}, status: review}
  - {name: And stated, duty: {driven_machine: generator, momentary_torque_nm: 250000}, status: ok}
  - name: A peak that steady running exceeds
    duty: {peak_torque_nm: 64000, vibratory_orders: [{order: 3, torque_nm: 2000}]}
    fires: [peak_below_vibration]
  - name: A data sheet in mixed units
    duty: {rating: {<<: *sheet, peak_torque_nm: 94.5, torsional_stiffness_nm_rad: 190}}
    fires: [ratings_out_of_order, implausible_stiffness]
  - {name: A crusher needs its peak torque, duty: {driven_machine: crusher}, says: {peak_torque: peak torque}, status: review}
  - {name: A synchronous start needs its peak torque, duty: {driver: synchronous_motor}, says: {peak_torque: peak torque}, status: review}
  - {name: A short circuit at TKmax2, duty: {driven_machine: generator, momentary_torque_nm: 283000}, says: {fault_margin: 105 %}}
