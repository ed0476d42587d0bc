import { defineMachine } from '../machine.js';
import { FEED_HELP } from '../parts/feed.js';
import { rockFindings } from '../parts/rock-findings.js';
import { adjusterModel } from './adjuster.js';
import { checkCone, checks } from './checks.js';
import { diagram } from './diagram.js';
import { lawLift } from './feed.js';
import { coneMetrics, metrics } from './metrics.js';
import { gyratingModel, standingModel } from './model.js';
import { parameters } from './parameters.js';
import { plots } from './plots.js';
import { sizing } from './sizing.js';
import { coneWarnings } from './warnings.js';

export const coneCrusher = defineMachine({
  name: 'cone-crusher',
  title: 'Cone crusher',
  summary: 'An eccentric gyrates the head in its bowl, and a relief lets tramp steel pass.',
  parameters,
  scenarios: {
    crushing: 'Steady running with a full chamber',
    idle: 'Steady running with an empty chamber',
    start: 'Direct-on-line start with an empty chamber, up to 98% of nominal speed',
    tramp: 'One turn with uncrushable steel in the full chamber; the bowl lifts on its cylinders',
    adjust: 'The bowl is screwed up a quarter turn, with the crusher at rest',
    feed: FEED_HELP,
  },
  metrics,
  checks,
  sizing,
  load: {
    against: 'rad',
    torque: {
      place: ({ name }) => (name === 'rock' ? { against: 'bush', joint: 'bush', sense: 'backward' } : undefined),
      notIn: ['tramp'],
      onlyMetrics: ['stroke', 'speed', 'power'],
    },
  },
  build: (design) => (design.scenario === 'adjust' ? adjusterModel(design.values) : gyratingModel(design)),
  resting: (values) => ({
    scenario: 'idle',
    model: standingModel(values),
    note: "The crusher stands empty, with its eccentric held and its bowl on the seat's stiffness.",
  }),
  vibration: ({ eccentricSpeed: speed }) => ({ shaft: 'eccentric', speed, orders: { "the eccentric's speed": 1 } }),
  measure(design, simulation) {
    const measured = coneMetrics(design, simulation.history, simulation.ended !== undefined);
    const load = { channel: 'concave.axial', label: 'Rock lifting the bowl', law: lawLift(design.values) };
    const found = rockFindings(simulation, { load, work: 'drive.work' });
    const warnings = [...coneWarnings(design, simulation, measured), ...found.warnings];
    return { ...found, metrics: { ...measured, ...(found.rock && found.metrics) }, warnings };
  },
  check: checkCone,
  diagram,
  plots,
});
