import { defineCoupling } from './kind.js';

export const ratio = defineCoupling({
  help: 'A pure coupling, which loads no bearing: the second joint moves `ratio` times as far as the first',
  fields: {
    joints: { kind: 'joints', help: 'First and second joint' },
    ratio: { kind: 'number', unit: '1', range: 'non-zero', help: 'Second over first, in radians and metres' },
  },
  terms: ({ joints: [first, second], ratio }) => [
    [second, 1],
    [first, -ratio],
  ],
});
