# The figures of this family are made up, to show the format.
format: 1
source: Works standard for sleeves
rules:
  - id: peak_below_rated
    title: The peak torque is not below the rated one
    when: peak_torque_nm < torque_nm
    refuse: is below the rated torque of {torque_nm} N·m

  - id: default_finish
    title: The sleeve is plain
    assume: finish = 'plain'

  - id: design_torque
    title: Design torque; a keyway weakens the sleeve
    derive: design_torque_nm = torque_nm * (1.5 if keyed else 1.25)

  - id: torque
    title: Design torque within the rating
    check: design_torque_nm <= part.rated_torque_nm
    relax: [torque_nm]

  - id: peak_torque
    title: Peak torque within twice the rating
    check: peak_torque_nm <= 2 * part.rated_torque_nm
    relax: [peak_torque_nm]

  - {id: speed, title: Speed within the rating, check: speed_rpm <= part.max_speed_rpm, relax: [speed_rpm]}
  - {id: bore, title: Shafts within the largest bore, check: shaft_mm <= part.max_bore_mm, relax: [shaft_mm]}

  - id: order_code
    title: Order code
    derive: order_code
    text: "{part.name}-{shaft_mm}{'-K' if keyed else ''}{'-ZN' if finish == 'plated' else ''}"

  - id: envelope
    title: It starts at the driving end
    envelope:
      cylinders:
        - role: sleeve
          position_mm: 0
          length_mm: part.length_mm
          outer_diameter_mm: part.outer_diameter_mm
          inner_diameter_mm: shaft_mm

example_duty: {torque_nm: 100, speed_rpm: 1450, shaft_mm: 25}
examples:
  - {name: A keyed drive, duty: {keyed: true, peak_torque_nm: 300}, parts: [SL-30], values: {order_code: SL-30-25-K}}
  - name: Too much for the smallest
    part: SL-20
    duty: {peak_torque_nm: 300, speed_rpm: 7000}
    fails: [torque, peak_torque, speed, bore]
  - {name: A peak below the rated torque, duty: {peak_torque_nm: 50}, refused_by: [peak_below_rated]}
