# yaml-language-server: $schema=../../../../schema/design.schema.json
# Double-toggle jaw crusher
# Give each value its unit. A parameter that you delete takes its default.
# [assumed] marks a default that is an estimate, not a figure from the published design.
format: 1
machine: double-toggle-crusher

# crushing: Steady running with a full chamber
# idle: Steady running with an empty chamber
# start: Direct-on-line start with an empty chamber, up to 98% of nominal speed
# coast: The supply fails with a full chamber, and the flywheels crush on until they stop
# tramp: Uncrushable steel enters the full chamber; the run ends when the toggle breaks
scenario: crushing

parameters:
  # Linkage
  eccentricity: 40 mm        # Offset of the pitman's bearing from the shaft's axis (1 mm to 100 mm) [assumed]
  pitmanLength: 1600 mm      # From the eccentric down to the knee (100 mm to 4000 mm) [assumed]
  toggleDroop: 12.2°         # Slope of each toggle down to the knee, at mid-stroke (1° to 45°) [assumed]
  toggleLength: 1400 mm      # Length of the front toggle (50 mm to 3000 mm) [assumed]
  rearToggleLength: 1000 mm  # Length of the rear toggle (50 mm to 3000 mm) [assumed]
  seatDistance: 3200 mm      # From the hinge down the axis to the toggle's seat (100 mm to 6000 mm) [assumed]
  footDistance: 3715 mm      # From the hinge down the axis to the foot (100 mm to 7000 mm) [assumed]
  faceOffset: 300 mm         # Distance of the face ahead of the axis (10 mm to 1500 mm) [assumed]

  # Chamber
  nipAngle: 22°              # Angle between the two jaws (10° to 35°)
  closedSideSetting: 120 mm  # Least gap at the foot (5 mm to 500 mm)
  gape: 1250 mm              # Gap at the mouth (50 mm to 2500 mm)
  width: 1600 mm             # Width of the jaws (50 mm to 3000 mm)

  # Rock
  rock: limestone          # Limestone is 200 MPa with E = 80 GPa, dolomite 160 MPa with 56 GPa (limestone, dolomite, custom)
  customStrength: 200 MPa  # Compressive strength, if rock is custom (10 MPa to 600 MPa) [assumed]
  customModulus: 80 GPa    # Young's modulus, if rock is custom (5 GPa to 200 GPa) [assumed]
  rockFriction: 0.5        # Friction between rock and jaw (0 to 1)
  bulkDensity: 1600 kg/m³  # Bulk density of the product (500 kg/m³ to 4000 kg/m³)
  fillFactor: 0.6          # Share of the discharged volume that the product fills (0.1 to 1)

  # Drive
  rotation: anticlockwise  # Direction of the shaft, seen with the fixed jaw on the left (anticlockwise, clockwise) [assumed]
  motorPower: 200 kW       # Rated power (0.5 kW to 1000 kW)
  motorSpeed: 993 rpm      # Rated speed; a little under synchronous (300 rpm to 3600 rpm)
  motorPoles: 6            # Poles of the motor (2 to 16)
  supplyFrequency: 50 Hz   # Frequency of the supply (10 Hz to 120 Hz)
  breakdownRatio: 2.5      # Breakdown torque over rated torque (1.2 to 4) [assumed]
  startingRatio: 2         # Starting torque over rated torque (0.2 to 4) [assumed]
  motorInertia: 8 kg·m²    # Rotor with its pulley (0.005 kg·m² to 200 kg·m²) [assumed]
  motorPulley: 355 mm      # Pitch diameter of the motor's pulley (50 mm to 1500 mm)
  shaftPulley: 2600 mm     # Pitch diameter of the shaft's pulley (100 mm to 4000 mm)
  beltCentres: 3000 mm     # Distance of the motor, level behind the shaft (200 mm to 8000 mm) [assumed]
  belts: 6                 # Number of V-belts (1 to 24)
  beltMass: 0.377 kg/m     # Mass of one belt; the default is section SPC (0 kg/m to 2 kg/m)
  beltPretension: 3 kN     # Tension of one belt at rest (0.05 kN to 10 kN) [assumed]
  beltRigidity: 200 kN     # Tension over strain of one belt; it sets the creep (10 kN to 2000 kN) [assumed]
  beltFriction: 0.5        # Effective friction in the groove (0.1 to 1.5) [assumed]
  bearingFriction: 0.002   # Friction of the main and eccentric bearings, at the bore (0 to 0.1) [assumed]
  bearingBore: 400 mm      # Bore of those bearings (20 mm to 1000 mm) [assumed]
  shaftMass: 3000 kg       # Eccentric shaft without its flywheels (1 kg to 20000 kg) [assumed]

  # Flywheels
  flywheelDiameter: 2600 mm  # Outer diameter of each of the two rims (200 mm to 4000 mm)
  rimThickness: 90 mm        # Radial thickness of a rim (10 mm to 500 mm)
  rimWidth: 450 mm           # Width of a rim (20 mm to 1000 mm)
  rimDensity: 7850 kg/m³     # Density of the rims (2000 kg/m³ to 9000 kg/m³)
  hubAllowance: 10 %         # Added to the rims for hub and spokes (0 % to 50 %)
  wantedFluctuation: 2 %     # Speed fluctuation for flywheel.inertiaNeeded (0.1 % to 30 %) [assumed]

  # Tension rod
  rodPreload: 60 kN        # Spring's pull with the foot fully open (0 kN to 500 kN) [assumed]
  rodStiffness: 0.5 kN/mm  # Spring rate (0.01 kN/mm to 10 kN/mm) [assumed]
  rodHeight: 50 mm         # Where the level rod holds the jaw, up from the foot (0 mm to 2000 mm) [assumed]
  rodLength: 2000 mm       # From the jaw to the seat of the spring (100 mm to 4000 mm) [assumed]

  # Tramp
  toggleBreakLoad: 8 MN       # Load at which the toggle breaks (0.01 MN to 50 MN) [assumed]
  trampHeight: 500 mm         # Where the steel lodges, up the face from the foot (0 mm to 5000 mm) [assumed]
  trampClearance: 10 mm       # Closing travel before the jaw meets it (0 mm to 100 mm) [assumed]
  trampStiffness: 1000 kN/mm  # Of steel, jaws and frame in series (10 kN/mm to 20000 kN/mm) [assumed]

  # Strength
  eccentricRating: 4987 kN        # Dynamic rating C of one bearing on the eccentric (10 kN to 30000 kN)
  eccentricStaticRating: 9150 kN  # Its static rating C0 (10 kN to 60000 kN)
  mainRating: 4987 kN             # Dynamic rating C of one main bearing (10 kN to 30000 kN) [assumed]
  mainStaticRating: 9150 kN       # Its static rating C0 (10 kN to 60000 kN) [assumed]
  lifeFactor: 1.5                 # Multiplies the bearings' life, for lubrication and reliability (0.1 to 50)
  wantedLife: 20000 h             # Rating life wanted, in running hours (100 h to 500000 h) [assumed]
  bearingSafety: 2                # Static safety wanted of a bearing (0.5 to 10) [assumed]
  toggleWidth: 1000 mm            # Width of a toggle plate, for buckling only (30 mm to 3000 mm) [assumed]
  toggleThickness: 50 mm          # Its thickness (3 mm to 300 mm) [assumed]
  toggleModulus: 210 GPa          # Its Young's modulus (70 GPa to 220 GPa) [assumed]
  toggleYield: 250 MPa            # Its yield strength in compression (100 MPa to 1200 MPa) [assumed]
  bucklingSafety: 2.5             # Safety wanted against buckling (1 to 10) [assumed]

  # Masses
  jawMass: 9000 kg         # Swing jaw with its liner (5 kg to 60000 kg) [assumed]
  jawInertia: 12000 kg·m²  # About its centre of mass (0.05 kg·m² to 200000 kg·m²) [assumed]
  jawCentreDown: 1900 mm   # That centre, down the axis (0 mm to 5000 mm) [assumed]
  jawCentreAhead: 100 mm   # That centre, ahead of the axis (-1000 mm to 1500 mm) [assumed]
  toggleMass: 400 kg       # One toggle plate (0.5 kg to 5000 kg) [assumed]
  pitmanMass: 2500 kg      # Pitman, taken as a uniform bar (1 kg to 20000 kg) [assumed]
