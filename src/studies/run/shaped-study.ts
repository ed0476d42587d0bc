import { shapeWarnings } from '../../mechanisms/shapes/doubts.js';
import type { Model } from '../../physics/model.js';
import type { Metric, Study } from './study.js';

function massMetrics({ bodies, shapes = [] }: Model): Metric[] {
  const weighed = new Set(shapes.flatMap(({ body, density }) => (density ? body : [])));
  const metric = (name: string, value: number, help: string): Metric => ({
    name,
    value,
    help,
    unit: 'kg',
    display: 'kg',
    calculated: true,
  });
  if (weighed.size === 0) return [];
  return [
    ...bodies.flatMap(({ name, mass }) => (weighed.has(name) ? metric(`${name}.mass`, mass, 'Mass of its shape') : [])),
    metric(
      'mass.moving',
      bodies.reduce((sum, { mass }) => sum + mass, 0),
      'Mass of all the bodies',
    ),
  ];
}

/** A study that also tells what the model's shapes weigh, what was mended in them, and what is doubtful. */
export function withShapes(study: Study, model: Model): Study {
  if (!model.shapes) return study;
  const notes = model.shapes.flatMap(({ body, notes: own }) => own.map((note) => `Body "${body}": ${note}`));
  return {
    ...study,
    warnings: [...shapeWarnings(model), ...study.warnings],
    measure(simulation) {
      const found = study.measure(simulation);
      return {
        ...found,
        metrics: [...found.metrics, ...massMetrics(model)],
        notes: [...notes, ...(found.notes ?? [])],
      };
    },
  };
}
