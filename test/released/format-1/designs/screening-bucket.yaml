# yaml-language-server: $schema=../../../../schema/design.schema.json
# Screening bucket
# Give each value its unit. A parameter that you delete takes its default.
# [assumed] marks a default that is an estimate, not a figure from the published design.
format: 1
machine: screening-bucket

# screening: Two turns at full flow against the drag of the material
# start: The valve opens with the loaded shafts at rest
# jam: A stone blocks one disc at full speed, and the oil keeps flowing
# reverse: The valve swings from full flow forward to full flow backward
scenario: screening

parameters:
  # Drive
  layout: coupled           # How motors and chains are arranged (coupled, single, independent)
  flow: 45 l/min            # Oil flow to each motor (10 l/min to 90 l/min)
  displacement: 0.225 l     # Oil for one turn of a motor, leakage included: 45 l/min at 200 rpm (0.1 l to 0.5 l)
  ratedTorque: 360 N·m      # A motor's torque at the rated pressure (100 N·m to 1000 N·m)
  ratedPressure: 14 MPa     # Pressure that gives the rated torque (7 MPa to 35 MPa)
  maxTorque: 450 N·m        # A motor's torque when its relief valve opens (100 N·m to 1500 N·m)
  limiterTorque: 360 N·m    # Torque at which each limiter slips (50 N·m to 2000 N·m) [assumed]
  oilVolume: 1 l            # Oil under pressure ahead of each motor (0.2 l to 5 l) [assumed]
  oilModulus: 1 GPa         # Bulk modulus of the oil in its hose (0.3 GPa to 2 GPa) [assumed]
  oilDamping: 10 ms         # Lag of the oil's compression, which damps it (2 ms to 30 ms) [assumed]
  valveTime: 0.1 s          # Time for the valve to go from shut to open (0.01 s to 1 s) [assumed]
  motorInertia: 0.01 kg·m²  # A motor's rotor with its limiter's hub (0.005 kg·m² to 0.1 kg·m²) [assumed]

  # Chains
  chain: 20B            # Size of every chain (08B, 10B, 12B, 16B, 20B, 24B, 28B, 32B)
  teeth: 17             # Teeth of every sprocket (9 to 38)
  links: 30             # Links between the shafts, which set their distance (16 to 120)
  motorLinks: 40        # Links of a motor's chain (16 to 120) [assumed]
  slack: 2 mm           # Free play along each chain (0 mm to 6 mm) [assumed]
  chainRigidity: 50     # A strand's stiffness times its span, over its breaking load (10 to 100) [assumed]
  chainDamping: 10 %    # Damping ratio of one shaft on one strand (1 % to 30 %) [assumed]
  sprocketWidth: 25 mm  # Thickness of a steel disc as heavy as a sprocket (10 mm to 60 mm) [assumed]

  # Shafts
  shaftDiameter: 60 mm  # Between the bearings (30 mm to 120 mm)
  endDiameter: 50 mm    # Outside the bearings (25 mm to 120 mm)
  bearingSpan: 909 mm   # From bearing A to bearing B (400 mm to 2000 mm)
  overhang: 69 mm       # From a bearing out to its sprockets (30 mm to 200 mm)
  discs: 19             # Discs on each shaft, evenly spaced (2 to 40)
  discMass: 2.24 kg     # Mass of one disc (0.5 kg to 10 kg)
  discDiameter: 200 mm  # Over the tips of a disc (130 mm to 400 mm)
  firstDisc: 94.5 mm    # From each bearing to the nearest disc (20 mm to 190 mm)
  slope: 30°            # Slope of the line through the shafts and motors (0° to 90°) [assumed]

  # Material
  materialMass: 640 kg  # Material resting on the two shafts (0 kg to 3000 kg)
  dragTorque: 130 N·m   # The material's mean drag on each shaft (0 N·m to 600 N·m) [assumed]
  dragVariation: 20 %   # Random part of the drag (0 % to 50 %) [assumed]
  seed: 1               # Chooses the random part (1 to 9999) [assumed]

  # Jam
  jamShaft: lower             # The shaft that jams (lower, upper) [assumed]
  jamDisc: 10                 # The disc that jams, counted from bearing A (1 to 40) [assumed]
  jamStiffness: 100 kN·m/rad  # Of the stone, disc and shaft together (5 kN·m/rad to 500 kN·m/rad) [assumed]
  jamDamping: 20 %            # Damping ratio of one shaft on the stone (5 % to 70 %) [assumed]

  # Strength
  chainSafety: 7               # Static safety wanted of a chain (1 to 30)
  chainShockSafety: 5          # Safety wanted of it under shock (1 to 30)
  shockFactor: 1.5             # Least ratio of shock to lasting tension; a higher simulated peak overrides it (1 to 4)
  jointPressure: 14.4 MPa      # Pressure allowed in the chain's joints (2 MPa to 50 MPa)
  motorLoad: 8 kN              # Radial load allowed on a motor's shaft (1 kN to 50 kN)
  motorLoadArm: 30 mm          # How far out that holds (5 mm to 150 mm)
  sprocketArm: 41.25 mm        # How far out the sprocket sits (5 mm to 150 mm)
  bearingRating: 104 kN        # Dynamic rating C of each roller bearing (5 kN to 1000 kN)
  bearingStaticRating: 107 kN  # Its static rating C0 (5 kN to 1500 kN)
  wantedLife: 20000 h          # Rating life wanted, in running hours (100 h to 500000 h) [assumed]
  bearingSafety: 2             # Static safety wanted of a bearing (0.5 to 10) [assumed]
  shaftYield: 335 MPa          # Yield strength of the shafts (150 MPa to 1500 MPa)
  shaftStrength: 590 MPa       # Their tensile strength (300 MPa to 1800 MPa) [assumed]
  bendingNotch: 1.5            # Notch factor in bending, for endurance (1 to 5) [assumed]
  torsionNotch: 1.2            # Notch factor in torsion, for endurance (1 to 5) [assumed]
  surfaceFactor: 0.81          # Lowers the endurance limit for the surface finish (0.2 to 1) [assumed]
  sizeFactor: 0.8              # The same for size; it does not follow the diameter (0.5 to 1) [assumed]
  reliabilityFactor: 0.814     # The same for reliability; 0.814 is 99% (0.5 to 1) [assumed]
  yieldSafety: 1.5             # Safety wanted of a shaft against yield (1 to 10) [assumed]
  enduranceSafety: 2           # Safety wanted of a shaft against its endurance limit (1 to 10) [assumed]
