# These run once for the screen as a whole, and `resonance` once for each mode that lies within the margin.
format: 1
source: Shaftwise
rules:
  - id: resonance
    title: Natural frequencies clear of the excitations
    basis: practice
    when: resonance.mode > 0
    warn: >
      Resonance: mode {resonance.mode} ({resonance.band}) lies within {resonance.margin_percent} % of
      {resonance.excitations}. {resonance.way_out}

  - id: screen_needed
    title: A train with a pulsating torque is screened
    basis: practice
    when: not screen.made and screen.pulsating
    warn: The torque of this train pulsates, so it needs a torsional analysis. The screen lacks {screen.lacking}.

  - id: screen_not_made
    title: What the torsional screen lacks
    basis: practice
    when: not screen.made and not screen.pulsating
    note: The natural frequencies are not checked, for want of {screen.lacking}.

  - id: rigid_shafts
    title: A shaft with no stated stiffness is rigid
    basis: practice
    when: screen.made and screen.rigid_shafts
    note: Shafts with no stated stiffness count as rigid. That raises the natural frequencies above the true ones.

  - id: screen_only
    title: The screen is no analysis
    basis: practice
    when: screen.made
    note: This screens the free, undamped train. It does not replace a damped, forced torsional analysis.
