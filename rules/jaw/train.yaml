format: 1
source: Shaftwise
rules:
  - id: everyday_drive
    title: An everyday drive with its shafts in line
    basis: practice
    suits: It is the plain choice for a drive with its shafts in line.
    priority: 0

train:
  inputs:
    load:
      title: The load class; the guide's heaviest stands for extreme shocks
      is: "'heavy_shock' if load == 'extreme_shock' else load"
    peak_torque_nm:
      title: The one limit TKmax holds for starts and for faults
      is: largest(peak_torque_nm, momentary_torque_nm)
  lowest_stiffness_nm_rad: 0.37 * part.torsional_stiffness_nm_rad
  highest_stiffness_nm_rad: part.torsional_stiffness_nm_rad
  # Where no inertia is printed, a solid steel cylinder of the part's size bounds it.
  inertia_kgm2: >
    first(part.inertia_kgm2, 0.5 * 7850e-15 * pi / 32 * part.outer_diameter_mm ** 4 * (2 * part.hub_length_mm + part.gap_mm))
  lowest_inertia_kgm2: >
    first(part.inertia_kgm2, 0.1 * 7850e-15 * pi / 32 * part.outer_diameter_mm ** 4 * (2 * part.hub_length_mm + part.gap_mm))
  highest_inertia_kgm2: >
    first(part.inertia_kgm2, 7850e-15 * pi / 32 * part.outer_diameter_mm ** 4 * (2 * part.hub_length_mm + part.gap_mm))
  note: >
    the spider of {part.name} stiffens with the load, so its band runs from a quarter of TKN to the whole.
    {'' if given(part.inertia_kgm2) else 'Its inertia is not printed: it is taken as 10 to 100 % of a solid steel cylinder of its size, 50 % nominally.'}

example_duty: {power_kw: 7.5, speed_rpm: 1480, driver: electric_motor, driven_machine: centrifugal_pump}
examples:
  - {name: A motor and a pump, fires: [everyday_drive]}
