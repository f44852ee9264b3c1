format: 1
source: TAS Schäfer, Tightening torque of the clamping screws
rules:
  - id: ratio_from_torque
    title: Tightening torque as a share of the catalogue's
    derive: tightening_ratio = tightening_torque_nm / part.tightening_torque_nm

  - id: default_tightening
    title: The screws get the catalogue's full tightening torque
    when: not given(tightening_torque_nm)
    assume: tightening_ratio = 1

  - id: bolt_class_ratio
    title: Lowest tightening ratio of the bolt class
    lookup:
      by: [part.bolt_class]
      gives: [lowest_ratio]
      rows: [[["8.8", "8,8"], 0.85], [["10.9", "10,9"], 0.70], [["12.9", "12,9"], 0.60]]

  - id: tightening_not_raised
    title: The tightening torque is not above the catalogue's
    when: given(tightening_torque_nm)
    check: tightening_torque_nm <= part.tightening_torque_nm
    fit: true
    relax: [tightening_torque_nm]
    subject: tightening torque

  - id: bolt_class
    title: The tightening torque is not below the bolt class's limit
    when: (stated(tightening_ratio) or given(tightening_torque_nm)) and not screw_locks
    check: lowest_ratio <= tightening_ratio
    relax: [tightening_ratio, tightening_torque_nm]
    subject: tightening torque for the bolt class
    options: {screw_locks: "true"}

  - id: screw_locks_advice
    title: Screw locks allow a lower tightening torque
    when: "'bolt_class' in failed_checks"
    note: With additional screw locks, the screws may get less than {lowest_ratio} of their tightening torque.

  - id: relies_on_screw_locks
    title: Below the limit, only locks keep the screws tight
    when: screw_locks and tightening_ratio < lowest_ratio
    warn: >
      The screws get {tightening_ratio} of their tightening torque, below the {lowest_ratio} of class
      {part.bolt_class}. The joint relies on the screw locks.

  - id: full_torque
    title: Transmissible torque on this shaft at the full tightening torque
    source: TAS Schäfer, Calculation of transmissible torques and forces
    derive: full_torque_nm = pieces * part.max_torque_nm * shaft_diameter_mm / part.shaft_diameter_mm

  - id: transmissible_torque
    title: Transmissible torque as tightened
    derive: transmissible_torque_nm = full_torque_nm * min(tightening_ratio, 1)

  - id: torque
    title: Resultant moment within the transmissible torque
    source: TAS Schäfer, Basics - Calculation
    check: resultant_moment_nm <= transmissible_torque_nm
    relax: [torque_nm, power_kw, load_cases.torque_nm, axial_force_n, load_cases.axial_force_n]

  - id: bending_share
    title: Share of the torque that bending may reach
    source: TAS Schäfer, Basics - Calculation
    derive: bending_share = 0.2 if first(part.series, '') == '3073' else 0.3

  - id: bending
    title: Bending within its share of the capacity
    source: TAS Schäfer, Basics - Calculation
    basis: reconstructed
    check: design_bending_nm <= bending_share * transmissible_torque_nm
    relax: [bending_moment_nm, load_cases.bending_moment_nm]
    subject: bending moment

  - id: bending_literal
    title: Bending within its share of the applied torque, as the catalogue literally has it
    source: TAS Schäfer, Basics - Calculation
    when: >
      given(design_bending_nm) and largest(bending_moment_nm - bending_share * applied_torque_nm,
      [first(case.bending_moment_nm, bending_moment_nm, 0) - bending_share * first(case.torque_nm, 0)
      for case in load_cases]) > 0
    warn: >
      Bending is over {bending_share} of the applied torque. Read literally, the catalogue does not allow that; it is
      checked against the transmissible torque here. Have TAS Schäfer confirm it.

  - id: used_share
    title: Share of the capacity that the load uses, in torque or in bending
    basis: practice
    derive: used_share = largest(resultant_moment_nm, design_bending_nm / bending_share) / transmissible_torque_nm

  - id: thin_margin
    title: Without a safety factor, the disc keeps a fifth in reserve
    basis: practice
    when: not stated(safety_factor) and used_share > 0.8
    warn: The disc is {100 * used_share} % used, with no safety factor.

  - id: no_room_for_a_start
    title: The joint holds 1.5 times a torque that comes from the rated power, and 2.5 times under heavy shocks
    basis: practice
    when: >
      stated(safety_factor) and not stated(load_cases) and power_torque_nm >= applied_torque_nm
      and transmissible_torque_nm
      < applied_torque_nm * (2.5 if driven_machine.load in ['heavy_shock', 'extreme_shock'] else 1.5)
    warn: >
      The joint slips at {transmissible_torque_nm / applied_torque_nm} times the rated torque, and a start or a shock
      gives more. State the largest torque, or a higher safety factor.

  - id: axial_capacity
    title: Axial force that the joint carries with no torque
    source: TAS Schäfer, Basics - Calculation
    derive: axial_capacity_n = 2000 * transmissible_torque_nm / shaft_diameter_mm

  - id: oversized
    title: The duty uses a tenth of the torque rating or more, unless its hub decides the disc
    source: Shaftwise
    basis: practice
    when: not (stated(hub_diameter_mm) or stiebel) and used_share < 0.1
    warn: The duty uses only {100 * used_share} % of the rating. Check the load and its unit, or state the hub's diameter.

example_duty: {shaft_diameter_mm: 155, torque_nm: 50000}
examples:
  - name: The data sheet of 3071-200 prints 81 700 N·m at 250 N·m on the screws
    part: 3071-200
    duty: {torque_nm: 81700, tightening_torque_nm: 250}
    values: {transmissible_torque_nm: 81700, axial_capacity_n: 1054194}
    passes: [torque, tightening_not_raised]
  - name: More on the screws raises nothing
    part: 3071-200
    duty: {torque_nm: 81701, tightening_torque_nm: 251}
    fails: [torque, tightening_not_raised]
  - {name: Class 10.9 at 0.70, part: 3071-200, duty: {tightening_ratio: 0.7}, passes: [bolt_class]}
  - {name: Class 10.9 below it, part: 3071-200, duty: {tightening_ratio: 0.69}, fails: [bolt_class]}
  - {name: Locks would allow it, part: 3071-200, duty: {tightening_ratio: 0.69}, fires: [screw_locks_advice]}
  - {name: Class 12.9 at 0.60, part: 3081-200, duty: {tightening_ratio: 0.6}, passes: [bolt_class]}
  - {name: Class 12.9 below it, part: 3081-200, duty: {tightening_ratio: 0.59}, fails: [bolt_class]}
  - {name: Class 8.8 at 0.85, part: 3073-20, duty: {tightening_ratio: 0.85}, passes: [bolt_class]}
  - {name: Class 8.8 below it, part: 3073-20, duty: {tightening_ratio: 0.84}, fails: [bolt_class]}
  - name: Below it with screw locks
    part: 3071-200
    duty: {tightening_ratio: 0.69, screw_locks: true}
    status: review
    fires: [relies_on_screw_locks]
  - {name: At 80 % used, part: 3071-200, duty: {torque_nm: 65360}, silent: [thin_margin]}
  - {name: Over 80 % used, part: 3071-200, duty: {torque_nm: 65400}, fires: [thin_margin]}
  - {name: Bending at 0.3 of the applied torque, part: 3071-200, duty: {bending_moment_nm: 15000}, silent: [bending_literal]}
  - name: Bending at 0.3 of the transmissible torque
    part: 3071-200
    duty: {bending_moment_nm: 24510}
    passes: [bending]
    fires: [bending_literal, thin_margin]
  - {name: Bending above it, part: 3071-200, duty: {bending_moment_nm: 24511}, fails: [bending]}
  - {name: 3073 takes 0.2, part: 3073-120, duty: {shaft_diameter_mm: 110, bending_moment_nm: 861}, fails: [bending]}
  - name: A small disc's bolt class forces a larger one
    duty: {shaft_diameter_mm: 16, torque_nm: 5, tightening_ratio: 0.8}
    part: 3071-20
    fires: [oversized]
  - {name: The shaft decides the size at under a tenth of the torque, duty: {torque_nm: 500}, fires: [oversized]}
  - {name: A given hub decides the disc, duty: {torque_nm: 500, hub_diameter_mm: 200}, status: ok}
  - name: A factor on the rated power that leaves no room for a start
    part: 3071-200
    duty: {torque_nm: null, power_kw: 300, speed_rpm: 45, safety_factor: 1.1}
    fires: [no_room_for_a_start]
