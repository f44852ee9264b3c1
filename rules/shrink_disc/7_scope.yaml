format: 1
source: Shaftwise
rules:
  - id: shaft_out_of_range
    title: The shaft is one for which the catalogue gives a fit
    source: TAS Schäfer, Tolerances and surfaces
    when: not 9 < shaft_diameter_mm <= 1000
    unsuited: Shrink discs are listed for shafts above 9 and up to 1000 mm, not for {shaft_diameter_mm} mm.

  - id: solid_hub
    title: The hub is thin enough to be pressed onto the shaft
    basis: practice
    when: hub_diameter_mm > 1.6 * shaft_diameter_mm
    unsuited: >
      A {hub_diameter_mm} mm hub on a {shaft_diameter_mm} mm shaft is too stiff for a shrink disc to close. Turn a seat of
      about {floor(1.25 * shaft_diameter_mm)} mm onto it, or use a locking assembly inside the hub.

  - id: foreign_sheet
    title: Another maker's ratings are read as TAS Schäfer's
    basis: practice
    when: given(rating)
    note: >
      The data sheet is held to the method of TAS Schäfer: its fits, a friction of 0.15, bending up to 0.3 of the torque,
      and a torque in proportion to the tightening. Check that its maker means the same.

example_duty: {shaft_diameter_mm: 100, torque_nm: 5000}
examples:
  - {name: A hub of 1.6 diameters, duty: {hub_diameter_mm: 160}, silent: [solid_hub, shaft_out_of_range]}
  - {name: A thicker one, duty: {hub_diameter_mm: 161}, fires: [solid_hub]}
  - {name: An instrument's shaft, duty: {shaft_diameter_mm: 6, torque_nm: 2}, parts: [], fires: [shaft_out_of_range]}
  - name: Another maker's data sheet
    duty: {rating: {name: SD 125, hub_diameter_mm: 125, shaft_diameter_mm: 100, max_torque_nm: 11000}}
    parts: [SD 125]
    fires: [foreign_sheet]
