format: 1
source: TRUMY, Direction for use, 3
rules:
  - id: extra_spacer
    title: Spacer length beyond the standard one
    derive: extra_spacer_mm = dbse_mm - part.standard_dbse_mm

  - id: torsional_stiffness
    title: Torsional stiffness at this DBSE
    when: 1 / part.torsional_stiffness_nm_rad + extra_spacer_mm / 1000 / part.spacer_stiffness_nm_rad > 0
    derive: >
      torsional_stiffness_nm_rad =
      1 / (1 / part.torsional_stiffness_nm_rad + extra_spacer_mm / 1000 / part.spacer_stiffness_nm_rad)

  - id: weight
    title: Weight at this DBSE and the largest bore
    derive: weight_kg = part.weight_kg + part.spacer_weight_kg_m * extra_spacer_mm / 1000

  - id: inertia
    title: Inertia at this DBSE and the largest bore
    derive: inertia_kgm2 = part.inertia_kgm2 + part.spacer_inertia_kgm2_m * extra_spacer_mm / 1000

  - id: order_code
    title: Order code; TRUMY adds the design number
    source: TRUMY, Coupling series designation
    derive: order_code
    text: "{part.name}-{driver_shaft_mm}x{part.hub_length_mm}/{driven_shaft_mm}x{part.hub_length_mm}-{dbse_mm}"

  - id: order_code_incomplete
    title: The order code needs both bores
    source: TRUMY, Coupling series designation
    when: not (given(driver_shaft_mm) and given(driven_shaft_mm)) and given(part.name)
    note: The full order code needs driver_shaft_mm and driven_shaft_mm.

  - id: flange_zone
    title: Length beyond each shaft end that the disc pack and its flanges may take
    source: Shaftwise
    basis: practice
    derive: flange_zone_mm = min(shortest_dbse_mm, dbse_mm) / 2

  - id: envelope
    title: >
      It starts at the driving shaft's end. Hubs and disc packs are claimed at the full diameter A, because the
      catalogue does not print their widths. Mass and inertia hold at the largest bore
    source: Shaftwise
    basis: practice
    envelope:
      mass_kg: weight_kg
      inertia_kgm2: inertia_kgm2
      cylinders:
        - role: driver_hub
          position_mm: -part.hub_length_mm
          length_mm: part.hub_length_mm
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
          length_mm: part.hub_length_mm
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
