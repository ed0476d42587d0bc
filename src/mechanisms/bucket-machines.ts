import type { Machine } from './machine.js';
import { screeningBucket } from './screening-bucket/index.js';

export const bucketMachines: readonly Machine[] = [screeningBucket];
