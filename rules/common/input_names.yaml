# What people call the inputs that several families have, and which end of a range is the harder one. An input of the
# same name in any family.yaml gets these, and may add `names` and set `harder` there.
# Case, spaces and punctuation do not count, nor does the word "rated". A name that ends in a unit gives that unit.
format: 1
inputs:
  power_kw:
    harder: larger
    names: [nominal power, motor power, motor rating, driver power, driver rating, drive power, engine power,
            turbine power, installed power, nameplate power, continuous power, transmitted power, power rating,
            motor nominal power, kW, MW, hp, bhp, horsepower, motor kW, motor hp, driver kW, driver hp, engine kW,
            engine hp, nominal kW, P, PN, Leistung, Nennleistung, Motorleistung, Antriebsleistung]
  torque_nm:
    harder: larger
    names: [nominal torque, continuous torque, full load torque, motor torque, motor nominal torque, drive torque,
            driver torque, engine torque, operating torque, running torque, T, TN, TAN, MN, Drehmoment,
            Nenndrehmoment, Nennmoment]
  speed_rpm:
    names: [nominal speed, motor speed, driver speed, engine speed, turbine speed, operating speed, running speed,
            shaft speed, rotational speed, coupling speed, full load speed, rpm, motor rpm, driver rpm, engine rpm,
            nominal rpm, operating rpm, n, nN, Drehzahl, Nenndrehzahl, Motordrehzahl, Betriebsdrehzahl]
  max_speed_rpm:
    harder: larger
    names: [trip speed, overspeed, overspeed trip, highest speed, top speed, speed max, max rpm, trip rpm, nmax,
            Höchstdrehzahl, Maximaldrehzahl, max Drehzahl, Schnellschlussdrehzahl]
  min_speed_rpm:
    harder: smaller
    names: [lowest speed, idle speed, min rpm, nmin, Mindestdrehzahl, Leerlaufdrehzahl]
  peak_torque_nm:
    harder: larger
    names: [max torque, torque max, starting torque, start-up torque, breakdown torque, pull-out torque,
            motor peak torque, Tmax, Spitzenmoment, Spitzendrehmoment, Anlaufmoment, Anfahrmoment, Kippmoment,
            Stoßmoment, Maximalmoment, max Drehmoment]
  momentary_torque_nm:
    harder: larger
    names: [short circuit torque, fault torque, Kurzschlussmoment]
  driver:
    names: [driver type, type of driver, driver machine, driver equipment, prime mover, Antriebsmaschine]
  driven_machine:
    names: [driven, driven equipment, driven unit, driven machine type, driven type, Arbeitsmaschine,
            angetriebene Maschine]
  load:
    names: [load class, load type, type of load, load classification, Belastung, Belastungsart]
  service_factor:
    harder: larger
    names: [application factor, Betriebsfaktor]
  driver_shaft_mm:
    names: [driver shaft diameter, driver shaft dia, driver shaft size, driver bore, motor shaft,
            motor shaft diameter, motor shaft dia, motor shaft size, motor bore, engine shaft, turbine shaft,
            Antriebswelle, Motorwelle, Motorwellendurchmesser, Wellendurchmesser Antrieb, Wellendurchmesser Motor]
  driven_shaft_mm:
    names: [driven shaft diameter, driven shaft dia, driven shaft size, driven bore, load shaft, load shaft diameter,
            machine shaft, machine shaft diameter, pump shaft, pump shaft diameter, pump shaft dia, fan shaft,
            fan shaft diameter, compressor shaft, compressor shaft diameter, generator shaft, Abtriebswelle,
            Maschinenwelle, Pumpenwelle, Wellendurchmesser Abtrieb]
  driver_frame:
    names: [frame, frame size, motor frame, motor frame size, Motorbaugröße]
  shaft_diameter_mm:
    names: [shaft, shaft dia, shaft size, Wellendurchmesser, Welle]
  dbse_mm:
    names: [distance between shaft ends, BSE, DBSE length, shaft gap, shaft separation, Wellenabstand]
  angle_deg:
    harder: larger
    names: [working angle, operating angle, joint angle, deflection angle, Beugewinkel]
  ambient_temperature_c:
    harder: larger
    names: [temperature, temp, ambient, ambient temp, max ambient temperature, operating temperature,
            Umgebungstemperatur, Temperatur]
  axial_displacement_mm:
    harder: larger
    names: [axial misalignment, axial movement, axial growth, axial offset, Axialversatz]
  radial_offset_mm:
    harder: larger
    names: [radial misalignment, parallel misalignment, parallel offset, radial displacement, Radialversatz]
  angular_misalignment_deg:
    harder: larger
    names: [angular displacement, angular offset, Winkelversatz]
  max_outer_diameter_mm:
    harder: smaller
    names: [max OD, max outside diameter, max Außendurchmesser]
  starts_per_hour:
    harder: larger
    names: [starts/h, starts/hr, starts/hour, starts an hour, starting frequency, Anläufe pro Stunde]
  driver_inertia_kgm2:
    names: [motor inertia, rotor inertia, engine inertia, JA]
  load_inertia_kgm2:
    names: [driven inertia, driven machine inertia, JL]
  required_life_h:
    harder: larger
    names: [life, bearing life, B10 life, L10 life, L10h, Lebensdauer]
  cylinders:
    names: [number of cylinders, no. of cylinders, Zylinder, Zylinderzahl]
