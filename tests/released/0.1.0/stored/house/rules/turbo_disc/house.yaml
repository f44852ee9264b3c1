format: 1
source: House standard, couplings
rules:
  - id: house_reserve
    title: Design torque within the house share of the continuous rating
    check: design_torque_nm <= house_share * part.continuous_torque_nm
    relax: [power_kw, torque_nm]
  - id: house_share
    title: Share of the rating that may be used
    lookup:
      by: [speed_rpm]
      gives: [house_share]
      rows:
        - [0 <= x < 5000, 0.9]
        - [any, 0.8]
  - id: house_label
    title: Label for the works order
    derive: house_label
    text: "{part.name} at {speed_rpm} r/min"
  - id: house_stock
    title: Parts on the shelf
    when: first(part.in_stock, false)
    note: It is in stock.
  - id: house_fast
    title: Fast drives go to the chief engineer
    when: max_speed_rpm > 20000
    warn: Have this drive reviewed.
  - id: house_series
    title: No TDX
    offer: part.series != 'TDX'
  - id: prefer_tds
    title: TDS from 15 000 r/min
    when: max_speed_rpm > 15000
    prefer: [TDS]
  - id: default_max_speed
    title: Five per cent of overspeed
    assume: max_speed_rpm = 1.05 * speed_rpm
  - id: hub_fits
    disable: true

example_duty: {speed_rpm: 11000, driver: steam_turbine, load: constant}
examples:
  - {name: Well within, part: HGD8-840, duty: {torque_nm: 2000}, passes: [house_reserve], values: {house_share: 0.8}}
  - {name: Above it, part: HGD8-840, duty: {torque_nm: 7000}, fails: [house_reserve], silent: [house_fast]}
