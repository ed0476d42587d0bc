// Puts a crusher's linkage between the drive and the rock, for one scenario.

import { inSpace, ORIGIN, type Point, step, TURN } from '../../geometry/plane.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { formatQuantity, requireName } from '../../units/index.js';
import { GRAVITY, SAMPLES_A_TURN } from '../constants.js';
import type { Case } from '../machine.js';
import { FEED, FEED_HELP } from '../parts/feed.js';
import { type Chamber, lawRows } from './chamber.js';
import { beltDrive, type DriveState, hingeAxis, nominalSpeed, type Parts, shaftBody } from './drive.js';
import { feedAndLiners } from './feed.js';
import type { CrusherParameters, CrusherValues } from './parameters.js';

export const crusherScenarios = {
  crushing: 'Steady running with a full chamber',
  idle: 'Steady running with an empty chamber',
  start:
    'Direct-on-line start with an empty chamber, up to 98% of nominal speed. It fails if the shaft has not made a turn in 15 s',
  coast: 'The supply fails with a full chamber, and the flywheels crush on until they stop',
  tramp: 'Uncrushable steel enters the full chamber; the run ends when the toggle breaks',
  feed: FEED_HELP,
};
export type CrusherScenario = keyof typeof crusherScenarios;

/**
 * What lies between the shaft and the rock, drawn with the crank at the chamber's `openCrank`. It has a body `jaw`,
 * a joint `eccentric` whose first body is `shaft`, and a load cell `thrust` that reads the compression of the toggle
 * that breaks. A second toggle has the load cell `rearThrust`.
 */
export interface CrusherLinkage extends Parts {
  readonly chamber: Chamber;
  /** Where the tension rod holds the jaw. */
  readonly rodEye: Point;
}

/** Of the peak closing speed. It costs a stroke under 0.01% of its work; a narrower band needs shorter steps. */
const FADE = 0.02;
/** Shares of nominal speed at which a start and a coast are over. */
const RUN_UP = 0.98;
const STOPPED = 0.02;
/** s after which a start or a coast is given up. */
const PATIENCE = 120;
/** A start that could end within that time has made several turns by then. */
const STALL = {
  channel: 'main.angle',
  least: TURN,
  within: 15,
  message:
    'The crusher does not start: in 15 s its shaft has not made a turn against the weight of the jaw and friction. Raise motorPower or belts, or lower the friction.',
};
/** Nominal turns that `feed` records. */
const FEED_TURNS = 36;

export const TOGGLE_BREAKS = 'the toggle breaks';

export const TRACED_FACE = ['foot.x', 'foot.y', 'mouth.x', 'mouth.y'];
export const TRACED_BEARINGS = ['eccentric.force', 'eccentric.speed', 'main.force', 'main.speed'];
/** Rock that lies to one side tips the jaw, and loads one bearing of each pair more than the other. */
const TRACED_TIPPING = ['eccentric', 'main'].flatMap((joint) =>
  ['fx', 'fy', 'mx', 'my'].map((part) => `${joint}.${part}`),
);

const DRIVE_STATES: Record<CrusherScenario, DriveState> = {
  crushing: 'loaded',
  idle: 'idling',
  start: 'at rest',
  coast: 'tripped',
  tramp: 'loaded',
  feed: 'idling',
};

export const isSteady = (scenario: string): boolean => ['crushing', 'idle', FEED].includes(scenario);
export const hasRock = (scenario: string): boolean => scenario !== 'idle' && scenario !== 'start';
const SCENARIOS = Object.keys(crusherScenarios) as CrusherScenario[];

export function buildCrusher(name: string, design: Case<CrusherParameters>, linkage: CrusherLinkage): Model {
  const { values, analysis } = design;
  const scenario = requireName(design.scenario, SCENARIOS, `a scenario of ${name}`);
  if (analysis === 'kinematic' && !isSteady(scenario)) {
    throw new ModelError(
      `A kinematic analysis holds the speed steady, so it cannot show "${scenario}". Use the dynamic analysis, or the scenario crushing, idle or feed.`,
      ['scenario'],
    );
  }
  const { chamber } = linkage;
  const speed = nominalSpeed(values);
  const period = TURN / speed;
  const drive: Parts & { shaftSpeed?: number } =
    analysis === 'kinematic'
      ? { bodies: [], joints: [], forces: [{ type: 'motion', name: 'drive', joint: 'main', speed }] }
      : beltDrive(values, DRIVE_STATES[scenario]);
  return {
    name,
    gravity: [0, -GRAVITY, 0],
    bodies: [shaftBody(values), ...linkage.bodies, ...drive.bodies],
    joints: [
      {
        type: 'revolute',
        name: 'main',
        bodies: [GROUND, 'shaft'],
        at: inSpace(ORIGIN),
        axis: hingeAxis(values),
        ...(drive.shaftSpeed === undefined ? {} : { speed: drive.shaftSpeed }),
      },
      ...linkage.joints,
      ...drive.joints,
    ],
    forces: [
      ...drive.forces,
      ...linkage.forces,
      ...['main', 'eccentric'].map((joint) => bearingFriction(values, joint)),
      tensionRod(values, linkage.rodEye),
      ...(scenario === FEED ? feedAndLiners(design, chamber) : hasRock(scenario) ? [rockLoad(values, chamber)] : []),
      ...(scenario === 'tramp' ? [trampSteel(values, chamber)] : []),
    ],
    markers: [
      { name: 'foot', body: 'jaw', at: inSpace(chamber.face(chamber.openCrank, 0)) },
      { name: 'mouth', body: 'jaw', at: inSpace(chamber.face(chamber.openCrank, chamber.length)) },
    ],
    run: {
      ...(analysis === 'kinematic' && scenario !== FEED
        ? { duration: period, period, sample: period / SAMPLES_A_TURN }
        : runPlan(values, scenario)),
      trace: [
        ...TRACED_FACE,
        ...(isSteady(scenario) ? TRACED_BEARINGS : []),
        ...(analysis === 'kinematic' ? ['drive.work'] : scenario === FEED ? ['motor.work'] : []),
        ...(scenario === FEED ? ['rock.force', ...TRACED_TIPPING] : []),
      ],
    },
  };
}

function runPlan(values: CrusherValues, scenario: CrusherScenario): RunPlan {
  const speed = nominalSpeed(values);
  const breaking = { channel: 'thrust.force', reaches: values.toggleBreakLoad, reason: TOGGLE_BREAKS };
  switch (scenario) {
    case 'feed':
      return {
        duration: (FEED_TURNS * TURN) / speed,
        sample: values.rockStep,
        ...(values.feedSteel > 0 && { until: breaking }),
      };
    case 'crushing':
    case 'idle':
      return { sample: 0.001, cycle: { joint: 'main', turns: 1, count: 2, fitSample: true } };
    case 'start':
      return {
        duration: PATIENCE,
        sample: 0.005,
        until: { channel: 'main.speed', reaches: RUN_UP * speed, reason: 'the crusher is up to speed', stall: STALL },
      };
    case 'coast':
      return {
        duration: PATIENCE,
        sample: 0.005,
        until: { channel: 'main.speed', reaches: STOPPED * speed, falling: true, reason: 'the crusher stops' },
      };
    case 'tramp':
      return { duration: (2 * TURN) / speed, sample: 0.0005, until: breaking };
  }
}

function bearingFriction(values: CrusherValues, joint: string): ElementSpec {
  const { bearingFriction: coefficient, bearingBore } = values;
  return { type: 'friction', name: `${joint}Friction`, joint, coefficient, radius: bearingBore / 2 };
}

export const rodAnchor = ({ rodLength }: CrusherValues, eye: Point): Point => step(eye, [1, 0], rodLength);

function tensionRod(values: CrusherValues, eye: Point): ElementSpec {
  const { rodPreload, rodStiffness, rodLength } = values;
  const deflection = rodPreload / rodStiffness;
  if (deflection > rodLength) {
    throw new ModelError(
      `The tension rod's spring needs ${formatQuantity(deflection, 'mm')} to reach its preload, more than the rod's ${formatQuantity(rodLength, 'mm')}. Raise rodStiffness or rodLength, or lower rodPreload.`,
      ['parameters', 'rodPreload'],
    );
  }
  return {
    type: 'spring',
    name: 'rod',
    bodies: ['jaw', GROUND],
    points: [inSpace(eye), inSpace(rodAnchor(values, eye))],
    stiffness: rodStiffness,
    length: rodLength - deflection,
  };
}

function rockLoad(values: CrusherValues, chamber: Chamber): ElementSpec {
  const rows = lawRows(values, chamber);
  const longest = Math.max(...rows.map(({ stroke }) => stroke));
  return {
    type: 'crushing',
    name: 'rock',
    body: 'jaw',
    direction: inSpace(chamber.normal),
    rows: rows.map(({ height, open, stroke, force }) => [
      ...inSpace(chamber.face(chamber.openCrank, height)),
      open,
      stroke,
      force,
    ]),
    friction: values.rockFriction,
    fadeSpeed: (FADE * nominalSpeed(values) * longest) / 2,
  };
}

function trampSteel({ trampHeight, trampClearance, trampStiffness }: CrusherValues, chamber: Chamber): ElementSpec {
  if (trampHeight > chamber.length) {
    throw new ModelError(
      `Steel ${formatQuantity(trampHeight, 'mm')} up the face lies above the mouth. Keep trampHeight within ${formatQuantity(chamber.length, 'mm')}.`,
      ['parameters', 'trampHeight'],
    );
  }
  return {
    type: 'obstacle',
    name: 'tramp',
    body: 'jaw',
    at: inSpace(chamber.face(chamber.openCrank, trampHeight)),
    direction: inSpace(chamber.normal),
    gap: trampClearance,
    stiffness: trampStiffness,
  };
}
