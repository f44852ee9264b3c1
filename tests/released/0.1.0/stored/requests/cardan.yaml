# A mill drive as a CAD plugin has it. The driven shaft is tilted, so the layout is not quite a Z.
reference: RFQ-1043
cardan:
  power_kw: 400
  speed_rpm: 120
  driver: electric_motor
  driven_machine: leveller
  peak_torque_nm: 90 kNm
  stroke_mm: 100
  geometry:
    driver_joint: [0, 0, 0]
    driven_joint: [2000, 0, 210]
    driver_axis: [1, 0, 0]
    driven_axis: [1, 0, 0.05]
