# The default jaw crusher, scaled to a mouth of 600 × 400 mm, with a drive usual for that size.
machine: jaw-crusher
parameters:
  width: 600 mm
  gape: 400 mm
  feedTopSize: 224 mm
  eccentricity: 10 mm
  toggleLength: 320 mm
  seatDistance: 758 mm
  footDistance: 1074 mm
  faceOffset: 193 mm
  jawMass: 350 kg
  jawInertia: 47 kg·m²
  jawCentreDown: 416 mm
  jawCentreAhead: 80 mm
  toggleMass: 15 kg
  rodPreload: 7 kN
  rodHeight: 112 mm
  rodLength: 640 mm
  motorPower: 30 kW
  motorSpeed: 980 rpm
  motorInertia: 1.2 kg·m²
  motorPulley: 250 mm
  shaftPulley: 900 mm
  flywheelDiameter: 900 mm
  rimWidth: 150 mm
  bearingBore: 128 mm
  shaftMass: 120 kg
