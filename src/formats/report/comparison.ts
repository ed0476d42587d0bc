// Two designs side by side.
import { type Content, html, Markup } from '../../charts/markup.js';
import { compareRuns, type Side } from '../../studies/designs/comparison.js';
import { sourceAsRun } from '../../studies/designs/variables.js';
import { COMPARED, differenceCells } from '../output/comparison-text.js';
import { verdict } from './findings.js';
import { mechanismDiagram } from './mechanism-diagram.js';
import { page, section } from './page.js';
import { titleBlock } from './provenance.js';

const STYLE = `
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 20px; }
.pair > div { min-width: 0; }
.pair .banner { margin: .5rem 0; }
td.fail { color: #b42318; }
`;

const TITLES = { parameters: 'Parameters that differ', checks: 'Checks', metrics: 'Metrics' };

function diagramOf({ source, result }: Side): Markup {
  const asRun = sourceAsRun(source, result.summary);
  return new Markup(asRun.kind === 'design' ? asRun.machine.diagram(asRun.values) : mechanismDiagram(result.model));
}

export function comparisonHtml(sides: readonly [Side, Side]): string {
  const comparison = compareRuns(sides);
  const pair = (content: (side: Side) => Content): Markup =>
    html`<div class="pair">${sides.map((side, i) => html`<div><p><strong>${'AB'[i]}: ${side.label}</strong></p>${content(side)}</div>`)}</div>\n`;
  const both = (key: 'scenario' | 'analysis' | 'solver'): string =>
    [...new Set(sides.map(({ result }) => result.summary[key]))].join(' and ');
  const tableOf = (kind: keyof typeof COMPARED): Content => {
    const rows = comparison[kind].map((row) => {
      const [name, a, b, unit, change] = differenceCells(kind, row);
      const values = [a, b].map((text) => html`<td class="number${text.startsWith('FAILS') && ' fail'}">${text}</td>`);
      return html`<tr><td class="name">${name}</td>${values}<td class="unit">${unit}</td><td class="number muted">${change}</td></tr>\n`;
    });
    const head = html`<thead><tr><th>${COMPARED[kind]}</th><th class="number">A</th><th class="number">B</th><th></th><th class="number">Change</th></tr></thead>`;
    return rows.length > 0 && section(TITLES[kind], html`<table>${head}\n${rows}</table>`);
  };
  return page(
    'Two designs compared',
    [
      html`<p class="kicker">Pitman comparison</p><h1>Two designs compared</h1>\n`,
      titleBlock({ Scenario: both('scenario'), Analysis: both('analysis'), Solver: both('solver') }),
      pair(({ result }) => verdict(result.summary)),
      section('Arrangement', [
        pair((side) => html`<figure class="diagram">${diagramOf(side)}</figure>`),
        html`<p class="muted">Each is drawn to its own scale. A design's own report has its formulas and assumptions.</p>`,
      ]),
      (['parameters', 'checks', 'metrics'] as const).map(tableOf),
    ],
    STYLE,
  );
}
