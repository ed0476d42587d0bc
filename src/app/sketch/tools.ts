import {
  type Edit,
  type Stroke,
  withLink,
  withLoad,
  withMotor,
  withPin,
  withSlide,
  withTrace,
} from '../../formats/editing/additions.js';
import type { Draft } from '../../formats/editing/draft.js';
import { withoutTopmost } from '../../formats/editing/removal.js';

export interface Tool {
  readonly name: string;
  readonly key: string;
  readonly hint: string;
  /** Left out for Move, which changes the file all through a drag. */
  readonly apply?: (draft: Draft, stroke: Stroke) => Edit;
  /** Whether a stroke has a far end: one that it must have, or one that it may. */
  readonly end?: 'needed' | 'optional';
}

export const MOVE: Tool = {
  name: 'Move',
  key: 'm',
  hint: 'Drag a joint to move it, or the sheet to pan.',
  end: 'optional',
};
export const LINK: Tool = {
  name: 'Link',
  key: 'l',
  hint: 'Drag from end to end, or click both. An end is pinned to what it lands on.',
  apply: withLink,
  end: 'needed',
};

export const TOOLS: readonly Tool[] = [
  MOVE,
  LINK,
  {
    name: 'Pin',
    key: 'p',
    hint: 'Click a link to pin it to the ground, or a crossing to join two links.',
    apply: withPin,
  },
  {
    name: 'Slide',
    key: 's',
    hint: "Drag from a link's end along the slide, or click for a level one.",
    apply: withSlide,
    end: 'optional',
  },
  { name: 'Motor', key: 'o', hint: 'Click the pin or the slide to drive.', apply: withMotor },
  {
    name: 'Load',
    key: 'f',
    hint: 'Drag from a link the way the force acts, or click for a downward one.',
    apply: withLoad,
    end: 'optional',
  },
  {
    name: 'Point',
    key: 't',
    hint: 'Click a link to trace a point of it, or drag the point out from the link.',
    apply: withTrace,
    end: 'optional',
  },
  { name: 'Delete', key: 'd', hint: 'Click a load, a motor, a joint or a link.', apply: withoutTopmost },
];
