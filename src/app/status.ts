// Says whether the result on show belongs to the design in the controls, and if not, why.
import type { Progress } from '../physics/options.js';
import { formatNumber } from '../units/index.js';
import { byId } from './dom.js';

export interface Standing {
  readonly running: boolean;
  /** The cause of a refusal or a failed run. */
  readonly problem?: string;
  readonly hasResult: boolean;
  /** The result is that of an earlier design. */
  readonly outdated: boolean;
}

export function showStanding({ running, problem, hasResult, outdated }: Standing): void {
  const { body } = document;
  body.dataset.state = running ? 'running' : problem ? 'error' : 'ready';
  body.classList.toggle('stale', hasResult && (outdated || !!problem));
  body.classList.toggle('no-result', !hasResult);
  const settled = !hasResult ? 'No result' : problem ? 'Last good result' : 'Up to date';
  byId('status').textContent = running ? 'Simulating…' : settled;
  byId('progress').removeAttribute('value');
  byId('finish').hidden = true;
  byId('pin').hidden = false;
  const box = byId('problem');
  box.hidden = !problem;
  box.firstElementChild?.replaceChildren(problem ?? '');
  byId('go-back').textContent = hasResult && outdated && !running ? 'Revert' : 'Dismiss';
  byId('go-back').hidden = !hasResult;
  byId<HTMLButtonElement>('export').disabled = !hasResult;
  byId<HTMLButtonElement>('pin').disabled = !hasResult || outdated;
}

export function showProgress({ time, fraction, rocks }: Progress): void {
  byId('finish').hidden = rocks === undefined || fraction === undefined;
  byId('pin').hidden = !byId('finish').hidden;
  byId('status').textContent =
    fraction === undefined
      ? `${rocks === undefined ? 'Running in' : 'Filling'}, ${formatNumber(time, 2)} s`
      : `Simulating, ${Math.round(100 * fraction)}%`;
  if (fraction !== undefined) byId<HTMLProgressElement>('progress').value = fraction;
}
