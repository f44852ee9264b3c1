format: 1
source: TAS Schäfer, Product data
rules:
  - id: shaft_variation
    title: Variation of the shaft that the row allows
    source: TAS Schäfer, Variation from the standard shaft diameter
    lookup:
      by: ["first(part.series, '')", part.shaft_diameter_mm]
      gives: [undersize_mm, oversize_mm]
      rows:
        - ["3073", 20 < x <= 60, 2, 1]
        - ["3073", 60 < x <= 100, 2, 2]
        - ["3073", 100 < x <= 160, 3, 2]
        - ["3073", 160 < x <= 220, 4, 2]
        - ["3073", 220 < x <= 300, 5, 2]
        - ["3051", 100 < x <= 170, 5, 5]
        - ["3051", 170 < x <= 230, 10, 5]
        - ["3051", 230 < x <= 320, 10, 10]
        - ["3051", 320 < x <= 480, 15, 10]
        - ["3051", 480 < x <= 510, 20, 10]
        - [&standard ["3071", "3081"], 10 < x <= 30, 1, 1]
        - [*standard, 30 < x <= 50, 3, 2]
        - [*standard, 50 < x <= 140, 5, 5]
        - [*standard, 140 < x <= 180, 10, 5]
        - [*standard, 180 < x <= 320, 15, 10]
        - [*standard, 320 < x <= 500, 20, 10]
        - [*standard, 500 < x <= 700, 30, 20]
        - [*standard, 700 < x <= 820, 40, 20]
        - [&heavy ["3091", "3093"], 40 < x <= 50, 3, 2]
        - [*heavy, 50 < x <= 140, 5, 5]
        - [*heavy, 140 < x <= 180, 10, 5]
        - [*heavy, 180 < x <= 320, 15, 10]
        - [*heavy, 320 < x <= 440, 20, 10]
        - [*heavy, 440 < x <= 600, 30, 10]
        - [any, any, 0, 0]

  - id: shaft_band
    title: The shaft lies in the row's variation band
    source: TAS Schäfer, Variation from the standard shaft diameter
    check: part.shaft_diameter_mm - undersize_mm <= shaft_diameter_mm <= part.shaft_diameter_mm + oversize_mm
    fit: true
    relax: [shaft_diameter_mm]
    subject: shaft diameter

  - id: hub_diameter
    title: The hub has the disc's nominal diameter
    check: hub_diameter_mm == part.hub_diameter_mm
    fit: true
    relax: [hub_diameter_mm]

  - id: shaft_bore
    title: A hollow shaft's bore is at most 0.3 of its diameter
    source: TAS Schäfer, Bore in the shaft
    check: shaft_bore_mm <= 0.3 * shaft_diameter_mm
    relax: [shaft_bore_mm]

  - id: minimum_yield
    title: Lowest yield strengths of shaft and hub
    when: not (given(part.min_shaft_yield_mpa) or given(part.min_hub_yield_mpa))
    lookup:
      by: [part.series]
      gives: [min_shaft_yield_mpa, min_hub_yield_mpa]
      rows:
        - [["3081", "3093"], 350, 450]
        - [["3073", "3051", "3071", "3091", "52"], 290, 350]

  - id: own_shaft_yield
    title: Lowest yield strength of the shaft, from a data sheet that has one
    derive: min_shaft_yield_mpa = part.min_shaft_yield_mpa

  - id: own_hub_yield
    title: Lowest yield strength of the hub, from a data sheet that has one
    derive: min_hub_yield_mpa = part.min_hub_yield_mpa

  - id: shaft_yield
    title: The shaft is strong enough
    check: min_shaft_yield_mpa <= shaft_yield_mpa
    fit: true
    relax: [shaft_yield_mpa]
    subject: the shaft's yield strength

  - id: hub_yield
    title: The hub is strong enough
    check: min_hub_yield_mpa <= hub_yield_mpa
    fit: true
    relax: [hub_yield_mpa]
    subject: the hub's yield strength

  - id: strengthened_needs_strong_steel
    title: The strengthened series need stronger steel
    when: not (given(shaft_yield_mpa) and given(hub_yield_mpa)) and part.series in ['3081', '3093']
    warn: >
      {part.series} needs a yield strength of {min_shaft_yield_mpa} MPa in the shaft and {min_hub_yield_mpa} MPa in the
      hub. State both.

  - id: max_speed
    title: Speed within the limit
    check: speed_rpm <= part.max_speed_rpm
    relax: [speed_rpm]
    subject: speed

  - id: outer_diameter
    title: Outer diameter within the space
    check: part.outer_diameter_mm <= max_outer_diameter_mm
    relax: [max_outer_diameter_mm]

  - id: halves
    title: Number of times that the row's values count; a split disc is two halves
    source: TAS Schäfer, HALF / SPLIT
    derive: pieces = 2 if first(part.design, 'standard') == 'split' else 1

  - id: overall_width
    title: Overall width without the screw heads
    derive: overall_width_mm = pieces * part.width_mm + (first(y_mm, 0) if pieces == 2 else 0)

  - id: width
    title: Width within the space
    check: overall_width_mm <= max_width_mm
    relax: [max_width_mm]

  - id: guard_width
    title: The guard fits as well
    basis: practice
    when: max_width_mm < part.width_mm + part.guard_width_mm
    warn: The catalogue does not show whether the width includes the {part.guard_width_mm} mm guard. If not, it does not fit.

example_duty: {shaft_diameter_mm: 155, torque_nm: 50000}
examples:
  - name: 3071-200 at its limits
    part: 3071-200
    duty: {shaft_diameter_mm: 160, hub_diameter_mm: 200, shaft_bore_mm: 48, shaft_yield_mpa: 290, hub_yield_mpa: 350,
           speed_rpm: 1600, max_outer_diameter_mm: 350, max_width_mm: 86}
    passes: &limits [shaft_band, hub_diameter, shaft_bore, shaft_yield, hub_yield, max_speed, outer_diameter, width]
  - name: And just past them
    part: 3071-200
    duty: {shaft_diameter_mm: 160.1, hub_diameter_mm: 199, shaft_bore_mm: 48.1, shaft_yield_mpa: 289,
           hub_yield_mpa: 349, speed_rpm: 1601, max_outer_diameter_mm: 349, max_width_mm: 85}
    fails: *limits
  - {name: The band's lower end, part: 3071-200, duty: {shaft_diameter_mm: 145}, passes: [shaft_band]}
  - {name: Below it, part: 3071-200, duty: {shaft_diameter_mm: 144.9}, fails: [shaft_band]}
  - {name: A row on a band's lower edge is in no band, part: 3051-120, duty: {shaft_diameter_mm: 101}, fails: [shaft_band]}
  - {name: 3081 with strengths unknown, part: 3081-200, fires: [strengthened_needs_strong_steel], unchecked: [hub_yield]}
  - {name: 3081 with an ordinary hub, part: 3081-200, duty: {hub_yield_mpa: 449}, fails: [hub_yield]}
  - {name: A split disc around a web, part: 3071GET-200, duty: {design: split, y_mm: 60}, values: {overall_width_mm: 156}}
  - {name: A guard that may not fit, part: "5226", duty: {stiebel: true, max_width_mm: 151}, fires: [guard_width]}
  - {name: One that does, part: "5226", duty: {stiebel: true, max_width_mm: 152}, silent: [guard_width]}
  - name: A data sheet with its own strengths
    part: 3071-200
    with_columns: {min_shaft_yield_mpa: 360, min_hub_yield_mpa: 360}
    duty: {shaft_yield_mpa: 355, hub_yield_mpa: 355}
    fails: [shaft_yield, hub_yield]
