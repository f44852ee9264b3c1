# These run once for each shaft speed and each machine, when the torsional screen can be made.
# A list whose name ends in _orders holds multiples of that shaft's speed, and one in _frequencies_hz fixed
# frequencies. The rule's title names the excitation.
format: 1
source: Shaftwise
rules:
  - id: separation_margin
    title: How far a natural frequency must stay from an excitation
    basis: practice
    derive: margin_percent = 10

  - id: shaft_orders
    title: Running speed
    basis: practice
    when: shaft.speed_rpm > 0
    derive: shaft_orders = [1, 2]

  - id: mains_fit
    title: The mains on which the machine's speed is at most 7 % below a synchronous one
    basis: practice
    when: (machine.motor or machine.generator) and not given(machine.line_frequency_hz)
    derive: >
      fitting_mains_hz = [f for f in [50, 60]
      if machine.speed_rpm * floor(60.06 * f / machine.speed_rpm) >= 0.93 * 60 * f]

  - id: stated_mains
    title: Frequency of the mains
    basis: practice
    when: machine.motor or machine.generator
    derive: mains_hz = [machine.line_frequency_hz]

  - id: default_mains
    title: The mains are those that fit the machine's speed, or else both 50 and 60 Hz
    basis: practice
    assume: mains_hz = fitting_mains_hz if count(fitting_mains_hz) == 1 else [50, 60]

  - id: line_frequency
    title: Line frequency
    basis: practice
    derive: line_frequencies_hz = mains_hz

  - id: twice_line_frequency
    title: Twice the line frequency
    basis: practice
    derive: twice_line_frequencies_hz = [2 * f for f in mains_hz]

  - id: stated_pole_pairs
    title: Pole pairs of the motor
    basis: practice
    when: machine.motor and machine.vfd
    derive: pole_pairs = machine.poles / 2

  - id: default_pole_pairs
    title: The motor has the poles that its rated speed has on the mains
    basis: practice
    when: machine.motor and machine.vfd
    assume: pole_pairs = max(1, floor(60.06 * min(mains_hz) / machine.speed_rpm))

  - id: vfd_orders
    title: VFD at 6× and 12× its output
    basis: practice
    derive: vfd_orders = [6 * pole_pairs, 12 * pole_pairs]

  - id: engine_orders
    title: Uneven firing
    basis: practice
    when: machine.engine
    derive: engine_orders = [0.5, 1]

  - id: stated_strokes
    title: Strokes of the engine
    basis: practice
    derive: strokes = machine.strokes

  - id: default_strokes
    title: The engine has four strokes
    basis: practice
    when: machine.engine
    assume: strokes = 4

  - id: firing_order
    title: Firing order
    basis: practice
    derive: firing_orders = [2 * machine.cylinders / strokes]

  - id: piston_orders
    title: Pistons
    basis: practice
    when: not machine.drives
    derive: piston_orders = [machine.cylinders, 2 * machine.cylinders]

  - id: blade_order
    title: Blade passing
    basis: practice
    derive: blade_orders = [machine.blades]

  - id: cylinders_unknown
    title: A piston machine's main order is known
    basis: practice
    when: (machine.engine or machine.reciprocating) and not given(machine.cylinders)
    warn: The screen lacks the strongest order of the {machine.name}. Give its cylinders.

  - id: speed_range_unknown
    title: A drive of variable speed states its range
    basis: practice
    when: >
      machine.drives and (machine.vfd and machine.motor or machine.engine and not machine.drives_generator)
      and not given(machine.min_speed_rpm)
    warn: The {machine.name} may run slower, and the screen covers only its rated speed and above. State its lowest speed.
