import { joined } from '../expression/arrays.js';
import type { Items } from '../expression/arrays.js';
import { compileText } from '../expression/compile.js';
import { evaluate } from '../expression/evaluate.js';
import type { Rational } from '../expression/rational.js';
import type { Indexes, Scope } from '../expression/scope.js';
import { TRUE, freeVariables, isTrue } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import type { Transition, Update } from '../model/model.js';
import { together } from '../model/updates.js';
import type { Declarations } from './declarations.js';
import type { Path } from './document.js';
import type { Names } from './names.js';
import type { Reader } from './reader.js';
import * as schema from './schema.js';
import { assign, readTarget } from './updates.js';
import type { Target } from './updates.js';

const NO_UPDATE: readonly Update[] = [];

export function readTransitions(
  reader: Reader,
  declared: Declarations,
  states: Names,
  list: unknown,
  at: Path,
): Transition[] {
  // Equal texts share one term, which is what lets later stages work once per distinct guard.
  const known = new Map<string, unknown>();
  let indexes: Indexes | undefined;
  const scope = (event: number): Scope => ({ ...declared.scope(event), ...(indexes && { indexes }) });
  function once<T>(kind: string, text: string, read: () => T | undefined): T | undefined {
    const used = indexes && [...indexes].filter(([index]) => text.normalize().includes(index));
    const key = `${kind} ${used?.join() ?? ''}:${text}`;
    const result = (known.get(key) as T | undefined) ?? read();
    if (result) known.set(key, result);
    return result;
  }

  const readValue = (
    text: unknown,
    path: Path,
    { sort, shape }: Pick<Target, 'sort' | 'shape'>,
    event: number,
  ): Items | undefined =>
    text === null
      ? undefined
      : once(`${event} ${sort}${shape.join()}`, String(text), () =>
          reader.compiled(
            compileText(String(text), scope(event), (checker, syntax) => checker.shaped(syntax, sort, shape)),
            path,
          ),
        );

  function readEffect(value: unknown, path: Path, event: number, guard: Term): Pick<Transition, 'guard' | 'update'> {
    const needs: Term[] = [];
    const { update, agreements } = together(
      reader.entries(value, path).flatMap(([name, text, entry]) => {
        const target = once(`${event}`, name, () => readTarget(reader, declared, name, entry, scope(event), 'key'));
        if (!target || !reader.valid(schema.expression, text, path, String(entry.at(-1)))) return [];
        const items = readValue(text, entry, target, event);
        const size = target.shape.reduce((all, length) => all * length, target.places.length);
        needs.push(...target.conditions);
        return items && declared.spend(Math.max(0, size - 1), entry) ? assign(declared, target, items) : [];
      }),
    );
    return {
      guard: joined(
        'and',
        [guard, ...needs, ...agreements].filter((term) => !isTrue(term)),
      ),
      update,
    };
  }

  function readWeight(text: unknown, path: Path, event: number): Rational | undefined {
    const term = readValue(text, path, { sort: 'real', shape: [] }, event) as Term | undefined;
    if (!term) return undefined;
    const value = freeVariables(term).size === 0 ? (evaluate(term, new Map()) as Rational | undefined) : undefined;
    if (value && value.num > 0n) return value;
    return reader.error('invalid-value', 'A weight is a positive constant, such as 4, 0.9 or 1/3.', path);
  }

  function readSources(from: unknown, path: Path): number[] {
    if (Array.isArray(from) && from.length === 0)
      reader.error('invalid-value', 'List at least one state.', [...path, 'from']);
    if (Array.isArray(from)) return reader.items(from, [...path, 'from'], (name, own) => states.resolve(name, own));
    const state = states.resolve(from, path, 'from');
    return state === undefined ? [] : [state];
  }

  const transitions: Transition[] = [];
  reader.items(list, at, (item, path) => {
    const fields = reader.fields(schema.transition, item, path);
    indexes = reader.document.copies?.indexes.get(item as object);
    if (fields.for !== undefined)
      reader.error('unsupported', 'A transition cannot be repeated here.', [...path, 'for'], 'key');
    const sources = readSources(fields.from, path);
    const to = states.resolve(fields.to, path, 'to');
    const event = declared.events.resolve(fields.event, path, 'event');
    if (event === undefined) return;
    const written =
      fields.guard === undefined
        ? TRUE
        : (readValue(fields.guard, [...path, 'guard'], { sort: 'bool', shape: [] }, event) as Term | undefined);
    const { guard, update } =
      fields.update === undefined
        ? { guard: written, update: NO_UPDATE }
        : readEffect(fields.update, [...path, 'update'], event, written ?? TRUE);
    const weight = fields.weight === undefined ? undefined : readWeight(fields.weight, [...path, 'weight'], event);
    if (to === undefined || !guard) return;
    const location = reader.locate(path);
    for (const from of sources)
      transitions.push({ from, to, event, guard, update, ...(weight && { weight }), location });
  });
  return transitions;
}
