import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { crusherRuns } from '../toggle-crushers/runs.js';

export const { design, run, kinematic } = crusherRuns(jawCrusher);
