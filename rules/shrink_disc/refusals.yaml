format: 1
source: Shaftwise
rules:
  - id: load_needed
    title: A duty has a load
    basis: practice
    when: not (stated(torque_nm) or stated(power_kw) or stated(load_cases))
    refuse: is required, or else power_kw or load_cases

  - id: speed_needed
    title: A power comes with its speed
    basis: practice
    when: not stated(speed_rpm) and stated(power_kw)
    refuse: is required with power_kw

  - id: bore_within_shaft
    title: A shaft's bore is smaller than the shaft
    basis: practice
    when: stated(shaft_bore_mm) and shaft_bore_mm >= shaft_diameter_mm
    refuse: must be smaller than shaft_diameter_mm ({shaft_diameter_mm})

  - id: hub_around_shaft
    title: The hub is larger than the shaft
    basis: practice
    when: hub_diameter_mm <= shaft_diameter_mm
    refuse: must be larger than shaft_diameter_mm ({shaft_diameter_mm})

  - id: tightening_given_twice
    title: The tightening is given in one way
    basis: practice
    when: stated(tightening_torque_nm) and stated(tightening_ratio)
    refuse: tightening_ratio is given too; give one of the two

  - id: stiebel_comes_whole
    title: A disc for a Stiebel gear is a whole one
    basis: practice
    when: design in ['half_d', 'half_g', 'split'] and stiebel == true
    refuse: a disc for a Stiebel gear comes whole only

  - id: empty_load_case
    title: Each load case states a load
    basis: practice
    for_each: load_cases
    when: >
      not (given(item.torque_nm) or given(item.bending_moment_nm) or given(item.axial_force_n) or
      given(item.radial_force_n))
    refuse: states no load

  - id: zero_loads
    title: Some load is above zero
    basis: practice
    when: >
      stated(torque_nm) and not stated(load_cases) and first(power_kw, 0) == 0 and first(torque_nm, 0) == 0 and
      first(bending_moment_nm, 0) == 0 and first(axial_force_n, 0) == 0 and first(radial_force_n, 0) == 0
    refuse: every load is zero

  - id: zero_load_cases
    title: Some load of the load cases is above zero
    basis: practice
    when: >
      sum([first(case.torque_nm, 0) + first(case.bending_moment_nm, 0) + first(case.axial_force_n, 0) +
      first(case.radial_force_n, 0) for case in load_cases]) == 0 and first(power_kw, 0) == 0 and first(torque_nm, 0)
      == 0 and first(bending_moment_nm, 0) == 0 and first(axial_force_n, 0) == 0 and first(radial_force_n, 0) == 0
    field: load_cases
    refuse: every load is zero

  - id: chamfer_within_ring
    title: A data sheet's chamfer is shorter than its ring
    basis: practice
    when: rating.chamfer_mm >= rating.ring_length_mm
    refuse: must be smaller than rating.ring_length_mm ({rating.ring_length_mm})

example_duty: {shaft_diameter_mm: 155, torque_nm: 50000}
examples:
  - {name: No load at all, duty: {torque_nm: null}, refused_by: [load_needed]}
  - {name: A power alone, duty: {power_kw: 10}, refused_by: [speed_needed]}
  - name: Diameters that do not nest
    duty: {shaft_bore_mm: 155, hub_diameter_mm: 155}
    refused_by: [bore_within_shaft, hub_around_shaft]
  - {name: Two tightenings, duty: {tightening_ratio: 1, tightening_torque_nm: 250}, refused_by: [tightening_given_twice]}
  - {name: A split disc on a Stiebel gear, duty: {stiebel: true, design: split}, refused_by: [stiebel_comes_whole]}
  - {name: An empty case, duty: {load_cases: [{torque_nm: 1}, {}]}, refused_by: [empty_load_case]}
  - {name: A torque of zero, duty: {torque_nm: 0}, refused_by: [zero_loads]}
  - {name: Cases of zero, duty: {torque_nm: null, load_cases: [{torque_nm: 0}]}, refused_by: [zero_load_cases]}
  - name: A ring that is all chamfer
    duty: {rating: {name: X 1, max_torque_nm: 9, ring_length_mm: 5, chamfer_mm: 5}}
    refused_by: [chamfer_within_ring]
