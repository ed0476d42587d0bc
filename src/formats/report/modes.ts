// Natural frequencies, their shapes, and what they are set against.
import { campbellFigure } from '../../charts/campbell.js';
import { type Content, html } from '../../charts/markup.js';
import type { ModeShape } from '../../physics/rest/mode.js';
import { LISTED_MODES } from '../../studies/rest/metrics.js';
import { campbellOf } from '../../studies/rest/resonance.js';
import type { Summary } from '../../studies/run/summary.js';
import { formatNumber } from '../../units/index.js';
import { valueCells } from './page.js';

const WAYS = ['along x', 'along y', 'along z', 'about x', 'about y', 'about z'];
/** The entries of a shape that are printed: the largest few, down to this share of the largest. */
const PRINTED = { count: 6, least: 0.005 };
const KINDS = { vibration: '', 'rigid-body': 'Rigid-body mode: ', unstable: 'Unstable mode: ' };

function shapeText({ bodies }: ModeShape): string {
  const entries = Object.entries(bodies).flatMap(([name, parts]) =>
    parts.map((value, k) => ({ value, text: `${name} ${WAYS[k]}` })),
  );
  const ranked = entries
    .filter(({ value }) => Math.abs(value) >= PRINTED.least)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const texts = ranked.slice(0, PRINTED.count).map(({ value, text }) => `${text} ${formatNumber(value, 3)}`);
  return `Shape: ${texts.join('; ')}${ranked.length > texts.length ? '; …' : ''}`;
}

export function modesSection(summary: Summary): Content {
  const rows = (summary.modes ?? []).slice(0, LISTED_MODES).map(({ kind, frequency, damping, part, shape }, i) => {
    const damped = damping === undefined ? valueCells('', '') : valueCells(formatNumber(100 * damping, 3), '%');
    return html`<tbody class="together"><tr><td><strong>${i + 1}</strong></td>${valueCells(formatNumber(frequency), 'Hz')}${damped}<td>${KINDS[kind]}${part}</td></tr>
<tr><td></td><td class="formula" colspan="5">${shape && shapeText(shape)}</td></tr></tbody>\n`;
  });
  const campbell = campbellOf(summary);
  return [
    html`<p class="muted">Frequencies are undamped. A shape gives shifts in m and turns in rad, scaled so that the largest is 1.</p>
<table><thead><tr><th>Mode</th><th class="number">Frequency</th><th></th><th class="number">Damping</th><th></th><th>Most of its energy</th></tr></thead>\n${rows}</table>`,
    campbell && html`<div class="after-table">${campbellFigure(campbell)}</div>`,
  ];
}
