format: 1
source: TRUMY, Selection procedure
rules:
  - id: continuous_torque
    title: Design torque within the continuous rating
    check: design_torque_nm <= part.continuous_torque_nm
    relax: [power_kw, torque_nm]

  - id: peak_torque
    title: Peak torque within the rating
    check: peak_torque_nm <= part.peak_torque_nm
    relax: [peak_torque_nm]

  - id: momentary_torque
    title: Momentary torque within the limit
    check: momentary_torque_nm <= part.momentary_torque_nm
    relax: [momentary_torque_nm]

  - id: momentary_margin
    title: A fault leaves 15 % to the yield limit
    source: API 671
    basis: practice
    when: momentary_torque_nm <= part.momentary_torque_nm < 1.15 * momentary_torque_nm
    warn: >
      The fault torque uses {100 * momentary_torque_nm / part.momentary_torque_nm} % of the limit at which the coupling
      yields. API 671 wants a capacity of 115 % of a transient, which is {1.15 * momentary_torque_nm} N·m.

  - id: peak_margin
    title: Under API 671 the peak rating is 115 % of the peak torque
    source: API 671
    basis: practice
    when: api671 and peak_torque_nm <= part.peak_torque_nm < 1.15 * peak_torque_nm
    warn: >
      The peak torque uses {100 * peak_torque_nm / part.peak_torque_nm} % of its rating. API 671 wants a capacity of
      115 % of a transient, which is {1.15 * peak_torque_nm} N·m.

  - id: synchronous_start
    title: A synchronous motor's start stays within the continuous rating
    basis: practice
    when: (synchronous_motor or driver.synchronous) and peak_torque_nm > part.continuous_torque_nm
    warn: >
      A synchronous motor's start is cyclic, and its peak of {peak_torque_nm} N·m is above the continuous rating of
      {part.continuous_torque_nm} N·m. Have the maker check the fatigue life for the number of starts.

  - id: max_speed
    title: Maximum speed within the rating
    check: max_speed_rpm <= part.max_speed_rpm
    relax: [max_speed_rpm, speed_rpm]
    subject: speed

  - id: driver_bore
    title: Driving shaft within the largest bore
    check: driver_shaft_mm <= part.max_bore_mm
    relax: [driver_shaft_mm]
    subject: bore for the driving shaft

  - id: driven_bore
    title: Driven shaft within the largest bore
    check: driven_shaft_mm <= part.max_bore_mm
    relax: [driven_shaft_mm]
    subject: bore for the driven shaft

  - id: outer_diameter
    title: Outer diameter within the space
    check: part.outer_diameter_mm <= max_outer_diameter_mm
    relax: [max_outer_diameter_mm]
    subject: space around it

  - id: backup_gears
    title: The series has back-up gears
    source: TRUMY, Guide to coupling selection, 2a, and TDR Series
    when: backup_gears
    check: first(part.backup_gears, part.series in ['HBD', 'TGD', 'GD', 'TDR'], false)
    relax: [backup_gears]
    subject: back-up gears

  - include: oversized
    with:
      demand: design_torque_nm
      capacity: part.continuous_torque_nm
      advice: Check the load and its unit, or consider another layout or a smaller kind of coupling.

  - {include: shaft_stress, with: {shaft: driver_shaft, name: driving shaft, torque: rated_torque_nm}}
  - {include: shaft_stress, with: {shaft: driven_shaft, name: driven shaft, torque: rated_torque_nm}}

example_duty: {torque_nm: 4000, speed_rpm: 11000, driver: steam_turbine, load: constant}
examples:
  - name: HGD6-420 exactly at every limit
    part: HGD6-420
    duty: {peak_torque_nm: 10900, momentary_torque_nm: 14500, max_speed_rpm: 24300, driver_shaft_mm: 100,
           driven_shaft_mm: 100, max_outer_diameter_mm: 188}
    passes: &limits [continuous_torque, peak_torque, momentary_torque, max_speed, driver_bore, driven_bore,
                     outer_diameter]
  - name: HGD6-420 just past every limit
    part: HGD6-420
    duty: {torque_nm: 4001, peak_torque_nm: 10901, momentary_torque_nm: 14501, max_speed_rpm: 24301,
           driver_shaft_mm: 100.1, driven_shaft_mm: 100.1, max_outer_diameter_mm: 187.9}
    fails: *limits
  - {name: What is not stated is unchecked, unchecked: [peak_torque, driver_bore, axial_displacement, pack_angle]}
  - {name: HGD has no back-up gears, part: HGD6-420, duty: {backup_gears: true}, fails: [backup_gears]}
  - {name: TDR has, part: TDR6-420, duty: {backup_gears: true}, passes: [backup_gears]}
  - name: A thick shaft at under a tenth of the torque rating
    duty: {torque_nm: 399, driver_shaft_mm: 100}
    parts: [HGD6-420]
    fires: [oversized]
  - {name: The same at a tenth, duty: {torque_nm: 400, driver_shaft_mm: 100}, silent: [oversized]}
  - {name: No smaller size exists, duty: {torque_nm: 16}, fires: [oversized], status: review}
  - name: Shafts just above and just below 250 MPa
    duty: {driver_shaft_mm: 43.3, driven_shaft_mm: 43.4}
    fires: [driver_shaft_stress]
    silent: [driven_shaft_stress]
  - {name: A slip of the pen in the driven shaft, duty: {driven_shaft_mm: 8.5}, fires: [driven_shaft_stress]}
  - name: Transients with just 15 % to spare
    part: HGD8-840
    duty: {api671: true, peak_torque_nm: 13478, momentary_torque_nm: 17913}
    silent: &margins [peak_margin, momentary_margin]
  - name: And with less
    part: HGD8-840
    duty: {api671: true, peak_torque_nm: 13479, momentary_torque_nm: 17914}
    fires: *margins
  - name: A synchronous start above the continuous rating
    part: HGD8-840
    duty: {driver: synchronous_motor, gearbox: true, peak_torque_nm: 8001}
    fires: [synchronous_start]
  - name: And at it
    part: HGD8-840
    duty: {driver: synchronous_motor, gearbox: true, peak_torque_nm: 8000}
    status: ok
