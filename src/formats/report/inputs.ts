// The report's inputs: a machine's parameters, or every part of a user's mechanism.

import { html, type Markup } from '../../charts/markup.js';
import type { Machine, Parameter, Values } from '../../mechanisms/machine.js';
import { defaultValues, displayUnit } from '../../mechanisms/parameters.js';
import { FEED_GROUPS } from '../../mechanisms/parts/feed.js';
import { solidKinds } from '../../mechanisms/shapes/kinds.js';
import { sizedDefaults } from '../../mechanisms/sizes.js';
import { type ElementSpec, elementKinds } from '../../physics/elements/index.js';
import { loadTableFields } from '../../physics/elements/loads/load-table.js';
import type { Field, Fields } from '../../physics/fields.js';
import { coordinateNames, type JointSpec, jointKinds } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import { bodyFields, markerFields } from '../../physics/parts.js';
import type { SieveAnalysis } from '../../studies/designs/source.js';
import { convert, formatNumber, formatQuantity, withUnit } from '../../units/index.js';
import { valueCells } from './page.js';

/** Enough to show an input as it was typed. */
const DIGITS = 7;
/** Of a table, beyond which only its ends are shown. */
const MOST_ROWS = 100;

const groupRow = (title: string): Markup => html`<tr class="group"><th colspan="5">${title}</th></tr>\n`;

export function sieveInput(sieve: SieveAnalysis | undefined): Markup | undefined {
  const rows = sieve?.rows.map(([size, share]) => `${formatQuantity(share, '%')} passes ${formatQuantity(size, 'mm')}`);
  return (
    sieve &&
    html`<p>The sieve analysis in ${sieve.origin.file} replaces feedTopSize and feedRange: ${rows?.join(', ')}.</p>`
  );
}

interface Input {
  readonly name: string;
  readonly parameter: Parameter;
  readonly text: string;
  readonly unit: string;
  /** Our estimate, or scaled to the size. */
  readonly assumed: boolean;
  /** The default, if it was changed. */
  readonly from?: string;
}

/** By group. The parameters of rock as bodies are left out of a run that has none. */
function inputsOf(machine: Machine, values: Values, withRock: boolean): [string, Input[]][] {
  const defaults = sizedDefaults(machine, values.size);
  const published = defaultValues(machine);
  const inputs = Object.entries(machine.parameters).map(([name, parameter]): Input => {
    const unit = displayUnit(parameter);
    const [text, usual] = [values[name], defaults[name]].map((value) =>
      typeof value === 'string' ? value : formatNumber(convert(value, unit), DIGITS),
    );
    const changed = text !== usual;
    const assumed = !changed && (!!parameter.assumed || values[name] !== published[name]);
    return { name, parameter, text, unit, assumed, ...(changed && { from: withUnit(usual, unit) }) };
  });
  return [...new Set(inputs.map(({ parameter }) => parameter.group))]
    .filter((group) => withRock || !FEED_GROUPS.includes(group))
    .map((group) => [group, inputs.filter(({ parameter }) => parameter.group === group)]);
}

export function assumedByMachine(machine: Machine, values: Values, withRock: boolean): Record<string, string[]> {
  return Object.fromEntries(
    inputsOf(machine, values, withRock).map(([group, inputs]) => [
      group,
      inputs.flatMap(({ name, text, unit, assumed }) => (assumed ? `${name} ${withUnit(text, unit)}` : [])),
    ]),
  );
}

export function machineInputs(machine: Machine, values: Values, withRock = true): Markup {
  const rows = inputsOf(machine, values, withRock).map(([group, inputs]) => [
    groupRow(group),
    inputs.map(({ name, parameter, text, unit, assumed, from }) => {
      const status = from ? `changed from ${from}` : assumed && 'assumed';
      return html`<tr${from && html` class="changed"`}><td class="name">${name}</td>${valueCells(text, unit)}<td class="muted">${parameter.help}</td><td class="tag">${status}</td></tr>\n`;
    }),
  ]);
  return html`<p class="muted">An assumed value is not a figure from the published design: confirm it for your machine. A shaded row differs from the default.</p>
<table><thead><tr><th>Parameter</th><th class="number">Value</th><th></th><th>Meaning</th><th>Status</th></tr></thead>\n${rows}</table>`;
}

export function mechanismInputs({ bodies, joints, forces, markers, gravity, shapes = [] }: Model): Markup {
  const slides = coordinateNames(joints, false);
  const row = (part: Readonly<Record<string, unknown>> & { name: string; type?: string }, fields: Fields): Markup => {
    const sliding = typeof part.joint === 'string' && slides.has(part.joint);
    const given = Object.entries(fields).flatMap(([key, field]) => {
      const value = part[key] ?? ('default' in field ? field.default : undefined);
      return value === undefined ? [] : [[key, withUnit(valueText(value), unitOf(field, sliding))]];
    });
    const cells = given.map(([key, text], i) => html`${i > 0 && '; '}<span class="muted">${key}</span>&nbsp;${text}`);
    return html`<tr><td class="name">${part.name}</td><td class="unit">${part.type}</td><td>${cells}</td></tr>\n`;
  };
  const groups = {
    Bodies: bodies.map((body) => row(body, bodyFields)),
    'Shapes that give those masses': shapes.flatMap(({ body, type, keys, density }) =>
      density ? row({ ...keys, name: body, type, density }, solidKinds[type].fields) : [],
    ),
    Joints: joints.map((joint) => row(joint, jointFields(joint, slides))),
    'Drives and elements': forces.map((force) => row(force, elementFields(force, slides))),
    Markers: markers.map((marker) => row(marker, markerFields)),
  };
  return html`<p class="muted">In SI and world axes, as drawn. Gravity is ${valueText(gravity)} m/s².</p>
<table>${Object.entries(groups).map(([title, rows]) => rows.length > 0 && [groupRow(title), rows])}</table>`;
}

/** A ratio between a turning and a sliding joint is no pure number. */
function jointFields(joint: JointSpec, slides: ReadonlySet<string>): Fields {
  if (joint.type !== 'ratio') return jointKinds[joint.type].fields;
  const { fields } = jointKinds.ratio;
  const [first, second] = joint.joints.map((name) => (slides.has(name) ? 'm' : 'rad'));
  return first === second ? fields : { ...fields, ratio: { ...fields.ratio, unit: `${second}/${first}` } };
}

/** A load table's units follow from where it acts and what it runs against. */
function elementFields(element: ElementSpec, slides: ReadonlySet<string>): Fields {
  if (element.type !== 'load-table') return elementKinds[element.type].fields;
  const { against, joint, axis } = element;
  const x = against === undefined ? 's' : slides.has(against) ? 'm' : 'rad';
  const turning = joint === undefined ? axis !== undefined : !slides.has(joint);
  return loadTableFields(x, turning ? 'N·m' : 'N');
}

function valueText(value: unknown): string {
  if (Array.isArray(value) && value.length > MOST_ROWS)
    return `${value.length} rows, from ${valueText(value[0])} to ${valueText(value.at(-1))}`;
  if (Array.isArray(value)) return `(${value.map(valueText).join(', ')})`;
  return typeof value === 'number' ? formatNumber(value, DIGITS) : String(value);
}

function unitOf(field: Field, sliding: boolean): string {
  if (field.kind === 'number') return (sliding && field.slidingUnit) || field.unit;
  if (field.kind === 'table') return `in ${[...new Set((sliding && field.slidingUnits) || field.units)].join(', ')}`;
  if (field.kind === 'steps') return 'in SI';
  if (field.kind === 'vector') return field.unit;
  if (field.kind === 'inertia') return 'kg·m²';
  return field.kind === 'points' ? 'm' : '';
}
