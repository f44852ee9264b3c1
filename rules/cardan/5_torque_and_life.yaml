format: 1
source: GTD, Selection
rules:
  - id: reversing_torque
    title: Design torque within the fatigue torque Tf
    when: reversing
    check: design_torque_nm <= part.fatigue_torque_nm
    relax: [power_kw, torque_nm, duty_cycle.torque_nm]
    subject: reversing fatigue torque

  - id: pulsating_torque
    title: Design torque within the pulsating torque, 1.5 Tf
    when: not reversing
    check: design_torque_nm <= 1.5 * part.fatigue_torque_nm
    relax: [power_kw, torque_nm, duty_cycle.torque_nm]
    subject: one-way fatigue torque

  - id: peak_torque
    title: Peak torque within Tn
    check: peak_torque_nm <= part.peak_torque_nm
    relax: [peak_torque_nm]
    essential: >
      driven_machine.generator or driven_machine.lifts or driven_machine.reciprocating or driver.synchronous
      or driver.kind == 'engine'

  - {include: fault_margin, with: {fault: peak_torque_nm, limit: part.peak_torque_nm, applies: driven_machine.generator}}

  - id: no_room_for_a_start
    title: With no peak torque stated, Tn covers twice the rated torque
    basis: practice
    when: not given(peak_torque_nm) and part.peak_torque_nm < 2 * rated_torque_nm
    warn: >
      The peak torque is not stated. This shaft takes {part.peak_torque_nm} N·m, only
      {part.peak_torque_nm / rated_torque_nm} times the rated torque, and a start or a jam often gives more.

  - id: joint_angle
    title: Largest angle within the joint's
    source: GTD, Technical tables
    check: largest_angle_deg <= part.max_angle_deg
    relax: [max_angle_deg, angle_deg, second_angle_deg]

  - id: default_life
    title: The required life is 5000 h, the usual basis of a rating Tc
    basis: practice
    assume: required_life_h = 5000
    adverse: 20000
    because: the assumed 5000 h are only seven months round the clock

  - id: life_angle_floor
    title: Smallest angle for the life, as below it the needles hardly roll
    basis: practice
    derive: life_angle_floor_deg = 3

  - id: steady_life
    title: B10 life of the bearings
    source: GTD, Calculation of theoretical lifetime
    basis: reconstructed
    when: not given(duty_cycle)
    derive: >
      bearing_life_h =
      min(1.5e6 / (max(working_angle_deg, life_angle_floor_deg) * speed_rpm)
      * (part.bearing_torque_nm / rated_torque_nm) ** (10 / 3), 1e9)

  - id: step_wear
    title: Share over life, q / Lh, of each step of the duty cycle
    source: GTD, Variable use conditions
    basis: reconstructed
    derive: >
      step_wear = [step.share_percent
      * max(first(step.angle_deg, largest(angle_deg, second_angle_deg)), life_angle_floor_deg)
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
    relax: [power_kw, torque_nm, duty_cycle.torque_nm, required_life_h]

  - id: no_bearing_rating
    title: The part has a rating for its bearings
    basis: practice
    when: not given(part.bearing_torque_nm)
    warn: The bearing life cannot be checked, as the part has no bearing torque rating.

  - id: life_at_highest_speed
    title: A stated torque that holds well above the rated speed still gives the life
    basis: practice
    when: >
      stated(max_speed_rpm) and max_speed_rpm > 1.2 * speed_rpm and not stated(power_kw) and not given(duty_cycle)
      and required_life_h <= bearing_life_h < required_life_h * max_speed_rpm / speed_rpm
    warn: >
      The life is that at {speed_rpm} r/min. With the same torque at {max_speed_rpm} r/min it is only
      {bearing_life_h * speed_rpm / max_speed_rpm} h of the required {required_life_h} h. State a duty cycle.

  - include: oversized
    with:
      demand: largest(design_torque_nm, peak_torque_nm / 2)
      capacity: part.fatigue_torque_nm * (1 if reversing else 1.5)
      advice: Check the load and its unit. If the length sets the size, consider an intermediate bearing.

example_duty: {torque_nm: 2000, speed_rpm: 100, driver: electric_motor, load: continuous, angle_deg: 3}
examples:
  - name: GTDL130S at its limits
    part: GTDL130S
    duty: {peak_torque_nm: 4000, max_angle_deg: 20}
    passes: [reversing_torque, peak_torque, joint_angle]
  - name: And just past them
    part: GTDL130S
    duty: {torque_nm: 2001, peak_torque_nm: 4001, max_angle_deg: 20.1}
    fails: [reversing_torque, peak_torque, joint_angle]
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
    fires: [oversized]
  - {name: Room for a start, part: GTDL130S, duty: {reversing: false}, silent: [no_room_for_a_start]}
  - {name: And none, part: GTDL130S, duty: {reversing: false, torque_nm: 2001}, fires: [no_room_for_a_start]}
  - {name: A generator's short circuit must be known, duty: {driven_machine: generator, required_life_h: 5000}, status: review}
  - name: Known, it is checked
    duty: {driven_machine: generator, required_life_h: 5000, peak_torque_nm: 12000}
    status: ok
  - {name: A life of 14 750 h may be too short, part: GTDL130S, status: review, says: {default_life: 20000 h}}
  - {name: Unless it is wanted, part: GTDL130S, duty: {required_life_h: 10000}, status: ok}
  - name: Twice the speed halves it
    part: GTDL130S
    duty: {required_life_h: 10000, max_speed_rpm: 200}
    fires: [life_at_highest_speed]
  - name: A data sheet with no bearing rating
    duty: {rating: {name: X 1, fatigue_torque_nm: 5000, max_angle_deg: 25}}
    fires: [no_bearing_rating]
  - {name: An engine needs its peak torque, duty: {driver: diesel_engine}, says: {peak_torque: peak torque}, status: review}
  - {name: A synchronous start needs its peak torque, duty: {driver: synchronous_motor}, says: {peak_torque: peak torque}, status: review}
  - {name: A piston compressor needs its peak torque, duty: {driven_machine: reciprocating_compressor}, says: {peak_torque: peak torque}, status: review}
  - name: A short circuit at Tn
    part: GTDL150S
    duty: {torque_nm: 900, driven_machine: generator, peak_torque_nm: 4990}
    says: {fault_margin: 105 %}
