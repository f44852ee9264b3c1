format: 1
source: VULKAN, Notes on selection of the coupling size
rules:
  - id: needed_ratings
    title: Needed TKN and nKmax
    when: not given(rating) and no_match
    note: >
      No ratings are loaded that cover this duty; give a data sheet as the rating, or add your own catalog. It needs a
      nominal torque TKN of {ceil(design_torque_nm)} N·m ({ceil(design_torque_nm / 0.8)} for rubber in a bell housing or
      above 60 °C) and a speed nKmax of {ceil(highest_speed_rpm)} r/min ({ceil(max(highest_speed_rpm, speed_rpm / 0.87))}
      for RATO), and must stand {ambient_temperature_c} °C.

  - id: needed_peak_torque
    title: Needed TKmax1
    when: not given(rating) and given(peak_torque_nm) and no_match
    note: It needs a peak torque TKmax1 of {ceil(peak_torque_nm)} N·m.

  - id: needed_momentary_torque
    title: Needed TKmax2
    when: not given(rating) and given(momentary_torque_nm) and no_match
    note: It needs a momentary torque TKmax2 of {ceil(momentary_torque_nm)} N·m.

  - id: needed_torque_range
    title: Needed ΔTKmax
    when: not given(rating) and given(torque_range_nm) and no_match
    note: It needs a torque range ΔTKmax of {ceil(torque_range_nm)} N·m.

  - id: needed_vibratory_torque
    title: Needed TKW
    when: not given(rating) and given(vibratory_torque_nm) and no_match
    note: It needs a vibratory torque TKW of {ceil(vibratory_torque_nm)} N·m, and a power loss that depends on its stiffness.

  - id: needed_axial_displacement
    title: Needed ΔKa
    when: not given(rating) and given(total_axial_mm) and no_match
    note: It needs an axial displacement ΔKa of {largest(total_axial_mm, dynamic_axial_displacement_mm / 0.33)} mm.

  - id: needed_radial_displacement
    title: Needed ΔKr
    when: not given(rating) and given(total_radial_mm) and no_match
    note: It needs a radial displacement of {total_radial_mm} mm after its speed, temperature and load factors.

  - id: needed_angular_displacement
    title: Needed ΔKw
    when: not given(rating) and given(angular_misalignment_deg) and no_match
    note: It needs an angle ΔKw of {angular_misalignment_deg}°.

example_duty: {power_kw: 3000, speed_rpm: 750, mounting: gearbox_or_electric}
examples:
  - name: With no ratings, the answer says what is needed
    duty: {peak_torque_nm: 80000, momentary_torque_nm: 200000, torque_range_nm: 90000, radial_offset_mm: 2,
           dynamic_axial_displacement_mm: 0.66, angular_misalignment_deg: 0.1, vibratory_orders: [{order: 3, torque_nm: 900}]}
    parts: []
    says: {needed_ratings: TKN of 38200 N·m (47750, needed_axial_displacement: of 2 mm, needed_peak_torque: "80000"}
    fires: [needed_momentary_torque, needed_torque_range, needed_vibratory_torque, needed_radial_displacement,
            needed_angular_displacement]
  - {name: What the duty does not state is not asked for, silent: [needed_peak_torque]}
