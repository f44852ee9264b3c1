# with: percent, a formula that adds up the shares of their limits that the displacements use; vendor, who to ask
format: 1
rules:
  - id: all_misalignments
    title: The displacements together stay within 100 %
    source: Shaftwise
    basis: practice
    when: $percent > 100
    warn: >
      Each limit of displacement holds by itself, and together the displacements use {$percent} % of them. Align more
      closely, or have $vendor confirm it.
