# For a family with the inputs `driver`, `driver_frame`, `driver_shaft_mm` and `speed_rpm`.
# with: on_motor_shaft, a condition under which the part sits on a standard motor's own shaft
# The sizes are model-labelled from makers' tables, not from the standards' own text.
format: 1
source: Motor makers' tables for IEC 60072 and NEMA MG 1
rules:
  - id: frame_shaft
    title: Shaft of the motor's frame, and that of a two-pole motor
    basis: reconstructed
    when: >
      given(driver_frame) and not stated(driver_shaft_mm) and driver.kind not in ['turbine', 'engine']
      and driver.name != 'gearmotor' and ($on_motor_shaft)
    lookup:
      by: [frame_size(driver_frame)]
      gives: [frame_shaft_mm, two_pole_shaft_mm]
      rows:
        - [IEC 63, 11, 11]
        - [IEC 71, 14, 14]
        - [IEC 80, 19, 19]
        - [IEC 90, 24, 24]
        - [[IEC 100, IEC 112], 28, 28]
        - [IEC 132, 38, 38]
        - [IEC 160, 42, 42]
        - [IEC 180, 48, 48]
        - [IEC 200, 55, 55]
        - [IEC 225, 60, 55]
        - [IEC 250, 65, 60]
        - [IEC 280, 75, 65]
        - [IEC 315, 80, 65]
        - [NEMA 48, 12.7, 12.7]
        - [NEMA 56, 15.875, 15.875]
        - [[NEMA 143T, NEMA 145T], 22.225, 22.225]
        - [[NEMA 182T, NEMA 184T], 28.575, 28.575]
        - [[NEMA 213T, NEMA 215T], 34.925, 34.925]
        - [[NEMA 254T, NEMA 256T, NEMA 284TS, NEMA 286TS], 41.275, 41.275]
        - [[NEMA 284T, NEMA 286T, NEMA 324TS, NEMA 326TS, NEMA 364TS, NEMA 365TS], 47.625, 47.625]
        - [[NEMA 324T, NEMA 326T, NEMA 404TS, NEMA 405TS], 53.975, 53.975]
        - [[NEMA 364T, NEMA 365T, NEMA 444TS, NEMA 445TS, NEMA 447TS, NEMA 449TS], 60.325, 60.325]
        - [[NEMA 404T, NEMA 405T], 73.025, 73.025]
        - [[NEMA 444T, NEMA 445T, NEMA 447T, NEMA 449T], 85.725, 85.725]

  - id: frame_gives_shaft
    title: The frame is a standard one, and the part sits on the motor
    basis: practice
    when: given(driver_frame)
    derive: frame_gives_shaft = given(frame_shaft_mm)

  - id: shaft_from_frame
    title: The motor has the standard shaft of its frame; at 2700 to 3600 r/min from the mains, that of two poles
    basis: reconstructed
    when: frame_gives_shaft
    assume: driver_shaft_mm = two_pole_shaft_mm if 2700 <= speed_rpm <= 3600 and not driver.vfd else frame_shaft_mm

  - id: large_frame
    title: From IEC 250 up the shaft varies with the maker
    basis: practice
    when: frame_shaft_mm > two_pole_shaft_mm and frame_shaft_mm >= 65
    note: >
      From IEC 250 up some makers fit a larger shaft than the {driver_shaft_mm} mm that is assumed. Look at the
      motor's data sheet.
