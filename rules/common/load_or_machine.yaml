format: 1
source: Shaftwise
rules:
  - id: load_or_machine
    title: A duty has something that gives its service factor
    basis: practice
    when: not (stated(load) or stated(driven_machine) or stated(service_factor))
    refuse: is required, or else driven_machine or service_factor
