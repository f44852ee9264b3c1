format: 1
source: APEX Dynamics, Bore and transmittable torques
rules:
  - id: default_stages
    title: The coupling has two stages, so that it takes a radial offset
    basis: practice
    when: not given(rating)
    assume: stages = 2

  - id: stated_stages
    title: The coupling has the stages asked for
    when: given(stages)
    offer: first(part.stages, stages) == stages

  - id: driver_hub
    title: The driving hub is of the type asked for
    source: APEX Dynamics, Ordering code
    when: stated(driver_hub)
    check: contains(part.driver_hub, driver_hub)
    subject: type of the driving hub
    fit: true

  - id: driven_hub
    title: The driven hub is of the type asked for
    source: APEX Dynamics, Ordering code
    when: stated(driven_hub)
    check: contains(part.driven_hub, driven_hub)
    subject: type of the driven hub
    fit: true

  - id: ranking
    title: Smaller sizes first; in a size, clamp hubs before H hubs
    basis: practice
    rank: {one_per: part.size, size: part.size, after_size: ["part.driver_hub == 'H'", "part.driven_hub == 'H'"]}

  - id: driver_smallest_bore
    title: Smallest bore of the driving hub
    basis: reconstructed
    derive: driver_smallest_bore_mm = first(min(part.driver_bores_mm), part.driver_min_bore_mm, 0)

  - id: driver_largest_bore
    title: Largest bore of the driving hub
    basis: reconstructed
    derive: driver_largest_bore_mm = first(max(part.driver_bores_mm), part.driver_max_bore_mm)

  - id: driver_bore
    title: Driving shaft within the hub's tabulated bores
    basis: reconstructed
    check: driver_smallest_bore_mm <= driver_shaft_mm <= driver_largest_bore_mm
    subject: bore for the driving shaft
    fit: true
    relax: [driver_shaft_mm]
    essential: true

  - id: driven_smallest_bore
    title: Smallest bore of the driven hub
    basis: reconstructed
    derive: driven_smallest_bore_mm = first(min(part.driven_bores_mm), part.driven_min_bore_mm, 0)

  - id: driven_largest_bore
    title: Largest bore of the driven hub
    basis: reconstructed
    derive: driven_largest_bore_mm = first(max(part.driven_bores_mm), part.driven_max_bore_mm)

  - id: driven_bore
    title: Driven shaft within the hub's tabulated bores
    basis: reconstructed
    check: driven_smallest_bore_mm <= driven_shaft_mm <= driven_largest_bore_mm
    subject: bore for the driven shaft
    fit: true
    relax: [driven_shaft_mm]
    essential: true

  - id: keyway
    title: A keyway needs a clamp hub and a bore of at least 6 mm
    source: APEX Dynamics, Keyway dimension
    when: not given(rating) and (keyway or driver_keyway or driven_keyway)
    check: >
      (not (keyway or driver_keyway) or (part.driver_hub != 'H' and 6 <= driver_shaft_mm))
      and (not (keyway or driven_keyway) or (part.driven_hub != 'H' and 6 <= driven_shaft_mm))
    relax: [keyway, driver_keyway, driven_keyway]

  - id: driver_key
    title: Key width on the driving shaft
    source: APEX Dynamics, Keyway dimension
    when: keyway or driver_keyway
    lookup:
      by: [driver_shaft_mm]
      gives: [driver_key_width_mm]
      rows: &keys [[6 <= x <= 8, 2], [8 < x <= 10, 3], [10 < x <= 12, 4], [12 < x <= 17, 5], [17 < x <= 22, 6],
                   [22 < x <= 30, 8], [30 < x <= 38, 10], [38 < x <= 44, 12], [44 < x <= 50, 14], [50 < x <= 58, 16],
                   [58 < x <= 65, 18], [65 < x <= 75, 20], [75 < x <= 85, 22], [85 < x <= 95, 25],
                   [95 < x <= 110, 28], [110 < x <= 130, 32]]

  - id: driven_key
    title: Key width on the driven shaft
    source: APEX Dynamics, Keyway dimension
    when: keyway or driven_keyway
    lookup: {by: [driven_shaft_mm], gives: [driven_key_width_mm], rows: *keys}

  - id: key_note
    title: Keys
    source: APEX Dynamics, Keyway dimension
    when: (keyway or (driver_keyway and driven_keyway)) and given(driver_key_width_mm) and given(driven_key_width_mm)
    note: The keys are {driver_key_width_mm} and {driven_key_width_mm} mm wide, in JS9 keyways by DIN 6885/1.

  - id: single_key_note
    title: The key on one side
    source: APEX Dynamics, Keyway dimension
    when: not keyway and driver_keyway != driven_keyway and (given(driver_key_width_mm) or given(driven_key_width_mm))
    note: >
      The {'driving' if driver_keyway else 'driven'} shaft's key is {first(driver_key_width_mm, driven_key_width_mm)} mm
      wide, in a JS9 keyway by DIN 6885/1.

  - id: default_tolerance
    title: The shafts have whichever of h6 and k6 holds less
    basis: practice
    when: not given(shaft_tolerance) and 'H' in [part.driver_hub, part.driven_hub]
    assume: assumed_tolerance = 'the worse of h6 and k6'

  - id: driver_friction
    title: Friction torque TR of the driving hub; between two bores, the lower neighbour's
    basis: reconstructed
    derive: >
      driver_friction_nm = lower_neighbour(part.driver_bores_mm, part.driver_friction_torques_nm, driver_shaft_mm)
      if given(part.driver_bores_mm) else part.driver_friction_torque_nm

  - id: driver_k6_friction
    title: The same on a k6 shaft, or from 55 mm on an m6 shaft
    basis: reconstructed
    derive: >
      driver_k6_friction_nm = lower_neighbour(part.driver_bores_mm, part.driver_k6_friction_torques_nm, driver_shaft_mm)

  - id: driven_friction
    title: Friction torque TR of the driven hub; between two bores, the lower neighbour's
    basis: reconstructed
    derive: >
      driven_friction_nm = lower_neighbour(part.driven_bores_mm, part.driven_friction_torques_nm, driven_shaft_mm)
      if given(part.driven_bores_mm) else part.driven_friction_torque_nm

  - id: driven_k6_friction
    title: The same on a k6 shaft, or from 55 mm on an m6 shaft
    basis: reconstructed
    derive: >
      driven_k6_friction_nm = lower_neighbour(part.driven_bores_mm, part.driven_k6_friction_torques_nm, driven_shaft_mm)

  - id: h6_friction_torque
    title: Friction torque of the weaker hub
    when: not given(rating) and shaft_tolerance == 'h6'
    derive: friction_torque_nm = min(driver_friction_nm, driven_friction_nm)

  - id: k6_friction_torque
    title: Friction torque of the weaker hub; a fit that is not tabulated at its bore gets the lower value
    when: not given(rating) and shaft_tolerance != 'h6'
    derive: >
      friction_torque_nm = min(
      first(driver_k6_friction_nm, driver_friction_nm) if (driver_shaft_mm >= 55) == (shaft_tolerance == 'm6')
      else min(driver_friction_nm, first(driver_k6_friction_nm, driver_friction_nm)),
      first(driven_k6_friction_nm, driven_friction_nm) if (driven_shaft_mm >= 55) == (shaft_tolerance == 'm6')
      else min(driven_friction_nm, first(driven_k6_friction_nm, driven_friction_nm)))

  - id: lowest_friction_torque
    title: Friction torque of the weaker hub, at the worse tolerance
    when: given(rating) or not given(shaft_tolerance)
    derive: >
      friction_torque_nm = min(driver_friction_nm, driven_friction_nm,
      first(driver_k6_friction_nm, driver_friction_nm), first(driven_k6_friction_nm, driven_friction_nm))

  - id: hub_slip
    title: Motor's peak within the friction torque, keyed or not
    source: APEX Dynamics, Coupling selection according to DIN 740 part II
    check: peak_torque_nm <= friction_torque_nm
    relax: [peak_torque_nm, torque_nm, power_kw]
    subject: grip of the hubs
    essential: true

  - id: load_side_slip
    title: Load's peak within the friction torque
    basis: practice
    check: load_peak_torque_nm <= friction_torque_nm
    relax: [load_peak_torque_nm]
    subject: grip of the hubs against the load's peak
    essential: given(load_peak_torque_nm)

  - id: large_bore_fit
    title: From 55 mm an H hub has another fit
    when: max(driver_shaft_mm, driven_shaft_mm) >= 55 and ((driver_shaft_mm >= 55 and part.driver_hub == 'H')
      or (driven_shaft_mm >= 55 and part.driven_hub == 'H'))
    note: >
      From 55 mm the H hub's torques hold for the fits G7/h6 and G7/m6, in place of H7/h6 and H7/k6. A k6 shaft gets the
      lower of the two.

  - id: tight_fit
    title: Below 55 mm an H hub is not listed for an m6 shaft
    when: >
      shaft_tolerance == 'm6'
      and ((driver_shaft_mm < 55 and part.driver_hub == 'H') or (driven_shaft_mm < 55 and part.driven_hub == 'H'))
    warn: Below 55 mm APEX lists its H hubs for h6 and k6 shafts only. Have it confirm the bore for an m6 shaft.

  - id: shaft_thicker_than_discs
    title: A shaft that is thicker than the discs' bore ends in its hub
    source: APEX Dynamics, Hub tables
    when: max(driver_shaft_mm, driven_shaft_mm) >= part.driver_disc_bore_mm
    note: >
      {'Both shafts are' if min(driver_shaft_mm, driven_shaft_mm) >= part.driver_disc_bore_mm
      else 'The driving shaft is' if driver_shaft_mm > driven_shaft_mm else 'The driven shaft is'} too thick to pass the
      discs' bore of {part.driver_disc_bore_mm} mm, so keep the shaft end within the hub, clear of the discs.

example_duty: {torque_nm: 10, peak_torque_nm: 30, speed_rpm: 3000, driver_shaft_mm: 19, driven_shaft_mm: 45}
examples:
  - {name: Both ends of a bore table, part: D-36-II-B-B, passes: [driver_bore, driven_bore], values: {friction_torque_nm: 164}}
  - name: Just outside them
    part: D-36-II-B-B
    duty: {driver_shaft_mm: 18.9, driven_shaft_mm: 45.1}
    fails: [driver_bore, driven_bore]
  - name: Peaks at the friction torque
    part: D-36-II-B-B
    duty: {peak_torque_nm: 164, load_peak_torque_nm: 164}
    passes: [hub_slip, load_side_slip]
  - name: A key does not raise it
    part: D-36-II-B-B
    duty: {peak_torque_nm: 165, load_peak_torque_nm: 165, keyway: true}
    fails: [hub_slip, load_side_slip]
    passes: [keyway]
    values: {driver_key_width_mm: 6, driven_key_width_mm: 14}
    fires: [key_note]
  - {name: An H hub takes no key, part: D-36-II-H-B, duty: {driver_shaft_mm: 20, keyway: true}, fails: [keyway]}
  - {name: A 6 mm bore does, part: D-10-II-B-B, duty: {driver_shaft_mm: 6, driven_shaft_mm: 8, keyway: true}, passes: [keyway]}
  - {name: A 5 mm bore does not, part: D-10-II-B-B, duty: {driver_shaft_mm: 5, driven_shaft_mm: 8, keyway: true}, fails: [keyway]}
  - name: Between bores the lower neighbour counts, which can be the larger bore's
    part: D-36-II-H-H
    duty: {driver_shaft_mm: 31, driven_shaft_mm: 42, shaft_tolerance: h6}
    values: {friction_torque_nm: 559}
  - name: The same on k6
    part: D-36-II-H-H
    duty: {driver_shaft_mm: 31, driven_shaft_mm: 42, shaft_tolerance: k6}
    values: {friction_torque_nm: 594}
  - name: With no tolerance, the worse; here that is k6
    part: D-43-II-H-H
    duty: {driver_shaft_mm: 45, driven_shaft_mm: 54}
    values: {friction_torque_nm: 1098}
    silent: [large_bore_fit]
  - {name: From 55 mm, part: D-43-II-H-H, duty: {driver_shaft_mm: 45, driven_shaft_mm: 55}, fires: [large_bore_fit]}
  - {name: One stage, duty: {stages: 1}, parts: [D-36-I-B-B]}
  - {name: Only an H hub takes this bore, duty: {driver_shaft_mm: 10, driven_shaft_mm: 25}, parts: [D-21-II-H-B]}
  - name: From 55 mm a k6 shaft does not get the torque of m6
    part: D-43-II-H-H
    duty: {driver_shaft_mm: 55, driven_shaft_mm: 60, shaft_tolerance: k6}
    values: {friction_torque_nm: 1337}
  - name: An m6 shaft does
    part: D-43-II-H-H
    duty: {driver_shaft_mm: 55, driven_shaft_mm: 60, shaft_tolerance: m6}
    values: {friction_torque_nm: 1423}
    silent: [tight_fit, shaft_thicker_than_discs]
  - name: But not below 55 mm
    part: D-43-II-H-H
    duty: {driver_shaft_mm: 50, driven_shaft_mm: 60, shaft_tolerance: m6}
    values: {friction_torque_nm: 1230}
    fires: [tight_fit]
  - name: A key on the clamp hub alone
    part: D-36-II-H-B
    duty: {driver_shaft_mm: 20, driven_keyway: true}
    passes: [keyway]
    says: {single_key_note: driven shaft's key is 14 mm}
  - name: The hubs asked for
    duty: {driver_shaft_mm: 20, driver_hub: H, driven_hub: B}
    parts: [D-36-II-H-B]
    passes: [driver_hub, driven_hub]
  - {name: Other hubs, part: D-36-II-B-H, duty: {driver_hub: H, driven_hub: B}, fails: [driver_hub, driven_hub]}
  - name: A shaft thicker than the discs' bore
    part: D-21-II-B-B
    duty: {driven_shaft_mm: 28}
    says: {shaft_thicker_than_discs: The driven shaft is too thick}
