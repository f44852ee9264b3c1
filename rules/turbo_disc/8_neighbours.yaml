format: 1
source: TRUMY, Direction for use, 3
rules:
  - id: driver_hub_steel
    title: Steel that the real bore and fit length add to the driving hub
    basis: practice
    derive: >
      driver_hub_steel_kg = 7850e-9 * pi / 4 * ((part.hub_diameter_mm ** 2 - first(driver_shaft_mm, part.max_bore_mm) ** 2)
      * driver_fit_length_mm - (part.hub_diameter_mm ** 2 - part.max_bore_mm ** 2) * part.hub_length_mm)

  - id: driver_half_weight
    title: Weight that the driving shaft carries
    basis: practice
    derive: driver_half_weight_kg = weight_kg / 2 + driver_hub_steel_kg

  - id: driver_centre_of_gravity
    title: Its centre of gravity, from the hub's face on the machine's side
    basis: reconstructed
    derive: >
      driver_centre_of_gravity_mm = (part.weight_kg / 2 * part.centre_of_gravity_mm + driver_hub_steel_kg * driver_fit_length_mm / 2
      + (0 if inverted_hubs else (weight_kg * driver_fit_length_mm - part.weight_kg * part.hub_length_mm) / 2))
      / driver_half_weight_kg

  - id: driver_overhung_moment
    title: Its overhung moment about that face
    basis: reconstructed
    derive: driver_overhung_moment_nm = 9.81 * driver_half_weight_kg * driver_centre_of_gravity_mm / 1000

  - id: driven_hub_steel
    title: Steel that the real bore and fit length add to the driven hub
    basis: practice
    derive: >
      driven_hub_steel_kg = 7850e-9 * pi / 4 * ((part.hub_diameter_mm ** 2 - first(driven_shaft_mm, part.max_bore_mm) ** 2)
      * driven_fit_length_mm - (part.hub_diameter_mm ** 2 - part.max_bore_mm ** 2) * part.hub_length_mm)

  - id: driven_half_weight
    title: Weight that the driven shaft carries
    basis: practice
    derive: driven_half_weight_kg = weight_kg / 2 + driven_hub_steel_kg

  - id: driven_centre_of_gravity
    title: Its centre of gravity, from the hub's face on the machine's side
    basis: reconstructed
    derive: >
      driven_centre_of_gravity_mm = (part.weight_kg / 2 * part.centre_of_gravity_mm + driven_hub_steel_kg * driven_fit_length_mm / 2
      + (0 if inverted_hubs else (weight_kg * driven_fit_length_mm - part.weight_kg * part.hub_length_mm) / 2))
      / driven_half_weight_kg

  - id: driven_overhung_moment
    title: Its overhung moment about that face
    basis: reconstructed
    derive: driven_overhung_moment_nm = 9.81 * driven_half_weight_kg * driven_centre_of_gravity_mm / 1000

  - id: bored_weight
    title: Weight at this DBSE and the real bores
    basis: practice
    derive: bored_weight_kg = weight_kg + first(driver_hub_steel_kg + driven_hub_steel_kg, 0)

  - id: bored_inertia
    title: Inertia at this DBSE and the real bores
    basis: practice
    derive: >
      bored_inertia_kgm2 = inertia_kgm2 + first(7850e-15 * pi / 32
      * ((part.hub_diameter_mm ** 4 - first(driver_shaft_mm, part.max_bore_mm) ** 4) * driver_fit_length_mm
      + (part.hub_diameter_mm ** 4 - first(driven_shaft_mm, part.max_bore_mm) ** 4) * driven_fit_length_mm
      - 2 * (part.hub_diameter_mm ** 4 - part.max_bore_mm ** 4) * part.hub_length_mm), 0)

  - id: overhung_load
    title: The shafts carry the halves
    basis: reconstructed
    note: >
      The driving shaft carries {driver_half_weight_kg} kg at {ceil(driver_centre_of_gravity_mm)} mm from the hub's rear
      face ({driver_overhung_moment_nm} N·m), and the driven shaft {driven_half_weight_kg} kg at
      {ceil(driven_centre_of_gravity_mm)} mm ({driven_overhung_moment_nm} N·m).

  - id: axial_force
    title: Axial force at the largest deflection; discs stiffen as they deflect, so a straight line is the safe side
    source: &compensating TRUMY, Description of compensating capability
    basis: practice
    when: part.axial_displacement_mm > 0
    derive: axial_force_n = part.axial_force_n * axial_deflection_mm / part.axial_displacement_mm

  - id: bending_moment
    title: Bending moment of a disc pack at its angle
    source: *compensating
    derive: bending_moment_nm = part.restoring_moment_nm_deg * first(close_pack_angle_deg, pack_angle_deg)

  - id: axial_reaction
    title: The thrust bearings carry the axial force
    source: *compensating
    when: axial_deflection_mm > 0
    note: The thrust bearings must carry up to {axial_force_n} N.

  - id: bending_reaction
    title: The shafts carry the bending moment
    source: *compensating
    when: pack_angle_deg > 0
    note: Each shaft end must carry a bending moment of {bending_moment_nm} N·m.

example_duty: {torque_nm: 4000, speed_rpm: 5000, driver: steam_turbine, load: constant}
examples:
  - name: The largest bore keeps the printed values
    part: HGD6-420
    values: {driver_half_weight_kg: 13.9, driven_centre_of_gravity_mm: 83.6, driver_overhung_moment_nm: 11.3996,
             bored_weight_kg: 27.8, bored_inertia_kgm2: 0.112}
    fires: [overhung_load]
  - name: A bore of 60 mm leaves 4.14 kg more in its hub
    part: HGD6-420
    duty: {driven_shaft_mm: 60}
    values: {driven_half_weight_kg: 18.0431, driven_centre_of_gravity_mm: 76.4587, bored_inertia_kgm2: 0.119043}
  - name: Half the axial travel, and a tenth of a degree
    part: HGD6-420
    duty: {axial_displacement_mm: -1, angular_misalignment_deg: 0.1}
    values: {axial_force_n: 820, bending_moment_nm: 22.11}
    fires: [axial_reaction, bending_reaction]
