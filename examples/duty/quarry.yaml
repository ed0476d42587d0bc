# Four years of a 900 × 600 jaw crusher in a quarry: what uses up its bearings? Try:
#   pitman duty examples/duty/quarry.yaml --out out
format: 1
design: jaw-crusher
set: { size: 900x600 }
life: 20000 h
cases:
  limestone: { share: 65 % }
  hard seam: { share: 15 %, set: { rock: custom, customStrength: 220 MPa } }
  waiting: { share: 20 %, scenario: idle }
  starts: { count: 3000, scenario: start }
  power cuts: { count: 40, scenario: coast }
