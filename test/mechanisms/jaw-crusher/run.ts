import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { crusherRuns } from '../common/crusher-runs.js';

export const { design, run, kinematic } = crusherRuns(jawCrusher);
