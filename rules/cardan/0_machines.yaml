format: 1
source: GTD, Table 2
rules:
  - {include: machine_notes}

  - id: machine_load
    title: Load class of the driven machine
    basis: reconstructed
    lookup:
      by: [driven_machine]
      gives: [machine_load]
      rows:
        - [[generator, centrifugal_pump], continuous]
        - [[woodworking_machine, paper_machine, medium_fan, bar_mill, rod_mill], light_shock]
        - [[compressor, press, roller_table, calender, pinch_roll], medium_shock]
        - [[mixer, leveller, blooming_mill, continuous_pipe_mill], heavy_shock]
        - [[reversing_blooming_mill, reversing_roller_table, coiler, vibrating_conveyor], extreme_shock]
        # Only the Italian table names these.
        - [rotary_converter, continuous]
        - [[light_centrifuge, wire_drawing_machine], light_shock]
        - [[tube_straightener, cold_rolling_mill], medium_shock]
        - [[debarker, grinding_mill], heavy_shock]
        - [reversing_mill, extreme_shock]

  - id: like_compressors
    title: GTD lists compressors of every kind in one class
    basis: reconstructed
    when: >
      driven_machine in ['centrifugal_compressor', 'axial_compressor', 'screw_compressor', 'liquid_ring_compressor',
      'lobe_compressor', 'reciprocating_compressor']
    assume: machine_load = 'medium_shock'

  - id: like_mixers
    title: GTD lists mixers of every kind in one class
    basis: reconstructed
    when: driven_machine == 'low_viscosity_mixer'
    assume: machine_load = 'heavy_shock'

  - id: like_medium_fans
    title: The machine is like the medium fans that GTD lists, its lightest fans
    basis: practice
    when: driven_machine == 'light_fan'
    assume: machine_load = 'light_shock'

  - id: like_roller_tables
    title: The machine is like the roller tables that GTD lists, its lightest conveyors
    basis: practice
    when: driven_machine == 'light_conveyor'
    assume: machine_load = 'medium_shock'

  - include: machine_load
    with: {uniform: continuous, light_shock: light_shock, medium_shock: medium_shock, heavy_shock: heavy_shock,
           extreme_shock: extreme_shock}

example_duty: {power_kw: 40, speed_rpm: 500, driver: electric_motor, angle_deg: 6}
examples:
  - {name: A screw compressor, duty: {driven_machine: screw_compressor}, values: {machine_load: medium_shock}}
  - {name: A liquid mixer, duty: {driven_machine: low_viscosity_mixer}, values: {machine_load: heavy_shock}}
  - {name: A light fan, duty: {driven_machine: light_fan}, values: {machine_load: light_shock}}
  - {name: A light conveyor, duty: {driven_machine: light_conveyor}, values: {machine_load: medium_shock}}
  - {name: A cold mill, duty: {driven_machine: cold_rolling_mill}, values: {machine_load: medium_shock}}
  - {name: A hot mill, duty: {driven_machine: hot_rolling_mill}, values: {machine_load: extreme_shock}}
  - name: Broad words
    duty: {driver: turbine, driven_machine: pump}
    fires: [broad_machine, broad_driver]
  - name: Other names
    duty: {driver: diesel, driven_machine: reducer}
    fires: [driver_read_as, machine_read_as, machine_behind_gearbox]
