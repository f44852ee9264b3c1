format: 1
sanity:
  - id: ratings_in_order
    title: The pulsating fatigue torque is below the peak torque
    require: 1.5 * part.fatigue_torque_nm <= part.peak_torque_nm
  - id: same_peak_torque
    title: The versions of a size agree on Tn
    among: [series, size]
    require: part.peak_torque_nm == median.peak_torque_nm
  - id: same_fatigue_torque
    title: The versions of a size agree on Tf
    among: [series, size]
    require: part.fatigue_torque_nm == median.fatigue_torque_nm
  - id: same_bearing_torque
    title: The versions of a size agree on Tc
    among: [series, size]
    require: part.bearing_torque_nm == median.bearing_torque_nm
  - id: same_flange
    title: The versions of a size share a flange
    among: [series, size]
    require: part.flange_diameter_mm == median.flange_diameter_mm and part.pitch_circle_mm == median.pitch_circle_mm
  - id: same_centring
    title: The versions of a size share a centring diameter
    among: [series, size]
    require: part.centring_mm == median.centring_mm
  - id: same_swing_diameter
    title: The versions of a size agree on the swing diameter within 3 %
    among: [series, size]
    require: abs(part.swing_diameter_mm - median.swing_diameter_mm) <= 0.03 * median.swing_diameter_mm
  - id: same_joint_offset
    title: The versions of a size agree on the joint's offset
    among: [series, size]
    require: part.joint_offset_mm == median.joint_offset_mm
  - id: fixed_is_shorter
    title: A fixed shaft is shorter than the telescopic ones of its size
    among: [series, size]
    when: part.version == 'F'
    require: part.min_length_mm <= 1.1 * median.min_length_mm and part.min_length_mm < 7 * part.joint_offset_mm
    blames: [min_length_mm]
  - id: joint_letter
    title: A row with a double joint's length is version G
    when: given(part.double_joint_length_mm)
    require: part.version == 'G'
  - id: joint_length
    title: A single joint is twice its offset long
    when: given(part.double_joint_length_mm)
    require: abs(part.min_length_mm - 2 * part.joint_offset_mm) <= 0.01 * part.min_length_mm
