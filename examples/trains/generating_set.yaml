# A six-cylinder diesel on a generator. The coupling is held against a public VULKAN data sheet of an older edition;
# its inertia and the machines are made up.
reference: RFQ-3005
train:
  - machine: {kind: diesel_engine, power_kw: 3000, speed_rpm: 750, cylinders: 6, strokes: 4, peak_torque_nm: 75 kNm,
              inertia_kgm2: 420}
  - connection:
      name: flywheel coupling
      inertia_kgm2: 60
      inputs:
        rating:
          name: G 333T
          series: RATO S
          nominal_torque_nm: 63 kNm
          peak_torque_nm: 94.5 kNm
          momentary_torque_nm: 284 kNm
          vibratory_torque_nm: 15.75 kNm
          power_loss_kw: 4.65
          max_speed_rpm: 1350
          torsional_stiffness_nm_rad: 190 kNm/rad
          relative_damping: 1.13
        vibratory_orders: [{order: 0.5, torque_nm: 1200}, {order: 3, torque_nm: 2500}]
  - machine: {kind: generator, momentary_torque_nm: 210 kNm, inertia_kgm2: 480, line_frequency_hz: 50}
