format: 1
source: TRUMY, Direction for use, 3
rules:
  - id: driver_fit_length
    title: Fit length on the driving shaft, the hub's standard length
    derive: driver_fit_length_mm = part.hub_length_mm

  - id: driven_fit_length
    title: Fit length on the driven shaft, the hub's standard length
    derive: driven_fit_length_mm = part.hub_length_mm

  - id: short_fit
    title: A hub is at least 0.8 of its bore long
    basis: practice
    when: >
      (stated(driver_fit_length_mm) and driver_fit_length_mm < 0.8 * first(driver_shaft_mm, 0))
      or (stated(driven_fit_length_mm) and driven_fit_length_mm < 0.8 * first(driven_shaft_mm, 0))
    warn: A fit is shorter than 0.8 of its shaft's diameter. Have the maker confirm that it carries the torque.

  - id: extra_spacer
    title: Spacer length beyond the standard one
    derive: extra_spacer_mm = dbse_mm - part.standard_dbse_mm

  - id: torsional_stiffness
    title: Torsional stiffness at this DBSE
    when: >
      extra_spacer_mm >= 0
      or 1 / part.torsional_stiffness_nm_rad + extra_spacer_mm / 1000 / part.spacer_stiffness_nm_rad > 0
    derive: >
      torsional_stiffness_nm_rad = part.torsional_stiffness_nm_rad if extra_spacer_mm == 0
      else 1 / (1 / part.torsional_stiffness_nm_rad + extra_spacer_mm / 1000 / part.spacer_stiffness_nm_rad)

  - id: weight
    title: Weight at this DBSE and the largest bore
    derive: weight_kg = part.weight_kg + (part.spacer_weight_kg_m * extra_spacer_mm / 1000 if extra_spacer_mm != 0 else 0)

  - id: inertia
    title: Inertia at this DBSE and the largest bore
    derive: >
      inertia_kgm2 = part.inertia_kgm2 + (part.spacer_inertia_kgm2_m * extra_spacer_mm / 1000 if extra_spacer_mm != 0 else 0)

  - id: order_code
    title: Order code; TRUMY adds the design number
    source: TRUMY, Coupling series designation
    when: not given(rating)
    derive: order_code
    text: "{part.name}-{driver_shaft_mm}x{driver_fit_length_mm}/{driven_shaft_mm}x{driven_fit_length_mm}-{dbse_mm}"

  - id: order_code_incomplete
    title: The order code needs both bores
    source: TRUMY, Coupling series designation
    when: not (given(rating) or (given(driver_shaft_mm) and given(driven_shaft_mm))) and given(part.name)
    note: The full order code needs the diameters of both shafts.

  - id: main_dimensions
    title: Main dimensions
    derive: main_dimensions
    text: >-
      Ø{part.outer_diameter_mm} × {dbse_mm + driver_fit_length_mm + driven_fit_length_mm} mm, DBSE {dbse_mm} mm, bores to
      {part.max_bore_mm} mm, {ceil(bored_weight_kg)} kg

  - id: bolts
    title: Bolt torques and balance
    source: TRUMY, Description of coupling balance
    when: part.vendor == 'TRUMY' and not given(part.second_tightening_torque_nm)
    note: Tighten the bolts to {part.tightening_torque_nm} N·m. It is balanced to G1.6 or better; align the match marks.

  - id: two_sets_of_bolts
    title: Bolt torques and balance, with two sets of bolts
    source: TRUMY, Description of coupling balance
    when: part.vendor == 'TRUMY' and given(part.second_tightening_torque_nm)
    note: >
      Tighten the first set of bolts to {part.tightening_torque_nm} N·m and the second to
      {part.second_tightening_torque_nm} N·m. It is balanced to G1.6 or better; align the match marks.

  - id: flange_zone
    title: Length beyond each shaft end that the disc pack and its flanges may take
    source: Shaftwise
    basis: practice
    derive: flange_zone_mm = min(shortest_dbse_mm, dbse_mm) / 2

  - id: envelope
    title: >
      It starts at the driving shaft's end. Hubs and disc packs are claimed at the full diameter A, because the
      catalogue does not print their widths. Mass and inertia hold at the stated bores, or else the largest
    source: Shaftwise
    basis: practice
    envelope:
      mass_kg: bored_weight_kg
      inertia_kgm2: bored_inertia_kgm2
      cylinders:
        - role: driver_hub
          position_mm: -driver_fit_length_mm
          length_mm: driver_fit_length_mm
          outer_diameter_mm: part.outer_diameter_mm
          inner_diameter_mm: first(driver_shaft_mm, 0)
        - {role: driver_disc_pack, position_mm: 0, length_mm: flange_zone_mm, outer_diameter_mm: part.outer_diameter_mm}
        - role: spacer
          position_mm: flange_zone_mm
          length_mm: dbse_mm - 2 * flange_zone_mm
          outer_diameter_mm: first(part.tube_diameter_mm, part.outer_diameter_mm)
          inner_diameter_mm: first(part.tube_bore_mm, 0)
        - role: driven_disc_pack
          position_mm: dbse_mm - flange_zone_mm
          length_mm: flange_zone_mm
          outer_diameter_mm: part.outer_diameter_mm
        - role: driven_hub
          position_mm: dbse_mm
          length_mm: driven_fit_length_mm
          outer_diameter_mm: part.outer_diameter_mm
          inner_diameter_mm: first(driven_shaft_mm, 0)

example_duty: {torque_nm: 4000, speed_rpm: 5000, driver: steam_turbine, load: constant}
examples:
  - name: The standard DBSE keeps the printed values
    part: HGD6-420
    duty: {driver_shaft_mm: 100, driven_shaft_mm: 85}
    values: {order_code: HGD6-420-100x105/85x105-460, torsional_stiffness_nm_rad: 196000, weight_kg: 27.8}
    fires: [envelope]
    silent: [order_code_incomplete]
  - name: Half a metre more
    part: HGD6-420
    duty: {dbse_mm: 960}
    values: {torsional_stiffness_nm_rad: 132186, weight_kg: 32.75, inertia_kgm2: 0.12195}
    fires: [order_code_incomplete]
  - name: TRUMY's own ordering example
    part: HGD6-420
    duty: {driver_shaft_mm: 100, driver_fit_length_mm: 120, driven_shaft_mm: 85, driven_fit_length_mm: 100}
    values: {order_code: HGD6-420-100x120/85x100-460}
    fires: [main_dimensions, bolts]
    status: ok
  - {name: A short fit, part: HGD6-420, duty: {driven_shaft_mm: 100, driven_fit_length_mm: 79}, fires: [short_fit]}
  - {name: Two sets of bolts, part: GD8-840, says: {two_sets_of_bolts: 45 N·m and the second to 8 N·m}, silent: [bolts]}
