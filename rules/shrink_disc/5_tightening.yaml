format: 1
source: TAS Schäfer, Tightening torque of the clamping screws
rules:
  - id: full_pressure
    title: Pressure on the shaft at the full tightening torque
    derive: full_pressure_mpa = contact_pressure_mpa / min(tightening_ratio, 1)

  - id: lowest_tightening
    title: Lowest tightening torque that obeys the bolt class, carries the load and keeps 50 MPa on the shaft
    derive: >
      lowest_tightening_torque_nm = part.tightening_torque_nm
      * max(lowest_ratio, used_share * min(tightening_ratio, 1) / (1 - first(bore_reserve, 0)),
      (50 + first(pressure_swing_mpa, 0)) / full_pressure_mpa)

  - id: highest_tightening
    title: Highest tightening torque that shaft and hub bear
    basis: practice
    derive: >
      highest_tightening_torque_nm = part.tightening_torque_nm
      * min(1, first((bearable_pressure_mpa - first(pressure_swing_mpa, 0)) / full_pressure_mpa, 1),
      first(shaft_strength_mpa / bore_stress_mpa * min(tightening_ratio, 1), 1))

  - id: tightening_range
    title: Range of tightening torques
    when: ceil(10 * lowest_tightening_torque_nm) <= floor(10 * highest_tightening_torque_nm + 1e-9)
    note: >
      Any tightening torque from {ceil(10 * lowest_tightening_torque_nm) / 10} to
      {floor(10 * highest_tightening_torque_nm + 1e-9) / 10} N·m obeys class {part.bolt_class}, carries the load and
      keeps the pressure within its limits.

example_duty: {shaft_diameter_mm: 155, torque_nm: 50000}
examples:
  - {name: The class limits the range, part: 3071-200, says: {tightening_range: from 175 to 250}}
  - {name: The load does, part: 3071-200, duty: {torque_nm: 65360}, says: {tightening_range: from 200 to 250}}
  - name: The lowest pressure does
    part: 3071-200
    duty: {radial_force_n: 2400000, shaft_yield_mpa: 600, hub_yield_mpa: 600}
    says: {tightening_range: from 208.3 to 250}
  - name: A hollow shaft limits it at both ends
    part: 3071-200
    duty: {shaft_bore_mm: 46.5, shaft_yield_mpa: 450}
    says: {tightening_range: from 191.3 to 228.9}
  - {name: No torque keeps 50 MPa, part: 3071-200, duty: {radial_force_n: 3060000}, silent: [tightening_range]}
