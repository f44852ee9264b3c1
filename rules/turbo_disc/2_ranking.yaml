format: 1
source: TRUMY, Guide to coupling selection
rules:
  - id: prefer_tdr
    title: TDR suits machines that are sensitive to weight
    source: TRUMY, Guide to coupling selection, 2c
    when: weight_sensitive
    prefer: [TDR]

  - id: prefer_tds
    title: TDS is recommended above 13 000 r/min
    source: TRUMY, Guide to coupling selection, 2b
    when: max_speed_rpm > 13000
    prefer: [TDS]

  - id: prefer_compact
    title: TGD and GD come first where space is limited
    source: TRUMY, Guide to coupling selection, 2b
    when: limited_space
    prefer: [TGD, GD]

  - id: prefer_backup_gears
    title: HBD, TGD and GD have back-up gears
    source: TRUMY, Guide to coupling selection, 2a
    when: backup_gears
    prefer: [HBD, TGD, GD]

  - id: prefer_economy
    title: TDH is the plainer alternative to HGD
    source: TRUMY, Content
    when: economy
    prefer: [TDH]

  - id: prefer_hgd
    title: HGD is preferred, and the other series follow
    source: TRUMY, Guide to coupling selection, 2a
    prefer: [HGD, TDH, GD, TGD, TDS, TDR, TDX]

  - id: hbd_on_request
    title: HBD is an HGD with back-up gears, offered when they are wanted
    when: not backup_gears
    offer: part.series != 'HBD'

  - id: ranking
    title: The smallest of its series that passes
    basis: practice
    rank:
      one_per: part.series
      size: part.outer_diameter_mm
      after_size: [part.continuous_torque_nm, part.holes]

  - id: lightest
    title: Where weight counts, the lightest part that passes is named
    source: Shaftwise
    basis: practice
    when: weight_sensitive and not given(rating)
    note: The lightest of the parts that pass is {part.name}, at {bored_weight_kg} kg.
    least: bored_weight_kg

example_duty: {power_kw: 5000, speed_rpm: 11000, driver: steam_turbine, load: constant, api671: true}
examples:
  - {name: 13 000 r/min is not above 13 000, duty: {speed_rpm: 13000}, parts: [HGD8-840], silent: [prefer_tds]}
  - {name: 13 001 r/min is, duty: {speed_rpm: 13001}, parts: [TDS8-840, HGD8-840]}
  - {name: The trip speed counts, duty: {max_speed_rpm: 13500}, parts: [TDS8-840]}
  - {name: Weight outranks speed, duty: {speed_rpm: 15000, weight_sensitive: true}, parts: [TDR8-840, TDS8-840]}
  - {name: Limited space, duty: {limited_space: true}, parts: [TGD8-840, GD8-840, HGD8-840]}
  - {name: Back-up gears, duty: {backup_gears: true}, parts: [HBD8-840, TGD8-840, GD8-840, TDR8-840]}
  - {name: Economy, duty: {economy: true}, parts: [TDH8-840, HGD8-840]}
