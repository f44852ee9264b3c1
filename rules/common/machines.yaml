# The one vocabulary of machines; docs/machines.md explains it. The names and the general load classes are engineering
# practice, model-labelled. Where a vendor prints a class, the family's own 0_machines.yaml has it, and that one counts.
format: 1

drivers:
  electric_motor:
    kind: motor
    is: [electric]
    names: [motor, electric, electrical motor, electromotor, e-motor, induction motor, asynchronous motor, AC motor,
            three-phase motor, 3-phase motor, squirrel cage motor, squirrel cage induction motor, slip ring motor,
            wound rotor motor, AC induction motor, TEFC motor, IEC motor, NEMA motor, Elektromotor, Drehstrommotor,
            Asynchronmotor]
  vfd_motor:
    kind: motor
    is: [electric, vfd]
    counts_as: [electric_motor]
    names: [VFD, VSD, VFD-driven motor, VSD motor, motor with VFD, motor on VFD, motor + VFD, electric motor with VFD,
            induction motor with VFD, variable frequency drive, variable speed drive, variable speed motor, inverter,
            inverter motor, inverter duty motor, inverter-fed motor, frequency converter, Frequenzumrichter]
  synchronous_motor:
    kind: motor
    is: [electric, synchronous]
    counts_as: [electric_motor]
    names: [sync motor, synchronous, Synchronmotor]
  permanent_magnet_motor:
    kind: motor
    is: [electric, vfd]
    counts_as: [electric_motor]
    names: [PM motor, PMSM, brushless motor, BLDC, BLDC motor, synchronous reluctance motor]
  dc_motor: {kind: motor, is: [electric], counts_as: [electric_motor], names: [direct current motor, Gleichstrommotor]}
  gearmotor: {kind: motor, is: [electric], counts_as: [electric_motor], names: [geared motor, Getriebemotor]}
  servo_motor:
    kind: servo
    is: [electric, vfd, reverses]
    counts_as: [electric_motor]
    names: [servo, servo drive, AC servo, AC servo motor, DC servo, DC servo motor, servo gearmotor, torque motor]
  stepper_motor:
    kind: stepper
    is: [electric, reverses]
    counts_as: [electric_motor]
    names: [stepper, step motor, stepping motor, Schrittmotor]
  hydraulic_motor: {kind: motor, counts_as: [steam_engine, electric_motor], names: [hydro motor, Hydraulikmotor]}
  air_motor: {kind: motor, counts_as: [steam_engine, electric_motor], names: [pneumatic motor, Druckluftmotor]}

  turbine:
    kind: turbine
    is: [turbomachinery]
    counts_as: [water_turbine]
    covers: [steam_turbine, gas_turbine, expander, water_turbine, wind_turbine]
  steam_turbine: {kind: turbine, is: [turbomachinery], counts_as: [turbine], names: [Dampfturbine]}
  gas_turbine:
    kind: turbine
    is: [turbomachinery]
    counts_as: [turbine]
    names: [combustion turbine, power turbine, microturbine, aeroderivative gas turbine]
  expander: {kind: turbine, is: [turbomachinery], counts_as: [turbine], names: [turboexpander, expansion turbine]}
  water_turbine:
    kind: turbine
    is: [turbomachinery]
    counts_as: [turbine]
    names: [hydro turbine, hydraulic turbine, Francis turbine, Kaplan turbine, Pelton turbine, Pelton wheel,
            Wasserturbine]
  wind_turbine:
    kind: turbine
    counts_as: [water_turbine, turbine]
    names: [wind rotor, windmill, Windturbine, Windkraftanlage]

  combustion_engine:
    kind: engine
    names: [engine, internal combustion engine, IC engine, ICE, piston engine, reciprocating engine, Verbrennungsmotor]
  diesel_engine:
    kind: engine
    counts_as: [combustion_engine]
    names: [diesel, diesel motor, marine diesel, marine diesel engine, marine engine, dual fuel engine]
  gas_engine:
    kind: engine
    counts_as: [combustion_engine]
    names: [gas motor, natural gas engine, biogas engine, LPG engine]
  petrol_engine:
    kind: engine
    counts_as: [combustion_engine]
    names: [petrol, gasoline, gasoline engine, petrol motor, gasoline motor, Ottomotor, Benzinmotor]
  power_take_off:
    kind: engine
    counts_as: [combustion_engine]
    names: [PTO, tractor, tractor PTO, engine PTO, Zapfwelle]
  steam_engine: {kind: engine, counts_as: [combustion_engine], names: [steam motor, Dampfmaschine]}

driven_machines:
  # Pumps
  pump:
    load: heavy_shock
    is: [round_the_clock]
    names: [water pump, cooling water pump, fire pump, process pump, oil pump, chemical pump, booster pump, Pumpe]
    covers: [centrifugal_pump, slurry_pump, screw_pump, gear_pump, lobe_pump, vacuum_pump, hydraulic_pump,
             reciprocating_pump, mud_pump]
  centrifugal_pump:
    load: uniform
    is: [round_the_clock]
    names: [end suction pump, split case pump, multistage centrifugal pump, radial pump, Kreiselpumpe]
  boiler_feed_pump:
    load: light_shock
    is: [turbomachinery, round_the_clock]
    names: [BFP, BFW pump, boiler feedwater pump, feedwater pump, barrel pump, Kesselspeisepumpe]
  axial_pump: {load: light_shock, is: [round_the_clock], names: [axial flow pump, propeller pump, mixed flow pump]}
  slurry_pump: {load: medium_shock, is: [round_the_clock], names: [dredge pump, sewage pump, stock pump]}
  screw_pump:
    load: light_shock
    is: [round_the_clock]
    names: [progressive cavity pump, progressing cavity pump, twin screw pump, Schraubenpumpe, Exzenterschneckenpumpe]
  gear_pump: {load: light_shock, names: [Zahnradpumpe]}
  lobe_pump: {load: medium_shock, names: [rotary lobe pump, vane pump, rotary pump, peristaltic pump, hose pump]}
  vacuum_pump: {load: medium_shock, is: [round_the_clock], names: [Vakuumpumpe]}
  hydraulic_pump: {load: medium_shock, names: [axial piston pump, hydraulic power unit, HPU, Hydraulikpumpe]}
  reciprocating_pump:
    load: heavy_shock
    is: [reciprocating]
    names: [recip pump, piston pump, plunger pump, diaphragm pump, metering pump, dosing pump, triplex pump,
            positive displacement pump, PD pump, Kolbenpumpe]
  mud_pump: {load: heavy_shock, is: [reciprocating], names: [frac pump, fracturing pump, concrete pump]}

  # Compressors
  compressor:
    load: heavy_shock
    is: [round_the_clock]
    names: [air compressor, gas compressor, refrigeration compressor, Kompressor, Verdichter]
    covers: [centrifugal_compressor, axial_compressor, screw_compressor, liquid_ring_compressor, lobe_compressor,
             reciprocating_compressor]
  centrifugal_compressor:
    load: uniform
    is: [turbomachinery, round_the_clock]
    names: [turbocompressor, radial compressor, integrally geared compressor, turbo blower, Turboverdichter]
  axial_compressor:
    load: uniform
    is: [turbomachinery, round_the_clock]
    names: [axial flow compressor, Axialverdichter]
  screw_compressor:
    load: light_shock
    is: [round_the_clock]
    names: [rotary screw compressor, Schraubenverdichter, Schraubenkompressor]
  liquid_ring_compressor: {load: light_shock, is: [round_the_clock], names: [liquid ring pump, liquid ring vacuum pump]}
  lobe_compressor:
    load: medium_shock
    is: [round_the_clock]
    names: [Roots blower, lobe blower, rotary lobe blower, PD blower, vane compressor, Drehkolbengebläse]
  reciprocating_compressor:
    load: heavy_shock
    is: [reciprocating, round_the_clock]
    names: [recip compressor, piston compressor, diaphragm compressor, Kolbenverdichter, Kolbenkompressor]

  # Fans
  fan:
    load: medium_shock
    is: [round_the_clock]
    names: [centrifugal fan, axial fan, radial fan, exhaust fan, cooling fan, ventilation fan, Ventilator, Lüfter]
    covers: [light_fan, medium_fan, heavy_fan, induced_draft_fan, cooling_tower_fan]
  blower:
    load: medium_shock
    is: [round_the_clock]
    names: [centrifugal blower, Gebläse]
    covers: [light_fan, medium_fan, heavy_fan, lobe_compressor]
  light_fan: {load: uniform, names: [small fan, light duty fan, HVAC fan]}
  medium_fan:
    load: light_shock
    is: [round_the_clock]
    names: [medium size fan, forced draft fan, forced draught fan, FD fan]
  heavy_fan: {load: medium_shock, is: [round_the_clock], names: [large fan, heavy duty fan, mine fan, process fan]}
  induced_draft_fan: {load: medium_shock, is: [round_the_clock], names: [ID fan, induced draught fan, Saugzug]}
  cooling_tower_fan: {load: medium_shock, is: [round_the_clock], names: [cooling tower, air cooler fan]}

  # Generators and test stands
  generator:
    load: uniform
    is: [generator, round_the_clock]
    names: [genset, generator set, generating set, electric generator, turbogenerator, synchronous generator,
            induction generator, dynamo]
  alternator: {load: uniform, is: [generator, round_the_clock]}
  ship_generator:
    load: uniform
    is: [generator, marine, round_the_clock]
    names: [marine generator, marine genset, shaft generator]
  welding_generator: {load: medium_shock, is: [generator], names: [welder]}
  test_stand: {load: medium_shock, is: [reverses], names: [test bench, test rig, dynamometer, dyno, Prüfstand]}

  # Conveying and lifting
  conveyor:
    load: extreme_shock
    is: [round_the_clock]
    names: [Förderer]
    covers: [light_conveyor, belt_conveyor, chain_conveyor, screw_conveyor, apron_conveyor, vibrating_conveyor]
  light_conveyor: {load: uniform, names: [light duty conveyor, light belt conveyor, assembly conveyor]}
  belt_conveyor:
    load: medium_shock
    is: [round_the_clock]
    names: [conveyor belt, belt feeder, overland conveyor, Förderband, Gurtförderer]
  chain_conveyor: {load: medium_shock, names: [drag conveyor, drag chain conveyor, scraper conveyor, Kettenförderer]}
  screw_conveyor: {load: medium_shock, names: [auger, screw feeder, Förderschnecke]}
  apron_conveyor: {load: heavy_shock, names: [apron feeder, heavy conveyor, heavy duty conveyor]}
  vibrating_conveyor:
    load: extreme_shock
    is: [reverses]
    names: [vibration conveyor, vibratory conveyor, vibrating feeder, vibratory feeder, shaker conveyor,
            reciprocating conveyor, Schwingförderer]
  bucket_elevator: {load: medium_shock, names: [bucket conveyor, Becherwerk]}
  elevator: {load: medium_shock, is: [reverses, lifts], names: [lift, freight elevator, goods lift, Aufzug]}
  escalator: {load: light_shock, is: [lifts], names: [moving walkway, Rolltreppe]}
  crane: {load: heavy_shock, is: [reverses, lifts], names: [overhead crane, bridge crane, gantry crane, Kran]}
  crane_travel:
    load: heavy_shock
    is: [reverses]
    names: [crane travel drive, trolley drive, slewing gear, slew drive]
  hoist: {load: heavy_shock, is: [reverses, lifts], names: [crane hoist, main hoist, mine hoist, skip hoist, Hubwerk]}
  winch: {load: medium_shock, is: [reverses, lifts], names: [capstan, windlass, Winde, Seilwinde]}

  # Mixing and process
  mixer:
    load: heavy_shock
    names: [blender, Mischer]
    covers: [low_viscosity_mixer, high_viscosity_mixer, concrete_mixer]
  agitator:
    load: heavy_shock
    is: [round_the_clock]
    names: [stirrer, Rührwerk]
    covers: [low_viscosity_mixer, high_viscosity_mixer]
  low_viscosity_mixer: {load: medium_shock, names: [liquid mixer, liquid agitator, low viscosity agitator, aerator]}
  high_viscosity_mixer:
    load: heavy_shock
    names: [high viscosity agitator, kneader, dough mixer, rubber mixer, Banbury mixer, internal mixer, pug mill, Kneter]
  concrete_mixer: {load: heavy_shock, names: [cement mixer, Betonmischer]}
  extruder: {load: heavy_shock, is: [round_the_clock], names: [plastic extruder, rubber extruder, twin screw extruder]}
  calender: {load: medium_shock, is: [round_the_clock], names: [calander, rubber calender, Kalander]}
  rubber_mill: {load: heavy_shock, names: [two-roll mill, mixing mill]}
  centrifuge: {load: medium_shock, names: [decanter, decanter centrifuge, Zentrifuge]}
  rotary_dryer:
    load: medium_shock
    is: [round_the_clock]
    names: [rotary drier, drum dryer, rotary cooler, Trockentrommel]
  rotary_kiln: {load: heavy_shock, is: [round_the_clock], names: [kiln, cement kiln, Drehrohrofen]}
  food_machine: {load: medium_shock, names: [food processing machine, meat grinder]}
  packaging_machine: {load: light_shock, names: [packing machine, bottling machine, filling machine, Verpackungsmaschine]}
  textile_machine: {load: medium_shock, names: [loom, spinning machine, carding machine, Textilmaschine]}

  # Crushing and grinding
  crusher:
    load: extreme_shock
    names: [jaw crusher, cone crusher, gyratory crusher, impact crusher, roll crusher, stone crusher, rock crusher,
            ore crusher, Brecher]
  shredder: {load: extreme_shock, is: [reverses], names: [granulator, Schredder]}
  hammer_mill: {load: extreme_shock, names: [impact mill, Hammermühle]}
  grinding_mill:
    load: heavy_shock
    is: [round_the_clock]
    names: [ball mill, SAG mill, cement mill, coal mill, pulveriser, pulverizer, vertical roller mill, Kugelmühle]
  pellet_mill: {load: heavy_shock, names: [pellet press, pelletiser, pelletizer]}
  sugar_mill: {load: heavy_shock, is: [round_the_clock], names: [cane mill, sugar cane mill]}
  vibrating_screen: {load: extreme_shock, is: [reverses], names: [vibratory screen, shaker screen, Schwingsieb]}
  mill:
    load: extreme_shock
    is: [reverses, round_the_clock]
    names: [Mühle]
    covers: [grinding_mill, hammer_mill, pellet_mill, rubber_mill, sugar_mill, rolling_mill]

  # Rolling mills
  rolling_mill:
    load: extreme_shock
    is: [reverses, round_the_clock]
    names: [mill stand, steel mill, Walzwerk]
    covers: [bar_mill, rod_mill, cold_rolling_mill, hot_rolling_mill, blooming_mill, continuous_pipe_mill,
             reversing_blooming_mill, reversing_mill]
  bar_mill: {load: medium_shock, is: [round_the_clock], names: [rebar mill, merchant bar mill, bar rolling mill]}
  # The same words name a grinding mill, so outside GTD's table the class is that one's.
  rod_mill: {load: heavy_shock, is: [round_the_clock], names: [wire rod mill, wire mill]}
  cold_rolling_mill:
    load: heavy_shock
    is: [round_the_clock]
    names: [cold mill, cold strip mill, tandem cold mill, skin pass mill, temper mill, Kaltwalzwerk]
  hot_rolling_mill: {load: extreme_shock, is: [round_the_clock], names: [hot mill, hot strip mill, Warmwalzwerk]}
  blooming_mill: {load: heavy_shock, is: [round_the_clock], names: [billet mill, Blockwalzwerk]}
  reversing_blooming_mill: {load: extreme_shock, is: [reverses, round_the_clock]}
  reversing_mill:
    load: extreme_shock
    is: [reverses, round_the_clock]
    names: [reversing rolling mill, reversing cold mill, roughing mill, plate mill, slabbing mill, Steckel mill]
  continuous_pipe_mill: {load: heavy_shock, is: [round_the_clock], names: [continuous tube mill]}
  pipe_mill: {load: extreme_shock, is: [round_the_clock], names: [tube mill, piercing mill, pilger mill]}
  roller_table: {load: medium_shock, is: [round_the_clock], names: [run-out table, roller conveyor, Rollgang]}
  reversing_roller_table: {load: extreme_shock, is: [reverses, round_the_clock]}
  pinch_roll: {load: medium_shock, is: [round_the_clock], names: [pinch roller, bridle roll]}
  leveller: {load: heavy_shock, names: [leveler, straightener, straightening machine, Richtmaschine]}
  roll_former: {load: heavy_shock, names: [roll forming machine, profiling machine, bending roll]}
  coiler: {load: extreme_shock, names: [coiling roll drive, downcoiler, uncoiler, decoiler, recoiler, Haspel]}
  wire_drawing_machine: {load: medium_shock, names: [draw bench, wire drawing]}

  # Presses and machine tools
  press: {load: heavy_shock, names: [Presse]}
  rotary_press: {load: heavy_shock, names: [printing press, rotary printing press, printing machine, Druckmaschine]}
  punch_press: {load: heavy_shock, names: [stamping press, forging press, crank press, eccentric press, press brake]}
  shear: {load: extreme_shock, names: [flying shear, guillotine, plate shear, Schere]}
  machine_tool:
    load: light_shock
    names: [lathe, milling machine, grinding machine, drilling machine, machining centre, machining center,
            CNC machine, machine tool spindle, Werkzeugmaschine]

  # Wood and paper
  woodworking_machine: {load: medium_shock, names: [woodworking, wood planer, Holzbearbeitungsmaschine]}
  saw: {load: heavy_shock, names: [sawmill, band saw, circular saw, frame saw, Säge]}
  chipper: {load: extreme_shock, names: [wood chipper, debarker, barking drum]}
  paper_machine: {load: medium_shock, is: [round_the_clock], names: [paper machine roll, dryer section, Papiermaschine]}
  pulper: {load: heavy_shock, is: [round_the_clock], names: [refiner, pulp grinder]}
  winder: {load: medium_shock, names: [rewinder, unwinder, paper winder, Wickler]}

  # Ships and vehicles
  marine_propeller:
    load: heavy_shock
    is: [propulsion, marine, reverses, round_the_clock]
    names: [propeller, ship propeller, ship propulsion, marine propulsion, main propulsion, fixed pitch propeller,
            controllable pitch propeller, FPP, CPP, Schiffspropeller, Schiffsschraube]
  thruster:
    load: heavy_shock
    is: [propulsion, marine, reverses]
    names: [bow thruster, azimuth thruster, tunnel thruster]
  waterjet: {load: heavy_shock, is: [propulsion, marine], names: [waterjet drive, pump jet]}
  vehicle_drive:
    load: heavy_shock
    is: [propulsion, reverses]
    names: [vehicle, axle, drive axle, traction drive, locomotive, rail vehicle]
  farm_implement: {load: heavy_shock, names: [agricultural machine, mower, baler, rotary tiller]}
  drilling_rig: {load: extreme_shock, is: [reverses], names: [drill rig, top drive]}
  excavator: {load: extreme_shock, is: [reverses], names: [bucket wheel, bucket wheel excavator, cutter head, dredger]}

  # Motion control
  ball_screw:
    load: light_shock
    is: [positioning, reverses]
    names: [lead screw, roller screw, ball screw drive, feed screw, Kugelgewindetrieb]
  linear_axis:
    load: light_shock
    is: [positioning, reverses]
    names: [linear actuator, linear stage, linear module, feed axis, belt axis, rack and pinion, gantry axis]
  indexing_table: {load: medium_shock, is: [positioning, reverses], names: [indexer, rotary indexer, index table]}
  robot: {load: medium_shock, is: [positioning, reverses], names: [robot axis, robot joint, pick and place, Roboter]}
  encoder: {load: uniform, is: [positioning, reverses], names: [rotary encoder, resolver, tachometer, Drehgeber]}
  valve_actuator: {load: medium_shock, is: [reverses], names: [damper drive, gate drive, sluice gate]}

  # A gear passes on the load of whatever it drives, so it stands for the harshest.
  gearbox: {load: extreme_shock, names: [gear, gear unit, gear reducer, speed reducer, reducer, Getriebe]}
