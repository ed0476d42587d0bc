import { expect, it } from 'vitest';
import { add, cross, length, subtract } from '../../../src/geometry/vector.js';
import { machines } from '../../../src/mechanisms/index.js';
import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';
import { readCase, run } from '../support.js';

function expectBalanced({ loads, centre }) {
  const largest = Math.max(...loads.map(({ force, couple }) => length(force) + length(couple)));
  const force = loads.map((load) => load.force).reduce(add);
  const moment = loads.map(({ at, force, couple }) => add(couple, cross(subtract(at, centre), force))).reduce(add);
  expect((length(force) + length(moment)) / largest).toBeLessThan(1e-7);
}

function simulateMachine(name, loadCases) {
  const machine = machines.find((candidate) => candidate.name === name);
  const design = { values: defaultValues(machine), scenario: Object.keys(machine.scenarios)[0], analysis: 'dynamic' };
  const model = machine.build(design);
  return simulate(model, { solver: 'reference', loadCases: loadCases ?? model.bodies[1].name });
}

it("gives the swing jaw a case at each joint's peak, with its joints where they are drawn", async () => {
  const { loadCases, history } = await simulateMachine('jaw-crusher', 'jaw');
  const seats = loadCases.map(({ loads }) => loads.find(({ source }) => source === 'seat'));
  for (const { at } of seats) expect(length(subtract(at, seats[0].at))).toBeLessThan(1e-6);
  for (const joint of ['seat', 'eccentric']) {
    const { loads, time } = loadCases.find(({ peaks }) => peaks.includes(`${joint} force`));
    const { max, timeOfMax } = findChannel(history, `${joint}.force`);
    expect(length(loads.find(({ source }) => source === joint).force) / max).toBeCloseTo(1, 9);
    expect(time).toBe(timeOfMax);
  }
  expect(loadCases.flatMap(({ peaks }) => peaks)).toContain('rock force');
});

it.each(machines.map(({ name }) => name))('balances every case of a body of %s', async (name) => {
  const { loadCases } = await simulateMachine(name);
  expect(loadCases.length).toBeGreaterThan(0);
  loadCases.forEach(expectBalanced);
});

it('balances a gyrating body with a full inertia tensor, on Rapier', async () => {
  const { loadCases } = await run(readCase('gyrating-cone').parts, 'rapier', { loadCases: 'head' });
  expect(loadCases.flatMap(({ peaks }) => peaks)).toContain('spindle moment');
  loadCases.forEach(expectBalanced);
});

it('pulls a pendulum released level along its own length, with 3·m·g at the bottom', async () => {
  const { loadCases } = await run(
    {
      gravity: [0, -9.81, 0],
      bodies: { bob: { mass: 2, centre: [0.7, 0, 0], inertia: [1e-6, 1e-6, 1e-6] } },
      joints: { pin: { type: 'revolute', bodies: ['ground', 'bob'], at: [0, 0, 0], axis: [0, 0, 1] } },
      run: { duration: 0.8, sample: 0.001 },
    },
    'reference',
    { loadCases: 'bob' },
  );
  const [pin] = loadCases.find(({ peaks }) => peaks.includes('pin force')).loads;
  expect(length(subtract(pin.force, [-3 * 2 * 9.81, 0, 0]))).toBeLessThan(1e-3);
});
