export type TestingErrorCode =
  /** The arguments are wrong, or a system does not keep to its interface. */
  | 'usage'
  /** A system threw. Its error is the `cause`. */
  | 'system'
  /** The same inputs got different answers. */
  | 'varies'
  /** Some inputs tell two worlds apart. */
  | 'differs'
  /** An input never reached the app, so a pass would mean nothing. */
  | 'vacuous'
  /** A limit on queries, states or time was reached. */
  | 'budget'
  /** A snapshot is missing or out of date. */
  | 'drift'
  /** The system did what the model does not allow. */
  | 'disagrees'
  /** The model has a step that the system lacks. */
  | 'missing'
  /** Some transitions of the model could not be tried. */
  | 'uncovered';

/** Whatever this package throws. `world` and `inputs` say how to see it again, where a run showed it. */
export class TestingError extends Error {
  override readonly name = 'TestingError';
  readonly world?: string;
  readonly inputs?: readonly string[];

  constructor(
    readonly code: TestingErrorCode,
    message: string,
    { world, inputs, ...options }: { world?: string; inputs?: readonly string[]; cause?: unknown } = {},
  ) {
    super(message, options);
    if (world !== undefined) this.world = world;
    if (inputs !== undefined) this.inputs = inputs;
  }
}

export function refuse(message: string): never {
  throw new TestingError('usage', message);
}
