# yaml-language-server: $schema=../../../../schema/design.schema.json
# Pressure screen
# Give each value its unit. A parameter that you delete takes its default.
# [assumed] marks a default that is an estimate, not a figure from the published design.
format: 1
machine: pressure-screen

# running: Steady running in stock
# start: Direct-on-line start in stock, up to 98% of the running speed
# jam: A plug stops the running rotor, and the belts slip
scenario: running

parameters:
  # Rotor
  rotorMass: 559.4 kg      # All that the bearings carry: rotor, shaft and pulley (20 kg to 5000 kg)
  rotorInertia: 160 kg·m²  # Of rotor, shaft and pulley, about the axis (1 kg·m² to 2000 kg·m²) [assumed]
  rotorDiameter: 1100 mm   # Over the foils, where a jam catches (200 mm to 2500 mm) [assumed]
  unbalance: 2.86 kg·m     # Mass times offset, level with the rotor's centre (0 kg·m to 20 kg·m) [assumed]
  dragPower: 45 kW         # Taken by the stock at nominal speed; its torque goes as speed² (1 kW to 300 kW) [assumed]
  pressure: 0.7 MPa        # Gauge pressure in the housing; it pushes the shaft down (0 MPa to 2.5 MPa)
  sealDiameter: 105 mm     # Diameter on which that pressure acts (20 mm to 400 mm)

  # Shaft
  pulleyOverhang: 210 mm    # From the middle of the pulley up to bearing A (50 mm to 800 mm)
  bearingSpan: 1430 mm      # From bearing A up to bearing B (200 mm to 3000 mm)
  rotorOverhang: 436 mm     # From bearing B up to the rotor's centre (50 mm to 1500 mm)
  shoulderDistance: 170 mm  # From the middle of the pulley up to the shaft's shoulder (10 mm to 800 mm) [assumed]
  shaftDiameter: 120 mm     # Between the bearings; the shaft is rigid, so it changes no load (30 mm to 400 mm)
  pulleyMass: 120 kg        # The pulley's part of rotorMass (1 kg to 1000 kg) [assumed]
  pulleyInertia: 20 kg·m²   # The pulley's part of rotorInertia (0.01 kg·m² to 300 kg·m²) [assumed]

  # Motor
  motorPower: 75 kW        # Rated power (2 kW to 500 kW) [assumed]
  motorSpeed: 988 rpm      # Rated speed; a little under synchronous (300 rpm to 3600 rpm)
  motorPoles: 6            # Poles of the motor (2 to 16) [assumed]
  supplyFrequency: 50 Hz   # Frequency of the supply (10 Hz to 120 Hz) [assumed]
  breakdownRatio: 2.5      # Breakdown torque over rated torque (1.2 to 4) [assumed]
  startingRatio: 2         # Starting torque over rated torque (0.2 to 4) [assumed]
  motorInertia: 2.5 kg·m²  # The motor's rotor with its pulley (0.05 kg·m² to 50 kg·m²) [assumed]

  # Belts
  motorPulley: 200 mm     # Pitch diameter of the motor's pulley (80 mm to 800 mm)
  shaftPulley: 1000 mm    # Pitch diameter of the rotor's pulley (200 mm to 2000 mm)
  belts: 6                # Number of V-belts (1 to 16)
  beltLength: 5300 mm     # Pitch length; it sets the centres (1000 mm to 12500 mm)
  beltMass: 0.242 kg/m    # Mass of one belt; the default is section SPB (0 kg/m to 1 kg/m)
  beltFriction: 0.45      # Effective friction in the groove (0.1 to 1.5)
  beltRating: 16.3 kW     # Power that one belt is rated for (0.5 kW to 80 kW)
  beltPretension: 1016 N  # One belt at rest; the default gives the design's pull of 11 878 N (100 N to 5000 N) [assumed]
  beltRigidity: 130 kN    # Tension over strain of one belt; it sets the creep (20 kN to 1000 kN) [assumed]

  # Jam
  jamStiffness: 10 kN·m/rad  # Of the plug that catches the rotor (1 kN·m/rad to 1000 kN·m/rad) [assumed]
  jamDamping: 0.7            # The plug's damping, as a share of critical for rotorInertia (0.1 to 2) [assumed]

  # Strength
  ratingA: 610 kN           # Dynamic rating C of roller bearing A (10 kN to 5000 kN)
  staticRatingA: 750 kN     # Its static rating C0 (10 kN to 8000 kN) [assumed]
  ratingB: 390 kN           # Dynamic rating C of ball bearing B (10 kN to 5000 kN)
  staticRatingB: 400 kN     # Its static rating C0 (10 kN to 8000 kN) [assumed]
  radialFactor: 0.56        # X in its load X·Fr + Y·Fa; the default is for a deep groove (0.3 to 1) [assumed]
  axialFactor: 2            # Y in that load (0.4 to 3) [assumed]
  wantedLife: 20000 h       # Rating life wanted, in running hours (100 h to 500000 h) [assumed]
  bearingSafety: 2          # Static safety wanted of a bearing (0.5 to 10) [assumed]
  journalDiameter: 110 mm   # At the shoulder, and taken for both seats; shaftDiameter if that is less (25 mm to 400 mm)
  shaftYield: 450 MPa       # Yield strength of the shaft (150 MPa to 1500 MPa)
  shaftStrength: 650 MPa    # Its tensile strength (300 MPa to 1800 MPa)
  bendingNotch: 1.5         # Notch factor in bending (1 to 5)
  torsionNotch: 1.2         # Notch factor in torsion (1 to 5)
  surfaceFactor: 0.81       # Lowers the endurance limit for the surface finish (0.2 to 1)
  sizeFactor: 0.72          # The same for size; it does not follow the diameter (0.5 to 1)
  reliabilityFactor: 0.814  # The same for reliability; 0.814 is 99% (0.5 to 1)
  yieldSafety: 1.5          # Safety wanted of a shaft against yield (1 to 10) [assumed]
  enduranceSafety: 2        # Safety wanted of a shaft against its endurance limit (1 to 10) [assumed]
