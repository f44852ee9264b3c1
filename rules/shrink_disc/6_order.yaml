format: 1
source: TAS Schäfer, Ordering information
rules:
  - id: main_dimensions
    title: Main dimensions
    source: TAS Schäfer, Product data
    derive: main_dimensions
    text: hub Ø{part.hub_diameter_mm} mm, outside Ø{part.outer_diameter_mm} mm, {overall_width_mm} mm wide

  - id: finish
    title: Finish of the discs
    source: TAS Schäfer, Design of the shrink disc
    lookup:
      by: [part.series, part.hub_diameter_mm]
      gives: [finish]
      rows:
        - ["3073", any, galvanized without washers]
        - ["3051", x < 140, galvanized without washers]
        - [["3071", "3081"], x < 115, galvanized without washers]
        - [["3091", "3093", "52"], x < 120, galvanized without washers]
        - [["3051", "3071", "3081", "3091", "3093", "52"], any, painted with washers]

  - id: needed_screw_length
    title: Length of the screws, rounded up to a standard one
    source: TAS Schäfer, HALF / SPLIT
    when: given(y_mm) and part.design in ['half_g', 'split']
    derive: >
      screw_length_mm = ceil(screw_reach_mm / screw_step_mm) * screw_step_mm

  - id: screw_reach
    title: Length that the screws need
    source: TAS Schäfer, HALF / SPLIT
    when: given(y_mm) and part.design in ['half_g', 'split']
    derive: >
      screw_reach_mm =
      part.whole_screw_length_mm - (part.width_mm if part.design == 'half_g' else 0) + 2 * part.chamfer_mm + y_mm

  - id: screw_step
    title: Step between standard screw lengths
    source: ISO 4014 and ISO 4017
    basis: practice
    lookup:
      by: [screw_reach_mm]
      gives: [screw_step_mm]
      rows: [[x <= 12, 2], [x <= 20, 4], [x <= 70, 5], [x <= 160, 10], [any, 20]]

  - id: y_unknown
    title: The screws need the dimension y
    source: TAS Schäfer, HALF / SPLIT
    when: not given(y_mm) and part.design in ['half_g', 'split']
    warn: The screws cannot be supplied without the thickness y of the web that they pass through. State it.

  - id: y_unused
    title: Only a half or a split disc has a dimension y
    source: TAS Schäfer, HALF / SPLIT
    when: y_mm > 0 and design == 'standard'
    warn: A web of {y_mm} mm is stated, but a whole disc has no room for one. State the design as split or half.

  - id: socket_screws_not_listed
    title: Socket screws are listed for the series
    when: socket_screws and part.series in ['3073', '52']
    warn: The catalogue lists no socket screws for this series. Ask TAS Schäfer.

  - id: order_code_with_y
    title: Order code
    when: given(screw_reach_mm) and part.vendor == 'TAS Schäfer'
    derive: order_code
    text: TAS {part.name}-Y{y_mm}{'-Inbus' if socket_screws else ''}

  - id: order_code
    title: Order code
    when: not given(screw_reach_mm) and part.vendor == 'TAS Schäfer'
    derive: order_code
    text: TAS {part.name}{'-Inbus' if socket_screws else ''}

  - id: envelope
    title: >
      It starts at one face of the disc, before tightening. Screw heads, Type 52's guard and room for the wrench come
      on top
    source: Shaftwise
    basis: practice
    envelope:
      mass_kg: pieces * part.weight_kg
      inertia_kgm2: pieces * part.inertia_kgm2
      cylinders:
        - role: disc
          position_mm: 0
          length_mm: part.width_mm
          outer_diameter_mm: part.outer_diameter_mm
          inner_diameter_mm: part.hub_diameter_mm
        - role: second_half
          when: pieces == 2
          position_mm: overall_width_mm - part.width_mm
          length_mm: part.width_mm
          outer_diameter_mm: part.outer_diameter_mm
          inner_diameter_mm: part.hub_diameter_mm

example_duty: {shaft_diameter_mm: 155, torque_nm: 30000}
examples:
  - name: The data sheet of 3071-200
    part: 3071-200
    values: {finish: painted with washers, order_code: TAS 3071-200, main_dimensions: "hub Ø200 mm, outside Ø350 mm, 86 mm wide"}
    fires: [envelope]
  - {name: Under d = 115 it is galvanized, part: 3071-110, values: {finish: galvanized without washers}}
  - {name: From d = 115 painted, part: 3071-115, values: {finish: painted with washers}}
  - name: The catalogue's own order example
    part: 3071GET-200
    duty: {design: split, y_mm: 60, socket_screws: true}
    values: {order_code: TAS 3071GET-200-Y60-Inbus, screw_reach_mm: 140, screw_length_mm: 140}
  - name: A threaded half
    part: 3071HALB-G-200
    duty: {design: half_g, y_mm: 30}
    values: {order_code: TAS 3071HALB-G-200-Y30, screw_reach_mm: 62, screw_length_mm: 65}
  - {name: Without y, part: 3071HALB-G-200, duty: {design: half_g}, fires: [y_unknown]}
  - {name: A half with through holes needs none, part: 3071HALB-D-200, duty: {design: half_d}, silent: [y_unknown]}
  - {name: Socket screws on 3073, part: 3073-120, duty: {socket_screws: true}, fires: [socket_screws_not_listed]}
  - {name: A web with a whole disc, duty: {y_mm: 60}, fires: [y_unused]}
