format: 1
source: TAS Schäfer, Basics - Calculation
rules:
  - id: bearing_length
    title: Length of the inner ring that bears; for a half, without its chamfer
    basis: reconstructed
    derive: bearing_length_mm = part.ring_length_mm - first(part.chamfer_mm, 0)

  - id: clamping_length
    title: Clamping length lK between shaft and hub
    source: TAS Schäfer, Clamping length for shrink discs
    derive: clamping_length_mm = 0.316 * max(part.hub_diameter_mm - shaft_diameter_mm, 0) + bearing_length_mm

  - id: hub_pressure
    title: Pressure on the hub as tightened
    source: TAS Schäfer, Tightening torque of the clamping screws
    derive: hub_pressure_mpa = part.hub_pressure_mpa * tightening_ratio

  - id: contact_pressure
    title: Pressure on the shaft, from the torque with the data sheet's friction 0.15 and safety 1.1
    basis: reconstructed
    derive: >
      contact_pressure_mpa =
      2 * 1.1 * 1000 * transmissible_torque_nm / pieces / (0.15 * pi * shaft_diameter_mm ** 2 * bearing_length_mm)

  - id: pressure_swing
    title: Swing of that pressure under radial force and bending; the catalogue misprints FR as FAX
    basis: reconstructed
    when: given(radial_force_n) or given(bending_moment_nm) or given(load_cases)
    derive: >
      pressure_swing_mpa = safety_factor / (shaft_diameter_mm * clamping_length_mm) * largest(
      0.75 * first(radial_force_n, 0) + 4500 * first(bending_moment_nm, 0) / clamping_length_mm,
      [0.75 * first(case.radial_force_n, radial_force_n, 0)
      + 4500 * first(case.bending_moment_nm, bending_moment_nm, 0) / clamping_length_mm for case in load_cases])

  - id: lowest_pressure
    title: Lowest pressure on the shaft
    derive: min_pressure_mpa = contact_pressure_mpa - first(pressure_swing_mpa, 0)

  - id: highest_pressure
    title: Highest pressure on the shaft, for which its material must be designed
    derive: max_pressure_mpa = contact_pressure_mpa + first(pressure_swing_mpa, 0)

  - id: fretting
    title: The pressure stays at 50 MPa or more
    when: min_pressure_mpa < 50
    warn: The pressure on the shaft falls to {min_pressure_mpa} MPa. Under 50 MPa the joint risks fretting corrosion.

example_duty: {shaft_diameter_mm: 155, torque_nm: 50000}
examples:
  - name: The data sheet of 3071-200 prints 224 and 252 MPa
    part: 3071-200
    values: {contact_pressure_mpa: 223.605, hub_pressure_mpa: 252, clamping_length_mm: 85.22}
  - {name: Pressure falls with the tightening, part: 3071-200, duty: {tightening_ratio: 0.8}, values: {hub_pressure_mpa: 201.6}}
  - {name: A half bears on l − a, part: 3071GET-200, duty: {design: split}, values: {contact_pressure_mpa: 223.331}}
  - name: A radial force that leaves just over 50 MPa
    part: 3071-200
    duty: {radial_force_n: 3050000}
    values: {max_pressure_mpa: 396.781}
    silent: [fretting]
  - {name: And just under, part: 3071-200, duty: {radial_force_n: 3060000}, fires: [fretting]}
  - {name: Bending, part: 3071-200, duty: {bending_moment_nm: 10000}, values: {pressure_swing_mpa: 39.9759}}
