format: 1
source: GTD, Technical tables
rules:
  - id: prefer_light_series
    title: The light series GTDL comes before the heavy GTDH
    basis: practice
    prefer: [GTDL, GTDH]

  - id: wanted_version
    title: Letter of the wanted version
    lookup:
      by: [version]
      gives: [version_letter]
      rows: [[standard, S], [long_stroke, L], [short, C], [fixed, F], [[single_joint, double_joint], G]]

  - id: part_version
    title: Version of the part; a data sheet that names none is of a telescopic shaft
    basis: practice
    derive: part_version = first(part.version, 'S')

  - id: stated_version
    title: The version is the one asked for
    when: given(version)
    offer: part_version == version_letter

  - id: telescopic_versions
    title: With no version stated, a telescopic one is offered
    basis: practice
    when: not given(version) and not given(rating)
    offer: part_version in ['S', 'L', 'C']

  - id: ranking
    title: Smaller sizes first; in a size, standard before long stroke before short
    basis: practice
    rank:
      one_per: part.size + (1000 if part.series == 'GTDH' else 0)
      size: part.size
      after_size: ["part.version != 'S'", "part.version != 'L'"]

example_duty: {power_kw: 400, speed_rpm: 120, driver: electric_motor, load: heavy_shock, angle_deg: 6}
examples:
  - {name: A stroke that the standard version takes, duty: {stroke_mm: 160}, parts: [GTDH315S, GTDH350S]}
  - {name: A longer one, duty: {stroke_mm: 161}, parts: [GTDH315L]}
  - {name: Too short for either, duty: {length_mm: 1000}, parts: [GTDH315C]}
  - {name: A fixed shaft, duty: {version: fixed}, parts: [GTDH315F]}
