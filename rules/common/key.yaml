# with: shaft, an input in mm without its suffix; name, that shaft in words
# The sizes are model-labelled from makers' tables, not from the standards' own text.
format: 1
source: Makers' tables for DIN 6885-1 and ANSI B17.1
rules:
  - id: ${shaft}_key_size
    title: Key of the $name; a whole number of sixteenths of an inch is an inch size
    basis: reconstructed
    lookup:
      by:
        - abs(wrap(${shaft}_mm, 25.4 / 16)) < 0.015 and abs(wrap(${shaft}_mm, 0.5)) > 0.015
        - ${shaft}_mm
      gives: ["${shaft}_key"]
      rows:
        # Each inch band ends 0.02 mm above its size, for diameters that were rounded.
        - [true, 7.96 < x <= 11.13, 3/32 in square (ANSI B17.1)]
        - [true, 11.13 < x <= 14.31, 1/8 in square (ANSI B17.1)]
        - [true, 14.31 < x <= 22.25, 3/16 in square (ANSI B17.1)]
        - [true, 22.25 < x <= 31.77, 1/4 in square (ANSI B17.1)]
        - [true, 31.77 < x <= 34.95, 5/16 in square (ANSI B17.1)]
        - [true, 34.95 < x <= 44.47, 3/8 in square (ANSI B17.1)]
        - [true, 44.47 < x <= 57.17, 1/2 in square (ANSI B17.1)]
        - [true, 57.17 < x <= 69.87, 5/8 in square (ANSI B17.1)]
        - [true, 69.87 < x <= 82.57, 3/4 in square (ANSI B17.1)]
        - [true, 82.57 < x <= 95.27, 7/8 in square (ANSI B17.1)]
        - [true, 95.27 < x <= 114.32, 1 in square (ANSI B17.1)]
        - [false, 6 < x <= 8, 2 × 2 mm (DIN 6885-1)]
        - [false, 8 < x <= 10, 3 × 3 mm (DIN 6885-1)]
        - [false, 10 < x <= 12, 4 × 4 mm (DIN 6885-1)]
        - [false, 12 < x <= 17, 5 × 5 mm (DIN 6885-1)]
        - [false, 17 < x <= 22, 6 × 6 mm (DIN 6885-1)]
        - [false, 22 < x <= 30, 8 × 7 mm (DIN 6885-1)]
        - [false, 30 < x <= 38, 10 × 8 mm (DIN 6885-1)]
        - [false, 38 < x <= 44, 12 × 8 mm (DIN 6885-1)]
        - [false, 44 < x <= 50, 14 × 9 mm (DIN 6885-1)]
        - [false, 50 < x <= 58, 16 × 10 mm (DIN 6885-1)]
        - [false, 58 < x <= 65, 18 × 11 mm (DIN 6885-1)]
        - [false, 65 < x <= 75, 20 × 12 mm (DIN 6885-1)]
        - [false, 75 < x <= 85, 22 × 14 mm (DIN 6885-1)]
        - [false, 85 < x <= 95, 25 × 14 mm (DIN 6885-1)]
        - [false, 95 < x <= 110, 28 × 16 mm (DIN 6885-1)]
        - [false, 110 < x <= 130, 32 × 18 mm (DIN 6885-1)]
        - [false, 130 < x <= 150, 36 × 20 mm (DIN 6885-1)]
        - [false, 150 < x <= 170, 40 × 22 mm (DIN 6885-1)]
        - [false, 170 < x <= 200, 45 × 25 mm (DIN 6885-1)]
        - [false, 200 < x <= 230, 50 × 28 mm (DIN 6885-1)]

  - id: ${shaft}_key
    title: Key of the $name
    basis: reconstructed
    when: given(${shaft}_key)
    note: The {${shaft}_mm} mm $name takes a key of {${shaft}_key}.
