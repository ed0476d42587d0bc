import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const Z = [0, 0, 1];
const hinge = (name, more) => joint('revolute', name, ['ground', name], [0, 0, 0], Z, more);
const oil = { name: 'oil', flow: 6e-4, displacement: 1.9e-4, compliance: 1.3e-12, reliefPressure: 17e6 };
const D = oil.displacement / (2 * Math.PI);
const motor = (more, load, duration = 1) =>
  bench(
    {
      bodies: [wheel('a', 0.11)],
      joints: [hinge('a')],
      forces: [{ type: 'hydraulic-motor', joint: 'a', ...oil, ...more }, ...load],
    },
    duration,
  );
const held = (name, speed) => ({ type: 'motion', name: `${name}Drive`, joint: name, speed });

it('turns at the flow less the leakage, and gives its efficiency of the ideal torque', () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 50, max: 100 }),
      fc.nat(10),
      fc.constantFrom(1, -1),
      async (percent, leak, sense) => {
        const [efficiency, leakage, viscous] = [percent / 100, leak * 1e-12, 7];
        const { channel, accuracy } = await motor({ efficiency, leakage, flow: sense * oil.flow }, [
          { type: 'friction', name: 'load', joint: 'a', viscous },
        ]);
        const speed = (sense * oil.flow) / (D + (leakage * viscous) / (efficiency * D));
        expect(channel('a.speed').last / speed).toBeCloseTo(1, 4);
        expect((channel('oil.pressure').last * efficiency * D) / (viscous * speed)).toBeCloseTo(1, 4);
        expect(accuracy.energyResidual).toBeLessThan(1e-4);
      },
    ),
    { seed: 4, numRuns: 6 },
  ));

it('fills a stalled line at Q/C until the relief valve passes all the flow', async () => {
  const { channel, history, accuracy } = await motor({ efficiency: 0.8 }, [held('a', 0)], 0.2);
  expect(channel('oil.pressure').values[10] / ((oil.flow * (history.time[10] + 0.01)) / oil.compliance)).toBeCloseTo(
    1,
    6,
  );
  expect(channel('oil.torque').max).toBeCloseTo(0.8 * D * oil.reliefPressure, 6);
  expect(channel('oil.reliefFlow').last / oil.flow).toBeCloseTo(1, 4);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it('brakes an overrunning shaft with friction added to the ideal torque', async () => {
  const { channel } = await motor({ efficiency: 0.8 }, [held('a', 40)], 0.2);
  expect(channel('oil.torque').last).toBeCloseTo(-1.2 * D * oil.reliefPressure, 6);
});

it('ramps and reverses its flow', async () => {
  const { channel } = await motor({ rampTime: 0.1, reverseAt: 0.5, reverseTime: 0.1 }, [], 1.2);
  expect((channel('a.angle').last * D) / oil.flow).toBeCloseTo(0.45 - 0.6, 4);
});

it('keeps one motor at its share of the flow while the other stalls, at the price of relief pressure', async () => {
  const { channel, accuracy } = await bench(
    {
      bodies: [wheel('a', 0.11), wheel('b', 0.07)],
      joints: [hinge('a'), hinge('b')],
      forces: [{ type: 'flow-divider', joints: ['a', 'b'], share: 0.3, ...oil }, held('b', 0)],
    },
    1,
  );
  expect(channel('a.speed').last).toBeCloseTo((0.3 * oil.flow) / D, 3);
  expect(channel('oil.power').last).toBeCloseTo(oil.reliefPressure * oil.flow, 3);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it('slips a limiter at its setting until two wheels share their momentum, and then sticks', async () => {
  const [a, b, speed, torque] = [0.3, 0.7, 23, 19];
  const { channel } = await bench(
    {
      bodies: [wheel('a', a), wheel('b', b)],
      joints: [hinge('a', { speed }), joint('revolute', 'slip', ['a', 'b'], [0, 0, 0], Z, { speed: -speed })],
      forces: [{ type: 'torque-limiter', name: 'limiter', joint: 'slip', torque }],
    },
    0.5,
  );
  expect(channel('limiter.torque').max).toBe(torque);
  expect(channel('slip.speed').last).toBeCloseTo(0, 6);
  expect(channel('limiter.loss').last / ((0.5 * a * b * speed ** 2) / (a + b))).toBeCloseTo(1, 4);
});

it('refuses a motor that would make energy', () =>
  expect(motor({ efficiency: 1.2 }, [])).rejects.toThrow(/1.2 would make energy/));
