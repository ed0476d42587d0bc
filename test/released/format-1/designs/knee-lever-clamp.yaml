# yaml-language-server: $schema=../../../../schema/design.schema.json
# Knee-lever clamp
# Give each value its unit. A parameter that you delete takes its default.
# [assumed] marks a default that is an estimate, not a figure from the published design.
format: 1
machine: knee-lever-clamp

# cycle: Close, hold and open under the torque-limited servo
# oversize: The same cycle on a part that is too thick
# power-loss: The motor goes dead with the part clamped; the run ends if the clamp lets go
scenario: cycle

parameters:
  # Linkage
  linkLength: 78 mm       # Each link, from pin to pin (40 mm to 400 mm)
  openAngle: 26 deg       # Links from the vertical, open (5 deg to 60 deg)
  clampedAngle: 5.6 deg   # Links from the vertical, clamped; negative past the dead centre (-10 deg to 30 deg)
  motorDistance: 143 mm   # From the knee to the motor's pivot, level with it when clamped (50 mm to 1000 mm) [assumed]
  endPinDiameter: 20 mm   # Top pin and jaw pin (5 mm to 80 mm)
  kneePinDiameter: 28 mm  # Knee pin (5 mm to 100 mm)
  pinFriction: 0.15       # Coefficient of friction of the links on their pins (0 to 0.3) [assumed]

  # Workpiece
  clampForce: 80 kN              # Force on a part of the right size at the clamped angle (1 kN to 500 kN)
  workpieceStiffness: 200 kN/mm  # Workpiece and frame together (10 kN/mm to 2000 kN/mm) [assumed]
  oversize: 1 mm                 # Extra thickness of the part in the oversize scenario (0 mm to 10 mm) [assumed]

  # Screw
  screwDiameter: 50 mm    # Nominal diameter d (12 mm to 100 mm)
  screwLead: 16 mm        # Travel of the nut in one turn (4 mm to 40 mm)
  screwFriction: 0.018    # f in the efficiency, screwDerating/(1 + f · d/lead) (0 to 0.5)
  screwDerating: 0.9      # Share of the theoretical efficiency that is reached in service (0.5 to 1)
  screwDesignLoad: 18 kN  # Axial load that the screw was sized for; more raises a warning (1 kN to 500 kN)

  # Servo
  screwSpeed: 312.5 rpm  # Top speed of motor and screw (30 rpm to 3000 rpm)
  acceleration: 5 m/s^2  # Of the nut along the screw, on each ramp (0.1 m/s^2 to 20 m/s^2)
  holdShare: 40 %        # Share of the cycle spent holding; closing and opening halve the rest (10 % to 90 %)
  torqueLimit: 80 N·m    # The most that the motor gives (5 N·m to 2000 N·m) [assumed]
  servoBandwidth: 50 Hz  # How fast the controller corrects an error (10 Hz to 200 Hz) [assumed]
  brakeTorque: 0 N·m     # Holding brake that closes when the power fails (0 N·m to 2000 N·m) [assumed]

  # Masses
  movingMass: 90 kg           # The jaw and all that it carries, with motor and screw (10 kg to 1000 kg)
  linkMass: 2 kg              # The upper links together, and likewise the lower (0.1 kg to 50 kg) [assumed]
  nutMass: 4 kg               # Nut and knee pin (0.1 kg to 50 kg) [assumed]
  rotorInertia: 0.011 kg·m^2  # Rotor, coupling and screw about their axis (0.001 kg·m^2 to 0.5 kg·m^2) [assumed]
  gravity: 9.81 m/s^2         # Toward the workpiece; zero leaves out all weight (0 m/s^2 to 20 m/s^2) [assumed]

  # Strength
  motorPinDiameter: 24 mm  # Pins on which the motor pivots (5 mm to 80 mm)
  kneePinArm: 35.5 mm      # Bending arm of the knee pin (2 mm to 200 mm)
  pinYield: 835 MPa        # Yield strength of the pins (150 MPa to 2000 MPa)
  pinSafety: 2             # Safety wanted of the pins against yield (1 to 10)
  shearShare: 0.6          # Shear allowed, over the tension allowed (0.4 to 1)
  screwRating: 99.9 kN     # Dynamic rating C of the ball screw (1 kN to 2000 kN)
  thrustRating: 80 kN      # Dynamic rating C of its thrust bearing (1 kN to 2000 kN)
  wantedLife: 20000 h      # Rating life wanted, in running hours (100 h to 500000 h) [assumed]
