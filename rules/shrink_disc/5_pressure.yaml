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
    subject: lowest pressure on the shaft
    when: 0 < min_pressure_mpa < 50
    warn: The pressure on the shaft falls to {min_pressure_mpa} MPa. Under 50 MPa the joint risks fretting corrosion.
    hazard: true
    report_unknown: true
    essential: given(radial_force_n) or given(design_bending_nm)

  - id: lift_off
    title: The hub bears on the shaft all round
    basis: practice
    when: min_pressure_mpa <= 0
    warn: >
      Bending and radial force take {pressure_swing_mpa} MPa off a pressure of {contact_pressure_mpa} MPa, so the hub
      lifts off the shaft on one side. The torque rating does not hold. Take a heavier series.
    hazard: true

  - id: shaft_strength
    title: Yield strength of the shaft; if not stated, the least that the series asks for
    basis: practice
    derive: shaft_strength_mpa = first(shaft_yield_mpa, min_shaft_yield_mpa)

  - id: bearable_pressure
    title: Pressure that the weaker of shaft and hub bears, taken as its yield strength
    basis: practice
    derive: >
      bearable_pressure_mpa = min(shaft_strength_mpa, first(hub_yield_mpa, min_hub_yield_mpa, shaft_strength_mpa))

  - id: peak_pressure
    title: The material is designed for the highest pressure
    when: max_pressure_mpa > bearable_pressure_mpa
    warn: >
      The pressure between shaft and hub peaks at {max_pressure_mpa} MPa, and the
      {'shaft' if bearable_pressure_mpa == shaft_strength_mpa else 'hub'}
      {'yields' if (given(shaft_yield_mpa) if bearable_pressure_mpa == shaft_strength_mpa else given(hub_yield_mpa)) else
      'is of unstated strength and may yield'} at {bearable_pressure_mpa} MPa. The material must be designed for the peak
      pressure.

  - id: bore_ratio
    title: The bore as a share of the shaft's diameter
    basis: practice
    derive: bore_ratio = first(shaft_bore_mm, 0) / shaft_diameter_mm

  - id: shaft_load_stress
    title: Equivalent stress of the loads in the shaft, after von Mises
    basis: practice
    derive: >
      shaft_stress_mpa = 16000 * sqrt(3 * resultant_moment_nm ** 2 + first(design_bending_nm, 0) ** 2)
      / (pi * shaft_diameter_mm ** 3 * (1 - min(bore_ratio, 0.99) ** 4))

  - id: shaft_overloaded
    title: The shaft itself carries the loads
    basis: practice
    when: shaft_stress_mpa > shaft_strength_mpa
    warn: >
      The loads put {shaft_stress_mpa} MPa into the shaft, which
      {'yields' if given(shaft_yield_mpa) else 'is of unstated strength and may yield'} at {shaft_strength_mpa} MPa.
      It may give way before the joint slips.

  - id: bore_reserve
    title: Share of the torque that is kept back for a hollow shaft, a fifth at the largest bore
    basis: practice
    when: shaft_bore_mm > 0
    derive: bore_reserve = 0.2 * min(bore_ratio / 0.3, 1)

  - id: hollow_shaft_torque
    title: A bore lowers the torque, by a figure that the catalogue does not give
    source: TAS Schäfer, Bore in the shaft
    when: used_share > 1 - bore_reserve
    warn: >
      The duty uses {100 * used_share} % of the rating for a solid shaft. A hollow shaft gives way and carries less, and
      the catalogue has no figure for it. Have the vendor confirm the {shaft_bore_mm} mm bore.

  - id: bore_stress
    title: Hoop stress at the bore, after Lamé
    basis: practice
    when: shaft_bore_mm > 0
    derive: bore_stress_mpa = 2 * contact_pressure_mpa / (1 - min(bore_ratio, 0.99) ** 2)

  - id: hollow_shaft_stress
    title: A bore raises the stress in the shaft
    source: TAS Schäfer, Bore in the shaft
    when: bore_stress_mpa > shaft_strength_mpa
    warn: >
      The clamping puts {bore_stress_mpa} MPa into the bore of the hollow shaft, which
      {'yields' if given(shaft_yield_mpa) else 'is of unstated strength and may yield'} at {shaft_strength_mpa} MPa.
      It would set and lose grip. Use stronger steel, or tighten less.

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
  - {name: Lift-off, part: 3071-200, duty: {radial_force_n: 4000000}, fires: [lift_off], silent: [fretting]}
  - name: A peak of 315 MPa on a shaft of 290
    part: 3071-200
    duty: &bent {torque_nm: 64000, bending_moment_nm: 19000, safety_factor: 1.2}
    says: {peak_pressure: shaft is of unstated strength and may yield at 290 MPa}
  - {name: A stronger shaft, part: 3071-200, duty: {<<: *bent, shaft_yield_mpa: 320}, silent: [peak_pressure]}
  - name: Then the hub is the weaker
    part: 3071-200
    duty: {radial_force_n: 2500000, shaft_yield_mpa: 600, hub_yield_mpa: 350}
    says: {peak_pressure: hub yields at 350 MPa}
  - name: A heavy disc holds more than a mild shaft
    part: 3091-50
    duty: {shaft_diameter_mm: 40, torque_nm: 2200, shaft_yield_mpa: 290}
    values: {shaft_stress_mpa: 303.231}
    fires: [shaft_overloaded]
  - name: A hollow shaft with reserve, of strong steel
    part: 3071-200
    duty: {shaft_bore_mm: 46.5, torque_nm: 65000, shaft_yield_mpa: 500}
    values: {bore_stress_mpa: 491.44}
    silent: [hollow_shaft_torque, hollow_shaft_stress]
  - name: And with neither
    part: 3071-200
    duty: {shaft_bore_mm: 46.5, torque_nm: 66000, shaft_yield_mpa: 490}
    fires: [hollow_shaft_torque, hollow_shaft_stress]
