/** The model cannot be built. The message names the part, the value and the remedy. */
export class ModelError extends Error {
  override readonly name = 'ModelError';

  /** `path` locates the fault as a mechanism file would, such as `['joints', 'A', 'axis']`. */
  constructor(
    message: string,
    readonly path: readonly string[] = [],
  ) {
    super(message);
  }
}

/** A sound model that cannot go on moving. */
export interface RunFailure {
  readonly kind: 'locked' | 'diverged';
  /** s. */
  readonly time: number;
  readonly message: string;
}

/** Carries a failure out of the stepping loop; `simulate` returns it beside the history so far. */
export class RunStopped extends Error {
  override readonly name = 'RunStopped';

  constructor(readonly failure: RunFailure) {
    super(failure.message);
  }
}

/** The run was told to stop before it had anything to keep. */
export class Interrupted extends Error {
  override readonly name = 'Interrupted';
}
