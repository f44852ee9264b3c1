# With this file the family takes part in trains. Its torque_nm, speed_rpm and peak_torque_nm come over by their names.
format: 1
source: Works standard for sleeves
rules:
  - id: slow_shaft
    title: A slow, light shaft
    when: speed_rpm <= 100 and torque_nm <= 500
    suits: The works join slow, light shafts rigidly.
    priority: 10

train:
  rigid: true
  inputs:
    shaft_mm: {title: The thicker of the two shafts, is: "largest(driver_shaft_mm, driven_shaft_mm)"}

examples:
  - {name: A slow shaft, duty: {torque_nm: 40, speed_rpm: 60, shaft_mm: 20}, fires: [slow_shaft]}
