export const bucketKinds = {};
