export const toggleKinds = {};
