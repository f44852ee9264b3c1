format: 1
source: APEX Dynamics, Coupling selection according to DIN 740 part II
rules:
  # A data sheet that states no temperature is trusted up to 80 °C.
  - id: temperature
    title: Temperature within the limit
    check: ambient_temperature_c <= (first(part.driver_max_temperature_c, 80) if given(rating) else 200)
    relax: [ambient_temperature_c]

  - id: deep_cold
    title: The coupling runs at −30 °C or above
    source: Shaftwise
    basis: practice
    when: ambient_temperature_c < -30
    warn: The guide gives no lowest temperature. Have the maker confirm {ambient_temperature_c} °C.

  - id: coupling_inertia
    title: Inertia of the coupling; for mixed hubs, the mean
    basis: practice
    derive: >
      inertia_kgm2 = part.driver_inertia_kgm2 if given(part.driver_inertia_kgm2) or not given(part.stages)
      else (part.driver_one_stage_inertia_kgm2 + part.driven_one_stage_inertia_kgm2) / 2 if part.stages == 1
      else (part.driver_two_stage_inertia_kgm2 + part.driven_two_stage_inertia_kgm2) / 2

  - id: mass_factor
    title: Mass factor MA, with half the coupling on each side
    basis: practice
    derive: >
      mass_factor = (load_inertia_kgm2 + first(inertia_kgm2, 0) / 2)
      / (driver_inertia_kgm2 + load_inertia_kgm2 + first(inertia_kgm2, 0))

  - id: load_mass_factor
    title: Share of a load-side peak that reaches the coupling
    basis: practice
    when: given(load_peak_torque_nm)
    derive: load_mass_factor = 1 - mass_factor if given(driver_inertia_kgm2) and given(load_inertia_kgm2) else 1

  - id: default_mass_factor
    title: Without both inertias, the whole peak torque reaches the coupling
    basis: practice
    assume: mass_factor = 1

  - id: shock_torque
    title: Largest torque TS at the coupling
    derive: >
      shock_torque_nm = largest(peak_torque_nm * mass_factor, load_peak_torque_nm * load_mass_factor) * starting_factor

  - id: required_torque
    title: Required rated torque
    derive: required_torque_nm = max(rated_torque_nm, shock_torque_nm) * temperature_factor * operating_factor

  - id: torque_rating
    title: Required torque within the rated torque TKN
    check: required_torque_nm <= min(part.driver_rated_torque_nm, part.driven_rated_torque_nm)
    relax: [peak_torque_nm, load_peak_torque_nm, torque_nm, power_kw]
    subject: rated torque
    options: {operating_factor: lowest_operating_factor}

  - id: peak_above_maximum
    title: Each peak stays within the maximum torque TKmax
    source: Shaftwise
    basis: practice
    when: largest(peak_torque_nm, load_peak_torque_nm) > first(part.driver_max_torque_nm, part.driver_rated_torque_nm)
    warn: >
      The peak of {largest(peak_torque_nm, load_peak_torque_nm)} N·m is above the coupling's maximum torque of
      {first(part.driver_max_torque_nm, part.driver_rated_torque_nm)} N·m. The inertias share it only while the axis is
      free to turn; a stalled axis passes it all on. Limit the drive's torque, or take a larger size.

  - id: max_speed
    title: Speed within the slower hub's
    source: APEX Dynamics, Hub tables
    check: speed_rpm <= min(part.driver_max_speed_rpm, part.driven_max_speed_rpm)
    relax: [speed_rpm]
    subject: speed

  - include: oversized
    with:
      demand: required_torque_nm
      capacity: part.driver_rated_torque_nm
      advice: Check the load and its unit, or consider another layout or a lighter kind of coupling.

  - {include: shaft_stress, with: {shaft: driver_shaft, name: driving shaft, torque: rated_torque_nm}}
  - {include: shaft_stress, with: {shaft: driven_shaft, name: driven shaft, torque: rated_torque_nm}}

example_duty: {torque_nm: 43, peak_torque_nm: 170, speed_rpm: 5700, driver_shaft_mm: 32, driven_shaft_mm: 30}
examples:
  - {name: At the limits, part: D-36-II-B-H, values: {required_torque_nm: 340}, passes: [torque_rating, max_speed]}
  - {name: Past them, part: D-36-II-B-H, duty: {peak_torque_nm: 171, speed_rpm: 5701}, fails: [torque_rating, max_speed]}
  - name: A ball screw drive
    part: D-36-II-B-B
    duty: {peak_torque_nm: 144, driver_inertia_kgm2: 0.0108, load_inertia_kgm2: 0.0064, starts_per_hour: 300}
    values: {mass_factor: 0.380454, required_torque_nm: 219.142}
  - name: A brake on the load side
    part: D-36-II-B-B
    duty: {load_peak_torque_nm: 200, driver_inertia_kgm2: 0.0108, load_inertia_kgm2: 0.0064}
    values: {required_torque_nm: 247.818}
  - {name: The same without inertias, part: D-36-II-B-B, duty: {load_peak_torque_nm: 200}, values: {required_torque_nm: 400}}
  - {name: At 200 °C, part: D-36-II-B-B, duty: {ambient_temperature_c: 200}, passes: [temperature]}
  - {name: At 201 °C, part: D-36-II-B-B, duty: {ambient_temperature_c: 201}, fails: [temperature]}
  - name: An offset forces a size at under a tenth of its torque
    duty: {torque_nm: 1, peak_torque_nm: 2, driver_shaft_mm: 19, driven_shaft_mm: 19, radial_offset_mm: 0.25}
    parts: [D-21-II-B-B]
    fires: [oversized]
  - {name: Deep cold, duty: {ambient_temperature_c: -31}, fires: [deep_cold]}
  - name: A peak at the maximum torque, of which the inertias pass on a sixth
    part: D-16-II-H-H
    duty: &stalled {torque_nm: 15, peak_torque_nm: 53, driver_shaft_mm: 20, driven_shaft_mm: 20, starts_per_hour: 10,
                    driver_inertia_kgm2: 0.005, load_inertia_kgm2: 0.001}
    status: ok
  - {name: And above it, part: D-16-II-H-H, duty: {<<: *stalled, peak_torque_nm: 54}, fires: [peak_above_maximum]}
  - name: Shafts that cannot carry the torque
    duty: {driver_shaft_mm: 9, driven_shaft_mm: 9}
    fires: [driver_shaft_stress, driven_shaft_stress]
