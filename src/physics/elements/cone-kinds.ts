export const coneKinds = {};
