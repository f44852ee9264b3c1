# with: uniform, light_shock, medium_shock, heavy_shock and extreme_shock, each the family's own word for that class
format: 1
rules:
  - id: usual_machine_load
    title: The vendor does not list this machine, so it has its usual load class
    basis: practice
    when: driven_machine.load != 'unknown'
    assume: >
      machine_load = '$uniform' if driven_machine.load == 'uniform'
      else '$light_shock' if driven_machine.load == 'light_shock'
      else '$medium_shock' if driven_machine.load == 'medium_shock'
      else '$heavy_shock' if driven_machine.load == 'heavy_shock'
      else '$extreme_shock'
