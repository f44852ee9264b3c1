# with: shaft, an input in mm
format: 1
source: Shaftwise
rules:
  - id: ${shaft}_nearly_metric
    title: A size in thousandths of an inch is an inch size, or else a metric one
    basis: practice
    when: >
      abs(wrap($shaft, 0.0254)) < 0.00001 and abs(wrap($shaft, 0.1)) > 0.00001 and abs(wrap($shaft, 1)) < 0.08
      and abs(wrap($shaft, 25.4 / 16)) > 0.03 and abs(wrap($shaft, 1.27)) > 0.00001
    warn: >
      A shaft of {$shaft / 25.4} in is no usual inch size, but very nearly {floor($shaft + 0.5)} mm. If it is metric,
      give $shaft as {floor($shaft + 0.5)} mm, or the bore will not fit.
