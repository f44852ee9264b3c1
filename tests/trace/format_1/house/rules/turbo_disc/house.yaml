format: 1
source: House standard, couplings
rules:
  - id: torque_reserve
    title: Design torque within 80 % of the continuous rating
    check: design_torque_nm <= 0.8 * part.continuous_torque_nm
    relax: [power_kw, torque_nm]

example_duty: {speed_rpm: 11000, driver: steam_turbine, load: constant}
examples:
  - {name: At 80 %, part: HGD8-840, duty: {torque_nm: 6400}, passes: [torque_reserve]}
  - {name: Above it, part: HGD8-840, duty: {torque_nm: 6401}, fails: [torque_reserve]}
