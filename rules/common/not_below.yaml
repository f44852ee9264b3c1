# with: high and low, two inputs
format: 1
source: Shaftwise
rules:
  - id: ${high}_below_${low}
    title: The inputs $high and $low are in order
    basis: practice
    when: stated($high) and stated($low) and $high < $low
    refuse: "{$high} is below $low ({$low})"
