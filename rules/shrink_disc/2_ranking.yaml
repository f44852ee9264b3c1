format: 1
source: TAS Schäfer, Overview
rules:
  - id: prefer_type_52
    title: Type 52 is made for Stiebel gears
    when: stiebel
    prefer: ["52"]

  - id: prefer_lightest
    title: The lightest series that carries the load
    basis: practice
    when: not stiebel and given(shaft_yield_mpa) and given(hub_yield_mpa)
    prefer: ["3073", "3051", "3071", "3081", "3091", "3093"]

  - id: prefer_ordinary_steel
    title: The lightest series first, but 3091 before 3081, which needs stronger steel
    basis: practice
    when: not stiebel and not (given(shaft_yield_mpa) and given(hub_yield_mpa))
    prefer: ["3073", "3051", "3071", "3091", "3081", "3093"]

  - id: type_52_for_stiebel
    title: Type 52, and only Type 52, goes on a Stiebel gear
    when: not given(rating)
    offer: (part.series == '52') == stiebel

  - id: default_design
    title: The disc is a whole one
    assume: design = 'standard'

  - id: stated_design
    title: The design is the one asked for
    offer: first(part.design, 'standard') == design

  - id: ranking
    title: The row nearest to the shaft that passes, a larger one before a smaller
    source: TAS Schäfer, Calculation of transmissible torques and forces
    rank:
      one_per: part.series
      before_size: [part.shaft_diameter_mm < shaft_diameter_mm, abs(part.shaft_diameter_mm - shaft_diameter_mm)]
      size: part.hub_diameter_mm

example_duty: {shaft_diameter_mm: 155, hub_diameter_mm: 200, torque_nm: 50000}
examples:
  - {name: Strengths unknown, parts: [3071-200, 3091-200, 3081-200]}
  - {name: Strengths stated, duty: {shaft_yield_mpa: 600, hub_yield_mpa: 600}, parts: [3071-200, 3081-200, 3091-200]}
  - {name: Between two rows the larger is taken, duty: {shaft_diameter_mm: 145, hub_diameter_mm: null}, parts: [3071-195]}
  - {name: A split disc, duty: {design: split}, parts: [3071GET-200]}
  - {name: A Stiebel gear, duty: {shaft_diameter_mm: 150, stiebel: true}, parts: ["5226"]}
