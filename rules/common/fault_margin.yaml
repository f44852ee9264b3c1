# with: fault, the torque of a short circuit or other fault; limit, the part's rating for it; applies, a condition
# For limits that the maker rates for faults. A yield limit wants the 115 % of API 671.
format: 1
rules:
  - id: fault_margin
    title: The part carries 105 % of a short circuit's torque
    source: Shaftwise
    basis: practice
    when: $applies and $fault <= $limit < 1.05 * $fault
    warn: >
      The fault torque uses {100 * $fault / $limit} % of the limit. The torque of a short circuit is uncertain, so the
      part should carry 105 % of it.
