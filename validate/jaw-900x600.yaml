# The default jaw crusher, scaled to a mouth of 900 × 600 mm, with a drive usual for that size.
machine: jaw-crusher
parameters:
  width: 900 mm
  gape: 600 mm
  feedTopSize: 336 mm
  eccentricity: 12 mm
  toggleLength: 480 mm
  seatDistance: 1137 mm
  footDistance: 1610 mm
  faceOffset: 289 mm
  jawMass: 1170 kg
  jawInertia: 358 kg·m²
  jawCentreDown: 624 mm
  jawCentreAhead: 120 mm
  toggleMass: 52 kg
  rodPreload: 16 kN
  rodHeight: 168 mm
  rodLength: 960 mm
  motorPower: 75 kW
  motorSpeed: 980 rpm
  motorInertia: 3.0 kg·m²
  motorPulley: 355 mm
  shaftPulley: 1400 mm
  flywheelDiameter: 1400 mm
  rimWidth: 250 mm
  bearingBore: 192 mm
  shaftMass: 390 kg
