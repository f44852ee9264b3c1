format: 1
sanity:
  - id: ratings_in_order
    title: Vibratory, nominal and maximum torque rise in that order
    require: part.vibratory_torque_nm < part.nominal_torque_nm < part.max_torque_nm
  - id: ratings_grow
    title: A later size is larger, stronger, stiffer and slower
    among: [shore]
    require: >
      part.nominal_torque_nm > previous.nominal_torque_nm and part.outer_diameter_mm > previous.outer_diameter_mm
      and part.torsional_stiffness_nm_rad > previous.torsional_stiffness_nm_rad
      and part.max_speed_rpm < previous.max_speed_rpm
  - id: diameters_nest
    title: The bores lie in order within the outer diameter
    require: part.min_bore_mm < part.max_bore_mm < part.outer_diameter_mm
  - id: rim_speed
    title: The speed limit is a rim speed of 25 to 60 m/s
    require: 25 <= pi * part.outer_diameter_mm * part.max_speed_rpm / 60000 <= 60
  - id: wind_up
    title: The nominal torque over the dynamic stiffness is 0.2° to 1°
    require: 0.2 <= part.nominal_torque_nm / part.torsional_stiffness_nm_rad * 180 / pi <= 1
