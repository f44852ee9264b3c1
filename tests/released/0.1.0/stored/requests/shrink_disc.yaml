# A hollow gear shaft on a conveyor pulley.
reference: RFQ-1044
shrink_disc:
  shaft_diameter_mm: 155
  hub_diameter_mm: 200
  speed_rpm: 45
  torque_nm: 42000
  bending_moment_nm: 6000
  safety_factor: 1.3
  shaft_yield_mpa: 490
  hub_yield_mpa: 370
