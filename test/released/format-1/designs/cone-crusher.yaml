# yaml-language-server: $schema=../../../../schema/design.schema.json
# Cone crusher
# Give each value its unit. A parameter that you delete takes its default.
# [assumed] marks a default that is an estimate, not a figure from the published design.
format: 1
machine: cone-crusher

# crushing: Steady running with a full chamber
# idle: Steady running with an empty chamber
# start: Direct-on-line start with an empty chamber, up to 98% of nominal speed
# tramp: One turn with uncrushable steel in the full chamber; the bowl lifts on its cylinders
# adjust: The bowl is screwed up a quarter turn, with the crusher at rest
scenario: crushing

parameters:
  # Head
  headDiameter: 1320 mm  # Diameter of the mantle at its rim (500 mm to 2500 mm)
  apexAngle: 94°         # Full angle at the mantle's apex (60° to 120°)
  tiltAngle: 2°          # Tilt of the head's axis from the vertical (0.5° to 4°)
  pivotHeight: 826 mm    # Height of the pivot above the rim (300 mm to 2000 mm) [assumed]

  # Chamber
  closedSideSetting: 52 mm   # Least gap at the rim; the design spans 24 to 52 mm (5 mm to 150 mm)
  parallelZone: 0.08         # Length of the parallel zone over headDiameter; drawn only (0.02 to 0.2)
  nipAngle: 25°              # Angle between mantle and bowl above that zone (10° to 35°)
  chamberSection: 35336 mm²  # Area of the chamber's cross-section (2000 mm² to 150000 mm²)
  chamberDiameter: 1187 mm   # Diameter through that section's centroid (300 mm to 2500 mm)
  sectors: 12                # Sectors into which the ring of rock is divided (6 to 36)
  crushedShare: 0.5          # Share of the chamber that is crushed in a turn (0.1 to 1)
  packing: 0.5               # Share of that volume that is rock (0.1 to 0.8)

  # Rock
  rockStrength: 420 MPa  # Compressive strength; the default is basalt (50 MPa to 600 MPa)
  rockModulus: 52 GPa    # Young's modulus (20 GPa to 150 GPa)
  rockFriction: 0.3      # Friction between rock and mantle (0.1 to 0.8)
  forceAngle: 28.6°      # Angle of a sector's force from the horizontal (10° to 60°)
  loadFactor: 1          # Multiplies the rock's force; the published design takes 2 (0.1 to 3) [assumed]

  # Drive
  eccentricSpeed: 270 rpm  # Speed of the eccentric at the motor's rated speed (100 rpm to 600 rpm) [assumed]
  motorPower: 298 kW       # Rated power; the design spans 224 to 298 kW (20 kW to 1500 kW)
  serviceFactor: 1.15      # Overload that the motor bears continuously (1 to 1.5) [assumed]
  motorSlip: 1.5 %         # Slip at rated power, with the creep of any belts (0.5 % to 6 %) [assumed]
  breakdownRatio: 2.5      # Breakdown torque over rated torque (1.2 to 4) [assumed]
  startingRatio: 2         # Starting torque over rated torque (0.2 to 4) [assumed]
  driveInertia: 450 kg·m²  # Eccentric, gears and motor, at the eccentric (50 kg·m² to 5000 kg·m²) [assumed]
  bushFriction: 0.002      # Friction of both oiled bushes and their thrust faces (0.0005 to 0.05) [assumed]
  bushDrag: 4 N·m·s/rad    # Viscous drag of each bush's oil film (0 N·m·s/rad to 50 N·m·s/rad) [assumed]
  bushDiameter: 500 mm     # Bush between frame and eccentric (100 mm to 1200 mm) [assumed]
  spindleDiameter: 300 mm  # Bush between eccentric and head (50 mm to 800 mm) [assumed]
  bushDepth: 900 mm        # Depth of the bushes and the counterweight below the pivot (200 mm to 3000 mm) [assumed]

  # Masses
  headMass: 3200 kg           # Head with its mantle and spindle (200 kg to 30000 kg) [assumed]
  headCentreDepth: 450 mm     # Its centre of mass, down the axis from the pivot (0 mm to 2000 mm) [assumed]
  headSpinInertia: 540 kg·m²  # About its own axis (50 kg·m² to 20000 kg·m²) [assumed]
  headTiltInertia: 600 kg·m²  # Across that axis, about its centre (50 kg·m² to 20000 kg·m²) [assumed]
  eccentricMass: 900 kg       # Eccentric with its counterweight (50 kg to 10000 kg) [assumed]
  counterweight: 45 kg·m      # Their net unbalance, opposite the closed side (0 kg·m to 500 kg·m) [assumed]
  bowlMass: 10500 kg          # Bowl assembly that the cylinders hold down (500 kg to 60000 kg)

  # Relief
  cylinders: 8                  # Number of relief cylinders (3 to 24)
  cylinderForce: 156.9 kN       # Preload of one cylinder (10 kN to 1000 kN)
  cylinderStiffness: 0.5 kN/mm  # Rate of its gas spring (0 kN/mm to 10 kN/mm) [assumed]
  cylinderDamping: 100 kN·s/m   # Throttling of its oil (5 kN·s/m to 1000 kN·s/m) [assumed]
  seatStiffness: 5000 kN/mm     # Of the bowl's clamped seat (500 kN/mm to 20000 kN/mm) [assumed]
  trampSize: 65 mm              # Thickness of the steel caught at the rim (5 mm to 300 mm) [assumed]
  trampStiffness: 500 kN/mm     # Of steel, liners and head in series (50 kN/mm to 5000 kN/mm) [assumed]

  # Setting
  threadDiameter: 1704 mm  # Mean diameter of the setting thread (500 mm to 3500 mm)
  threadLead: 64 mm        # Its lead (10 mm to 200 mm)
  threadFlankAngle: 0°     # Slope of its loaded flank (0° to 45°)
  threadFriction: 0.25     # Friction in the thread (0 to 0.5)
  adjustMass: 5500 kg      # Mass that the thread lifts (200 kg to 40000 kg)
  adjustSpeed: 2 rpm       # Speed of the bowl while it is screwed up (0.2 rpm to 10 rpm)
  pinionTeeth: 16          # Teeth of the setting pinion (8 to 60)
  ringTeeth: 160           # Teeth of the gear ring that it turns (60 to 400)
  railDiameter: 1780 mm    # Circle of the rails by which the ring turns the bowl (500 mm to 4000 mm)
  railFriction: 0.15       # Friction on those rails (0 to 0.4)

  # Strength
  threadArea: 0.128 m²     # Bearing area of one turn of the setting thread (0.005 m² to 1 m²)
  firstTurnShare: 52 %     # Share of the load on its first turn (10 % to 100 %)
  slidingPressure: 4 MPa   # Pressure allowed on the thread while it turns (0.1 MPa to 30 MPa)
  restingPressure: 40 MPa  # Pressure allowed on thread and seat at rest (1 MPa to 300 MPa) [assumed]
  seatHeight: 100 mm       # Height of the seat that centres the bowl, on threadDiameter (10 mm to 600 mm) [assumed]
  holdDownSafety: 1.5      # The cylinder.margin wanted (1 to 10) [assumed]
