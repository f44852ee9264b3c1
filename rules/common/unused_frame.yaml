# Goes with motor_frame, in a family that answers without the driving shaft.
format: 1
source: Shaftwise
rules:
  - id: frame_not_used
    title: The motor's frame gives its shaft
    basis: practice
    when: stated(driver_frame) and not given(driver_shaft_mm)
    warn: >
      The frame {driver_frame} gives no shaft here, so the bore is not checked. Only IEC 63 to 315 and NEMA 48 to 449T
      do, for a part on the motor's own shaft. State the driving shaft.
