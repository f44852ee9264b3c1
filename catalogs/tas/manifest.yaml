format: 1
vendor: TAS Schäfer
title: Three-part Shrink Discs
edition: undated
family: shrink_disc
decimal_mark: ","
tables:
  - {file: 3073.csv, variants: &whole [{design: standard}]}
  - {file: 3051.csv, variants: *whole}
  - {file: 3071.csv, variants: *whole}
  - {file: 3081.csv, variants: *whole}
  - {file: 3091.csv, variants: *whole}
  - {file: 3093.csv, variants: *whole}
  - {file: 52.csv, variants: *whole}
  - file: 3051_half.csv
    variants: &halves
      - {design: half_d, name: "{part.series}HALB-D-{part.hub_diameter_mm}"}
      - {design: half_g, name: "{part.series}HALB-G-{part.hub_diameter_mm}"}
      - {design: split, name: "{part.series}GET-{part.hub_diameter_mm}"}
  - {file: 3071_half.csv, variants: *halves}
  - {file: 3091_half.csv, variants: *halves}
