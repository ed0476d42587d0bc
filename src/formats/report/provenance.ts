// What a checker needs in order to sign: who made the report from what, what it assumes, and how to repeat it.
import manifest from '../../../package.json' with { type: 'json' };
import { type Content, html } from '../../charts/markup.js';
import { checkKinds } from '../../mechanisms/checks/index.js';
import { isAtRest, usualSolver } from '../../mechanisms/machine.js';
import type { Fields } from '../../physics/fields.js';
import type { MechanismSource, Source } from '../../studies/designs/source.js';
import type { RunResult } from '../../studies/run/index.js';
import { carry } from '../input/carried.js';
import { designText } from '../input/index.js';
import { fields, section } from './page.js';

export function titleBlock(facts: Readonly<Record<string, string>>): Content {
  return html`<div class="title-block">${fields({ ...facts, Program: `Pitman ${manifest.version}` })}${fields(
    { Project: '', 'Prepared by, date': '', 'Checked by, date': '' },
    'blanks',
  )}</div>\n`;
}

/** The figures that a file's checks leave to their defaults, by check. */
export function assumedByChecks({ checks = [] }: MechanismSource): Record<string, string[]> {
  return Object.fromEntries(
    checks.map((check) => [
      check.name,
      Object.entries<Fields[string]>(checkKinds[check.type].fields).flatMap(([key, field]) =>
        'default' in field && !(key in check) ? `${key} ${field.default}` : [],
      ),
    ]),
  );
}

export function assumptions(groups: Readonly<Record<string, readonly string[]>>, lead: string): Content {
  const rows = Object.entries(groups)
    .filter(([, values]) => values.length > 0)
    .map(
      ([group, values]) =>
        html`<tr><th class="short">${group}</th><td>${values.map((value) => html`<span class="whole">${value};</span> `)}</td></tr>\n`,
    );
  return rows.length > 0 && section('Assumed inputs', html`<p class="muted">${lead}</p><table>${rows}</table>`);
}

function commandFor({ summary: { analysis, solver }, retimed = {} }: RunResult): string {
  return [
    'pitman run report.html',
    ...(analysis === 'dynamic' ? [] : [`--analysis ${analysis}`]),
    ...(solver === usualSolver(analysis) ? [] : [`--solver ${solver}`]),
    ...Object.entries(retimed).map(([flag, seconds]) => `--${flag} ${seconds}s`),
  ].join(' ');
}

/** A machine's file stays off the paper, where its table of inputs says the same. */
export function rerunSection(result: RunResult, source: Source): Content {
  if (source.kind === 'mechanism' && !source.parameters) return false;
  const { analysis, scenario } = result.summary;
  const design = carry(designText(source, isAtRest(analysis) ? undefined : scenario));
  return section('To run it again', [
    html`<p>This report carries its design. Any table that the design names must be reachable from the report's folder.</p>
<p><code>${commandFor(result)}</code></p>\n`,
    source.kind === 'design' ? html`<details><summary>The design file</summary>${design}</details>` : design,
  ]);
}
