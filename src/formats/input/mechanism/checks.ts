// Reads a mechanism file's `checks` and `materials`.
import {
  type Checklist,
  type CheckSpec,
  checkKinds,
  type MaterialSpec,
  mountChecks,
  ownMaterialFields,
} from '../../../mechanisms/checks/index.js';
import { unitOfMetric } from '../../../mechanisms/checks/limit.js';
import { channelsOf } from '../../../mechanisms/checks/site.js';
import type { ChannelName } from '../../../physics/history.js';
import type { Model } from '../../../physics/model.js';
import { childOf, type Entry, entriesOf, refuse, textOf } from '../entry.js';
import { readFields, type Scope } from '../fields.js';
import type { Numbers } from '../numbers.js';
import { placed, readParts, readTyped, typeOf } from './parts.js';

/** A limit is in its metric's unit. Without the channels that is not known, and it is passed over. */
function readCheck(part: Entry, scope: Scope, channels: readonly ChannelName[] | undefined): Record<string, unknown> {
  if (typeOf(part, checkKinds, 'check') !== 'limit') return readTyped(part, checkKinds, 'check', scope);
  const metric = textOf(childOf(part, 'metric') ?? refuse(part, '"metric" is missing. Add it.'), "a metric's name");
  const unit = channels && unitOfMetric(metric, channels);
  if (!unit) return { type: 'limit', metric };
  const { fields } = checkKinds.limit;
  const limit = { fields: { ...fields, max: { ...fields.max, unit }, min: { ...fields.min, unit } } };
  return readTyped(part, { limit }, 'check', scope);
}

export const readMaterials = (root: Entry, scope: Scope): MaterialSpec[] =>
  readParts(childOf(root, 'materials'), (part) => readFields(part, ownMaterialFields, 'a material', scope));

/** With a validated model they are also held against it. Without, they only tell `numbers` what each parameter measures. */
export function readChecklist(root: Entry, numbers: Numbers, model?: Model): Checklist {
  const [checks, materials] = ['checks', 'materials'].map((key) => childOf(root, key));
  if (entriesOf(checks).size + entriesOf(materials).size === 0) return {};
  const scope: Scope = { numbers, bodies: [], joints: [], slidingJoints: new Set() };
  const channels = model && placed(root, () => channelsOf(model));
  const checklist: Checklist = {
    checks: readParts<CheckSpec>(checks, (part) => readCheck(part, scope, channels)),
    materials: readMaterials(root, scope),
  };
  if (model) placed(root, () => mountChecks(model, checklist));
  return checklist;
}
