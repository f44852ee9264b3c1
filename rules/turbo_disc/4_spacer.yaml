format: 1
source: TRUMY, Direction for use
rules:
  - id: default_dbse
    title: The distance between the shaft ends is the standard one
    assume: dbse_mm = part.standard_dbse_mm

  - id: printed_shortest_dbse
    title: Shortest DBSE
    derive: shortest_dbse_mm = part.min_dbse_mm

  - id: shortest_dbse_from_length
    title: Shortest DBSE, the shortest coupling less its two hubs
    basis: reconstructed
    when: not given(part.min_dbse_mm)
    derive: shortest_dbse_mm = part.min_length_mm - 2 * part.hub_length_mm

  - id: dbse
    title: DBSE at or above the shortest
    source: TRUMY, Selection procedure
    when: stated(dbse_mm)
    check: shortest_dbse_mm <= dbse_mm
    relax: [dbse_mm]

  - id: short_dbse
    title: The standard DBSE is preferred
    when: dbse_mm < part.standard_dbse_mm
    note: The DBSE is below the standard {part.standard_dbse_mm} mm, which leaves less room for maintenance.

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
