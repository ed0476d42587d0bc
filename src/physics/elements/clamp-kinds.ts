export const clampKinds = {};
