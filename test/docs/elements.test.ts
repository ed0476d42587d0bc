import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { isRequired } from '../../src/formats/input/fields.js';
import { readSource } from '../../src/formats/input/index.js';
import { checkKinds, ownMaterialFields } from '../../src/mechanisms/checks/index.js';
import { matterFields, sharedShapeFields, solidKinds } from '../../src/mechanisms/shapes/kinds.js';
import { elementKinds } from '../../src/physics/elements/index.js';
import { jointKinds } from '../../src/physics/joints/index.js';
import { bodyFields, markerFields } from '../../src/physics/parts.js';
import { MATERIALS } from '../../src/strength/materials.js';

const SHAPES = {
  direction: '`[x, y, z]`, any length',
  points: 'two points `[x, y, z]`, m',
  inertia: '3 or 6 values, kg·m²',
  counts: 'two whole numbers',
  body: 'a body',
  bodies: 'two bodies',
  joint: 'a joint',
  joints: 'two joints',
  name: 'a name',
};

function shape(field) {
  const unit = (symbol) => (symbol === '1' ? 'number' : symbol);
  const row = (units) => `[${units.map(unit).join(', ')}]`;
  const either = (turning, sliding) => (sliding ? `${turning} or ${sliding}` : turning);
  if (field.kind === 'number')
    return either(unit(field.unit), field.slidingUnit) + (field.range ? `, ${field.range}` : '');
  if (field.kind === 'vector') return `\`[x, y, z]\`, ${field.unit}`;
  if (field.kind === 'choice') return field.options.map((option) => `\`${option}\``).join(', ');
  if (field.kind === 'table')
    return `rows of ${either(row(field.units), field.slidingUnits && row(field.slidingUnits))}`;
  if (field.kind === 'steps') {
    const forms = [...new Set(Object.values(field.forms))].map((form) => {
      const names = Object.keys(field.forms).filter((name) => field.forms[name] === form);
      const units = form.units.map((own, i) => either(own, form.slidingUnits?.[i] !== own && form.slidingUnits?.[i]));
      return row([names.map((name) => `\`${name}\``).join(' / '), ...units]);
    });
    return `rows of ${forms.join(', ')}`;
  }
  return SHAPES[field.kind];
}

function table(fields) {
  const rows = Object.entries(fields).map(([key, field]) => {
    const absent = isRequired(field) ? 'required' : (field.default ?? 'optional');
    return `| \`${key}\` | ${shape(field)} | ${absent} | ${field.help.replaceAll('|', '\\|')} |`;
  });
  return ['| Key | Value | Default | Meaning |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

const sections = (kinds) =>
  Object.entries(kinds).flatMap(([type, { help, fields }]) => [`### ${type}`, `${help}.`, table(fields)]);

const ownKeys = (kinds) =>
  Object.fromEntries(
    Object.entries(kinds).map(([type, { help, fields }]) => [
      type,
      { help, fields: Object.fromEntries(Object.entries(fields).filter(([key]) => !(key in sharedShapeFields))) },
    ]),
  );

it('lists every declared field in docs/elements.md', async () => {
  const page = [
    '# Bodies, joints and elements',
    '<!-- Generated from the field tables by `npx vitest run test/docs -u`. -->',
    'The keys of each part of a [mechanism file](files.md#mechanism-files), with their SI units.\nWhere a key has two units, the second applies on a slide. On a `cylindrical` or `slot` joint, an element names\n`JOINT.angle` or `JOINT.travel`. See also [gears](gears.md), [cams](cams.md) and [springs, clearance and cylinders](compliance.md).',
    '## Bodies',
    table(bodyFields),
    'With a [`shape`](shapes.md), each of those may be left out, and a body may have:',
    table(matterFields),
    '## Shapes',
    "Each goes under a body's `shape`, with its heading as `type`. Every one may have:",
    table(sharedShapeFields),
    ...sections(ownKeys(solidKinds)),
    '## Joints',
    'Each goes under `joints`, with its heading as `type`.',
    ...sections(jointKinds),
    '## Elements',
    'Each goes under `forces`, with its heading as `type`.',
    ...sections(elementKinds),
    '## Markers',
    table(markerFields),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../docs/elements.md');
});

it('lists every kind of check and every material in docs/check-kinds.md', async () => {
  const materials = Object.entries(MATERIALS).map(
    ([name, { yield: Re, tensile, modulus, poisson, density, holds }]) =>
      `| \`${name}\` | ${Re / 1e6} | ${tensile / 1e6} | ${modulus / 1e9} | ${poisson} | ${density} | ${holds} |`,
  );
  const page = [
    '# Kinds of check, and materials',
    '<!-- Generated from the field tables by `npx vitest run test/docs -u`. -->',
    "The keys of a [mechanism file's checks](checks.md#in-a-mechanism-file), with their SI units. Each goes under `checks`, with its heading as `type`.",
    ...Object.entries(checkKinds).flatMap(([type, { help, fields, results }]) => [
      `## ${type}`,
      `${help}.`,
      table(fields),
      Object.entries(results)
        .map(([key, result]) => `- \`NAME.${key}\`: ${result.help}.`)
        .join('\n'),
    ]),
    '## Materials',
    'Strengths are the least that the European product standards give, and fall in thicker sections.',
    [
      '| Name | Yield, MPa | Tensile, MPa | E, GPa | Poisson | kg/m³ | Holds for |',
      '| --- | --- | --- | --- | --- | --- | --- |',
      ...materials,
    ].join('\n'),
    'Your own go under `materials`, by name:',
    table(ownMaterialFields),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../docs/check-kinds.md');
});

it('reads the examples in docs/files.md and docs/shapes.md', () => {
  const page = ['files', 'shapes']
    .map((name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8'))
    .join('');
  const kinds = [...page.matchAll(/```yaml\n([^`]*)```/g)].map(([, text]) => readSource(text, 'example.yaml').kind);
  expect(kinds).toEqual(['design', 'mechanism', 'mechanism']);
});
