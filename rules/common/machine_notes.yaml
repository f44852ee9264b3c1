# For a family with the inputs `driver` and `driven_machine`: says how their names were read.
format: 1
source: Shaftwise
rules:
  - id: broad_machine
    title: A word for several machines takes the harshest class among them
    basis: practice
    when: driven_machine.finer_choices != ''
    note: >
      '{spoken(driven_machine.written)}' covers several machines, so the harshest load among them is taken. Finer choices:
      {spoken(driven_machine.finer_choices)}.

  - id: machine_behind_gearbox
    title: A gearbox has the load of the machine that it drives
    basis: practice
    when: driven_machine.name == 'gearbox'
    note: A gearbox passes on the load of the machine behind it, so the harshest load is taken. Name that machine.

  - id: broad_driver
    title: A word for several drivers takes the harshest among them
    basis: practice
    when: driver.finer_choices != ''
    note: >
      '{spoken(driver.written)}' covers several drivers, so the harshest among them is taken. Finer choices:
      {spoken(driver.finer_choices)}.

  - id: driver_read_as
    title: How the driver's name was read
    basis: practice
    when: driver.written != driver and driver.finer_choices == ''
    note: The driver '{spoken(driver.written)}' counts as {spoken(driver)}.

  - id: machine_read_as
    title: How the driven machine's name was read
    basis: practice
    when: driven_machine.written != driven_machine and driven_machine.finer_choices == ''
    note: The driven machine '{spoken(driven_machine.written)}' is read as {spoken(driven_machine)}.
