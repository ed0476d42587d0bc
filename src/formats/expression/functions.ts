export interface FunctionKind {
  readonly apply: (...operands: number[]) => number;
  /** Two or more if left out. */
  readonly count?: number;
  /** The SI unit of each operand. If left out, the operands need only agree. */
  readonly takes?: string;
  /** The SI unit of the result. If left out, that of the operands. */
  readonly gives?: string;
}

export const FUNCTIONS: ReadonlyMap<string, FunctionKind> = new Map<string, FunctionKind>([
  ['sin', { apply: Math.sin, count: 1, takes: 'rad', gives: '1' }],
  ['cos', { apply: Math.cos, count: 1, takes: 'rad', gives: '1' }],
  ['tan', { apply: Math.tan, count: 1, takes: 'rad', gives: '1' }],
  ['asin', { apply: Math.asin, count: 1, takes: '1', gives: 'rad' }],
  ['acos', { apply: Math.acos, count: 1, takes: '1', gives: 'rad' }],
  ['atan', { apply: Math.atan, count: 1, takes: '1', gives: 'rad' }],
  ['atan2', { apply: Math.atan2, count: 2, gives: 'rad' }],
  ['exp', { apply: Math.exp, count: 1, takes: '1', gives: '1' }],
  ['log', { apply: Math.log, count: 1, takes: '1', gives: '1' }],
  ['sqrt', { apply: Math.sqrt, count: 1 }],
  ['abs', { apply: Math.abs, count: 1 }],
  ['min', { apply: Math.min }],
  ['max', { apply: Math.max }],
  ['hypot', { apply: Math.hypot }],
]);

export const SIGNS: ReadonlyMap<string, FunctionKind> = new Map<string, FunctionKind>([
  ['+', { apply: (a, b) => a + b }],
  ['-', { apply: (a, b) => a - b }],
  ['negate', { apply: (a) => -a }],
]);
