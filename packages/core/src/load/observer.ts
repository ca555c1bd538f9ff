import { dataOf } from '../expression/data.js';
import { enclosing } from '../expression/paths.js';
import { TRUE } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import { sortOf } from '../expression/types.js';
import type { Sort } from '../expression/types.js';
import type { Event, Variable } from '../model/model.js';
import { didYouMean } from '../suggest.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import { quote } from './reader.js';
import type { Reader } from './reader.js';
import { distinct, readVariable } from './references.js';
import * as schema from './schema.js';

export interface Observed {
  /** The model's events, with what the intruder sees of each. */
  readonly events: Event[];
  /** For `event.parameter`, the key that gives its predicate, if one does. */
  readonly keys: ReadonlyMap<string, 'params' | 'values'>;
  /** Where that predicate stands. */
  readonly places: ReadonlyMap<string, Path>;
  /** `undefined` if the key is not given. */
  readonly knows: Variable[] | undefined;
}

/** Reads one observer, which stands at `at`. What imported files say of their events is not part of it. */
export function readObserver(
  reader: Reader,
  declared: Declarations,
  value: unknown,
  controllable: unknown,
  at: Path = ['observer'],
): Observed {
  const fields = value === undefined ? {} : reader.fields(schema.observer, value, at);
  const isSeen = readEventSet(reader, declared, fields.events, [...at, 'events']);
  const isControllable = readEventSet(reader, declared, controllable, ['controllable']);
  const overrides = readOverrides(reader, declared, fields.params, [...at, 'params']);
  const keys = new Map<string, 'params' | 'values'>();
  const places = new Map<string, Path>();
  const refused = new Set<Sort>();

  const compile = (text: unknown, path: Path, { name, type }: Variable, context?: string): Term | undefined =>
    reader.expression(
      text,
      path,
      'bool',
      declared.scopeOf([['x', { data: dataOf(name, type), shape: sortOf(type) }]]),
      context,
    );

  const seenWhen = (event: string, param: Variable): Term => {
    const label = `${event}.${param.name}`;
    const override = labelsOf(event, param)
      .map((own) => overrides.get(own))
      .find(Boolean);
    if (override ?? fields.values !== undefined) {
      keys.set(label, override ? 'params' : 'values');
      places.set(label, override?.path ?? [...at, 'values']);
    }
    if (override) return compile(override.text, override.path, param) ?? TRUE;
    if (fields.values === undefined || refused.has(sortOf(param.type))) return TRUE;
    const context = ` Here x is ${label}; observer.params can give it a predicate of its own.`;
    const term = compile(fields.values, [...at, 'values'], param, context);
    if (!term) refused.add(sortOf(param.type));
    return term ?? TRUE;
  };

  checkUnusedPredicate(reader, declared, fields.values, [...at, 'values'], overrides);
  const events = declared.events.list.map((name, index) => ({
    name,
    params: declared.params(index).map((param) => ({ ...param, seenWhen: seenWhen(name, param) })),
    seen: isSeen(index),
    controllable: isControllable(index),
  }));
  const known = reader.items(fields.knows ?? undefined, [...at, 'knows'], (name, path) =>
    readVariable(reader, declared, name, path),
  );
  return { events, keys, places, knows: fields.knows === undefined ? undefined : distinct(known.flat()) };
}

/** A typo in `values` is an error even while no parameter falls under it. */
function checkUnusedPredicate(
  reader: Reader,
  declared: Declarations,
  text: unknown,
  path: Path,
  overrides: Overrides,
): void {
  if (text === undefined || labels(declared).some((label) => !overrides.has(label))) return;
  reader.expression(text, path, 'bool', declared.scopeOf([['x', undefined]]));
}

const labels = (declared: Declarations): string[] =>
  declared.events.list.flatMap((event, index) => declared.paramNames(index).map((param) => `${event}.${param}`));

function readEventSet(reader: Reader, declared: Declarations, value: unknown, path: Path): (event: number) => boolean {
  if (value === undefined) return () => true;
  if (value === 'all' || value === 'none') {
    if (declared.events.indexOf(value) !== undefined) {
      reader.report(
        'warning',
        'ambiguous',
        `This means ${value} of the events. For the event, write [${value}].`,
        path,
      );
    }
    return () => value === 'all';
  }
  const listed = new Set(declared.events.resolveAll(value, path));
  return (event) => listed.has(event);
}

type Overrides = Map<string, { text: unknown; path: Path }>;

/** The keys that can name a leaf, the nearest first. */
const labelsOf = (event: string, { name }: Variable): string[] => enclosing(name).map((own) => `${event}.${own}`);

function readOverrides(reader: Reader, declared: Declarations, value: unknown, at: Path): Overrides {
  const overrides: Overrides = new Map();
  const items = declared.events.list.flatMap((event, index) =>
    declared.params(index).flatMap((param) => labelsOf(event, param)),
  );
  const known = new Set([...labels(declared), ...items]);
  const refused = new Set<string>();
  for (const [label, text, path] of reader.entries(value, at)) {
    if (!known.has(label)) {
      // The copies of an event share one key.
      const place = String(reader.document.origin?.(path) ?? path);
      if (refused.has(place)) continue;
      refused.add(place);
      const hint = didYouMean(label, known) || ' Name it as event.parameter.';
      reader.error('unknown-parameter', `Unknown parameter ${quote(label)}.${hint}`, path, 'key');
    } else {
      const warning = reader.document.misleading?.get(label);
      if (warning) reader.report('warning', 'ambiguous', warning, path, 'key');
      const valid = reader.valid(schema.expression, text, path.slice(0, -1), String(path.at(-1)));
      overrides.set(label, { text: valid ? text : null, path });
    }
  }
  return overrides;
}
