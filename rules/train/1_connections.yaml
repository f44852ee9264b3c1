# These run once for each connection, after its family and part are chosen. docs/trains.md lists the facts.
format: 1
source: Shaftwise
rules:
  - id: next_family
    title: The family that suits best has a part
    basis: practice
    when: connection.has_part and given(connection.best_lacks)
    warn: >
      At {connection.name}, the range of {connection.best_title} suits best, but {connection.best_lacks}.
      {connection.part}, from the {connection.family_title}, stands in.

  - id: no_part
    title: Each connection has a part
    basis: practice
    when: not connection.has_part and given(connection.best_lacks)
    warn: At {connection.name}, the range of {connection.best_title} suits best, but {connection.best_lacks}.

  - id: no_family
    title: Some family suits each connection
    basis: practice
    when: not connection.has_part and not given(connection.best_lacks)
    warn: At {connection.name}, no family suits.

  - id: usual_factor
    title: A usual service factor for a coupling of another kind
    basis: practice
    when: not (connection.has_part and connection.in_scope)
    derive: >
      usual_factor = first(connection.service_factor,
      (1.25 if connection.load_class == 'uniform' and not first(connection.api671, false)
      else 1.5 if connection.load_class in ['uniform', 'light_shock']
      else 2 if connection.load_class == 'medium_shock' else 2.5 if connection.load_class == 'heavy_shock' else 3)
      + (1 if connection.driver_kind == 'engine' else 0))

  - id: layout
    title: How the two shafts lie
    basis: practice
    when: not (connection.has_part and connection.in_scope)
    derive: >
      layout = 'hollow' if connection.hollow_shaft
      else 'offset' if first(connection.radial_offset_mm, 0) >= 3 and largest(0, connection.length_mm, connection.dbse_mm) == 0
      else 'angled' if largest(0, connection.angle_deg, connection.angular_misalignment_deg, connection.radial_offset_mm) >= 2
      else 'apart' if first(connection.dbse_mm, 0) > 50 else 'close'

  - id: other_kind
    title: The kind of part that would suit
    basis: practice
    lookup:
      by: [layout, connection.driver_kind, "first(connection.api671, false)", connection.speed_rpm, connection.torque_nm]
      gives: [other_kind]
      rows:
        - [hollow, any, any, any, any, "a keyed or splined hub, or a flange coupling"]
        - [offset, any, any, any, any, "a cardan shaft; state the working angle, or the length with the offset"]
        - [angled, any, any, any, any, "a gear spindle, or a cardan shaft of another range"]
        - [any, engine, any, any, any, a highly flexible coupling; give its data sheet as the rating]
        - [any, [servo, stepper], any, any, any, a backlash-free disc or bellows coupling]
        - [any, any, true, any, any, "a disc or diaphragm coupling to API 671, made for this speed"]
        - [any, any, any, x > 3600, any, a disc or diaphragm coupling made for this speed]
        - [apart, any, any, any, any, a general-purpose disc or grid coupling with a spacer]
        - [any, any, any, any, x < 50000, a grid or gear coupling]
        - [any, any, any, any, any, a gear coupling]

  - id: needed_ratings
    title: What a part from outside these catalogs must meet
    basis: practice
    when: given(other_kind)
    note: >
      For {connection.name}, look for {other_kind}. It needs a rating of {usual_factor * connection.torque_nm} N·m
      ({connection.torque_nm} N·m × {usual_factor}, a usual factor that its maker must confirm) at
      {first(connection.max_speed_rpm, connection.speed_rpm)} r/min.
      {'That is for a maker who sizes by a service factor. VULKAN needs a lower nominal torque, as it checks the peak and vibratory torques by themselves.'
      if first(connection.best_family, '') == 'elastic' else ''}

  - id: needed_peak
    title: The peak that such a part must take
    basis: practice
    when: given(other_kind) and largest(connection.peak_torque_nm, connection.momentary_torque_nm) > 0
    note: >
      A part for {connection.name} must also take {largest(connection.peak_torque_nm, connection.momentary_torque_nm)}
      N·m for a moment.

  - id: needed_bore
    title: The bore that such a part must have
    basis: practice
    when: given(other_kind) and largest(connection.driver_shaft_mm, connection.driven_shaft_mm) > 0
    note: A part for {connection.name} must take a shaft of {largest(connection.driver_shaft_mm, connection.driven_shaft_mm)} mm.

  - id: unused_load
    title: The family takes every load that the train brings
    basis: practice
    when: >
      count([1 for name in connection.unused
      if name in ['peak_torque_nm', 'momentary_torque_nm', 'max_speed_rpm', 'service_factor', 'api671']]) > 0
    warn: >
      At {connection.name}, {connection.part} is not held against {['the peak torque' if name == 'peak_torque_nm'
      else 'the fault torque' if name == 'momentary_torque_nm' else 'the highest speed' if name == 'max_speed_rpm'
      else 'the service factor' if name == 'service_factor' else 'API 671' for name in connection.unused
      if name in ['peak_torque_nm', 'momentary_torque_nm', 'max_speed_rpm', 'service_factor', 'api671']]},
      which the rules for {connection.family_title} do not take.

  - id: unused_shaft_stress
    title: A shaft that the family does not read can carry the rated torque
    basis: practice
    when: >
      ('driver_shaft_mm' in connection.unused or 'driven_shaft_mm' in connection.unused)
      and 16000 * connection.torque_nm > 250 * pi * min(first(connection.driver_shaft_mm, 1e6), first(connection.driven_shaft_mm, 1e6)) ** 3
    warn: >
      At {connection.name}, the rated torque puts more than 250 MPa of shear into the
      {min(first(connection.driver_shaft_mm, 1e6), first(connection.driven_shaft_mm, 1e6))} mm shaft, and no shaft runs so
      high. Check the diameter, the load and their units.

  - id: unused_shocks
    title: A family that takes no load class runs without shocks
    basis: practice
    when: >
      'load' in connection.unused and connection.load not in ['uniform', 'light_shock']
      and not given(connection.peak_torque_nm) and not given(connection.service_factor)
    warn: >
      At {connection.name}, {connection.part} is not sized for the shocks of the load. State the machine's peak
      torque or a service factor.

  - id: unused_temperature
    title: A family that takes no temperature runs in ordinary air
    basis: practice
    when: "'ambient_temperature_c' in connection.unused and not -20 <= connection.ambient_temperature_c <= 60"
    warn: >
      At {connection.name}, {connection.part} is not held against the {connection.ambient_temperature_c} °C, as
      the rules for {connection.family_title} have no limit for it. Ask the vendor.
