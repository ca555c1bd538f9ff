/** A place in a file. Lines and columns count from 1, columns in UTF-16 units; `endColumn` is exclusive. */
export interface Location {
  readonly line: number;
  readonly column: number;
  readonly endColumn?: number;
  /** Present if the place is in a file that the model imports. */
  readonly file?: string;
}

/** The warnings that a model can accept. Those about a change to it are for its reviewers, so they are not among them. */
export const ACCEPTABLE = [
  'weak-cover',
  'dead-guard',
  'unreachable-state',
  'unreachable-secret',
  'trivial-check',
  'likely-typo',
  'chained-comparison',
  'blocked-event',
  'ambiguous',
  'ignored',
  'undecided',
  'no-checks',
  'uneven-odds',
  'overwritten-secret',
] as const;

export type AcceptableCode = (typeof ACCEPTABLE)[number];

/** Codes are stable: scripts may match on them. Later releases add more. */
export type DiagnosticCode =
  | 'unreadable-file'
  | 'encoding'
  | 'limit-exceeded'
  | 'syntax'
  | 'duplicate-key'
  | 'unknown-key'
  | 'missing-key'
  | 'invalid-value'
  | 'invalid-type'
  | 'invalid-name'
  | 'duplicate-name'
  | 'unknown-state'
  | 'unknown-event'
  | 'unknown-parameter'
  | 'unknown-variable'
  | 'unknown-component'
  | 'import'
  | 'unsupported'
  | 'not-initial'
  | 'expression-syntax'
  | 'unknown-name'
  | 'unknown-function'
  | 'wrong-arity'
  | 'type-mismatch'
  | 'invalid-regex'
  | 'no-initial'
  | 'no-odds'
  | AcceptableCode
  | 'no-models'
  | 'no-base'
  | 'check-deleted'
  | 'check-weakened'
  | 'check-expects-leak'
  | 'shards';

export interface Diagnostic {
  readonly file: string;
  readonly severity: 'error' | 'warning';
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly location: Location;
  /** The line at fault, with the place marked under it. */
  readonly frame?: string;
}

/** For what concerns a whole file, and for models that were built in code. */
export const FILE_START: Location = { line: 1, column: 1 };

/** A warning about a place in a model, or in a file that it imports. */
export function warningAt(
  model: { file: string },
  { file = model.file, ...location }: Location,
  code: DiagnosticCode,
  message: string,
): Diagnostic {
  return { file, severity: 'warning', code, message, location };
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error';

/** Leaves out the warnings that a model accepts. An error stays, whatever its code. */
export const unaccepted = (
  { accept = [] }: { readonly accept?: readonly DiagnosticCode[] },
  diagnostics: readonly Diagnostic[],
): Diagnostic[] => diagnostics.filter((diagnostic) => isError(diagnostic) || !accept.includes(diagnostic.code));

/** Thrown where a model is needed and what was given has errors. */
export class ModelError extends Error {
  override readonly name = 'ModelError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
  }
}
