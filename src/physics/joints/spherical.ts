import { defineJoint, placed } from './kind.js';
import { OFFSET_0, OFFSET_1, TRAVEL } from './measures.js';

export const spherical = defineJoint({ help: 'A ball joint', fields: placed, held: [OFFSET_0, OFFSET_1, TRAVEL] });
