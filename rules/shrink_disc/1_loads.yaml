format: 1
source: TAS Schäfer, Basics - Calculation
rules:
  - {include: power_torque, with: {constant: 9550}, basis: practice}

  - id: applied_torque
    title: Applied torque, the larger of the stated one and that from the power
    derive: applied_torque_nm = largest(power_torque_nm, torque_nm)

  - include: power_and_torque_differ

  - id: default_safety_factor
    title: The loads are the largest that occur, so no safety factor is added
    assume: safety_factor = 1

  - id: no_margin
    title: The ratings hold no margin for the application
    when: not stated(safety_factor)
    note: The ratings hold no margin for the application. The loads must include starts and shocks, or state a safety factor.

  - id: rated_torque_without_margin
    title: A torque from power is not the largest that occurs
    basis: practice
    when: not stated(safety_factor) and power_torque_nm >= applied_torque_nm
    warn: The torque comes from the rated power, with no safety factor. Starts and shocks will exceed it.

  - id: duty_moment
    title: Torque, bending and axial force added as vectors
    derive: >
      duty_moment_nm =
      hypot(applied_torque_nm, first(bending_moment_nm, 0), first(axial_force_n, 0) * shaft_diameter_mm / 2000)

  - id: case_moments
    title: The same for each load case
    derive: >
      case_moments_nm = [hypot(first(case.torque_nm, 0), first(case.bending_moment_nm, bending_moment_nm, 0),
      first(case.axial_force_n, axial_force_n, 0) * shaft_diameter_mm / 2000) for case in load_cases]

  - id: resultant_moment
    title: Resultant moment of the worst case
    derive: resultant_moment_nm = safety_factor * largest(duty_moment_nm, case_moments_nm)

  - id: design_bending
    title: Largest bending moment
    derive: >
      design_bending_nm = safety_factor
      * largest(bending_moment_nm, [case.bending_moment_nm for case in load_cases if given(case.bending_moment_nm)])

  - id: peak_applied_torque
    title: Largest torque of the duty and its load cases
    derive: highest_torque_nm = largest(applied_torque_nm, [first(case.torque_nm, 0) for case in load_cases])

  - include: shaft_stress
    with: {shaft: shaft_diameter, name: shaft, torque: highest_torque_nm}

example_duty: {shaft_diameter_mm: 50, torque_nm: 500}
examples:
  - {name: SKF prints 707 N·m for these loads, duty: {axial_force_n: 20000}, values: {resultant_moment_nm: 707.107}}
  - {name: No factor is a note, fires: [no_margin], silent: [rated_torque_without_margin]}
  - name: The factor multiplies every load
    duty: {bending_moment_nm: 100, safety_factor: 2}
    values: {resultant_moment_nm: 1019.80, design_bending_nm: 200}
    silent: [no_margin]
  - name: NBK prints 81.9 N·m for 15 kW at 1750 r/min
    duty: {torque_nm: null, power_kw: 15, speed_rpm: 1750}
    values: {applied_torque_nm: 81.857}
    fires: [rated_torque_without_margin]
  - {name: Power within 5 % of the torque, duty: {power_kw: 50, speed_rpm: 1000}, silent: [power_and_torque_differ]}
  - {name: Power beyond it, duty: {power_kw: 49.8, speed_rpm: 1000}, fires: [power_and_torque_differ]}
  - name: Load cases are not added to each other
    duty: {torque_nm: null, load_cases: [{torque_nm: 600}, {torque_nm: 300, axial_force_n: 16000}]}
    values: {resultant_moment_nm: 600}
  - {name: More than any shaft of this size carries, duty: {torque_nm: 6200}, fires: [shaft_diameter_stress]}
