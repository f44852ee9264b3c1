format: 1
source: GTD, Selection
rules:
  - id: reversing_torque
    title: Design torque within the fatigue torque Tf
    when: reversing
    check: design_torque_nm <= part.fatigue_torque_nm
    relax: [power_kw, torque_nm]

  - id: pulsating_torque
    title: Design torque within the pulsating torque, 1.5 Tf
    when: not reversing
    check: design_torque_nm <= 1.5 * part.fatigue_torque_nm
    relax: [power_kw, torque_nm]

  - id: peak_torque
    title: Peak torque within Tn
    check: peak_torque_nm <= part.peak_torque_nm
    relax: [peak_torque_nm]

  - id: joint_angle
    title: Largest angle within the joint's
    source: GTD, Technical tables
    check: largest_angle_deg <= part.max_angle_deg
    relax: [max_angle_deg, angle_deg, second_angle_deg]

  - id: default_life
    title: The required life is 5000 h, on which the rating Tc rests
    source: GTD, Calculation of theoretical lifetime
    basis: reconstructed
    assume: required_life_h = 5000

  - id: steady_life
    title: B10 life of the bearings, with the angle taken as at least 3°
    source: GTD, Calculation of theoretical lifetime
    basis: reconstructed
    when: not given(duty_cycle)
    derive: >
      bearing_life_h =
      min(1.5e6 / (max(working_angle_deg, 3) * speed_rpm) * (part.bearing_torque_nm / rated_torque_nm) ** (10 / 3), 1e9)

  - id: step_wear
    title: Share over life, q / Lh, of each step of the duty cycle
    source: GTD, Variable use conditions
    basis: reconstructed
    derive: >
      step_wear = [step.share_percent * max(first(step.angle_deg, largest(angle_deg, second_angle_deg)), 3)
      * first(step.speed_rpm, speed_rpm) / 1.5e6 * (step.torque_nm / part.bearing_torque_nm) ** (10 / 3)
      for step in duty_cycle]

  - id: cycle_life
    title: B10 life over the duty cycle; the catalogue misprints the numerator as 100000
    source: GTD, Variable use conditions
    basis: reconstructed
    when: given(duty_cycle)
    derive: bearing_life_h = 100 / max(sum(step_wear), 100 / 1e9)

  - id: bearing_life
    title: Bearing life reaches the required one
    source: GTD, Calculation of theoretical lifetime
    basis: reconstructed
    check: required_life_h <= bearing_life_h
    relax: [power_kw, torque_nm, required_life_h]

  - id: flange_keys
    title: A highly loaded flange should not rely on friction
    basis: practice
    when: >
      largest(design_torque_nm / (part.fatigue_torque_nm * (1 if reversing else 1.5)),
      peak_torque_nm / part.peak_torque_nm) > 0.9
    note: A torque check is over 90 % used. Consider keyed or toothed flanges, which GTD supplies on request.

  - include: oversized
    with:
      demand: design_torque_nm
      capacity: part.fatigue_torque_nm * (1 if reversing else 1.5)
      torque_checks: "['reversing_torque', 'pulsating_torque', 'peak_torque']"
      advice: Consider another layout, such as an intermediate bearing.

example_duty: {torque_nm: 2000, speed_rpm: 100, driver: electric_motor, load: continuous, angle_deg: 3}
examples:
  - name: GTDL130S at its limits
    part: GTDL130S
    duty: {peak_torque_nm: 4000, max_angle_deg: 20}
    passes: [reversing_torque, peak_torque, joint_angle]
    fires: [flange_keys]
  - name: And just past them
    part: GTDL130S
    duty: {torque_nm: 2001, peak_torque_nm: 4001, max_angle_deg: 20.1}
    fails: [reversing_torque, peak_torque, joint_angle]
  - {name: At 90 % no keys are advised, part: GTDL130S, duty: {torque_nm: 1800}, silent: [flange_keys]}
  - {name: One way takes 1.5 Tf, part: GTDL130S, duty: {torque_nm: 3000, reversing: false}, passes: [pulsating_torque]}
  - {name: But no more, part: GTDL130S, duty: {torque_nm: 3001, reversing: false}, fails: [pulsating_torque]}
  - name: AISCO prints 5000 h for T = Tc at 3° and 100 r/min
    part: GTDL130S
    duty: {torque_nm: 2767}
    values: {bearing_life_h: 5000}
    passes: [bearing_life]
  - {name: A little more torque, part: GTDL130S, duty: {torque_nm: 2768}, fails: [bearing_life]}
  - {name: A straight joint lives as one at 3°, part: GTDL130S, duty: {torque_nm: 2767, angle_deg: 0}, values: {bearing_life_h: 5000}}
  - name: Idling half the time doubles the life
    part: GTDL130S
    duty: {duty_cycle: [{share_percent: 50, torque_nm: 2767}, {share_percent: 50, torque_nm: 0}]}
    values: {bearing_life_h: 10000}
  - {name: The life is capped, part: GTDH550S, values: {bearing_life_h: 1000000000}}
  - name: A long, fast shaft is sized by its critical speed
    duty: {torque_nm: 178, speed_rpm: 2950, length_mm: 2200}
    parts: [GTDL225S]
    fires: [oversized]
