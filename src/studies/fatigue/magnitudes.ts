// A magnitude never changes sign, so counting it hides the reversals that do the damage.

/** By the last part of a magnitude's name: the last parts of the signed channels beside it. */
const SIGNED: Readonly<Record<string, readonly string[]>> = {
  force: ['fx', 'fy', 'fz'],
  radial: ['fx', 'fy', 'fz'],
  bending: ['bending1', 'bending2'],
  shear: ['shear1', 'shear2'],
  shaftLoad: [],
  side: [],
};

/** `columns` are all the names in the history's file. */
export function magnitudeWarnings(name: string, values: Float64Array, columns: readonly string[]): string[] {
  const [, stem, kind] = /^(.*?)(?:\.beyond)?\.(\w+)$/s.exec(name) ?? [];
  if (!Object.hasOwn(SIGNED, kind ?? '') || values.some((value) => value < 0)) return [];
  const signed = SIGNED[kind].map((part) => `${stem}.${part}`);
  const isElement = columns.includes(`${stem}.work`) && !signed.some((each) => columns.includes(each));
  // A spring's or a contact's force acts along one line, and has a sign. So has a plate's, beside its friction.
  if (kind === 'force' && (isElement || columns.includes(`${stem}.friction`))) return [];
  const instead = isElement && kind !== 'bending' && kind !== 'shear' ? [] : signed;
  const channels = instead.length > 0 ? instead.join(' or ') : 'the fx, fy or fz of the joint that bears it';
  const axes = kind === 'bending' || kind === 'shear' ? '' : ', exported with --axes for a part that turns';
  const doubt = kind === 'force' && !columns.includes(signed[0]) ? "If it is a joint's, " : '';
  return [
    `${doubt}${name} is a magnitude, so a load that turns or reverses shows too small a range. Count ${channels}${axes}.`,
  ];
}
