format: 1
source: TRUMY, Direction for use
rules:
  - id: default_dbse
    title: The distance between the shaft ends is the standard one
    assume: dbse_mm = part.standard_dbse_mm
    adverse: >
      part.standard_dbse_mm if api671 or not given(radial_offset_mm) else first(part.min_dbse_mm, shortest_dbse_mm)
    because: the machines could stand closer, and the offset then bends the discs more

  - id: inverted_hubs
    title: The hubs are inverted, so the disc packs lie behind the shaft ends
    source: TRUMY, Content
    derive: inverted_hubs = first(part.inverted_hubs, part.series in ['TGD', 'TDS', 'TDR'], false)

  - id: printed_shortest_dbse
    title: Shortest DBSE
    when: not (inverted_hubs and given(part.min_length_mm))
    derive: shortest_dbse_mm = part.min_dbse_mm

  - id: shortest_dbse_from_length
    title: Shortest DBSE, the shortest coupling less its two hubs
    basis: reconstructed
    when: (inverted_hubs and given(part.min_length_mm)) or not given(part.min_dbse_mm)
    derive: shortest_dbse_mm = part.min_length_mm - 2 * part.hub_length_mm

  - id: dbse
    title: DBSE at or above the shortest
    source: TRUMY, Selection procedure
    when: stated(dbse_mm)
    check: shortest_dbse_mm <= dbse_mm
    relax: [dbse_mm]
    subject: distance between the shaft ends

  - id: short_dbse
    title: The standard DBSE is preferred
    when: dbse_mm < part.standard_dbse_mm
    note: The DBSE is below the standard {part.standard_dbse_mm} mm, which leaves less room for maintenance.

  - id: below_flange_distance
    title: With inverted hubs, a DBSE below the printed shortest distance is confirmed
    basis: reconstructed
    when: stated(dbse_mm) and shortest_dbse_mm <= dbse_mm < part.min_dbse_mm
    warn: >
      The shortest distance printed, {part.min_dbse_mm} mm, is read as that of the flanges, which lie behind the shaft
      ends. Have the maker confirm a DBSE of {dbse_mm} mm.

  # The 3 mm let 18 in pass for 460 mm.
  - id: api671_dbse
    title: Under API 671 the DBSE is the standard one or more
    source: TRUMY, Direction for use, 4; API 671
    basis: practice
    when: api671 and dbse_mm < largest(460, part.standard_dbse_mm) - 3
    warn: >
      The DBSE of {dbse_mm} mm is below the {largest(460, part.standard_dbse_mm)} mm that API 671 calls for at this size,
      so that bearings and seals can be changed with the machines in place. The purchaser must agree to it.

  - id: spacer_critical_speed
    title: Bending critical speed of the spacer, estimated as a simply supported tube
    basis: practice
    when: dbse_mm > part.standard_dbse_mm
    derive: >
      spacer_critical_speed_rpm =
      30 * pi / (dbse_mm / 1000) ** 2 * sqrt(1.3 * part.spacer_stiffness_nm_rad / part.spacer_weight_kg_m)

  - id: spacer_speed
    title: A long spacer runs well below its critical speed
    basis: practice
    when: stated(dbse_mm) and dbse_mm > part.standard_dbse_mm
    check: max_speed_rpm <= spacer_critical_speed_rpm / 1.5
    relax: [dbse_mm]
    subject: the spacer's critical speed
    options:
      dbse_mm: max(part.standard_dbse_mm, floor(dbse_mm * sqrt(spacer_critical_speed_rpm / 1.5 / max_speed_rpm)))

  - id: spacer_margin
    title: Critical speed of the spacer over the highest speed; inverted hubs add their length to the span
    basis: practice
    when: stated(dbse_mm)
    derive: >
      spacer_margin = spacer_critical_speed_rpm / max_speed_rpm
      * ((dbse_mm / (dbse_mm + driver_fit_length_mm + driven_fit_length_mm)) ** 2 if inverted_hubs else 1)

  - id: low_spacer_margin
    title: The spacer's critical speed is twice the highest speed
    source: API 671
    basis: practice
    when: stated(dbse_mm) and spacer_margin < 2
    warn: >
      The spacer's critical speed is only {spacer_margin} times the highest speed, and API 671 wants 2 by the tube
      formula. Shorten the DBSE, or have the maker analyse the spacer.

example_duty: {torque_nm: 1000, speed_rpm: 11000, driver: steam_turbine, load: constant}
examples:
  - {name: The standard DBSE, part: HGD6-420, values: {dbse_mm: 460}, silent: [spacer_speed, short_dbse]}
  - {name: At the shortest DBSE, part: HGD6-420, duty: {dbse_mm: 130}, passes: [dbse], fires: [short_dbse]}
  - {name: Below it, part: HGD6-420, duty: {dbse_mm: 129}, fails: [dbse]}
  - {name: TDS gives only its length, part: TDS6-420, duty: {dbse_mm: 121}, values: {shortest_dbse_mm: 121}}
  - name: One metre of spacer at its speed limit
    part: HGD6-420
    duty: {dbse_mm: 1000, speed_rpm: 10258}
    values: {spacer_critical_speed_rpm: 15387.7}
    passes: [spacer_speed]
  - {name: And just above it, part: HGD6-420, duty: {dbse_mm: 1000, speed_rpm: 10259}, fails: [spacer_speed]}
  - {name: At half the critical speed, part: HGD6-420, duty: {dbse_mm: 1000, speed_rpm: 7693}, silent: [low_spacer_margin]}
  - {name: Just faster, part: HGD6-420, duty: {dbse_mm: 1000, speed_rpm: 7694}, fires: [low_spacer_margin]}
  - name: Inverted hubs lengthen the span from 800 to 940 mm
    part: TDS8-840
    duty: {dbse_mm: 800, speed_rpm: 10000}
    values: {spacer_critical_speed_rpm: 21857.7, spacer_margin: 1.58317}
  - name: Inverted hubs bring the shaft ends closer than the flanges
    part: TGD8-840
    duty: {dbse_mm: 250}
    values: {shortest_dbse_mm: 178}
    passes: [dbse]
    fires: [below_flange_distance]
  - {name: 18 in under API 671, part: HGD6-420, duty: {api671: true, dbse_mm: 18 in}, silent: [api671_dbse]}
  - {name: Less under API 671, part: HGD6-420, duty: {api671: true, dbse_mm: 450}, fires: [api671_dbse]}
  - {name: A short series under API 671, part: TDX6-210, duty: {api671: true}, fires: [api671_dbse]}
