format: 1
rules:
  - id: recommended_fit
    title: Recommended fit, largest clearance and roughness
    source: TAS Schäfer, Tolerances and surfaces
    lookup:
      by: [shaft_diameter_mm]
      gives: [fit, max_clearance_mm, roughness_um]
      rows:
        - [9 < x <= 18, H6/h6, 0.022, 10]
        - [18 < x <= 30, H6/h6, 0.026, 10]
        - [30 < x <= 50, H6/h6, 0.032, 10]
        - [50 < x <= 80, H7/h6, 0.049, 10]
        - [80 < x <= 120, H7/h6, 0.057, 16]
        - [120 < x <= 150, H7/h6, 0.065, 16]
        - [150 < x <= 180, H7/g6, 0.079, 16]
        - [180 < x <= 250, H7/g6, 0.090, 16]
        - [250 < x <= 315, H7/g6, 0.101, 16]
        - [315 < x <= 400, H7/g6, 0.111, 16]
        - [400 < x <= 500, H7/g6, 0.123, 25]
        - [500 < x <= 630, H7/g6, 0.136, 25]
        - [630 < x <= 800, H7/g6, 0.154, 25]
        - [800 < x <= 1000, H7/g6, 0.172, 25]

  - id: fit_note
    title: The ratings rest on this fit
    source: TAS Schäfer, Tolerances and surfaces
    note: >
      Hub on shaft: {fit}, at most {max_clearance_mm} mm clearance, Rz {roughness_um} µm, dry and free of grease. Grease
      only the disc's seat on the hub, Ø{part.hub_diameter_mm} mm.

  - id: loose_fit
    title: A stated clearance is within the one that the ratings rest on
    source: TAS Schäfer, Tolerances and surfaces
    when: fit_clearance_mm > max_clearance_mm
    warn: >
      The ratings rest on at most {max_clearance_mm} mm of clearance between hub and shaft, not {fit_clearance_mm} mm.
      More lowers the torque and strains the hub. Have the vendor confirm it.

  - id: screw_torque
    title: Tightening torque of the screws
    source: TAS Schäfer, Tightening torque of the clamping screws
    derive: screw_torque_nm = part.tightening_torque_nm * tightening_ratio

  - id: screws_note
    title: The screws, and the length that bears
    source: TAS Schäfer, Product data
    when: first(part.design, 'standard') == 'standard' and given(part.screw) and given(part.screws) and given(screw_torque_nm)
    note: >
      Tighten the {part.screws} screws {part.screw} evenly to {screw_torque_nm} N·m. Shaft and hub should bear over about
      {ceil(clamping_length_mm)} mm, centred under the disc.

  - id: half_screws_note
    title: The screws of a half or a split disc
    source: TAS Schäfer, HALF / SPLIT
    when: part.design in ['half_g', 'split'] and given(screw_length_mm)
    note: >
      Tighten the {part.screws} screws evenly to {screw_torque_nm} N·m. They are like {part.screw}, class
      {part.bolt_class}, but {screw_length_mm} mm long.

  - id: through_screws_note
    title: The screws of a half with through holes
    source: TAS Schäfer, HALF / SPLIT
    when: part.design == 'half_d' and given(part.screw) and given(part.hole_diameter_mm)
    note: >
      The hub needs {part.screws} threads on Ø{part.pitch_circle_mm} mm, for screws {part.screw} of class
      {part.bolt_class}. Tighten them evenly to {screw_torque_nm} N·m.

example_duty: {shaft_diameter_mm: 155, torque_nm: 30000}
examples:
  - name: The data sheet of 3071-200 prints H7/g6, 0.079 mm and 12 screws M 16 x 70 at 250 N·m
    part: 3071-200
    duty: {fit_clearance_mm: 0.079}
    values: {fit: H7/g6, max_clearance_mm: 0.079}
    says: {fit_note: "seat on the hub, Ø200 mm", screws_note: 12 screws M 16 x 70 evenly to 250 N·m}
    silent: [loose_fit]
  - {name: 150 mm is in the band below, duty: {shaft_diameter_mm: 150}, values: {fit: H7/h6}}
  - {name: A looser fit, duty: {fit_clearance_mm: 0.08}, fires: [loose_fit]}
  - {name: Less on the screws, part: 3071-200, duty: {tightening_ratio: 0.8}, says: {screws_note: to 200 N·m}}
  - {name: A split disc, part: 3071GET-200, duty: {design: split, y_mm: 60}, says: {half_screws_note: 140 mm long}}
  - {name: A half with through holes, part: 3071HALB-D-200, duty: {design: half_d}, says: {through_screws_note: 12 threads}}
