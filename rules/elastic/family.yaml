format: 1
title: Highly flexible couplings
part_from: rating
inputs:
  power_kw: {field: 1, about: Continuous power. Give this or torque_nm.}
  torque_nm: {field: 2, about: "Highest steady mean torque. With power_kw as well, the larger counts.", minimum: 1e-6}
  speed_rpm: {field: 3, about: Nominal speed., required: true}
  mounting:
    field: 4
    about: Where the coupling sits, which sets the default ambient temperature.
    kind: text
    required: true
    choices: [gearbox_or_electric, free_standing_engine, flange_mounted_engine, bell_housing]
  ambient_temperature_c: {field: 5, about: Air around the element. Required in a bell housing.}
  min_speed_rpm: {field: 6, title: lowest speed, about: Lowest steady speed.}
  overspeed_rpm:
    field: 7
    about: "Highest speed, reached only briefly."
    harder: larger
    names: [trip speed, Überdrehzahl]
  overspeed_torque_nm: {field: 8, title: torque at overspeed, about: Torque at that speed., harder: larger}
  peak_torque_nm:
    field: 9
    about: "Highest torque in normal transients such as starts, Tmax1."
    minimum: 1e-6
    names: [Tmax1]
  momentary_torque_nm:
    field: 10
    about: "Highest torque in a fault such as a short circuit, Tmax2."
    minimum: 1e-6
    names: [Tmax2]
  torque_range_nm:
    field: 11
    about: "Largest torque range in normal transients, ΔTmax."
    harder: larger
    names: [ΔTmax]
  vibratory_orders:
    title: vibratory torque by order
    field: 12
    about: The vibratory torque at nominal speed, by order.
    kind: list
    message: VibratoryOrder
    fields:
      order: {field: 1, about: Vibrations per revolution., required: true, minimum: 0.01, maximum: 1000}
      torque_nm: {field: 2, about: Amplitude at the coupling., required: true}
  radial_offset_mm: {field: 13, about: Radial shaft displacement., maximum: 1000}
  displacement_kind:
    title: kind of offset
    field: 14
    about: The kind of that displacement.
    kind: text
    choices: [static, dynamic, transient]
  axial_displacement_mm: {field: 15, about: Static axial shaft displacement., maximum: 1000}
  dynamic_axial_displacement_mm: {field: 16, about: Periodic axial shaft displacement., maximum: 1000, harder: larger}
  angular_misalignment_deg: {field: 17, title: angle between the shafts, about: Angle between the shafts., maximum: 45}
  driver_inertia_kgm2: {field: 18, title: inertia of the driving side, about: "Inertia of the driving side, with its half of the coupling."}
  load_inertia_kgm2: {field: 19, title: inertia of the load, about: "Inertia of the load side, with its half of the coupling."}
  application_factor:
    field: 20
    about: Multiplies the nominal torque.
    minimum: 1
    maximum: 100
    harder: larger
    names: [service factor, Betriebsfaktor]
  application:
    field: 21
    about: What the drive is for.
    kind: text
    choices: [ship_propulsion, ship_auxiliary, ship_generator, stationary_engine, other]
  speed_factor:
    field: 22
    about: The vendor's speed factor Sn, in place of the reconstructed one.
    minimum: 0.01
    maximum: 1
  temperature_factor:
    field: 23
    about: The vendor's factor St, in place of the reconstructed one.
    minimum: 0.01
    maximum: 1
  rating:
    field: 24
    about: The data sheet to check. Without it, your own catalog is searched.
    kind: record
    message: ElasticRating
    fields:
      name:
        field: 1
        about: "The coupling's name, such as G 333T."
        kind: text
        required: true
        names: [coupling name]
      series: {field: 2, about: "Its series, such as RATO S or VULKARDAN E.", kind: text}
      material: {field: 3, about: Material of the element; rubber if left out., kind: text, choices: [rubber, silicone]}
      nominal_torque_nm:
        field: 4
        about: Nominal torque TKN.
        required: true
        minimum: 1e-6
        names: [TKN, nominal torque TKN]
      peak_torque_nm:
        field: 5
        about: "Maximum torque in normal transients, TKmax1."
        minimum: 1e-6
        names: [TKmax1, max torque TKmax1]
      momentary_torque_nm:
        field: 6
        about: "Maximum torque in abnormal transients, TKmax2."
        minimum: 1e-6
        names: [TKmax2, max torque TKmax2]
      torque_range_nm: {field: 7, about: Maximum torque range ΔTKmax., minimum: 1e-6, names: [ΔTKmax, dTKmax]}
      vibratory_torque_nm:
        field: 8
        about: Permissible vibratory torque TKW.
        minimum: 1e-6
        names: [TKW, vibratory torque TKW]
      power_loss_kw: {field: 9, about: "Permissible power loss at 30 °C, PKV30.", names: [PKV30, power loss PKV30]}
      max_speed_rpm: {field: 10, about: Maximum speed nKmax., required: true, names: [nKmax, max speed nKmax]}
      axial_displacement_mm: {field: 11, about: Permissible axial displacement ΔKa., maximum: 1000, names: [ΔKa, dKa]}
      radial_displacement_mm: {field: 12, about: Reference radial displacement ΔKr′., maximum: 1000, names: [ΔKr, dKr]}
      angular_displacement_deg:
        field: 13
        about: Permissible angular displacement ΔKw.
        maximum: 45
        names: [ΔKw, dKw]
      torsional_stiffness_nm_rad:
        field: 14
        about: Nominal dynamic torsional stiffness CTdyn.
        minimum: 0.001
        maximum: 1e12
        names: [CTdyn, torsional stiffness CTdyn]
      relative_damping: {field: 15, about: Nominal relative damping ψ., minimum: 0.001, maximum: 10, names: [ψ, psi]}
      radial_stiffness_n_mm:
        field: 16
        about: Radial stiffness Crdyn.
        minimum: 0.001
        maximum: 1e12
        names: [Crdyn, radial stiffness Crdyn]
      angular_stiffness_nm_deg:
        field: 17
        about: Angular stiffness Cwdyn.
        minimum: 0.001
        maximum: 1e12
        names: [Cwdyn]
      element_rows: {field: 18, about: Rows of flexible elements., kind: integer, minimum: 1, maximum: 10}
      axial_stiffness_n_mm:
        field: 19
        about: Axial stiffness, for a size that has no axial force table.
        minimum: 0.001
        maximum: 1e12
        names: [Cax]
      outer_diameter_mm: {field: 20, about: "Outer diameter, for the envelope.", minimum: 0.1, maximum: 10000}
      length_mm: {field: 21, about: "Overall length, for the envelope.", minimum: 0.1}
      weight_kg: {field: 22, about: "Weight, for the envelope.", minimum: 0.001, maximum: 1e6}
      inertia_kgm2: {field: 23, about: "Inertia, for the envelope."}
  driver: {field: 25, about: The driving machine., kind: text, vocabulary: drivers}
  driven_machine:
    field: 26
    about: The driven machine; it can set the application.
    kind: text
    vocabulary: driven_machines
  dynamic_radial_offset_mm:
    field: 27
    about: Periodic radial displacement on top of the static one, as in a seaway.
    maximum: 1000
    harder: larger
  transient_radial_offset_mm:
    field: 28
    about: Brief radial displacement on top of those, as in a start.
    maximum: 1000
    harder: larger
plots:
  - kind: orders
    of:
      orders: vibratory_orders
      lowest_frequency: lowest_frequency_hz
      highest_frequency: highest_frequency_hz
      lowest_speed: min_speed_rpm or speed_rpm
      highest_speed: highest_speed_rpm
  - kind: limits
    of:
      torque: design_torque_nm
      speed: speed_rpm
      torque_limit: part.nominal_torque_nm
      speed_limit: part.max_speed_rpm
shared_facts:
  [axial_force_n, bending_moment_nm, design_torque_nm, highest_ambient_c, highest_frequency_hz, highest_speed_rpm,
   load_factor, loss_coefficient, lowest_frequency_hz, material, mounting, mounting_temperature_c, natural_frequency_hz,
   order_losses_kw, permissible_power_loss_kw, permissible_radial_offset_mm, permissible_row_loss_kw,
   permissible_torque_nm, power_loss_kw, power_torque_nm, radial_force_n, rated_torque_nm, rating, resonant_orders,
   series, speed_rpm, table_axial_mm, table_forces, temperature_ratio, total_axial_mm, vibratory_orders,
   vibratory_torque_nm]
