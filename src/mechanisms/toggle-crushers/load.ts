import type { LoadSlot } from '../measured-load.js';

export const crusherLoad: Omit<LoadSlot<never>, 'startingValues'> = {
  against: 'rad',
  force: {
    // Square to the face, shared out as the built-in rock's force is, and with its friction.
    place(rock) {
      if (rock.type !== 'crushing') return undefined;
      const { body, direction, friction, fadeSpeed, rows } = rock;
      const total = rows.reduce((sum, row) => sum + row[5], 0);
      const [x, y, z] = [0, 1, 2].map((i) => rows.reduce((sum, row) => sum + row[i] * row[5], 0) / total);
      return { against: 'main', body, at: [x, y, z], direction, spread: rows, sense: 'backward', friction, fadeSpeed };
    },
  },
  torque: {
    place: ({ type }) => (type === 'crushing' ? { against: 'main', joint: 'main', sense: 'backward' } : undefined),
    notIn: ['tramp'],
    onlyMetrics: ['stroke', 'throw', 'advantage', 'flywheel', 'speed', 'power', 'capacity', 'coast'],
  },
};
