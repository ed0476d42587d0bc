import type { Recording } from '../../charts/history/recording.js';
import { rowsInMemory } from '../../formats/output/rows.js';
import { machines } from '../../mechanisms/index.js';
import type { RunResult } from '../../studies/run/index.js';
import { ONLY_SCENARIO } from '../../studies/run/mechanism-study.js';
import { channelScales } from '../../studies/run/scales.js';

/** A run as the charts read it. */
export function recordingOf(result: RunResult): Recording {
  const { source, scenario } = result.summary;
  // A user's mechanism may bear a machine's name, but it has only the one scenario.
  const machine = scenario === ONLY_SCENARIO ? undefined : machines.find(({ name }) => name === source);
  return { ...result, rows: rowsInMemory(result.history), scales: channelScales(result), choice: machine?.plots };
}
