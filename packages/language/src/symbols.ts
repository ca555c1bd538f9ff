// What a name stands for.
import { BASIC_TYPES } from '@efa/core/internal/editing';
import type { DataType, Span } from '@efa/core/internal/editing';
import type { Automaton, Scope } from './scope.js';
import type { Context, Kind } from './sites.js';

export interface Meaning {
  readonly kind: Kind;
  readonly name: string;
  /** Two meanings that share one of these are the same thing. A name that several imported files define has several. */
  readonly ids: readonly string[];
  readonly type?: DataType | undefined;
  /** The event of a parameter, or the component of a state. */
  readonly owner?: string;
}

/** A name within the text of a site. */
export interface Mention extends Span {
  /** Absent for an unknown name. */
  readonly meaning: Meaning | undefined;
  readonly declares?: boolean;
  /** What else could stand here, if this is a word of an expression. */
  readonly others?: () => Meaning[];
  /** Whether functions and keywords could too. */
  readonly isValue?: boolean;
}

const idOf = (...parts: readonly unknown[]): string => JSON.stringify(parts);

/** Events, members and fields are the same wherever their names are. */
export const shared = (kind: 'event' | 'member' | 'field', name: string, type?: DataType): Meaning => ({
  kind,
  name,
  ids: [idOf(kind, name)],
  type,
});

export const parameter = (scope: Scope, event: string, name: string): Meaning => ({
  kind: 'parameter',
  name,
  ids: [idOf('parameter', event, name)],
  type: scope.events.get(event)?.get(name),
  owner: event,
});

export const parametersOf = (scope: Scope, event: string): Meaning[] =>
  [...(scope.events.get(event)?.keys() ?? [])].map((name) => parameter(scope, event, name));

export const within = ({ file, component }: Automaton, kind: 'state' | 'component', name: string): Meaning => ({
  kind,
  name,
  ids: [idOf(kind, file, component, name)],
  owner: component,
});

/** @param place what tells it from others of its name in the file */
export const index = (scope: Scope, name: string, place: unknown, type?: DataType): Meaning => ({
  kind: 'index',
  name,
  ids: [idOf('index', scope.system.file, place)],
  type,
});

export function defined(scope: Scope, kind: 'variable' | 'constant' | 'type', name: string): Meaning | undefined {
  const ids = scope.owners(kind, name).map((file) => idOf(kind, file, name));
  const { variables, types } = scope.namespace;
  const type = kind === 'variable' ? variables.get(name) : kind === 'type' ? types.get(name) : undefined;
  return ids.length > 0 ? { kind, name, ids, type } : undefined;
}

export const allDefined = (scope: Scope, kind: 'variable' | 'constant' | 'type'): Meaning[] =>
  [...scope.names(kind)].map((name) => defined(scope, kind, name)!);

export const BUILT_IN_TYPES: readonly Meaning[] = [...BASIC_TYPES].map(([name, type]) => ({
  kind: 'type',
  name,
  ids: [],
  type,
}));

/** The keys whose expressions have a value before any run. */
const isStatic = ({ key }: Context): boolean =>
  !/^(guard|update|initially|mayLearn|.*When|secretValue|random|knows)$/.test(key);

/** The values that are in scope beside the variables, constants and members, the innermost first. */
function localsOf(scope: Scope, context: Context): Meaning[] {
  const { event, indexes, observed } = context;
  // Another file's parameter never hides a variable, a member or a constant of this one.
  const isHidden = ({ name }: Meaning): boolean =>
    !scope.declares('parameter', `${event}.${name}`) &&
    (['variable', 'constant', 'member'] as const).some((kind) => scope.declares(kind, name));
  return [
    ...[...indexes].map(([name, path]) => index(scope, name, path, { kind: 'int' })),
    ...(observed ? [{ kind: 'parameter', name: 'x', ids: [] } as const] : []),
    ...(event === undefined || isStatic(context) ? [] : parametersOf(scope, event).filter((own) => !isHidden(own))),
  ];
}

export function valueNamed(scope: Scope, context: Context, name: string): Meaning | undefined {
  return (
    localsOf(scope, context).find((own) => own.name === name) ??
    (isStatic(context) ? undefined : defined(scope, 'variable', name)) ??
    (scope.namespace.members.has(name) ? shared('member', name) : undefined) ??
    defined(scope, 'constant', name)
  );
}

export const valuesIn = (scope: Scope, context: Context): Meaning[] => [
  ...localsOf(scope, context),
  ...(isStatic(context) ? [] : allDefined(scope, 'variable')),
  ...allDefined(scope, 'constant'),
  ...[...scope.namespace.members].map((name) => shared('member', name)),
];
