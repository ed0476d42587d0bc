// A sweep's plot as the command's report draws it, for saving.
import { titleOf } from '../../charts/display.js';
import { html } from '../../charts/markup.js';
import type { Sheet } from '../../charts/sheet.js';
import { bars, curve } from '../../charts/sweep/curve.js';
import type { Dimension } from '../../charts/sweep/designs.js';
import { HATCH, heatMap } from '../../charts/sweep/heat-map.js';
import type { Sweep } from './plan.js';
import { figureOf } from './plot.js';

/** Nothing if no design gave the metric. */
export function sweepSheet({ plan, outcomes }: Sweep, name: string): Sheet | undefined {
  const figures = outcomes.map((outcome) => figureOf(outcome.figures, name));
  const found = figures.filter((figure) => figure !== undefined);
  if (found.length === 0) return undefined;
  const range = (values: readonly number[]) => ({
    min: Math.min(...values),
    max: Math.max(...values),
    count: values.length,
  });
  const metric = { ...found[0], ...range(found.map(({ value }) => value)), column: 0 };
  const [first, second] = plan.variables.map(
    ({ levels = [], options, ...variable }): Dimension => ({
      ...variable,
      ...range(levels.map(Number)),
      levels,
      choice: !!options,
    }),
  );
  const plot = second ? heatMap(first, second, metric) : (first.choice ? bars : curve)(first, metric);
  for (const [i, { status }] of outcomes.entries())
    plot.add({ point: plan.pointAt(i), status, values: [figures[i]?.value] });
  return { title: titleOf(metric), chart: html`${plot.draw()}${second && HATCH}`, legend: [] };
}
