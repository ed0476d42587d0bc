// A joint puts a frame on each of its bodies A and B; the two coincide as drawn, with e₂ along the axis.
// Seven measures C describe how the frames differ, each with a Jacobian J and a bias β:  C̈ = J·a + β.
//   offset k   C = (p_B − p_A)·A.e_k                     J_B = [e, p_BoP × e]
//   tilt       C = a·b, for an axis a of A and b of B    J_B = [0, b × a]
//   angle      C = atan2(B.e₀·A.e₁, B.e₀·A.e₀)           J_B = [0, A.e₂]

export const OFFSET_0 = 0;
export const OFFSET_1 = 1;
export const TRAVEL = 2;
export const TILT_0 = 3;
export const TILT_1 = 4;
export const TILT_2 = 5;
export const ANGLE = 6;
export const MEASURES = 7;
